#!/usr/bin/env bash
# Grades $SUBMISSION, or each one in $CLASS, or this project. With the argument `why`, it runs only
# $CHECK, and explains that. With `compare`, it plays $STEPS. docs/grading.md has the rest.
set -u
export LC_ALL=C # in some locales, [a-z] does not match every letter
here=$(cd "$(dirname "$0")" && pwd)
# shellcheck source=tests/grading/course-reader/read-course.bash
. "$here/course-reader/read-course.bash"
export FORMAT=${FORMAT:-text}

can_run_programs_in() {
    printf '#!/bin/sh\n' >"$1/try" && chmod +x "$1/try" && "$1/try" 2>/dev/null
}

# Where TMPDIR is mounted noexec, the build folder serves.
make_work_folder() {
    local usual=${TMPDIR:-/tmp} build=${BUILD:-build}
    work=$(mktemp -d "$usual/grade.XXXXXX" 2>/dev/null)
    trap 'rm -rf "$work"' EXIT
    trap 'exit 130' INT # or bash goes on, if the program that it waits for caught the signal
    if [ -z "$work" ] || ! can_run_programs_in "$work"; then
        rm -rf "$work"
        if ! mkdir -p "$build" || ! work=$(mktemp -d "$(cd "$build" && pwd)/.grade.XXXXXX") ||
            ! can_run_programs_in "$work"; then
            refuse "programs cannot be run in $usual or in $build (noexec?). Set TMPDIR to a folder where they can"
        fi
    fi
    [[ $work == /* ]] || work=$PWD/$work
    export TMPDIR=$work
}

# A tiny right submission is graded first. If that fails, it is no student's fault. The students' kit
# keeps its tools, and does this once for them.
try_the_machine() {
    local canary=$here/canary feedback
    [ -z "${KEEPS_TOOLS:-}" ] || [ ! -e "$GRADER_TOOLS/tried" ] || return 0
    mkdir "$work/canary"
    COURSE_FOLDER=$canary CHECKS=' static_only' FORMAT=text bash "$here/check-submission.sh" checks "$canary" "$work/canary"
    feedback=$(HAS_PROGRAM='' "$clerk" score "$canary/rubric.txt" "$work/canary/record" canary text)
    [[ $feedback == *'Required: 1 of 1'* ]] ||
        refuse "this machine cannot grade. A submission that is known to be right gave:${feedback#*canary}"
    [ -z "${KEEPS_TOOLS:-}" ] || : >"$GRADER_TOOLS/tried"
}

checksums() { # FOLDER PATTERN: of the files whose paths do not match
    (cd -- "$1" && find . -type f -exec cksum {} + | BUT=$2 awk '$0 !~ ENVIRON["BUT"]' | sort)
}

# All that a submission's record depends on, but for the submission. The points are not in a record.
grader_key() (
    set -o pipefail
    {
        checksums "$here" ' [.]/courses/' && checksums "$COURSE_FOLDER" '(rubric[.]txt|[.]csv|[.]md)$' &&
            tr ' ' '\n' <<<"$CHECKS" | sort && ${CC:-cc} --version || exit
        ${CXX:-c++} --version
        printf '%s\n' "${CC:-cc}" "${CXX:-c++}"
        [[ $FORMAT != tap && $FORMAT != junit ]] || echo "$FORMAT"
    } 2>&1 | cksum
)

grade_class() {
    local folder=$CLASS trouble key
    [[ $folder == /* ]] || folder=./$folder
    if [ ! -d "$CLASS" ]; then
        folder=$work/class
        trouble=$(bash "$here/unpack/unpack.sh" class "$CLASS" "$folder") || trouble='it could not be unpacked'
        [ -z "$trouble" ] || refuse "CLASS: ${trouble#*: }"
    fi
    key=$(grader_key) || refuse 'cannot take the checksums of the grader and the course'
    GRADER_KEY=$key COURSE_NAME=${COURSE_FOLDER##*/} BY_HAND=$(setting by-hand) \
        "$clerk" class "$rubric" "$folder" "${RESULTS:-${BUILD:-build}/grades}" "$work" "$here/check-submission.sh"
}

grade_one() {
    local path=${SUBMISSION:-$here/../..} name
    name=$(basename -- "$(cd -- "$path" 2>/dev/null && pwd || echo "$path")")
    bash "$here/check-submission.sh" checks "$path" "$work" || refuse 'bats did not finish'
    case $FORMAT in
    tap | junit) cat "$work/$FORMAT" ;;
    *) "$clerk" score "$rubric" "$work/record" "$name" "$FORMAT" ;;
    esac
}

explain_check() {
    local names
    names=$(tr ' ' '\n' <<<"${CHECKS# }" | grep -v '^main_' | tr '\n' ' ' | fold -s -w 76 | sed 's/^/  /; s/ $//')
    [[ ${CHECK:-} != main_* ]] || refuse "$CHECK is about your main, which is a program already: build it with -g, and debug that"
    [[ ${CHECK:-} =~ ^[a-z_0-9]+$ && "$CHECKS " == *" $CHECK "* ]] ||
        refuse "${CHECK:+there is no check $CHECK. }Give CHECK=name, with one of these:"$'\n'"$names"
    bash "$here/why/why.sh" "$CHECK" "$work" "${BUILD:-build}/why"
}

[[ $FORMAT =~ ^(text|brief|tap|junit|gradescope)$ ]] ||
    refuse "FORMAT: '$FORMAT' is not text, brief, tap, junit or gradescope"
[ -z "${SUBMISSION:-}" ] || [ -z "${CLASS:-}" ] || refuse 'give SUBMISSION or CLASS, not both'
[ -n "${CLASS:-}" ] || [ -z "${MARKS:-}${WORKSHEET:-}" ] || refuse 'MARKS and WORKSHEET are for a CLASS'
[ -e "${SUBMISSION:-.}" ] || refuse "SUBMISSION: '$SUBMISSION' does not exist"
[ -e "${CLASS:-.}" ] || refuse "CLASS: '$CLASS' does not exist"
make_work_folder
export GRADER_TOOLS=${GRADER_TOOLS:-$work/tools}
[ -d "$GRADER_TOOLS" ] || bash "$here/build-tools.sh" "$GRADER_TOOLS" || refuse "the grader does not build with ${CC:-cc}"
clerk=$GRADER_TOOLS/clerk
check_settings
export CHECKS
[[ $# -eq 0 || -n ${SUBMISSION:-} ]] || refuse 'give SUBMISSION=path too: a folder, an archive or a source file'
case ${1:-} in
why) explain_check; exit ;;
compare) bash "$here/why/compare.sh" "$work"; exit ;;
esac
BATS=$(sh "$here/../find-bats.sh") || exit
export BATS
try_the_machine
HAS_PROGRAM=$(! has_program || echo yes)
export HAS_PROGRAM
if [ -n "${CLASS:-}" ]; then
    grade_class
else
    grade_one
fi
