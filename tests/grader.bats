#!/usr/bin/env bats
# make grade
load helper

SOLUTIONS=$ROOT/tests/solutions

# Each fault of the list solution, and the check that is meant for it.
FAULTS='NO_ROUNDING:init_rounding ACCEPTS_ZERO:init_bad_size INIT_TWICE:init_twice
    USES_MALLOC:mmap_only STATIC_HEAP:mmap_only BEST_IS_FIRST:best_fit WORST_IS_BEST:worst_fit
    FIRST_IS_LAST:first_fit FIRST_IS_NEXT:first_fit NEXT_IS_FIRST:next_fit NO_WRAP:next_fit_wraps
    NO_SPLIT:split ALWAYS_SPLITS:small_remainder NEVER_FULL:exhaustion NO_EXACT_FIT:reuse
    NO_LEFT_MERGE:merge_left NO_RIGHT_MERGE:merge_right ONE_MERGE_ONLY:merge_both
    MERGE_LOSES_HEADER:merge_all STALE_ROVER:stress ROUNDS_DOWN:stress DUMP_HOLES_ONLY:dump
    DUMP_NO_PLACES:dump DUMP_INVERTED:dump UNALIGNED:alignment FREES_TWICE:double_free
    FREES_ANYTHING:invalid_free ANY_STRATEGY:unknown_strategy SIZE_WRAPS:huge_sizes'

grade() {
    outside_bats make -s -C "$ROOT" grade BUILD="$BUILT" RESULTS="$PWD/results" "$@"
}

# submit FOLDER [FAULT]
submit() {
    mkdir -p "$1"
    { echo "#define FAULT ${2:-NONE}" && cat "$SOLUTIONS/list/solution.c"; } >"$1/heap.c"
}

# The checks in which NAME lost its points.
failures_of() {
    awk -F , -v name="\"$1\"" 'NR == 1 { split($0, check) }
        $1 == name { for (i = 7; i <= NF; i++) if ($i == 0) printf "%s ", check[i] }' results/gradebook.csv
}

full_marks() {
    run -0 grade "$@"
    has "$output" 'Required: 100 of 100'
    has "$output" 'Extra: 10 of 10'
}

@test "this project gets full marks" {
    full_marks
}

@test "two correct solutions of different design get full marks" {
    full_marks SUBMISSION="$SOLUTIONS/list/solution.c"
    full_marks SUBMISSION="$SOLUTIONS/tags"
}

@test "the dump's words and layout cost no points" {
    mkdir class
    restyle() {
        sed "s/%td %zu %s/$2/; s/\"Free\" : \"Allocated\"/$3/" "$SOLUTIONS/list/solution.c" >"class/$1.c"
        run ! cmp "$SOLUTIONS/list/solution.c" "class/$1.c"
    }
    restyle glued 'Addr%08td Size%zu %s' '"1" : "0"'
    restyle negated '%tX, 0x%zx, %s' '"unallocated" : "not free"'
    restyle tall 'at %td\\nsize %zu\\n%s' '"leer" : "voll"'
    grade CLASS="$PWD/class"
    same "$(grep -c '",yes,100,100,' results/gradebook.csv)" 3
}

@test "each single fault is caught by the check that is meant for it" {
    for pair in $FAULTS; do
        submit "class/${pair%:*}" "${pair%:*}"
    done
    grade CLASS="$PWD/class"
    for pair in $FAULTS; do
        has " $(failures_of "${pair%:*}")" " ${pair#*:} "
    done
    same "$(failures_of BEST_IS_FIRST)" 'best_fit '
    same "$(failures_of UNALIGNED)" 'alignment '
    has "$(cat results/BEST_IS_FIRST.txt)" 'MyMalloc(768, BEST_FIT)  -> at 448
      expected: the 1024-byte hole that p5 left, the smallest that fits
      happened: it took the 2048-byte hole that p3 left'
}

