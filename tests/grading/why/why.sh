#!/usr/bin/env bash
# why.sh CHECK WORK FOLDER: runs one check on $SUBMISSION. Unless it passes, leaves its calls in
# FOLDER/CHECK.c, builds and runs that program, and shows what happens. grade.sh starts it.
set -u
check=$1 WORK=$2 program=$3/$1
# shellcheck source=tests/grading/run-probe.bash
. "${0%/*/*}/run-probe.bash"
LOOPS=122 CRASHES=123 # the kinds of trouble in limit/confine.h

stop() {
    printf '%s\n' "$@" >&2
    exit 2
}

# What the story ends with; or the reason why there is no verdict.
conclusion() {
    if [ "$verdict" = unchecked ]; then
        echo "not checked, because $(tail -n 1 "$WORK/story")"
    elif [ -n "$is_own" ]; then
        [ ! -s "$WORK/steps.c" ] || echo "The test's own names for p1, p2 and so on are in these lines:"
        sed '/^  | /d' "$WORK/story"
    else
        grep -E '^(expected|happened|likely cause): ' "$WORK/story" || cat "$WORK/story"
    fi | printable
}

write_program() {
    printf '%s\n' "/* The calls of the check $check. \`make why\` writes this file anew: change a copy." ' *'
    conclusion | fold -s -w 90 | sed 's| *$||; s|\*/|* /|g; s|^| *    |'
    printf '%s\n' ' *' " * It needs only your allocator: cc -g $check.c YOUR_FILES" \
        ' * If one of those has a main, add -Dmain=unused. */' ''
    cat "$GRADING/why/showing.h" "$WORK/declared.h" "$WORK/steps.c"
}

# Shows where it crashes, or where it is when its 3 seconds are up; or says why the debugger cannot.
backtrace() {
    local failure frames
    failure=$(case ${debugger##*/} in
        (gdb) confined 3 8192 frames "$debugger" -nx -q -batch -ex 'set width 0' -ex 'set print frame-arguments none' \
            -ex 'run >/dev/null 2>&1' -ex 'bt 40' "$path" ;;
        (lldb) confined 3 65536 frames "$debugger" -x -b -o 'process launch -o /dev/null -e /dev/null' \
            -o 'bt 40' -k 'bt 40' -k quit "$path" ;;
        esac)
    frames=$(PROGRAM=$program.c CODE=$WORK/code awk -f "$GRADING/why/frames.awk" "$WORK/files" "$WORK/frames")
    if [ -n "$frames" ]; then
        echo "$frames"
    else
        echo "${debugger##*/} could not show the line${failure:+, because $failure}."
        sed '/^$/d' "$WORK/frames" | tail -n 4 | sed 's/^/  | /'
    fi | printable
}

tell_of_trouble() {
    [ -z "$trouble" ] || printf '\n%s\n' "Here $trouble"
    [[ -z $debugger || ($kind -ne $CRASHES && $kind -ne $LOOPS) ]] || backtrace
    [ "$kind" = "$(sed -n 's/^trouble: //p' "$WORK/told")" ] ||
        printf '%s\n' '' "This run did not end as the grader's did. That can happen when code uses memory" \
            'that is not its own, or was never set. valgrind can show where.'
}

# Leaves what the probe leaves for a supplied check, from the test's last play.
run_own_check() {
    bash "$GRADING/own-checks/run.sh" run "$WORK" "$check" >"$WORK/told" && [ -s "$WORK/told" ] || return
    [ -s "$WORK/plays/$check/steps.c" ] || return 0
    cp "$WORK/plays/$check/steps.c" "$WORK" && sed 's/^/trouble: /' "$WORK/plays/$check/trouble" >>"$WORK/told"
}

build_or_explain
checks_of course
is_own=$([[ " ${names[*]-} " != *" $check "* ]] || echo yes)
trouble=$(if [ -n "$is_own" ]; then run_own_check; else run_probe why "$check"; fi) || stop "why: the grader itself failed${trouble:+: $trouble}"
verdict=$(sed -n 's/^verdict: //p' "$WORK/told")
sed -En 's/^(story|reason): //p' "$WORK/told" >"$WORK/story"
if [ "$verdict" = passed ]; then
    echo "$check passes."
    sed -n 's/^remark: //p' "$WORK/told"
    exit
fi
if [ ! -s "$WORK/steps.c" ]; then
    conclusion
    [ "$verdict" != unchecked ] || echo 'There are no calls to show. Start with a check that says FAIL.'
    exit
fi

{ mkdir -p -- "$3" && write_program >"$program.c"; } || stop "why: cannot write $program.c"
path=$(cd -- "$3" && pwd)/$check
said=$(bash "$GRADING/why/build.sh" "$SUBMISSION" "$WORK" "$path" 2>"$WORK/complaints") || stop "why: $program.c did not build:" "$said" "$(<"$WORK/complaints")"
[ -z "$said" ] || printf '%s\n\n' "$said"
debugger=$({ [ "$(uname -s)" = Darwin ] && command -v lldb; } || command -v gdb || command -v lldb) # gdb cannot run on Apple silicon
trouble=$(confined 2 512 printed "$path")
kind=$?
[ -n "$trouble" ] || kind=0
LC_ALL=C tr -d '\000' <"$WORK/printed" | expand | awk -f "$GRADING/why/output.awk" | printable
tell_of_trouble
sed -En 's/^(review|fixed): /Note: /p' "$WORK/built" | fold -s -w 80
printf '\n%s\n\n' "$(conclusion | fold -s -w 80 | sed 's| *$||')"
echo "These calls are in $program.c. To run them in a debugger:"
if [[ $debugger == */lldb || (-z $debugger && $(uname -s) == Darwin) ]]; then
    printf '  lldb -o run %q\n' "$program"
else
    printf '  gdb -ex run %q\n' "$program"
fi
[ "$kind" -ne $LOOPS ] || echo 'It will not end by itself: press Ctrl+C, and then type bt.'
[ -n "$debugger" ] || echo 'That is not installed here. After a crash, its command bt gives the line.'
