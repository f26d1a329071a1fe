# For check-submission.sh and the scripts in why/: builds $SUBMISSION in the folder $WORK, and runs the
# probe on it.
GRADING=${BASH_SOURCE[0]%/*}
# shellcheck source=tests/grading/course-reader/settings.bash
. "$GRADING/course-reader/settings.bash"

# For all that a submission caused to be printed.
printable() (
    set -o pipefail
    expand | tr '\000' '?' | awk -f "$GRADING/printable.awk"
)

# confined SECONDS MIB OUTPUT COMMAND...: see limit.c. The environment is the same for everyone, and so
# is what lies on the stack.
confined() {
    (cd "$WORK" && : >"$3" && env -i PATH=/usr/bin:/bin ${LD_LIBRARY_PATH:+"LD_LIBRARY_PATH=$LD_LIBRARY_PATH"} \
        "$GRADER_TOOLS/limit" "$@")
}

# run_probe ARGUMENT...: prints any trouble, and leaves $WORK/told. The probe limits each trial itself.
run_probe() {
    local names
    checks_of probe
    confined 300 1024 printed ./probe "$@" ${names[@]+"${names[@]}"}
}

link_and_start() {
    local status=0 trouble
    bash "$GRADING/compile/build.sh" "${SUBMISSION:?}" "$WORK" || status=$?
    if [ -x "$WORK/probe" ] && trouble=$(confined 40 1024 printed ./probe); then
        echo 'linked: yes'
    elif [ -x "$WORK/probe" ]; then
        echo "ungraded: the checks did not start, before any call was made: ${trouble:-$(head -n 1 "$WORK/printed")}"
        status=10
    fi
    echo "status: $status"
}

# Leaves the first part of a record in $WORK/built, and sets `build` to its field of that name.
build_probe() {
    link_and_start 2>&1 | printable | awk -f "$GRADING/compile/record.awk" >"$WORK/built"
    build=$(<"$WORK/built")
    build=${build##*build: }
}

# For `make why` and `make compare`: builds the probe, or says why there is none and exits.
build_or_explain() {
    local cause='was not built'
    build_probe
    [ "$build" != built ] || return 0
    [ "$build" != empty ] || cause='has no code'
    echo "There is nothing to run, as the submission $cause:"
    sed -En 's/^(ungraded|review|advice|message): /  /p' "$WORK/built"
    exit
}
