# Builds $SUBMISSION once, and runs checks on it. `SUBMISSION=path bats tests/grading` works too.
WORK=$BATS_RUN_TMPDIR/graded

setup_file() {
    mkdir "$WORK" 2>/dev/null || return 0
    bash "$BATS_TEST_DIRNAME/build.sh" "${SUBMISSION:?}" "$WORK" >"$WORK/build.log" 2>&1 || true
}

# What a submission caused to be printed is made harmless to a terminal and to XML.
printable() {
    LC_ALL=C tr -c '\n -~' '?' | cut -c 1-200
}

built() {
    head -n 60 "$WORK/build.log" | printable
    [ -x "$WORK/probe" ]
}

# The probe's last word is "passed", so a submission that calls exit(0) earns nothing by it.
probe() {
    [ -x "$WORK/probe" ] || { echo 'not run: the submission did not build' && return 1; }
    cd "$BATS_TEST_TMPDIR" || return
    local ending
    touch story
    ending=$("$WORK/limit" 2 512 output "$WORK/probe" "$1" story 3>&-) || true
    [ -z "$ending" ] && [ "$(tail -n 1 story)" = passed ] && return
    [ "$(wc -l <story)" -le 40 ] || echo '(earlier calls left out)'
    tail -n 40 story | grep -vx passed | printable
    if [ -n "$ending" ]; then
        printf '%s\n' 'expected: each call returns, and leaves the program be' "happened: $ending"
    elif ! grep -q '^happened: ' story; then
        printf '%s\n' 'expected: the last call returns' 'happened: it ended the program'
    fi
    return 1
}
