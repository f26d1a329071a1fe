/* The checks of splitting a hole, and of using a freed block again. */
#include "check.h"

#include <stdlib.h>

static const Facts *const facts = &probe_facts;

/* Reports how far one more byte in a request moves the next block. That must be the same for four
 * sizes, so that rounding is not mistaken for it. */
void probe_measure_stride(void) {
    enum { STEP = 16, COUNT = 5 };
    const char *starts[COUNT];
    probe_init(32 * HEAP);
    for (int i = 0; i < COUNT; i++)
        starts[i] = probe_alloc(STEP * (i + 1L)).start;
    const long growth = (starts[2] - starts[1]) - (starts[1] - starts[0]);
    for (int i = 3; i < COUNT; i++)
        if ((starts[i] - starts[i - 1]) - (starts[i - 1] - starts[i - 2]) != growth ||
            growth % STEP != 0)
            probe_fail("", "uneven");
    probe_report(labs(growth) / STEP);
}

static Outcome tell_of_stride(Outcome outcome, int strategy) {
    (void)strategy;
    probe_tell("likely cause: blocks lie %ld times too far apart, as when a size is added to a "
               "pointer that is not a char *\n",
               facts->stride);
    return outcome;
}

/* The large request may well crash, and so show the line. */
static void fail_by_stride(void) {
    probe_ask_for_review(tell_of_stride);
    probe_new_heap();
    const Block first = probe_alloc(BLOCK);
    const Block second = probe_alloc(BLOCK);
    probe_try(HEAP / 4, probe_strategy);
    probe_fail("the rest of a hole starts right after the block", "p%d lies %ld bytes from p%d",
               second.number, labs(second.start - first.start), first.number);
}

static Block dig_large_hole(void) {
    probe_new_heap();
    probe_alloc(BLOCK);
    if (probe_try(BLOCK, probe_strategy).start == NULL)
        probe_fail("a block from what the first left of the heap", "NULL");
    if (!facts->reuses)
        return (Block){0};
    const Block large = probe_alloc(8 * TILE);
    probe_fill(0);
    probe_free(large);
    return large;
}

enum { PIECES = 6 };

/* The request is too large for the rest by half of the headers. It may go elsewhere, or nowhere. */
static void overfill(Block hole) {
    for (int i = 0; i < PIECES; i++)
        probe_expect_hole(&hole, 1, hole, REQUEST, probe_strategy, "which holds six of these");
    probe_try(hole.size - PIECES * REQUEST - PIECES / 2 * facts->overhead, probe_strategy);
}

/* Only one hole fits each request, so the strategy has no say. */
void probe_split_among_holes(void) {
    static const long sizes[] = {4096, 2048, 3072, 1024, 0};
    static const int turns[] = {0, 2, 1, 3};
    Block holes[COUNT_OF(turns)];
    probe_dig_holes(holes, sizes, 0, false);
    for (int i = 0; i < COUNT_OF(turns); i++)
        probe_expect_hole(holes, COUNT_OF(turns), holes[turns[i]],
                          sizes[turns[i]] - (i < 3 ? 512 : 256), probe_strategy,
                          "the only one that fits. Does a split or a free lose a link?");
}

CHECK(split, ALLOC, A_BLOCK, BUILDER) {
    if (facts->stride > 1)
        fail_by_stride();
    if (facts->loses_holes) {
        probe_split_among_holes();
        return;
    }
    const Block hole = dig_large_hole();
    if (hole.start == NULL)
        return;
    const bool may_not_fit = facts->survives || probe_course.heap == HEAP_GROWS;
    probe_ask_for_rounds(may_not_fit && facts->overhead > 0 && facts->overhead <= SLACK ? 2 : 1);
    if (probe_round == 1)
        overfill(hole);
    for (int i = 0; i < 3 && probe_round == 0; i++)
        probe_expect_hole(&hole, 1, hole, 2 * TILE, probe_strategy, "which holds three of these");
}

/* A round for each remainder up to a little more than a header. */
CHECK(small_remainder, ALLOC, HOLES_TOO, BUILDER) {
    const long left = facts->spare + 1 + probe_round;
    Block tiles[6];
    probe_ask_for_rounds(72);
    probe_lay_tiles(tiles, COUNT_OF(tiles));
    probe_free(tiles[1]);
    const Block tight = probe_expect_hole(tiles, 6, tiles[1], TILE - left, probe_strategy,
                                          "whole if the rest cannot hold a header");
    if (facts->survives)
        probe_expect_null(2 * TILE, probe_strategy, "no hole is that large");
    probe_free(tiles[4]);
    probe_expect_hole(tiles, 6, tiles[4], REQUEST, probe_strategy, "the only one that fits");
    if (facts->merges_exactly || left < facts->overhead) {
        probe_free(tight);
        probe_expect_hole(tiles, 6, tiles[1], TILE - facts->spare, probe_strategy,
                          "as large again as it was");
    }
    if (facts->merges) { /* was the next header overwritten? */
        probe_free(tiles[2]);
        probe_expect_hole(tiles, 6, tiles[2], REQUEST, probe_strategy, "the only one that fits");
    }
}

/* Round 1 + End. The rounds share a rehearsal, so the row has as many tiles as round 0. */
void probe_reuse_an_end(void) {
    Block row[4];
    const End end = probe_round == 1 ? LOW_END : HIGH_END;
    const Block *block = &row[end == LOW_END ? 0 : COUNT_OF(row) - 1];
    probe_lay_row(row, COUNT_OF(row), end);
    probe_free(*block);
    probe_expect_hole(block, 1, *block, REQUEST, probe_strategy, "the only one that fits");
}

CHECK(reuse, FREE, A_HEAP, EACH_SOUND) {
    Block tiles[3];
    probe_ask_for_rounds(probe_strategy == facts->builder ? 1 + ENDS : 1);
    if (probe_round > 0) {
        if (facts->ends[probe_round - 1] != UNTRIED)
            probe_reuse_an_end();
        return;
    }
    probe_lay_tiles(tiles, 3);
    probe_printed();
    const int result = probe_free(tiles[1]);
    if (facts->complains) {
        probe_quote(probe_printed());
        probe_fail("no error message, for a good pointer", "it printed the same as for a bad one");
    }
    if (probe_course.bad_free == BAD_FREE_RETURNS && !probe_free_has_result())
        probe_fail("0, for a good pointer", "it is declared void");
    if (result != 0)
        probe_fail("0, for a good pointer", "%d", result);
    probe_expect_hole(tiles, 3, tiles[1], TILE, probe_strategy, "which fits exactly");
    if (!facts->small)
        probe_alloc(CRUMB);
}
