# Has find.sh check $SUBMISSION once, into the record $GRADER_RECORD. Each test is a view of that.
# `SUBMISSION=path bats tests/grading` works too, with COURSE_FOLDER=path for another course.
GRADING=$(cd "${BASH_SOURCE[0]%/*}" && pwd)
WORK=$BATS_RUN_TMPDIR/graded
TOOLS=${GRADER_TOOLS:-$WORK/tools}
RECORD=${GRADER_RECORD:-$WORK/record}
export COURSE_FOLDER=${COURSE_FOLDER:-$GRADING/courses/mymalloc}

setup_file() {
    mkdir "$WORK" 2>/dev/null || return 0
    [ -d "$TOOLS" ] || bash "$GRADING/build-tools.sh" "$TOOLS"
    bash "$GRADING/find.sh" "$WORK" "$TOOLS" "${RECORD%/*}/transcript" >"$RECORD" 3>&-
}

built() {
    local build relabel=''
    build=$(sed -n 's/^build: //p' "$WORK/built")
    [ "$build" = ungraded ] || relabel='s/^ungraded: /review: /'
    sed -E -n -e "$relabel" -e 's/^(ungraded|seen|print): /# &/p' "$WORK/built" >&3
    sed -E -n -e "$relabel" -e 's/^(fixed|review): /# &/p' -e 's/^message: /# /p' "$WORK/built" >&3
    sed -n 's/^start: /# /p' "$RECORD" >&3
    [ "$build" != ungraded ] || skip 'not graded'
    [ "$build" = built ]
}

probe() {
    local finding story reason
    finding=$(sed -n "/^check: ${BATS_TEST_DESCRIPTION%%:*}\$/,/^verdict: /p" "$RECORD")
    story=$(sed -n 's/^story: //p' <<<"$finding")
    reason=$(sed -n 's/^reason: //p' <<<"$finding")
    case ${finding##*verdict: }:$reason in
    passed:*) [[ $story != 'left out, '* ]] || echo "# $story" >&3 ;;
    failed:* | unrun:*) echo "${story:-not run: $reason}" && return 1 ;;
    unchecked:) skip 'not graded' ;;
    unchecked:*) skip "not checked, because $reason" ;;
    *) skip "not checked, because the grader itself failed${reason:+: $reason}" ;;
    esac
}
