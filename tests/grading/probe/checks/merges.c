/* Merging a freed block with the holes beside it. */
#include "check.h"

#include <string.h>

static const Facts *const facts = &probe_facts;
static Block tiles[33];

/* The tiles that a round frees, in turn. */
static const char *const orders[] = {"12", "21", "132"};
enum { LEFT, RIGHT, BOTH };

static bool gets_merged(int last, long bytes) {
    const Block whole = {.start = tiles[1].start,
                         .size = tiles[last].start + tiles[last].size - tiles[1].start};
    const Block block = probe_try(bytes, probe_strategy);
    probe_report(block.start != NULL);
    return probe_lies_in(block, whole);
}

static void expect_merged(int last, long bytes) {
    if (!gets_merged(last, bytes - SLACK))
        probe_fail("a block where the freed neighbours were, as they are one hole now",
                   probe_result() ? "the block lies somewhere else" : "NULL");
}

static int free_in_order(int order) {
    probe_lay_tiles(tiles, 5);
    for (const char *tile = orders[order]; *tile != '\0'; tile++)
        probe_free(tiles[*tile - '0']);
    return (int)strlen(orders[order]);
}

/* They are not one hole, and each still serves a request, at its own place. */
static void prove_apart(int order) {
    const int count = free_in_order(order);
    if (gets_merged(count, count * TILE - SLACK))
        probe_fail("", "merged");
    for (int i = 0; i < count; i++) {
        const Block block = probe_alloc(TILE - facts->spare);
        if (!probe_lies_in(block, tiles[1]) && !probe_lies_in(block, tiles[2]))
            probe_fail("", "elsewhere");
    }
}

static void prove_left_apart(void) {
    prove_apart(LEFT);
}

static void prove_right_apart(void) {
    prove_apart(RIGHT);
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
static void merge(int order, Check *proof) {
    const bool borders_the_rest = order == (facts->descends ? LEFT : RIGHT);
    probe_ask_for_rounds(order == BOTH && !facts->merges_at_ends ? 1 : 1 + ENDS + borders_the_rest);
    if (probe_round == 0) {
        const int count = free_in_order(order);
        probe_suspect(proof != NULL ? "freed neighbours stay apart" : NULL, proof);
        expect_merged(count, count * TILE);
    } else if (probe_round > ENDS) {
        merge_with_unused_rest();
    } else if (facts->ends[probe_round - 1] == PASSED) {
        merge_at(probe_round == 1 ? LOW_END : HIGH_END, order);
    }
}

CHECK(merge_left, FREE, HOLES_TOO, BUILDER) {
    merge(LEFT, prove_left_apart);
}

CHECK(merge_right, FREE, HOLES_TOO, BUILDER) {
    merge(RIGHT, prove_right_apart);
}

CHECK(merge_both, FREE, HOLES_TOO, BUILDER) {
    if (facts->merges_left != facts->merges_right)
        probe_give_up("only one of the two simpler merges works");
    merge(BOTH, NULL);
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

/* The hole holds the blocks' own bytes, and not one header more. */
static void prove_headers_lost(void) {
    const int count = free_many();
    if (gets_merged(count, count * TILE + facts->overhead + facts->spare) ||
        !gets_merged(count, count * TILE - facts->spare))
        probe_fail("", "another size");
}

CHECK(merge_all, FREE, HOLES_TOO, BUILDER) {
    const int count = free_many();
    probe_suspect("merging does not add the header that it swallows", prove_headers_lost);
    expect_merged(count, tiles[count].start + TILE - tiles[1].start +
                             (facts->small ? SLACK - 8 - facts->spare : 0));
}
