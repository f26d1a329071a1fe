#!/usr/bin/env bash
# check-submission.sh STAGE PATH FOLDER: one stage of grading the submission at PATH. It writes in FOLDER.
#   sources   leaves all its files in sources/, and what went wrong with them in `unpacking`
#   checks    leaves the `record` that clerk/score/record.h describes, the `transcript` of its main,
#             and `tap` or `junit` if that is the $FORMAT
#   tidy      removes files/, the clerk's copy of the submission
# It fails only if the grader did.
set -u
here=${0%/*} SUBMISSION=$2 folder=$3 WORK=$3/work
# shellcheck source=tests/grading/run-probe.bash
. "$here/run-probe.bash"

unpack() { # KIND
    rm -rf "$folder/sources" && said=$'\n'$(bash "$here/unpack/unpack.sh" "$1" "$SUBMISSION" "$folder/sources") &&
        [[ $said != *$'\n'broke:* ]]
}

# The probe's lines before its first check are "Start here".
run_probe_checks() (
    set -o pipefail
    run_probe grade </dev/null >"$WORK/trouble" &&
        awk '/^check: / { checks = 1 } { print (checks ? "" : "start: ") $0 }' "$WORK/told"
)

run_checks() {
    local names
    [ "$build" != built ] || run_probe_checks
    ! has_program || bash "$here/program/check.sh" "$SUBMISSION" "$WORK" "$build" "$folder/transcript"
    checks_of course
    [[ $build != built || ${#names[@]} -eq 0 ]] || bash "$here/own-checks/run.sh" run "$WORK" "${names[@]}"
}

write_record() {
    mkdir "$WORK" && build_probe && cat "$WORK/built" || return
    run_checks | printable | BUILD_STATE=$build TROUBLE=$WORK/trouble IS_ASKED=$(! has_program || echo yes) \
        awk -f "$here/complete-record.awk" "$GRADER_CHECKS" -
}

# bats writes TAP and JUnit, from a test for each of the rubric's checks that shows its finding.
report_with_bats() {
    local report=()
    [ "$FORMAT" != junit ] || report=(--report-formatter junit --output .)
    cd "$folder" || return
    # shellcheck disable=SC2016 # for bats
    printf '%s\n' 'load "$GRADER_HELPER"' '@test "build: the submission compiles and links" { built; }' >checks.bats &&
        awk -F '\t' '$3 != "-" { gsub(/["$`\\]/, "\\\\&"); print "@test \"" $1 ": " $4 "\" { probe; }" }' \
            "$GRADER_CHECKS" >>checks.bats || return
    # bats does not wait for its report to be written. cat does, as the writer has the same pipe.
    GRADER_HELPER=$here/helper.bash GRADER_WORK=$folder "$BATS" --tap ${report[@]+"${report[@]}"} checks.bats \
        </dev/null 2>&1 >tap | cat >&2
    [ "${PIPESTATUS[0]}" -le 1 ] && { [ "$FORMAT" != junit ] || mv report.xml junit; }
}

case $1 in
sources)
    unpack all || exit
    [[ $said != *$'\n'limit:* ]] || unpack code || exit # then at least its code
    echo "${said#?}" >"$folder/unpacking"
    ;;
checks)
    write_record | awk -f "$here/errors-once.awk" >"$folder/record" # the clerk gives no mark for a record that is cut short
    rm -rf "$WORK"
    [[ $FORMAT != tap && $FORMAT != junit ]] || report_with_bats
    ;;
tidy) rm -rf "$folder/files" ;;
esac
