#!/usr/bin/env bats
# Long runs of the library, the demo and the report.
load ../helper

@test "without vector instructions, the indexes choose the same" {
    variant portable "${CFLAGS:--O2} -DMY_MALLOC_PORTABLE" cases
    BUILT=$BUILT/portable check paper_agrees index_agrees_with_list
}

@test "on real traces, the indexes choose what the list walks choose" {
    for trace in "$ROOT"/report/traces/*.rep; do
        "$DEMO" --steps --format csv --search list "$trace" >list.csv
        "$DEMO" --steps --format csv --search index "$trace" >index.csv
        same "$(grep -c ,ok, list.csv)" 120000
        cmp list.csv index.csv
    done
}

@test "ten million steps run" {
    yes $'a 0 8\nf 0' | head -n 10000000 >long.txt
    same "$(column steps -s best long.txt)" 10000000
}

@test "a long run with every dump needs no more memory than a short one" {
    needs_linux
    awk 'BEGIN { for (i = 0; i < 2000; i++) print "a " i " 1" }' >steps.txt
    for format in table sequential json; do
        # The output is over 100 MB, and each process may map 40.
        (ulimit -v 40000 && "$DEMO" --steps --heap 64K --format "$format" steps.txt) | wc -c >bytes
        same "${PIPESTATUS[0]}" 0
        [ "$(cat bytes)" -gt 100000000 ]
    done
}

@test "progress shows on a terminal's stderr, and nowhere else" {
    # The demo is held up past its patience, so the machine's speed does not matter.
    cat >slow.sh <<'END'
"$1" --workload bench:ntrials=30000,pctget=100 --search list -s best >table &
until [ -n "$(ps -A -o ppid= | grep -w $!)" ]; do :; done
sleep 0.1; kill -STOP $!; sleep 0.6; kill -CONT $!
wait $!
END
    has "$(on_terminal 80 sh slow.sh "$DEMO" </dev/null)" $'\rplaying: '
    lacks "$(cat table)" playing
    same "$(sh slow.sh "$DEMO" 2>&1)" ''
}

@test "the committed report is what make report writes" {
    mkdir new
    (cd "$ROOT" && sh report/report.sh "$OLDPWD/new")
    for part in README.md other-courses.md tables pictures; do
        diff -r "$ROOT/report/$part" "new/$part" || fail 'the report is stale: run make report'
    done
}

@test "TRACES adds workloads to the tables and pictures, and their names stay text" {
    mkdir new a b
    head -n 500 "$ROOT/report/traces/git.rep" >a/mine.rep
    echo 'a A 100; a B 200; f A; a C 50' | tee b/mine.rep >'b/=x|y,<b>'
    echo 'holes 64 32; a A 9' >b/z-holes.txt
    (cd "$ROOT" && TRACES="$OLDPWD/a/* $OLDPWD/b/*" sh report/report.sh "$OLDPWD/new")
    has "$(grep -c '^| 16 | 16 |.* - |$' new/README.md)" 1 # holes cannot grow
    for name in mine.rep another-mine.rep x-y--b-.txt; do
        same "$(grep -c "^| $name |" new/README.md)" 4
        grep -q "(pictures/$name.svg)" new/README.md
        grep -q '</svg>' "new/pictures/$name.svg"
    done
    alike "$(grep '^mine.rep,' new/tables/utilization.csv | cut -d , -f 2,4,6,8 | tr , ' ')" "$(column utilization --summary a/mine.rep)"
    grep -v -e mine.rep -e x-y -e z-holes new/tables/runs.csv | cmp - "$ROOT/report/tables/runs.csv"
}
