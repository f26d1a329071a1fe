# For find.sh and the scripts in why/: builds $SUBMISSION in the folder $WORK, and runs the probe on it.
# They set GRADING to this folder, and TOOLS to what build-tools.sh built.

# What a submission caused to be printed is made harmless to a terminal and to XML.
printable() (
    set -o pipefail
    LC_ALL=C expand | LC_ALL=C tr -c '\n -~' '?' | cut -c 1-200
)

# confined SECONDS MIB OUTPUT COMMAND...: see limit.c. The environment is the same for everyone, and so
# is what lies on the stack.
confined() {
    (cd "$WORK" && : >"$3" && env -i PATH=/usr/bin:/bin ${LD_LIBRARY_PATH:+"LD_LIBRARY_PATH=$LD_LIBRARY_PATH"} \
        "$TOOLS/limit" "$@" 3>&-)
}

# run_probe ARGUMENT...: prints any trouble, and leaves $WORK/told. The probe limits each trial itself.
run_probe() {
    local name names=()
    while IFS='":' read -r _ name _; do
        [[ $name == build || $name == main_* || "${CHECKS- $name} " != *" $name "* ]] || names+=("$name")
    done < <(grep '^@test' "$GRADING/checks.bats")
    confined 300 1024 printed ./probe "$@" ${names[@]+"${names[@]}"}
}

link_and_start() {
    local status=0 trouble
    GRADER_TOOLS=$TOOLS bash "$GRADING/compile/build.sh" "${SUBMISSION:?}" "$WORK" 3>&- || status=$?
    if [ -x "$WORK/probe" ] && trouble=$(confined 40 1024 printed ./probe); then
        echo 'linked: yes'
    elif [ -x "$WORK/probe" ]; then
        echo "ungraded: the checks did not start, before any call was made: ${trouble:-$(head -n 1 "$WORK/printed")}"
        status=10
    fi
    echo "status: $status"
}

# Leaves the first part of a record in $WORK/built.
build_probe() {
    link_and_start 2>&1 | printable | awk -f "$GRADING/compile/record.awk" >"$WORK/built"
}

# For `make why` and `make compare`: builds the probe, or says why there is none and exits.
build_or_explain() {
    local cause='was not built'
    build_probe
    read_build
    [ "$build" != built ] || return 0
    [ "$build" != empty ] || cause='has no code'
    echo "There is nothing to run, as the submission $cause:"
    sed -En 's/^(ungraded|review|message): /  /p' "$WORK/built"
    exit
}

# Sets `build` to the record's field of that name.
read_build() {
    build=$(<"$WORK/built")
    build=${build##*build: }
}
