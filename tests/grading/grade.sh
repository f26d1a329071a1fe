#!/usr/bin/env bash
# Grades $SUBMISSION, or each one in $CLASS, or this project. docs/grading.md says how to use it.
#
#   grade.sh
#    |- build-tools.sh                 once: builds the clerk, limit and the probe's objects
#    |- course-reader/                 once: checks the course, and lists the run's checks
#    `- clerk class                    names, points and results. For each submission it starts:
#        `- check-submission.sh        (for one SUBMISSION, this and then `clerk score` run)
#            |- compile/build.sh       unpacks a copy with unpack/, and links it with the probe
#            |- limit probe            runs the supplied checks, and finds the first wrong call
#            |- program/check.sh       builds and runs the student's own main
#            |- own-checks/run.sh      has bats run the course's checks.bats, whose `play` calls the probe
#            `- bats                   shows the record as TAP or JUnit, if that is the FORMAT
#
# With an argument, it does something else: `why` explains $CHECK and `compare` plays $STEPS, both with
# why/. `record` prints the record, for helper.bash. These variables are passed to the scripts above:
#
#   COURSE_FOLDER                the course
#   GRADER_CHECKS                the file that lists the run's checks
#   GRADER_TOOLS                 the folder of what build-tools.sh built
#   GRADER_KIT                   only in the students' kit: the folder in which it keeps things
#   BATS                         the path of bats, if the run needs it
#   GRADER_HELPER, GRADER_WORK   only under bats: the file to load, and the submission's folder
set -u
export LC_ALL=C # in some locales, [a-z] does not match every letter
unset CDPATH    # with it, cd may print a path or go elsewhere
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
    [ -z "${GRADER_KIT:-}" ] || [ ! -e "$GRADER_TOOLS/tried" ] || return 0
    mkdir "$work/canary" && printf 'static_only\tprobe\trequired\tits block is in its array\n' >"$work/canary/checks"
    COURSE_FOLDER=$canary GRADER_CHECKS=$work/canary/checks FORMAT=text bash "$here/check-submission.sh" checks "$canary" "$work/canary"
    if ! grep -qx 'verdict: passed' "$work/canary/record"; then
        feedback=$("$clerk" score "$canary/rubric.txt" "$work/canary/record" canary text '')
        refuse "this machine cannot grade. A submission that is known to be right gave:${feedback#*canary}"
    fi
    [ -z "${GRADER_KIT:-}" ] || : >"$GRADER_TOOLS/tried"
}

checksums() { # FOLDER PATTERN: of the files whose paths do not match
    (cd -- "$1" && find . -type f -exec cksum {} + | BUT=$2 awk '$0 !~ ENVIRON["BUT"]' | sort)
}

# Prints a checksum of all that a record depends on, except the submission. A record has no points in it, so
# the rubric's points are left out.
grader_key() (
    set -o pipefail
    {
        checksums "$here" ' [.]/courses/' && checksums "$COURSE_FOLDER" '(rubric[.]txt|[.]csv|[.]md)$' &&
            awk '$3 != "-" { print $1 }' "$GRADER_CHECKS" && ${CC:-cc} --version || exit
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
    "$clerk" class "$rubric" "$folder" "${RESULTS:-${BUILD:-build}/grades}" "$work" "$here/check-submission.sh" \
        "$key" "${COURSE_FOLDER##*/}" "$(setting by-hand)" "$program"
}

grade_one() {
    local path=${SUBMISSION:-$here/../..} name
    name=$(basename -- "$(cd -- "$path" 2>/dev/null && pwd || echo "$path")")
    bash "$here/check-submission.sh" checks "$path" "$work" || refuse 'bats did not finish'
    case ${1:-$FORMAT} in
    tap | junit) cat "$work/$FORMAT" ;;
    record) awk '$3 != "-" { print "listed:", $1, $2 }' "$GRADER_CHECKS" && cat "$work/record" ;;
    *) "$clerk" score "$rubric" "$work/record" "$name" "$FORMAT" "$program" ;;
    esac
}

explain_check() {
    local names
    names=$(awk '$2 != "main" { printf "%s ", $1 }' "$GRADER_CHECKS")
    [[ ${CHECK:-} != main_* ]] || refuse "$CHECK is about your main, which is a program already: build it with -g, and debug that"
    [[ ${CHECK:-} =~ ^[a-z_0-9]+$ && " $names" == *" $CHECK "* ]] ||
        refuse "${CHECK:+there is no check $CHECK. }Give CHECK=name, with one of these:"$'\n'"$(fold -s -w 76 <<<"$names" | sed 's/^/  /; s/ $//')"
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
[[ $GRADER_TOOLS == /* ]] || GRADER_TOOLS=$PWD/$GRADER_TOOLS
clerk=$GRADER_TOOLS/clerk
read_course "$work"
[[ ${1:-record} == record || -n ${SUBMISSION:-} ]] || refuse 'give SUBMISSION=path too: a folder, an archive or a source file'
case ${1:-} in
why) explain_check; exit ;;
compare) bash "$here/why/compare.sh" "$work"; exit ;;
esac
[[ $FORMAT != tap && $FORMAT != junit ]] || find_bats
try_the_machine
program=$(! has_program || echo yes)
if [ -n "${CLASS:-}" ]; then
    grade_class
else
    grade_one "$@"
fi
