#!/usr/bin/env bash
# find.sh WORK TOOLS TRANSCRIPT: builds $SUBMISSION in the folder WORK, learns what it does, runs the
# $CHECKS, or all of them, and prints the record that clerk/score/record.h describes.
set -u
GRADING=${0%/*} WORK=$1 TOOLS=$2 transcript=$3
# shellcheck source=tests/grading/run-probe.bash
. "$GRADING/run-probe.bash"
# shellcheck source=tests/grading/course-reader/settings.bash
. "$GRADING/course-reader/settings.bash"

# note FIELD LINES
note() {
    printf '%s\n' "$1: ${2//$'\n'/$'\n'$1: }"
}

with_abouts() {
    awk -F '"|: ' 'NR == FNR { about[$2] = $3; next } { print } $1 == "check" { print "about: " about[$2] }' \
        "$GRADING/checks.bats" -
}

# The probe's lines before its first check are "Start here".
run_checks() (
    set -o pipefail
    run_probe grade </dev/null >"$WORK/trouble" &&
        awk '/^check: / { checks = 1 } { print (checks ? "" : "start: ") $0 }' "$WORK/told" | printable | with_abouts
)

build_probe
read_build
cat "$WORK/built" || exit
if [ "$build" = built ] && ! run_checks; then
    build=broke trouble=$(<"$WORK/trouble")
fi
ran=''
if has_program; then
    ran=yes
    GRADER_TOOLS=$TOOLS bash "$GRADING/program/check.sh" "$SUBMISSION" "$WORK" "${build/broke/built}" "$transcript" | printable | with_abouts
fi
while IFS='"' read -r start title _; do
    name=${title%%:*}
    [[ $start == '@test ' && $name != build && "${CHECKS- $name} " == *" $name "* ]] || continue
    [[ ($name == main_* && -z $ran) || ($name != main_* && $build != built) ]] || continue
    note check "$name" && note about "${title#*: }" || exit
    case $name:$build in
    main_*) note reason 'this course does not ask for it' && note verdict unchecked ;;
    *:failed) note reason 'the submission did not build' && note verdict failed ;;
    *:empty) note reason 'the submission has no code' && note verdict failed ;;
    *:broke) note reason "$trouble" && note verdict broke ;;
    *) note verdict unchecked ;;
    esac || exit
done <"$GRADING/checks.bats"
