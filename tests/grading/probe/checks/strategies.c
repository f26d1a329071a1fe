/* The checks of which hole each strategy chooses.
 *
 * No check knows a header's size or which end of a hole is used. Holes differ by more than SLACK,
 * so there are no ties, and what is expected follows from the addresses that were returned. */
#include "check.h"

static const Facts *const facts = &probe_facts;

/* On these, each strategy has a different answer. */
enum { HOLE_COUNT = 7 };
static const long hole_sizes[HOLE_COUNT + 1] = {512, 2048, 1024, 2560, 4096, 2304, 3072};
static Block holes[HOLE_COUNT];

static void expect(int hole, long size, int strategy, const char *why) {
    probe_expect_hole(holes, HOLE_COUNT, holes[hole], size, strategy, why);
}

/* A strategy must also work in a program that uses no other. */
static void expect_on_new_heap(int strategy) {
    probe_new_heap();
    probe_strategy = strategy;
    for (int i = 0; i < 3; i++)
        probe_alloc(256);
    probe_give_up("it fails on a new heap in some runs only");
}

/* If blocks are cut from the back of a hole, next fit must wrap to give a second one. */
static void dig_holes_for(int strategy, long keep) {
    if (!facts->cuts[strategy] && !(strategy == NEXT && facts->descends && facts->next_fit_starts))
        expect_on_new_heap(strategy);
    probe_dig_holes(holes, hole_sizes, keep, false);
}

CHECK(best_fit, ALLOC, A_LARGE_HEAP | HOLES_TOO, BEST) {
    dig_holes_for(BEST, 0);
    expect(2, REQUEST, BEST, "the smallest that fits");
    expect(6, 2816, BEST, "the smallest that fits");
    expect(1, 1536, BEST, "the smallest that fits");
}

CHECK(worst_fit, ALLOC, A_LARGE_HEAP | HOLES_TOO, WORST) {
    dig_holes_for(WORST, 0);
    expect(4, 1536, WORST, "the largest");
    expect(6, REQUEST, WORST, "now the largest");
}

CHECK(first_fit, ALLOC, A_LARGE_HEAP | HOLES_TOO, FIRST) {
    dig_holes_for(FIRST, 0);
    expect(1, REQUEST, FIRST, "the lowest that fits");
    expect(4, 3840, FIRST, "the only one that fits");
    if (facts->appends) /* what is left of a hole may go to the list's end */
        expect(3, 1792, FIRST, "the lowest that fits");
    else
        expect(1, REQUEST, FIRST, "still the lowest that fits");
}

/* If nothing can bring it back to the holes, it must at least pass them by. */
static void next_fit_stays_ahead(void) {
    dig_holes_for(NEXT, 8 * TILE);
    for (long size = 6 * TILE; size > 0; size = size > REQUEST ? REQUEST : 0) {
        const Block block = probe_try(size, NEXT);
        if (block.start == NULL)
            probe_fail("a block from the room at the heap's end", "NULL");
        for (int i = 0; i < HOLE_COUNT; i++)
            if (probe_lies_in(block, holes[i]))
                probe_fail("a block from the room after the last one",
                           "it went back to the hole that p%d left", holes[i].number);
    }
}

/* The first request uses up its hole, so it does not matter where in it the search resumes. A next
 * fit that cannot wrap may need another strategy to take that hole for it. */
CHECK(next_fit, ALLOC, A_LARGE_HEAP | HOLES_TOO, NEXT) {
    if (facts->needs_lead && probe_strategy == NEXT) {
        next_fit_stays_ahead();
        return;
    }
    dig_holes_for(NEXT, 0);
    expect(4, 3840, facts->needs_lead ? probe_strategy : NEXT, "the only one that fits");
    expect(5, REQUEST, NEXT, "the next after the last block");
    if (probe_strategy == NEXT)
        return;
    const Block block = probe_try(1792, probe_strategy);
    if (block.start == NULL)
        probe_fail("a block from one of the holes that are left", "NULL");
    if (probe_lies_in(block, holes[6]) && probe_try(1792, probe_strategy).start == NULL)
        probe_fail("a block from one of the holes that next fit has passed", "NULL");
}

/* Of the three holes that fit the last request, the first is neither the smallest nor the largest.
 */
CHECK(next_fit_wraps, ALLOC, A_LARGE_HEAP | HOLES_TOO, NEXT) {
    static const long sizes[HOLE_COUNT + 1] = {2304, 2048, 2560, 3072, 1280, 4096, 512};
    if (!facts->cuts[NEXT] && facts->descends)
        expect_on_new_heap(NEXT);
    probe_dig_holes(holes, sizes, 0, facts->frees_first);
    expect(5, 3840, NEXT, "the only one that fits");
    expect(3, 2816, NEXT, "the only one that fits");
    expect(0, 1792, NEXT, "the first that fits once the search has wrapped around");
}
