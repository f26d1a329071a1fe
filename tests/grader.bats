#!/usr/bin/env bats
# Slow. make grade. tests/long has the runs over many submissions.
load helper
load grader

@test "a copy of the model answer and its main gets every point, and reads in ten minutes" {
    cp -R "$ROOT/src/core" .
    sed 's|../../src/core/||' "$ROOT/demo/examples/four-children.c" >core/main.c
    full_marks SUBMISSION="$PWD/core"
    same "$(sed -n '/own main/,$p' <<<"$output" | grep -c '^  ok')" 7
    has "$output" 'Extra: 10 of 10'
    lacks "$output" 'Please note'
    [ "$(cat core/homework.* | wc -l)" -le 220 ]
}

@test "a split that forgets the request is shown at its first call, with the student's own dump" {
    vary forgets.c 's/block->size - size - sizeof/block->size - sizeof/; s/"homework.h"/<homework.h>/' "$ROOT/src/core/homework.c"
    echo 'split required 1' >rubric
    run -0 grade SUBMISSION="$PWD/class/forgets.c" RUBRIC="$PWD/rubric" FORMAT=brief
    has "$output" 'FAIL   0/1  a large hole is split [split]'
    heap=$(getconf PAGESIZE) && heap=$((heap > 8192 ? heap : 8192))
    same "$(sed -n '/^Start here/,$p' <<<"$output" | tr -s ' \n' ' ')" "Start here: the first wrong call is MyMalloc(1024, BEST_FIT). \
before it after it it should be like Addr Size Status Addr Size Status 0 1024 Allocated \
0 $((heap - 16)) Free 0 1024 Allocated 1040 $((heap - 1056)) Free 1040 $((heap - 32)) Free \
The rest of the hole at 1040 ends at $((heap + 1024)), but it should end at $heap. It is 1024 bytes too large. \
To see every step: make compare "
}

@test "each course's required points add up to 100, and the sheet has this course's" {
    for rubric in "$ROOT"/tests/grading/courses/*/rubric.txt; do
        same "$(awk '$2 == "required" { sum += $3 } END { print sum }' "$rubric")" 100
    done
    while read -r check kind points; do
        [ "$kind" != required ] || has "$(grep -F "\`$check\`" "$ROOT/tests/grading/courses/mymalloc/sheet.md")" "| $points |"
    done <"$ROOT/tests/grading/courses/mymalloc/rubric.txt"
}

@test "the manual lists every check, and every role of a call" {
    names=$(sed -n 's/^@test "\([a-z_0-9]*\):.*probe.*/\1/p' "$ROOT/tests/grading/checks.bats")
    roles=$(sed -n 's/.*[$]1 ~ .^(\(init.*\))[$].*/\1/p' "$ROOT/tests/grading/course-reader/calls.awk" |
        sed 's/(alloc|free)([^)]*))?/alloc|free/; s/(allocated|free)-bytes/allocated-bytes|free-bytes/' | tr '|' ' ')
    has "$names $roles" 'main_served init alloc free dump'
    for name in $names $roles; do
        grep -q "^| [^|]*\`$name\`" "$ROOT"/docs/{grader,course-folder}.md || fail "it lacks $name"
    done
}

@test "a wrong path, format or course is named" {
    run -2 grade SUBMISSION=nowhere
    has "$output" "'nowhere' does not exist"
    run -2 grade CLASS="$PWD"
    has "$output" 'has no submission in it'
    run -2 grade FORMAT=xml
    has "$output" "'xml' is not text, brief, tap, junit or gradescope"
    run -2 grade COURSE=cs999
    has "$output" 'nor one of: cs537 getmem memgrind mymalloc pool umem'
}

# shellcheck disable=SC2016 # for the course's bats
@test "a course's own check is run by bats, and a course that contradicts itself is refused" {
    steps="play 'a A 96; a B 16; a C 96; a D 16; f A; f C; a E 96 best'"
    own_course "@test \"low: the \\\"lower\\\" hole\" { $steps"'; [ "$(address E)" = "$(address A)" ]; }' \
        "@test \"high: the higher\" { $steps"'; [ "$(address E)" = "$(address C)" ]; }'
    run -0 grade COURSE="$PWD/mine" SUBMISSION=src/core
    has "$output" $'Required: 1 of 2\n  ok     1/1  the "lower" hole\n  FAIL   0/1  the higher\n      InitMyMalloc(8192)'
    has "$output" 'E = MyMalloc(96, BEST_FIT)  -> at 0'
    has "$output" "in the course's checks.bats, line 3:"
    sed 's/BEST_FIT  *0/BEST_FIT 7/' "$ROOT/tests/grading/courses/mymalloc/calls.txt" >mine/calls.txt
    run -2 grade COURSE="$PWD/mine"
    [[ $output == *'calls.txt:8: best     BEST_FIT 7'*'homework.h:5: enum {'* ]]
}
