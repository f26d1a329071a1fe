#!/usr/bin/env bash
# find.sh WORK TOOLS TRANSCRIPT: builds $SUBMISSION in the folder WORK, learns what it does, runs the
# $CHECKS, or all of them, and prints the record that clerk/score/record.h describes.
set -u
GRADING=${0%/*} WORK=$1 TOOLS=$2 transcript=$3
# shellcheck source=tests/grading/probing.bash
. "$GRADING/probing.bash"
# shellcheck source=tests/grading/course.bash
. "$GRADING/course.bash"

# note FIELD LINES
note() {
    printf '%s\n' "$1: ${2//$'\n'/$'\n'$1: }"
}

with_abouts() {
    awk -F '"|: ' 'NR == FNR { about[$2] = $3; next } { print } $1 == "check" { print "about: " about[$2] }' \
        "$GRADING/checks.bats" -
}

# The probe's last 40 lines.
read_story() (
    set -o pipefail
    awk '{ line[NR % 40] = $0 }
        END {
            if (NR > 40) print "(earlier calls left out)"
            for (i = NR - 39; i <= NR; i++) if (i > 0 && line[i % 40] != "") print line[i % 40]
        }' "$WORK/story" | printable
)

# A check has failed only if the probe says so, and tells how.
run_check() { # NAME
    local status=0 trouble story='' last
    trouble=$(probe_says facts "$1") || status=$?
    [[ -n $trouble || ! -s $WORK/story ]] || story=$(read_story) || status=broke
    last=${story##*$'\n'}
    case $status:$last in
    '0:left out, '*) note story "$last" && note verdict passed ;;
    0:*) note verdict passed ;; # the submission may print before main
    1:?*) note story "$story" && note verdict failed ;;
    3:?*) note reason "$last" && note verdict unchecked ;;
    *) note reason "$trouble" && note verdict broke ;;
    esac
}

build_and_learn
read_build
cat "$WORK/built" || exit
ran=''
if has_program; then
    ran=yes
    GRADER_TOOLS=$TOOLS bash "$GRADING/program/check.sh" "$SUBMISSION" "$WORK" "$build" "$transcript" | printable | with_abouts
fi
while IFS='"' read -r start title _; do
    name=${title%%:*}
    [[ $start == '@test ' && $name != build && "${CHECKS- $name} " == *" $name "* ]] || continue
    [[ $name != main_* || -z $ran ]] || continue
    note check "$name" && note about "${title#*: }" || exit
    case $name:$build in
    main_*) note reason 'this course does not ask for it' && note verdict unchecked ;;
    *:built) run_check "$name" </dev/null ;;
    *:failed) note reason 'the submission did not build' && note verdict failed ;;
    *:empty) note reason 'the submission has no code' && note verdict failed ;;
    *) note verdict unchecked ;;
    esac || exit
done <"$GRADING/checks.bats"
