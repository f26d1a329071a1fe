/* The checks for a course whose heap has no headers, and whose calls count its holes and bytes. */
#include "check.h"

enum { FILLED = 1000 + 2000 + 3000 + 4000 + 5000, FREED = 2000 + 4000 };

CHECK(exact_size, ALLOC, BLOCKS, BUILDER) {
    enum { SIZE = 100 };
    probe_init(SIZE);
    const size_t mark = probe_mark();
    for (int i = 0; i < SIZE; i++) {
        probe_sum_up(mark, i > 0 ? "(after more blocks of 1 byte)\n" : "");
        const Block block = probe_alloc(1);
        if (block.start != probe_origin + i)
            probe_fail("each block of 1 byte follows the one before", "p%d does not", block.number);
    }
}

/* Holes of 2000 and 4000 bytes, and the rest of the heap. */
static void two_holes(Block *blocks) {
    probe_new_heap();
    probe_setting_up(true);
    for (int i = 0; i < 5; i++)
        blocks[i] = probe_alloc(1000L * (i + 1));
    probe_free(blocks[1]);
    probe_free(blocks[3]);
    probe_setting_up(false);
}

static void expect_figure(Role role, long size, int wanted) {
    char expected[16];
    const int figure = (int)probe_call(role, (Arguments){.size = size});
    probe_tell("  -> %d\n", figure);
    snprintf(expected, sizeof expected, "%d", wanted);
    if (figure != wanted)
        probe_fail(expected, "%d", figure);
}

static void expect_after_two_holes(Role role, long size, int wanted) {
    Block blocks[5];
    two_holes(blocks);
    expect_figure(role, size, wanted);
}

CHECK(count_holes, HOLES, A_LARGE_HEAP | FREES, BUILDER) {
    expect_after_two_holes(HOLES, 0, 3);
}

CHECK(count_allocated, ALLOCATED_BYTES, A_LARGE_HEAP | FREES, BUILDER) {
    expect_after_two_holes(ALLOCATED_BYTES, 0, FILLED - FREED);
}

CHECK(count_free, FREE_BYTES, A_LARGE_HEAP | FREES, BUILDER) {
    expect_after_two_holes(FREE_BYTES, 0, HEAP - FILLED + FREED);
}

CHECK(largest_hole, LARGEST_HOLE, A_LARGE_HEAP | FREES, BUILDER) {
    expect_after_two_holes(LARGEST_HOLE, 0, HEAP - FILLED);
}

/* Sheets differ on a hole of exactly that size. */
CHECK(count_small_holes, SMALL_HOLES, A_LARGE_HEAP | FREES, BUILDER) {
    expect_after_two_holes(SMALL_HOLES, 1500, 0);
    expect_figure(SMALL_HOLES, 2500, 1);
    expect_figure(SMALL_HOLES, 4500, 2);
}

CHECK(is_allocated, IS_ALLOCATED, A_LARGE_HEAP | FREES, BUILDER) {
    Block blocks[5];
    two_holes(blocks);
    for (int i = 0; i < 10; i++) {
        char name[32];
        const Block block = blocks[i / 2];
        const long offset = i % 2 * block.size / 2;
        snprintf(name, sizeof name, "p%d + %ld", block.number, offset);
        const bool said = (char)probe_call(
            IS_ALLOCATED, (Arguments){.ptr = block.start + offset, .ptr_text = name});
        probe_tell("  -> %d\n", said);
        if (said != (i / 2 % 2 == 0))
            probe_fail(said ? "0, as that byte is free" : "1, as that byte is allocated", "%d",
                       said);
    }
}
