# The functions behind checks.bats. Each test there only shows one result from the submission's record. In
# `make grade`, the record exists already. Under plain `SUBMISSION=path bats tests/grading`, setup_file runs
# grade.sh to make it.
RECORD=${GRADER_WORK:-$BATS_FILE_TMPDIR}/record

setup_file() {
    [ -n "${GRADER_WORK:-}" ] || PATH=${PATH#"$BATS_LIBEXEC":} BATS=$BATS_ROOT/bin/bats COURSE=${COURSE:-${COURSE_FOLDER:-}} \
        CLASS='' FORMAT=text bash "$BATS_TEST_DIRNAME/grade.sh" record >"$RECORD" 3>&-
}

built() {
    local build relabel=''
    build=$(sed -n 's/^build: //p' "$RECORD")
    [ "$build" = ungraded ] || relabel='s/^ungraded: /review: /'
    sed -E -n -e "$relabel" -e 's/^(ungraded|seen|print|fixed|review|advice): /# &/p' -e 's/^(message|start|process): /# /p' "$RECORD" >&3
    [ "${build:-ungraded}" != ungraded ] || skip 'not graded'
    [ "$build" = built ]
}

# probe [NAME]: shows the finding of the check that this test is named after.
probe() {
    local name=${1:-${BATS_TEST_DESCRIPTION%%:*}} finding story reason
    [ -n "${GRADER_WORK:-}" ] || grep -q "^listed: $name " "$RECORD" || skip 'the rubric does not list it'
    finding=$(sed -n "/^check: $name\$/,/^verdict: /p" "$RECORD")
    story=$(sed -n 's/^story: //p' <<<"$finding")
    reason=$(sed -n 's/^reason: //p' <<<"$finding")
    case ${finding##*verdict: }:$reason in
    passed:*) sed -n 's/^remark: /# /p' <<<"$finding" >&3 ;;
    failed:* | unrun:*) echo "${1:+$1:$'\n'}${story:-not run: $reason}" && return 1 ;;
    unchecked:) skip 'not graded' ;;
    unchecked:*) skip "not checked, because $reason" ;;
    *) skip "not checked, because the grader itself failed${reason:+: $reason}" ;;
    esac
}

# bats cannot add tests while it runs, so the course's own checks share one. A failure counts before a skip.
own_checks() {
    local name names status=0
    names=$(sed -n 's/^listed: \(.*\) course$/\1/p' "$RECORD")
    [ -n "$names" ] || skip 'the rubric lists none'
    for name in $names; do
        (skip() { :; } && probe "$name") || status=1
    done
    for name in $names; do
        [ $status -ne 0 ] || probe "$name"
    done
    return $status
}
