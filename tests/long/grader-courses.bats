#!/usr/bin/env bats
# Slow. Other courses: each passes a right solution, and each of its own checks can fail.
load ../helper
load ../grader

CHUNKS=$SOLUTIONS/chunks/chunks.c

@test "pool" {
    are_caught 'NONE= KEEPS_OLD_POOL=init_again ROUNDS_UP=exact_size HOLES_OFF=count_holes USED_OFF=count_allocated
        FREE_OFF=count_free LARGEST_OFF=largest_hole SMALL_OFF=count_small_holes STARTS_ONLY=is_allocated' \
        "$SOLUTIONS/pool/mymem.c" pool
    has "$(cat results/ROUNDS_UP.txt)" $'initmem(First, 100)\n'
}

@test "where no hole is used again, a strategy that gives nothing fails, and the counts are checked" {
    mkdir class
    sed 's/if (!block->used && block->size >= size &&/& strategy == NEXT \&\& block == blocks + count - 1 \&\&/' "$SOLUTIONS/pool/mymem.c" >class/next.c
    sed 's/blocks\[i\].used &= .*/(void)ptr;/' "$SOLUTIONS/pool/mymem.c" >class/keeps.c
    grade CLASS="$PWD/class" COURSE=pool >/dev/null
    same "$(verdicts_in results/next.c.txt FAIL | grep -c ' fit takes')" 3
    same "$(verdicts_in results/next.c.txt ok | grep -c '^it [cgt]')" 6
    same "$(verdicts_in results/keeps.c.txt FAIL)" 'a freed block is used again'
}

@test "memgrind: a static array, and bad frees reported in print, with or without an exit" {
    are_caught 'NONE= EXITS= USES_MALLOC=static_only LARGE_HEADER=many_small NO_SPLIT:split NO_MERGE:merge_all
        NEVER_FULL=exhaustion SILENT_DOUBLE=double_free SILENT_FOREIGN=foreign_free
        SILENT_INTERIOR=interior_free NO_LINE=report_place ALWAYS_COMPLAINS=reuse' "$CHUNKS" memgrind
    same "$(failures_of NO_MERGE)" 'merge_left merge_right merge_both merge_all '
}

@test "getmem: a heap that grows by chunks" {
    { echo '#define GETMEM' && cat "$CHUNKS"; } >getmem.c
    are_caught 'NONE= ONE_CHUNK=growth SMALL_CHUNKS=chunks ACCEPTS_ZERO=zero_size ALIGNS_TO_8=alignment_16
        NO_SPLIT:split NO_MERGE:merge_left TOTAL_OFF=stats_total FREE_ADDS=stats_free HOLES_OFF=stats_holes
        DUMP_NO_SIZES=dump_holes WANTS_RISING_CHUNKS=growth FIRST_CHUNK_IS_SMALL=growth STATS_NEED_A_CHUNK=stats_total
        OVERRUNS=growth' getmem.c getmem
    has "$(cat results/OVERRUNS.txt)" 'p1 overruns its chunk: it ends 16 bytes past'
}

@test "an instructor's own course, with a call for each strategy" {
    mkdir mine
    fenced calls "$ROOT/docs/course-folder.md" >mine/calls.txt
    printf '%s required 1\n' best_fit first_fit split reuse merge_both stress >mine/rubric.txt
    { echo '#define FITS' && cat "$CHUNKS"; } >fits.c
    are_caught 'NONE= BEST_IS_FIRST=best_fit' fits.c "$PWD/mine"
}

@test "umem, where the strategy is fixed at the start, in both its editions" {
    cat "$LIST" - >umem.c <<'END'
static int fixed;
int umeminit(size_t size, int algorithm) { return InitMyMalloc((int)size) ? -1 : (fixed = algorithm - 1) > 3 ? -1 : 0; }
void *umalloc(size_t size) { return MyMalloc((int)size, fixed); }
END
    cat umem.c - >later.c <<<'void ufree(void *ptr) { if (MyFree(ptr) != 0) exit(puts("Error: a bad free")); }'
    printf '%s\n' 'int ufree(void *ptr) { return MyFree(ptr); }' 'void umemdump(void) { DumpFreeList(); }' >>umem.c
    are_caught 'NONE= ACCEPTS_ZERO=init_zero DUMP_NO_PLACES=dump_holes NO_WRAP=next_fit_wraps' umem.c umem
    run -0 grade COURSE=umem SUBMISSION="$PWD/later.c"
    has "$output" 'Required: 100 of 100'
}

@test "cs537, whose dump may give the free regions' starts and ends" {
    sed 's/InitMyMalloc/Mem_Init/; s/MyMalloc/Mem_Alloc/; s/MyFree/Mem_Free/' "$LIST" >mem.c
    printf %s 'void Mem_Dump(void) {
        for (Header *b = head; b != NULL; b = at(b->next))
            if (b->is_free) printf("%p to %p\n", (void *)b, (void *)(payload(b) + b->size));
    }' >>mem.c
    are_caught 'NONE= FREES_ANYTHING:invalid_free' mem.c cs537
    has "$(row_of NONE)" ',yes,100,100,'
    has "$(row_of FREES_ANYTHING)" ',yes,97,100,'
}

@test "the manual's recipe adds a check" {
    mkdir -p copy/tests
    cp -R "$ROOT/tests"/{grading,find-bats.sh} copy/tests
    fenced c "$ROOT/docs/developing.md" >>copy/tests/grading/probe/checks/heap.c
    fenced bats "$ROOT/docs/developing.md" >>copy/tests/grading/checks.bats
    echo 'starts_zeroed required 1' >rubric
    sed 's/^    return payload(block);/    return *payload(block) = 7, payload(block);/' "$LIST" >dirty.c
    for pair in "$LIST:1" dirty.c:0; do
        run -0 outside_bats BUILD="$BUILT" RUBRIC=rubric SUBMISSION="${pair%:*}" bash copy/tests/grading/grade.sh
        has "$output" "Required: ${pair##*:} of 1"
    done
}
