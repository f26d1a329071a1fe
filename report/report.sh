#!/bin/sh
# report.sh [FOLDER]: runs the experiments, and writes README.md, other-courses.md, tables/ and
# pictures/ into FOLDER (default report). Nothing there is touched until all of it is ready.
# $TRACES names more workloads for the tables and pictures: scripts or traces, or patterns of them.
set -eu
export LC_ALL=C
demo=${DEMO:-demo/demo}
out=${1:-report}
work=$(mktemp -d "$out/.new.XXXXXX")
trap 'rm -rf "$work"' EXIT
trap 'exit 1' HUP INT TERM
mkdir "$work/tables" "$work/pictures" "$work/own"
runs=$work/tables/runs.csv
seeds=20
traces='gcc git perl'
layouts='0/1 2/1 16/1 24/1 40/1 0/16 16/8 16/16' # header/align

# run NAME SEED OPTION...: adds each strategy's summary to runs.csv.
run() {
    prefix=$1,$2
    shift 2
    "$demo" --summary --format csv "$@" >"$work/one" || return
    [ -s "$runs" ] || sed 's/^/workload,seed,/; q' "$work/one" >"$runs"
    sed "1d; s|^|$prefix,|" "$work/one" >>"$runs"
}

# seeded NAME WORKLOAD OPTION...
seeded() {
    name=$1
    shift
    seed=0
    while [ $((seed += 1)) -le $seeds ]; do
        run "$name" $seed --seed $seed --search list --workload "$@"
    done
}

stop() {
    printf 'report: %s The old report is unchanged.\n' "$1" >&2
    exit 2
}

# add_own FILE: copies it into $work/own. Its name there is safe in Markdown, in CSV and as a file's.
add_own() {
    case $1 in -*) set -- "./$1" ;; \~/*) set -- "$HOME/${1#??}" ;; esac
    [ ! -d "$1" ] || stop "TRACES names the folder '$1'. For its files, write '$1/*'."
    [ -f "$1" ] || stop "TRACES names '$1', but there is no such file. A path with spaces must be the only one."
    printf 'Adding %s\n' "$1" >&2 # so that the demo's warnings follow their file's name
    "$demo" --summary --format csv -s best "$1" >"$work/one" || stop "The demo cannot run '$1'."
    [ "$(sed -n '2s/^best,\([0-9]*\),.*/\1/p' "$work/one")" -gt 0 ] || stop "'$1' has no step."
    name=$(printf %s "${1##*/}" | tr -c 'A-Za-z0-9._\200-\377-' - | sed 's/^[._-]*//')
    case $name in *.*) ;; *) name=${name:-own}.txt ;; esac # no built-in workload has a dot
    while [ -e "$work/own/$name" ]; do
        name=another-$name
    done
    cp "$1" "$work/own/$name"
    own="$own $name"
}

own=''
if [ -f "${TRACES:-}" ]; then # its path may have spaces
    add_own "$TRACES"
else
    for file in ${TRACES:-}; do
        add_own "$file"
    done
fi

for letter in a b e g; do
    run memgrind-$letter 1 --search list --workload memgrind-$letter
done
for generator in memgrind-c memgrind-d memgrind-f bench stress; do
    seeded $generator $generator
done
for trace in $traces; do
    run "$trace" 1 --search list "report/traces/$trace.rep"
done
for name in $own; do # add_own has shown their warnings
    run "$name" 1 --search list "$work/own/$name" 2>"$work/said" || stop "$(cat "$work/said")"
done
seeded 'stress of small blocks' stress:fill=0.5,max=200
seeded 'many sizes' stress:pool=100000,fill=0.5 --textbook
seeded 'four sizes' stress:fill=0.5,max=64
seeded 'pctget 10' bench:pctlarge=90,pctget=10
seeded 'pctget 50' bench:pctlarge=90,pctget=50

for layout in $layouts; do
    set -- -s best --header "${layout%/*}" --align "${layout#*/}"
    run "memgrind-g $layout" 1 "$@" --workload memgrind-g
    for trace in $traces; do
        run "$trace $layout" 1 "$@" "report/traces/$trace.rep"
    done
    for name in $own; do # one that cannot run on a growing heap gets a dash
        run "$name $layout" 1 "$@" --heap 4096 --max-heap 1G "$work/own/$name" 2>/dev/null || true
    done
done

for scenario in four-ways homework; do
    "$demo" "demo/examples/$scenario.txt" >"$work/$scenario.txt"
done
"$demo" solve demo/examples/textbook.txt >"$work/textbook.txt"
"$demo" --format svg demo/examples/four-ways.txt >"$work/pictures/four-ways.svg"
for trace in $traces; do
    "$demo" --format svg "report/traces/$trace.rep" >"$work/pictures/$trace.svg"
done
for name in $own; do
    "$demo" --format svg "$work/own/$name" >"$work/pictures/$name.svg" 2>"$work/said" || stop "$(cat "$work/said")"
done

WORK=$work TRACE_NAMES=$traces OWN_NAMES=$own LAYOUTS=$layouts awk -f report/paper.awk -f report/findings.awk \
    "$runs" page=README.md report/template.md page=other-courses.md report/template-other-courses.md

trap '' HUP INT TERM
rm -rf "$out/tables" "$out/pictures"
mv "$work/tables" "$work/pictures" "$work/README.md" "$work/other-courses.md" "$out"
echo "Wrote $out/README.md and $out/other-courses.md, with $out/tables and $out/pictures."