@test "a crash, a loop, a flood, a read or an exit fails one check, and leaves no process" {
    needs_linux
    for fault in CRASHES LOOPS FLOODS READS EXITS HOGS FORKS; do
        submit "class/$fault" "$fault"
    done
    grade CLASS="$PWD/class"
    for pair in CRASHES:crashed 'LOOPS:ran out of time' 'FLOODS:printed more' HOGS:crashed \
        'READS:read from standard input' 'EXITS:ended the program'; do
        same "$(failures_of "${pair%:*}")" 'dump '
        has "$(cat "results/${pair%:*}.txt")" "happened: it ${pair#*:}"
    done
    lacks "$(ps -A -o args=)" 'sleep 86399'
}

@test "an untidy submission builds, and its folder is left untouched" {
    folder="$PWD/Ödev 2 (final) \$HOME 'x'"
    mkdir -p "$folder/my code" "$folder/__MACOSX"
    cp -R "$SOLUTIONS"/tags/* "$folder/my code"
    sed 's/\* *heap;/*heap = NULL;/' "$SOLUTIONS/tags/include/tags.h" >"$folder/my code/include/tags.h"
    printf '#include "my code/src/tags.c"\nmain() { undeclared(); }\n' >"$folder/a test.c"
    echo 'not C at all' | tee "$folder/notes.c" >"$folder/__MACOSX/._tags.c"
    cp -R "$folder" before
    full_marks SUBMISSION="$folder"
    diff -r before "$folder"
}

@test "a file that compiles only inside another is found" {
    mkdir parts
    grep -v '^#include' "$SOLUTIONS/list/solution.c" >parts/body.c
    { grep '^#include' "$SOLUTIONS/list/solution.c" && echo '#include "body.c"
        int main(void) { return !malloc(1); }'; } >parts/main.c
    full_marks SUBMISSION="$PWD/parts"
}

@test "a submission that does not build gets the compiler's message" {
    mkdir -p class/{typo,half,empty}
    echo 'int InitMyMalloc(int size) { return sise; }' >class/typo/heap.c
    echo 'int InitMyMalloc(int size) { return size; }' >class/half/heap.c
    grade CLASS="$PWD/class"
    grep -q 'heap.c:1:.*error.*sise' results/typo.txt
    grep -q DumpFreeList results/half.txt
    has "$(cat results/empty.txt)" 'there is no .c file'
    same "$(grep -c '",no,0,100,0,10,' results/gradebook.csv)" 3
}

@test "names stay text in the gradebook" {
    mkdir -p class/{'=SUM(A1)',007,'a, "b"'}
    grade CLASS="$PWD/class"
    same "$(sed 's/,no,0,.*//; s/,built,.*//' results/gradebook.csv)" <<'END'
name
"'007"
"'=SUM(A1)"
"a, ""b"""
END
    [ -s 'results/a, "b".txt' ]
}

@test "the points come from the rubric" {
    submit work NO_WRAP
    printf 'best_fit required 1.5\r\nnext_fit_wraps required 2\r\ndump extra 4\r\n' >rubric
    run -0 grade SUBMISSION="$PWD/work" RUBRIC="$PWD/rubric"
    has "$output" 'Required: 1.5 of 3.5'
    has "$output" 'Extra: 4 of 4'
    echo 'dump required many' >rubric
    run -2 grade RUBRIC="$PWD/rubric"
    has "$output" 'rubric:1: write a check'
}

@test "TAP and JUnit come from bats" {
    submit work DUMP_INVERTED
    has "$(grade SUBMISSION="$PWD/work" FORMAT=tap)" 'not ok 20 dump:'
    has "$(grade SUBMISSION="$PWD/work" FORMAT=junit)" 'tests="25" failures="1"'
}

@test "a wrong path or format is named" {
    run -2 grade SUBMISSION=nowhere
    has "$output" "'nowhere' does not exist"
    run -2 grade CLASS="$PWD"
    has "$output" 'has no folder or .c file in it'
    run -2 grade FORMAT=xml
    has "$output" "'xml' is not text, tap or junit"
}
