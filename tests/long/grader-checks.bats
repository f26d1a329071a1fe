#!/usr/bin/env bats
# Slow. What the grader says of a fault is what it saw. grader-laws.bats has the marks.
load ../helper
load ../grader

@test "this project gets full marks" {
    full_marks
    lacks "$output" 'Please note'
    has "$output" 'ok    four or more child processes call the allocator'
}

@test "so does a solution with boundary tags, in several files" {
    full_marks SUBMISSION="$SOLUTIONS/tags"
    has "$output" 'Extra: 10 of 10'
}

@test "a failure is told with its calls, and with a cause only if a trial confirms it" {
    are_caught 'BEST_IS_FIRST=best_fit RETURNS_HEADER=stress CRASHES_WHEN_FULL=exhaustion NO_SPLIT:split
        NO_LEFT_MERGE:merge_left MERGE_LOSES_HEADER=merge_all DUMP_HOLES_ONLY:dump NEXT_DROPS_HOLES:next_fit
        ROUNDS_DOWN=stress NEVER_FULL=exhaustion STALE_ROVER=stress SPLIT_FORGETS_HEADER:split
        STEPS_IN_HEADERS:split' "$LIST" mymalloc
    has "$(cat results/BEST_IS_FIRST.txt)" 'expected: the 1024-byte hole that p6 left, the smallest that fits
      happened: it took the 2048-byte hole that p4 left'
    same "$(cd results && grep 'likely cause' ./*.txt | sed 's/\.txt.*cause//')" <<'END'
./STALE_ROVER: a merge leaves next fit's rover (where it goes on from) on a header that is gone
./STEPS_IN_HEADERS: blocks lie 16 times too far apart, as when a size is added to a pointer that is not a char *
END
    has "$(row_of NO_SPLIT)" 'points not checked'
    has "$(cat said)" 'Most failed'
}

