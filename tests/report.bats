#!/usr/bin/env bats
# make report, and the programs behind make bench. No time is judged here.
load helper

report() {
    (cd "$ROOT" && sh report/report.sh "$OLDPWD/$1")
}

@test "a run that fails late leaves the old report whole" {
    mkdir -p old/tables
    echo precious | tee old/README.md >old/tables/runs.csv
    printf '#!/bin/sh\ncase $* in *svg*) exit 1 ;; esac\necho a,b; echo 1,2\n' >broken
    chmod +x broken
    DEMO=$PWD/broken run ! report old
    same "$(find old -type f | sort | xargs cat | xargs)" 'precious precious'
    same "$(find old | wc -l | xargs)" 4
}

@test "a file in TRACES that cannot be read stops the report, and the old one stays" {
    mkdir old && echo precious >old/README.md
    echo 'alloc A 5' >good.txt && echo 'aloc A 5' >bad.txt && echo '# nothing' >empty.txt
    for case in 'missing.rep:no such file' "bad.txt:Did you mean 'alloc'" 'empty.txt:has no step' 'old:names the folder'; do
        TRACES="$PWD/good.txt $PWD/${case%%:*}" run -2 report old
        has "${output//$'\n'/ }" "${case#*:}"
        has "$output" "${case%%:*}"
        same "$(ls -A old) $(cat old/README.md)" 'README.md precious'
    done
}

@test "the benchmark counts pages that MyFree keeps and MyHeapTrim gives back" {
    needs_linux
    make -s -C "$ROOT" "${BUILD:-build}/bench"
    read -r before allocated written freed trimmed <<<"$("$BUILT/bench" release |
        awk -F '|' 'NR > 2 { print $3 }' | xargs)"
    [ $((10 * allocated)) -lt "$written" ]
    [ $((10 * trimmed)) -lt "$written" ]
    [ "$before" -le "$allocated" ]
    same "$freed" "$written"
}

@test "the benchmark has a row for each strategy and search, and a trace's name stays text" {
    make -s -C "$ROOT" "${BUILD:-build}/bench"
    head -n 200 "$ROOT/report/traces/git.rep" >'a|b.rep'
    run -0 "$BUILT/bench" traces 'a|b.rep'
    has "$output" '| a\|b.rep |'
    same "$(grep -Ec '^\| (best|worst|first|next) fit, (index|list) \| [0-9.]+ \|' <<<"$output")" 8
}
