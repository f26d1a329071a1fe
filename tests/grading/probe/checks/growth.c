/* The checks of a heap that grows by chunks, and of the call that gives its statistics. */
#include "check.h"

#include <stdint.h>
#include <string.h>

static void alloc_many(int count, long size) {
    char summary[80];
    const size_t mark = probe_mark();
    for (int i = 1; i <= count; i++) {
        probe_alloc(size);
        snprintf(summary, sizeof summary, "(%d blocks of %ld bytes)\n", i, size);
        probe_sum_up(mark, summary);
    }
}

/* Reaches the end of a chunk, with no write and no free. */
void probe_fill_chunks(void) {
    probe_init(HEAP);
    probe_take(HEAP, probe_strategy);
    for (int i = 0; i < 64; i++)
        probe_take(2 * TILE, probe_strategy);
}

/* Each round starts from nothing. The system may put a later chunk below an earlier one. */
CHECK(growth, ALLOC, BLOCKS, BUILDER) {
    enum { LARGE = 200000 };
    if (probe_facts.overruns) { /* only this check charges for it */
        probe_facts.overruns = false;
        probe_fill_chunks();
        return;
    }
    probe_ask_for_rounds(3);
    probe_init(HEAP);
    if (probe_round == 0) {
        alloc_many(200, 1000);
        probe_alloc(2 << 20);
        return;
    }
    const Block first = probe_alloc(LARGE);
    const Block second = probe_round == 2 ? probe_alloc(LARGE) : first;
    if (probe_facts.reuses)
        probe_free(first);
    if (probe_facts.frees_neighbours && probe_round == 2)
        probe_free(second);
    probe_alloc(2L * LARGE);
    probe_alloc(BLOCK);
}

CHECK(chunks, ALLOC, BLOCKS, BUILDER) {
    probe_init(HEAP);
    alloc_many(100, 96);
    if (probe_taken.chunks > 25)
        probe_fail("a few large chunks from the system", "it asked the system %ld times",
                   probe_taken.chunks);
}

typedef struct Stats {
    uintptr_t total, free, holes;
} Stats;

static Stats stats(uintptr_t before) {
    Stats figures = {before, before, before};
    probe_call(STATS, (Arguments){.size = (long)before,
                                  .total = &figures.total,
                                  .free = &figures.free,
                                  .holes = &figures.holes});
    probe_tell("  -> %lu, %lu, %lu\n", (unsigned long)figures.total, (unsigned long)figures.free,
               (unsigned long)figures.holes);
    return figures;
}

static void expect_between(long figure, long least, long most, const char *what) {
    char expected[160];
    snprintf(expected, sizeof expected, least == most ? "%s %ld" : "%s %ld to %ld", what, least,
             most);
    if (figure < least || figure > most)
        probe_fail(expected, strstr(what, "rise") != NULL ? "a rise of %ld" : "%ld", figure);
}

/* A chunk's header may or may not be counted. */
CHECK(stats_total, STATS, BLOCKS, BUILDER) {
    probe_setting_up(true);
    probe_init(HEAP);
    probe_setting_up(false);
    stats(0); /* of a heap with no memory yet, it only has to return */
    probe_setting_up(true);
    alloc_many(40, 1000);
    probe_setting_up(false);
    if (probe_taken.chunks == 0)
        probe_give_up("it was not seen to call malloc or sbrk");
    expect_between((long)stats(0).total, probe_taken.bytes - 64 * probe_taken.chunks,
                   probe_taken.bytes + 64 * probe_taken.chunks,
                   "a total, for the bytes taken from the system, of");
}

CHECK(stats_free, STATS, A_HEAP | FREES, BUILDER) {
    Block tiles[3];
    probe_lay_tiles(tiles, 3);
    const Stats before = stats(0);
    expect_between((long)before.free, 0, REQUEST + SLACK,
                   "free bytes, in a heap that is nearly full, of");
    probe_free(tiles[1]);
    const Stats after = stats(0);
    expect_between((long)(after.free - before.free), TILE, TILE + SLACK,
                   "a rise in the free bytes of");
    probe_tell("(now each variable holds 1000 before the call)\n");
    expect_between((long)stats(1000).free, (long)after.free, (long)after.free,
                   "the same free bytes:");
}

CHECK(stats_holes, STATS, A_HEAP | FREES, BUILDER) {
    Block tiles[5];
    probe_lay_tiles(tiles, 5);
    const Stats before = stats(0);
    expect_between((long)before.holes, 0, 2, "a count of free blocks of");
    probe_free(tiles[1]);
    probe_free(tiles[3]);
    expect_between((long)(stats(0).holes - before.holes), 2, 2,
                   "a rise in the count of free blocks of");
    probe_alloc(TILE - probe_facts.spare);
    if (probe_facts.spare == 0)
        expect_between((long)(stats(0).holes - before.holes), 1, 1,
                       "the count is above the first by");
}
