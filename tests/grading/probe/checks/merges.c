/* The checks of merging a freed block with the holes beside it. */
#include "check.h"

#include <string.h>

static const Facts *const facts = &probe_facts;
static Block tiles[33];

/* The tiles that a round frees, in turn. */
static const char *const orders[] = {"12", "21", "132"};
enum { LEFT, RIGHT, BOTH };

static void expect_merged(int last, long bytes) {
    const Block whole = {.start = tiles[1].start,
                         .size = tiles[last].start + tiles[last].size - tiles[1].start};
    const Block block = probe_try(bytes - SLACK, probe_strategy);
    if (!probe_lies_in(block, whole))
        probe_fail("a block where the freed neighbours were, as they are one hole now",
                   block.start != NULL ? "the block lies somewhere else" : "NULL");
}

static int free_in_order(int order) {
    probe_lay_tiles(tiles, 5);
    for (const char *tile = orders[order]; *tile != '\0'; tile++)
        probe_free(tiles[*tile - '0']);
    return (int)strlen(orders[order]);
}

/* The same frees as in the middle, of the two or three blocks at that end. */
static void merge_at(End end, int order) {
    enum { COUNT = 6 };
    const int count = (int)strlen(orders[order]);
    Block row[COUNT];
    Block *freed = &row[end == LOW_END ? 0 : COUNT - count];
    probe_lay_row(row, COUNT, end);
    long bytes = 0;
    for (int i = 0; i < count; i++)
        bytes += (tiles[1 + i] = freed[i]).size;
    for (const char *tile = orders[order]; *tile != '\0'; tile++)
        probe_free(tiles[*tile - '0']);
    expect_merged(count, bytes);
}

static void merge_with_unused_rest(void) {
    probe_new_heap();
    probe_setting_up(true);
    probe_alloc(TILE);
    const Block half = probe_alloc(facts->room / 2);
    probe_setting_up(false);
    probe_free(half);
    const Block block = probe_try(facts->room * 3 / 4, probe_strategy);
    if (block.start == NULL || block.start >= half.start + half.size ||
        half.start >= block.start + block.size)
        probe_fail("a block from the freed one and the rest of the heap, as they are one hole now",
                   block.start == NULL ? "NULL" : "the block lies somewhere else");
}

/* A round for each place: the middle, each end, and next to the memory that was never used. */
static void merge(int order) {
    const bool borders_the_rest = order == (facts->descends ? LEFT : RIGHT);
    probe_ask_for_rounds(order == BOTH && !facts->merges_at_ends ? 1 : 1 + ENDS + borders_the_rest);
    if (probe_round == 0) {
        const int count = free_in_order(order);
        expect_merged(count, count * TILE);
    } else if (probe_round > ENDS) {
        merge_with_unused_rest();
    } else if (facts->ends[probe_round - 1] == PASSED) {
        merge_at(probe_round == 1 ? LOW_END : HIGH_END, order);
    }
}

CHECK(merge_left, FREE, HOLES_TOO, BUILDER) {
    merge(LEFT);
}

CHECK(merge_right, FREE, HOLES_TOO, BUILDER) {
    merge(RIGHT);
}

CHECK(merge_both, FREE, HOLES_TOO, BUILDER) {
    merge(BOTH);
}

/* Out of order, if it merges both ways; otherwise in the order that suits the way it does. */
static int free_many(void) {
    const int count = facts->small ? 7 : facts->capacity >= 40 ? 31 : 13;
    const int stride = facts->merges ? 12 : facts->merges_left ? 1 : count - 1;
    probe_lay_tiles(tiles, count + 2);
    const size_t mark = probe_mark();
    for (int i = 0; i < count; i++)
        probe_free(tiles[1 + (i + (stride != 1)) * stride % count]);
    probe_sum_up(mark, "(all of those but the two at the ends are freed)\n");
    return count;
}

CHECK(merge_all, FREE, HOLES_TOO, BUILDER) {
    const int count = free_many();
    expect_merged(count, tiles[count].start + TILE - tiles[1].start +
                             (facts->small ? SLACK - 8 - facts->spare : 0));
}