@test "faults that look like well-known ones are not given their causes" {
    vary short.c 's/block->size += next->size + .*/block->size += next->size \/ 2;/'
    vary crashes.c 's/^    block->is_free = 1;/    if (block->next \&\& at(block->next)->is_free) abort(); &/'
    vary no-heap.c 's/^    if (memory == MAP_FAILED || memory == NULL)/    if (memory != NULL)/'
    vary twos.c 's/^    if (HAS(SIZE_WRAPS))/    while (size \& (size - 1)) size += size \& -size; &/'
    vary generous.c 's/(block->size - taken)/(block->size - size + 64)/'
    vary blank-rows.c 's/^    const char \*status = .*/& if (!is_free) place = 0, size = 0;/'
    vary padded.c 's/^    if (HAS(SIZE_WRAPS))/    size = (size + 63) \/ 64 * 64; &/'
    vary next-overlaps.c 's/^    return payload(block);/    return payload(block) - (strategy == NEXT \&\& request % 2) * 64;/'
    # shellcheck disable=SC2016 # sed's $
    vary void.c 's/^int MyFree/static int give/; $a\
void MyFree(void *ptr) { give(ptr); }'
    grade CLASS="$PWD/class" >/dev/null
    run -1 grep 'likely cause' results/*.txt
    has "$(failures_of short.c)" 'merge_left'
    has "$(failures_of blank-rows.c)" dump
    has "$(failures_of generous.c)" split
    lacks "$(failures_of padded.c)" split
    has "$(failures_of next-overlaps.c)" stress
    has "$(cat results/crashes.c.txt)" 'calls could be made around the faults'
    same "$(grep -c 'not checked, because InitMyMalloc(65536) returns -1' results/no-heap.c.txt)" 1
    has "$(cat results/twos.c.txt)" '73 points not checked'
    lacks "$(failures_of twos.c)" exhaustion
    same "$(failures_of void.c)" 'reuse double_free invalid_free '
    has "$(cat results/void.c.txt)" $'MyFree(p2)\n'
}

@test "faults at the list's first or last block are caught, and a lost link is not the strategies' fault" {
    are_caught 'DUMP_SKIPS_FIRST=dump DUMP_SKIPS_LAST:dump HEAP_FORGETS_HEADER=init_rounding
        WORST_STARTS_AT_HEAD=exhaustion SPLIT_CUTS_LIST:split' "$LIST" mymalloc
    lacks "$(cat results/WORST_STARTS_AT_HEAD.txt)" 'likely cause'
    lacks "$(verdicts_in results/SPLIT_CUTS_LIST.txt FAIL)" ' fit '
    has "$(cat results/SPLIT_CUTS_LIST.txt)" 'it loses holes under every strategy'
}

@test "code that gives no heap or no block fails one check, which has its calls" {
    vary no-heap.c 's/^    if (memory == MAP_FAILED || memory == NULL)/    if (memory != NULL)/'
    vary no-block.c 's/^    static int calls;/& abort();/'
    grade CLASS="$PWD/class" >/dev/null
    same "$(verdicts_in results/no-heap.c.txt FAIL)" 'the heap is rounded up to whole pages'
    same "$(verdicts_in results/no-block.c.txt FAIL)" 'a large hole is split'
    has "$(story_in results/no-block.c.txt)" 'p1 = MyMalloc(256, '
}

@test "a status of 0 does not pass for an address of 0, where numbers follow their labels with no space" {
    choices='16,2040,32,0,0,1,0,0,0,2' hand_in labels DUMP_FROM_PAYLOAD
    grade CLASS="$PWD/class" >/dev/null
    same "$(failures_of labels.c)" 'dump_from_zero '
}

@test "a dump with tabs is quoted in its columns" {
    sed 's/Addr Size Status/Addr\\tSize/; s/FAULT NONE/FAULT DUMP_FROM_PAYLOAD/' "$LIST" >tabs.c
    run -0 grade SUBMISSION="$PWD/tabs.c"
    [[ $output =~ \|\ Addr\ +Size ]]
}

@test "a crash, a loop, a flood, a read or an exit fails that call's checks, and leaves no process" {
    needs_linux
    for fault in CRASHES LOOPS FLOODS READS EXITS HOGS FORKS; do
        submit "class/$fault" "$fault"
    done
    grade CLASS="$PWD/class"
    for pair in CRASHES:crashed 'LOOPS:ran out of time' 'FLOODS:printed more' HOGS:crashed \
        'READS:read from standard input' 'EXITS:ended the program'; do
        same "$(failures_of "${pair%:*}")" 'dump dump_from_zero '
        has "$(cat "results/${pair%:*}.txt")" "happened: it ${pair#*:}"
    done
    lacks "$(ps -A -o args=)" 'sleep 86399'
}

@test "the stress says what it left out, and charges no known fault again" {
    for ((i = 0; i < ${DRAWS:-6}; i++)); do
        draw_choices
        draw NO_LEFT_MERGE NO_RIGHT_MERGE MERGE_LOSES_HEADER ONE_MERGE_ONLY
        hand_in "two-$i" ALWAYS_SPLITS "$drawn"
    done
    hand_in tight ALWAYS_SPLITS
    hand_in right
    vary no-worst.c 's/^    if (HAS(SIZE_WRAPS))/    if (strategy == WORST) abort(); &/'
    echo 'stress required 1' >rubric
    grade CLASS="$PWD/class" RUBRIC="$PWD/rubric" >/dev/null
    for feedback in results/{two-*,tight,no-worst}.c.txt; do
        has "$(cat "$feedback")" $'ok     1/1  payloads survive thousands of seeded calls\n      left out, because'
    done
    has "$(cat results/tight.c.txt)" $': requests that nearly or exactly fill a hole\n'
    has "$(cat results/no-worst.c.txt)" $'found: WORST_FIT\n'
    lacks "$(cat results/right.c.txt)" 'left out'
    has "$(grade SUBMISSION="$PWD/class/tight.c" RUBRIC="$PWD/rubric" FORMAT=tap)" '# left out'
}

@test "a heap of one page, or a table of twelve blocks, leaves only the checks that need more unchecked" {
    vary page.c 's/^    if (memory == MAP_FAILED/    bytes = 4096; &/; s/const size_t bytes =/size_t bytes =/'
    vary table.c 's/^    Header \*block = take(/    int used = 0; for (Header *b = head; b; b = at(b->next)) used += !b->is_free; if (used == 12) return NULL; &/'
    vary null.c 's/^    static int calls;/& return NULL;/'
    grade CLASS="$PWD/class" >/dev/null
    same "$(verdicts_in results/page.c.txt FAIL)" 'the heap is rounded up to whole pages'
    for name in page table; do
        has "$(verdicts_in "results/$name.c.txt" ok)" $'a freed block merges with the hole before it\na freed block merges with the hole after it'
    done
    has "$(verdicts_in results/page.c.txt ok)" 'payloads survive'
    same "$(verdicts_in results/null.c.txt FAIL | grep -c '^[a-z]* fit ')" 5
}

@test "merging is required, a block may not overlap a part of another, and three children are not four" {
    submit class/left NO_LEFT_MERGE && submit class/right NO_RIGHT_MERGE && submit class/three
    mkdir class/overlap
    sed 's/^    return payload(block);/    return payload(block) - (block != head) * 40;/' "$LIST" >class/overlap/heap.c
    echo 'int main(void) {
        for (int i = 0; i < 3; i++)
            if (fork() == 0) { InitMyMalloc(1); MyMalloc(1, 0); DumpFreeList(); exit(0); }
        return 0;
    }' >>class/three/heap.c
    printf '%s required 1\n' merge_left merge_right split >rubric
    grade CLASS="$PWD/class" RUBRIC="$PWD/rubric"
    same "$(failures_of left),$(failures_of right),$(failures_of three)" 'merge_left ,merge_right ,'
    has "$(story_in results/overlap.txt)" 'happened: p2 overlaps p1'
    has "$(row_of three)" ',"FAIL main_forks main_children main_strategies"'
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

@test "code that does not build gets the compiler's message, and a faulty main costs the allocator nothing" {
    mkdir -p class/{typo,empty} && submit class/crash && submit class/main
    echo 'int InitMyMalloc(int size) { return sise; }' >class/typo/heap.c
    echo 'int main(void) { if (0) fork(); return *(volatile int *)0; }' >>class/crash/heap.c
    echo 'int main(void) { return oops; }' >class/main/main.c
    echo 'dump required 1' >rubric
    grade CLASS="$PWD/class" RUBRIC="$PWD/rubric"
    same "$(sed 1d results/gradebook.csv | cut -d , -f 1-3,12)" <<'END'
"crash",yes,1,"FAIL main_ends main_forks main_dumps main_children main_strategies main_served"
"empty",no,0,
"main",yes,1,"FAIL main_builds"
"typo",no,0,
END
    grep -q 'heap.c:1:.*error.*sise' results/typo.txt
    has "$(cat results/empty.txt)" 'there is no .c file'
    has "$(cat results/crash.txt)" 'the first process crashed: Segmentation'
    grep -q 'main.c:1:.*error.*oops' results/main.txt
    lacks "$(cat results/main.txt)" 'not needed'
}

@test "a linker that is killed, a full disk and an unknown message give no mark, and are not cached" {
    for name in killed full strange; do
        submit "class/$name" && mv "class/$name/heap.c" "class/$name/$name.c"
    done
    cat >cc <<END
#!/bin/sh
case "\$* \$(cat sources 2>/dev/null)" in
*'-o probe'*killed.c) echo 'collect2: fatal error: ld terminated with signal 9 [Killed]' && exit 1 ;;
*full.c*) echo 'full.c:226:1: fatal error: error writing to /tmp/cc.s: No space left on device' && exit 1 ;;
*strange.c*) echo 'licence server not found' && exit 1 ;;
esac
exec ${CC:-cc} "\$@"
END
    chmod +x cc
    echo 'dump required 1' >rubric
    grade CLASS="$PWD/class" RUBRIC="$PWD/rubric" CC="$PWD/cc" CXX="$PWD/cc"
    same "$(grep -c '",,,1,' results/gradebook.csv)" 3
    has "$(cat results/full.txt)" 'No space left on device'
    same "$(ls results/.cache)" ''
}
