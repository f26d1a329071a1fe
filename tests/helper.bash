# What the suites share. Each test starts in an empty folder of its own.
bats_require_minimum_version 1.7.0

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
BUILT=$(cd "$ROOT" && cd "${BUILD:-build}" && pwd)
DEMO=${DEMO:-demo/demo}
[[ $DEMO == /* ]] || DEMO=$ROOT/$DEMO
export LC_ALL=C

setup() {
    cd "$BATS_TEST_TMPDIR" || return
}

fail() {
    printf '%s\n' "$@" >&2
    return 1
}

# same GOT [WANTED]: without WANTED, it is read from standard input.
same() {
    local wanted=${2-$(cat)}
    [ "$1" = "$wanted" ] || fail 'got:' "$1" 'wanted:' "$wanted"
}

# alike OUTPUT OUTPUT: the same, and not empty.
alike() {
    [ -n "$1" ] || fail 'there is no output to compare' || return
    same "$1" "$2"
}

has() {
    [[ $1 == *"$2"* ]] || fail "there is no '$2' in:" "$1"
}

lacks() {
    [[ $1 != *"$2"* ]] || fail "there is '$2' in:" "$1"
}

needs() {
    command -v "$1" >/dev/null || skip "$1 is not installed"
}

needs_linux() {
    [ "$(uname -s)" = Linux ] || skip 'needs Linux'
}

# eventually COMMAND...: retries for a minute. This waits for a state; it does not time anything.
eventually() {
    local try
    for ((try = 0; try < 1200; try++)); do
        "$@" && return
        sleep 0.05
    done
    fail "never came true: $*"
}

# draw ITEM...: sets `drawn` to one of them. SEED in the environment gives other draws.
draw() {
    state=$(((${state:-${SEED:-1}} * 1103515245 + 12345) % 2147483648))
    shift $((state / 65536 % $#))
    # shellcheck disable=SC2034 # for the caller
    drawn=$1
}

# compile OUTPUT ARGUMENT...: as the library was compiled, and with it.
compile() {
    # shellcheck disable=SC2086 # these hold lists of words
    ${CC:-cc} -I"$ROOT/include" ${CPPFLAGS:-} ${CFLAGS:-} ${LDFLAGS:-} -pthread -o "$@" \
        "$BUILT/libmymalloc.a"
}

# compile_demo OUTPUT LEFT_OUT ARGUMENT...: the same, with the demo's objects, but for that of one file.
compile_demo() {
    local source objects=("$BUILT/demo/texts.o")
    for source in $(cd "$ROOT" && find demo -name '*.c' ! -name "$2" ! -path '*/examples/*' ! -path '*/web/*'); do
        objects+=("$BUILT/${source%.c}.o")
    done
    compile "$1" "${@:3}" "${objects[@]}"
}

# needs_flags NAME FLAGS: skips if programs built with these cannot start. NAME keeps the probe.
needs_flags() {
    local probe=$BATS_RUN_TMPDIR/probe-$1
    echo 'int main(void) { return 0; }' >"$probe.c"
    [ -e "$probe" ] || CFLAGS=$2 compile "$probe" "$probe.c" 2>/dev/null || true
    "$probe" 2>/dev/null || skip "programs built with $2 do not start here"
}

# quietly COMMAND...: shows its output only if it fails, after the command itself.
quietly() {
    local said
    said=$("$@" 2>&1) || fail "status $? from $*" "$said"
}

# variant NAME FLAGS PROGRAM: makes $BUILT/NAME/PROGRAM, or skips if such programs cannot start.
variant() {
    needs_flags "$1" "$2"
    local folder=${BUILD:-build}/$1
    quietly make -s -j 4 -C "$ROOT" BUILD="$folder" DEMO="$folder/demo-program" CFLAGS="$2" \
        "$folder/$3"
}

# sanitized NAME PROGRAM [FLAG]: the same, with ASan and UBSan.
sanitized() {
    variant "$1" "${SANITIZE:?run the tests with make test}${3:+ $3}" "$2"
}

# are_public NAME...: each is a function in a public header.
are_public() {
    local name
    for name; do
        grep -rq "[ *]$name(" "$ROOT/include" || fail "the library has $name, but no header does"
    done
}

# check NAME...: runs these cases of tests/cases. One that cannot run here exits with 77, and says why.
check() {
    local name status
    for name; do
        "$BUILT/cases" "$name" 2>complaint && continue
        status=$?
        [ $status -ne 77 ] || skip "$(cat complaint)"
        fail "status $status from $name" "$(cat complaint)" || return
    done
}

# check_sanitized FOLDER [BUT]: runs every case of that build. A heap that the sanitizer watches has its
# headers beside it, so all run unwatched too; those that misuse memory on purpose run only so,
# as does sigkill, whose shared heap is never watched.
check_sanitized() {
    local name left_out=mmap_fails${2:+|$2} # the sanitizer's own mappings do not fit under its limit
    [ "$(uname -s)" = Linux ] || left_out+='|dump_fails'
    KILLS=1 "$BUILT/cases" sigkill >/dev/null 2>&1 || [ $? -ne 77 ] || left_out+='|sigkill'
    for name in $("$1/cases" | grep -Evx "$left_out"); do
        quietly env ASAN_OPTIONS=allow_user_poisoning=0 "$1/cases" "$name"
        [[ $name =~ ^(trim|bad_pointers|forged_headers|overrun|sigkill)$ ]] ||
            quietly "$1/cases" "$name"
    done
}

# refuses MESSAGE ARGUMENT...: the demo exits with 2 and this message, wherever it is wrapped, before it prints anything.
refuses() {
    run -2 --separate-stderr "$DEMO" "${@:2}"
    has "${stderr//$'\n'/ }" "$1"
    same "$output" ''
}

# fenced KIND FILE: the code blocks of that kind.
fenced() {
    awk -v kind="$1" '/^```/ { inside = $0 == "```" kind; next } inside' "$2"
}

# cells NAME: that column of the CSV on standard input, on one line, with - for an empty cell.
cells() {
    awk -F , -v name="$1" '
        NR == 1 { for (i = 1; i <= NF; i++) if ($i == name) wanted = i; next }
        wanted { printf "%s%s", (NR > 2 ? " " : ""), ($wanted == "" ? "-" : $wanted) }'
}

# column NAME ARGUMENT...: the same for the demo's CSV.
column() {
    "$DEMO" --format csv "${@:2}" | cells "$1"
}

# answer COLUMN STRATEGY ARGUMENT...: the same for an exercise.
answer() {
    "$DEMO" solve --format csv -s "$2" "${@:3}" 2>/dev/null | cells "$1"
}

# says EXERCISE TEXT [FLAG]: in its answer or its warnings, wherever the lines are wrapped or padded.
says() {
    has "$("$DEMO" solve -e "$1" "${@:3}" 2>&1 | tr -s ' \n' ' ')" "$2"
}

widest() {
    awk 'length > most { most = length } END { print most }'
}

without_pids() {
    sed -e 's/(pid [0-9]*) */(pid)/g' -e 's/"pid": [0-9]*/"pid"/'
}

# on_terminal COLUMNS COMMAND...: runs it on a terminal of that width, typing standard input.
on_terminal() {
    local terminal=$BATS_RUN_TMPDIR/terminal
    [ -e "$terminal" ] || compile "$terminal" -D_XOPEN_SOURCE=700 "$ROOT/tests/programs/terminal.c"
    TERM=xterm "$terminal" "$@"
}

# outside_bats COMMAND...: for one that runs bats itself, which must not see this run's variables.
outside_bats() {
    env -i PATH="${PATH#"$BATS_LIBEXEC":}" HOME="$HOME" "$@" 3>&-
}
