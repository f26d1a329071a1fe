/* The checks of making a heap, of where its memory comes from, of a full heap, and of alignment. */
#include "check.h"

#include <limits.h>
#include <stdint.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

static const Facts *const facts = &probe_facts;

static bool is_mapped(char *byte) {
    return msync(byte - (uintptr_t)byte % (uintptr_t)sysconf(_SC_PAGESIZE), 1, MS_ASYNC) == 0;
}

/* A child remembers what was mapped before the request. It makes no call: the heap may be shared.
 */
static bool maps_more_for(long size) {
    char *start = NULL;
    int ends[2], status = 0;
    const pid_t child = pipe(ends) == 0 ? fork() : -1;
    if (child == 0)
        _exit(read(ends[0], &start, sizeof start) == sizeof start && start != NULL &&
              !(is_mapped(start) && is_mapped(start + size - 1)));
    if (child > 0)
        start = probe_try(size, probe_strategy).start;
    if (child < 0 || write(ends[1], &start, sizeof start) < 0 || waitpid(child, &status, 0) < 0)
        probe_give_up("the grader could not fork");
    return status != 0;
}

CHECK(init_rounding, INIT, A_BLOCK, BUILDER) {
    static const char expected[] = "a block, as the heap is rounded up to two pages";
    const long page = sysconf(_SC_PAGESIZE);
    const int result = probe_init(page + 1);
    if (result != 0)
        probe_fail("0, for success", "%d", result);
    probe_ask_for_rounds(facts->survives && facts->overhead > 0 ? 3 : 2);
    if (probe_round == 2) {
        probe_expect_null(2 * page, probe_strategy,
                          "the heap is two pages, and a header needs room in it too");
        return;
    }
    if (probe_round == 1) {
        probe_try(CRUMB, probe_strategy); /* it may make its heap at the first request */
        if (maps_more_for(page + 256))
            probe_fail(expected, "the block is not from that heap: this call mapped more memory");
        return;
    }
    if (probe_try(page + 256, probe_strategy).start == NULL)
        probe_fail(expected, "NULL");
    if (facts->survives)
        probe_expect_null(2 * page, probe_strategy, "the heap is two pages");
}

/* Any small negative number will do. An address, cut down to an int, is never one. */
static void expect_init_refused(long size) {
    const int result = probe_init(size);
    if (probe_call_for(INIT, probe_strategy)->returns == RETURNS_VOID)
        probe_fail("-1", "it is declared void");
    if (result >= 0 || result < -255)
        probe_fail("-1", "%d", result);
}

/* For a course whose size is unsigned. */
CHECK(init_zero, INIT, NOTHING, BUILDER) {
    expect_init_refused(0);
}

CHECK(init_bad_size, INIT, NOTHING, BUILDER) {
    expect_init_refused(0);
    expect_init_refused(-1);
    expect_init_refused(-HEAP);
}

CHECK(init_twice, INIT, NOTHING, BUILDER) {
    probe_setting_up(true);
    const int first = probe_init(HEAP);
    if (facts->cuts[probe_strategy])
        probe_alloc(256);
    probe_setting_up(false);
    expect_init_refused(HEAP);
    if (first == -1)
        probe_give_up("the first call returns -1 too");
    if (facts->cuts[probe_strategy])
        probe_alloc(256);
}

CHECK(init_again, INIT, A_LARGE_HEAP, BUILDER) {
    for (int i = 0; i < 3; i++) {
        probe_live_count = 0;
        probe_init(HEAP);
        probe_alloc(HEAP * 3 / 4);
    }
}

/* A child makes the calls. Is its block mapped here too, where no heap was made? */
static bool block_was_there(const char *expected) {
    int ends[2];
    if (pipe(ends) != 0)
        probe_give_up("the grader could not make a pipe");
    probe_forbidden_call = NULL;
    probe_setting_up(true);
    if (fork() == 0) {
        probe_init(HEAP);
        const Block block = probe_alloc(256);
        if (facts->reuses) {
            const Block second = probe_alloc(256);
            probe_alloc(256);
            probe_free(second);
        }
        probe_setting_up(false);
        if (probe_forbidden_call != NULL)
            probe_fail(expected, "%s was called", probe_forbidden_call);
        _exit(write(ends[1], &block.start, sizeof block.start) < 0);
    }
    close(ends[1]);
    char *start = NULL;
    if (read(ends[0], &start, sizeof start) != sizeof start)
        _exit(1); /* the child has told the story */
    return is_mapped(start);
}

CHECK(mmap_only, ALLOC, A_BLOCK, BUILDER) {
    if (block_was_there("all memory comes from mmap"))
        probe_fail("the block lies in memory that was mapped for the heap",
                   "that memory was there before the heap was made");
}

