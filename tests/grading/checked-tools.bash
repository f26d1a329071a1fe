# For unpack.sh and compile.bash: wraps common tools, so that a tool that fails is never mistaken for a
# student who has no code. The failure is printed as "broke: ..." on the script's own standard output, even if
# it happens inside a pipe or a condition.
exec 4>&1

broke() {
    echo "broke: $1" >&4
    return 1
}

# Put `command` before a tool that is allowed to fail.
for tool in awk cat chmod cksum dirname find head mkdir mv nm od rm sed sort tr uname wc xargs; do
    eval "$tool() { command $tool \"\$@\" || broke \"$tool failed, with status \$?\"; }"
done

clerk() {
    "$GRADER_TOOLS/clerk" "$@" || broke "clerk $1 failed, with status $?"
}

# contains GREP_ARGUMENT...: whether one file matches. It uses grep's count, because a grep that fails may
# have the same status as one that finds nothing.
contains() {
    local count
    count=$(grep -Ec "$@")
    [ -n "$count" ] || broke 'grep failed' || return
    [ "$count" -gt 0 ]
}

# shellcheck disable=SC2034 # for those scripts
SOURCES=(c cc cpp cxx c++) HEADERS=(h hh hpp hxx inc inl def)

named() { # SUFFIX...: sets `tests` to find's test for any of them
    local suffix
    tests=()
    for suffix; do tests+=(-o -iname "*.$suffix"); done
    tests=(\( "${tests[@]:1}" \))
}
