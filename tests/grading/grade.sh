#!/usr/bin/env bash
# Grades $SUBMISSION, or each folder in $CLASS, or this project. docs/grading.md has the rest.
set -u
here=$(cd "$(dirname "$0")" && pwd)
rubric=${RUBRIC:-$here/rubric.txt}
results=${RESULTS:-${BUILD:-build}/grades}
format=${FORMAT:-text}
[[ $rubric == /* ]] || rubric=./$rubric # or awk would take a=b for an assignment

refuse() {
    echo "grade: $1" >&2
    exit 2
}

score() { # VIEW NAME TAP
    VIEW=$1 NAME=$2 LC_ALL=C awk -f "$here/score.awk" "$rubric" "$3"
}

# grade PATH FOLDER: leaves the results in FOLDER, in files named after their formats.
grade() {
    local name report=()
    name=$(basename -- "$(cd -- "$1" 2>/dev/null && pwd || echo "$1")")
    [ "$format" != junit ] || report=(--report-formatter junit --output "$2")
    mkdir -p "$2"
    SUBMISSION=$1 "$BATS" --tap ${report[@]+"${report[@]}"} "$here" </dev/null >"$2/tap"
    [ "$format" != junit ] || mv "$2/report.xml" "$2/junit"
    score feedback "$name" "$2/tap" >"$2/text" && score row "$name" "$2/tap" >"$2/row"
}

grade_class() {
    local path paths=() i name
    [ -d "$CLASS" ] || refuse "CLASS: '$CLASS' is not a folder"
    for path in "$CLASS"/*; do
        [[ -d $path || $path == *.c ]] && ! [ "$path" -ef "$results" ] && paths+=("$path")
    done
    [ ${#paths[@]} -gt 0 ] || refuse "CLASS: '$CLASS' has no folder or .c file in it"
    mkdir -p -- "$results" || refuse "RESULTS: cannot make '$results'"

    for i in "${!paths[@]}"; do
        printf '%s\0' "${paths[i]}" "$work/$i"
    done | xargs -0 -n 2 -P "$(getconf _NPROCESSORS_ONLN)" bash "$0" || exit 1

    for i in "${!paths[@]}"; do
        name=${paths[i]##*/}
        cat "$work/$i/row" >>"$work/gradebook"
        cp -- "$work/$i/text" "$results/$name.txt" || exit
        [ "$format" = text ] || cp -- "$work/$i/$format" "$results/$name.${format/junit/xml}" || exit
        printf '%-22s %s\n' "$(grep '^Required' "$work/$i/text")" "${name//[[:cntrl:]]/?}"
    done
    cp -- "$work/gradebook" "$results/gradebook.csv" || exit
    echo "Wrote $results/gradebook.csv and a feedback file for each."
}

if [ $# -eq 2 ]; then # one of a class
    grade "$@"
    exit
fi
[[ $format =~ ^(text|tap|junit)$ ]] || refuse "FORMAT: '$format' is not text, tap or junit"
[ -z "${SUBMISSION:-}" ] || [ -z "${CLASS:-}" ] || refuse 'give SUBMISSION or CLASS, not both'
[ -f "$rubric" ] || refuse "RUBRIC: '$rubric' is not a file"
[ -e "${SUBMISSION:-.}" ] || refuse "SUBMISSION: '$SUBMISSION' does not exist"
BATS=$(sh "$here/../find-bats.sh") || exit
export BATS
work=$(mktemp -d) || exit
trap 'rm -rf "$work"' EXIT
score heading '' /dev/null >"$work/gradebook" || exit

if [ -n "${CLASS:-}" ]; then
    grade_class
else
    grade "${SUBMISSION:-$here/../..}" "$work" && cat "$work/$format"
fi