CHECK(static_only, ALLOC, A_BLOCK, BUILDER) {
    if (!block_was_there("all memory comes from a static array"))
        probe_fail("the block lies in a static array", "its memory was mapped during these calls");
}

/* Twelve blocks leave half of one, which is no small remainder. If sizes are rounded a long way up,
 * NULL may come sooner or later than that: it is wrong only once the heap cannot hold the blocks.
 */
CHECK(exhaustion, ALLOC, BLOCKS, EACH_THAT_CUTS) {
    const long size = facts->room * 2 / 25 / SCALED(64) * SCALED(64) - facts->overhead / 8 * 8;
    const long heap = probe_course.heap != HEAP_GIVEN ? 2 * facts->room + 1024
                      : facts->room > HEAP            ? facts->room + 8192
                                                      : HEAP + 8192;
    if (size <= 0)
        probe_give_up("a new heap serves no request much above %ld bytes", facts->room);
    probe_new_heap();
    const Block first = probe_alloc(size);
    probe_alloc(size);
    probe_alloc(size);
    if (probe_try(4 * heap, probe_strategy).start != NULL)
        probe_fail("NULL, as that is more than the whole heap", "it returned a pointer");
    long given = 3 * size;
    if (probe_try(facts->room - size, probe_strategy).start != NULL)
        given += facts->room - size;
    else if (probe_strategy != NEXT || facts->wraps)
        given += probe_alloc(size).size;
    while (given <= heap && probe_try(size, probe_strategy).start != NULL)
        given += size;
    if (given > heap)
        probe_fail("NULL, as the heap is full", "it has given out %ld bytes", given);
    probe_try(CRUMB, probe_strategy);
    if (!facts->frees_first || facts->descends)
        return;
    probe_free(first); /* a search may start with the first block as its choice */
    if (probe_try(3 * size, probe_strategy).start != NULL)
        probe_fail("NULL, as no hole is that large", "it returned a pointer");
}

CHECK(many_small, ALLOC, BLOCKS, BUILDER) {
    probe_new_heap();
    const size_t mark = probe_mark();
    for (int i = 0; i < 120; i++) {
        probe_sum_up(mark, i > 0 ? "(after more blocks of 1 byte)\n" : "");
        if (probe_try(1, probe_strategy).start == NULL)
            probe_fail("120 blocks of 1 byte", "NULL after %d", i);
    }
}

CHECK(zero_size, ALLOC, BLOCKS, BUILDER) {
    probe_new_or_empty_heap();
    probe_expect_null(0, probe_strategy, "no block has that size");
    probe_alloc(BLOCK);
}

CHECK(huge_sizes, ALLOC, BLOCKS, BUILDER) {
    static const long sizes[] = {INT_MAX, INT_MAX - 7, INT_MAX - 24, 0, -1, INT_MIN};
    probe_new_heap();
    for (int i = 0; i < COUNT_OF(sizes); i++)
        if (sizes[i] <= 0 || facts->survives)
            probe_expect_null(sizes[i], probe_strategy, "no block has that size");
    probe_alloc(BLOCK);
}

/* The first number from there on, in that direction, that is no strategy of this course. */
static int unknown_from(int number, int step) {
    for (int i = BEST; i < STRATEGIES; i++)
        if (probe_course.strategies[i].number == number)
            return unknown_from(number + step, step);
    return number;
}

CHECK(unknown_strategy, ALLOC, BLOCKS, BUILDER) {
    if (probe_course.fixed_strategy) {
        probe_strategy = unknown_from(9, 1);
        expect_init_refused(HEAP);
        return;
    }
    probe_new_heap();
    probe_alloc(BLOCK);
    probe_expect_null(BLOCK, unknown_from(STRATEGIES, 1), "there is no such strategy");
    probe_expect_null(BLOCK, unknown_from(-1, -1), "there is no such strategy");
}

static void expect_aligned(int alignment, const char *expected) {
    probe_new_or_empty_heap();
    for (long size = 1; size < 40 && probe_live_count < facts->capacity; size += 3) {
        const int beyond = (int)((uintptr_t)probe_alloc(size + 64).start % (uintptr_t)alignment);
        if (beyond != 0)
            probe_fail(expected, "a multiple of %d, plus %d", alignment, beyond);
    }
}

CHECK(alignment, ALLOC, BLOCKS, BUILDER) {
    expect_aligned(8, "a multiple of 8");
}

CHECK(alignment_16, ALLOC, BLOCKS, BUILDER) {
    expect_aligned(16, "a multiple of 16");
}
