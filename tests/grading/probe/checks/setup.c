/* The set-ups that bring a heap into a known state. They avoid the places where faults are common:
 * none makes a request that fails or frees two neighbours, and only probe_lay_row fills a hole
 * nearly or exactly. */
#include "check.h"

#define MARGIN SCALED(384)
#define PIN SCALED(128)

void probe_new_heap(void) {
    probe_setting_up(true);
    probe_init(HEAP);
    if (probe_course.heap == HEAP_GROWS) {
        probe_free(probe_alloc(probe_facts.stretches ? HEAP : CRUMB));
        probe_origin = NULL;
        probe_add_step((Step){.deed = DEED_MOVE_ORIGIN});
    }
    probe_setting_up(false);
}

void probe_new_or_empty_heap(void) {
    probe_ask_for_rounds(probe_course.heap == HEAP_GROWS ? 2 : 1);
    if (probe_round == 0)
        probe_new_heap();
    else
        probe_init(HEAP);
}

void probe_fill(long keep) {
    const size_t mark = probe_mark();
    probe_setting_up(true);
    probe_rehearse();
    if (probe_fit / FIT_STEP * FIT_STEP > MARGIN + keep)
        probe_alloc(probe_fit / FIT_STEP * FIT_STEP - MARGIN - keep);
    probe_setting_up(false);
    probe_sum_up(mark, keep > 0 ? "(one more block fills most of the heap)\n"
                                : "(one more block fills the rest of the heap)\n");
}

static int in_address_order(int i, int count) {
    return probe_facts.descends ? count - 1 - i : i;
}

static void lay(Block *tiles, int count) {
    char summary[80];
    probe_new_heap();
    probe_setting_up(true);
    const size_t mark = probe_mark();
    for (int i = 0; i < count; i++)
        tiles[in_address_order(i, count)] = probe_alloc(TILE);
    snprintf(summary, sizeof summary, "p%d to p%d = %ld bytes each\n",
             tiles[in_address_order(0, count)].number,
             tiles[in_address_order(count - 1, count)].number, TILE);
    if (count > 6)
        probe_sum_up(mark, summary);
}

void probe_lay_tiles(Block *tiles, int count) {
    lay(tiles, count);
    probe_fill(0);
}

static bool are_neighbours(Block low, Block high) {
    const long gap = high.start - (low.start + low.size);
    return gap >= 0 && gap <= probe_facts.overhead + SLACK / 2;
}

void probe_lay_row(Block *row, int count, End end) {
    const bool descends = probe_facts.descends;
    Block *large = &row[descends ? 0 : count - 1];
    lay(row + descends, count - 1);
    if (end == (descends ? HIGH_END : LOW_END)) {
        probe_fill(0);
        return;
    }
    probe_rehearse();
    if (!probe_facts.fits_tightly || probe_fit < TILE ||
        !(probe_facts.survives || probe_course.heap == HEAP_GROWS))
        probe_give_up("the heap cannot be filled to its last byte");
    *large = probe_alloc(probe_fit);
    if (!(descends ? are_neighbours(*large, large[1]) : are_neighbours(large[-1], *large)))
        probe_give_up("the last block does not lie next to the others");
    probe_tell("(p%d takes all that is left: no hole lies beyond it)\n", large->number);
    probe_setting_up(false);
}

static void pin(void) {
    const size_t mark = probe_mark();
    probe_alloc(PIN);
    probe_sum_up(mark, "");
}

/* They are freed in the order that leaves the submission's list in address order. */
void probe_dig_holes(Block *holes, const long *sizes, long keep, bool from_start) {
    int count = 0;
    while (sizes[count] != 0)
        count++;
    probe_new_heap();
    probe_setting_up(true);
    probe_tell("(blocks of %ld bytes keep the next %d apart)\n", PIN, count);
    for (int i = 0; i < count; i++) {
        if (i > 0 || !from_start)
            pin();
        holes[in_address_order(i, count)] = probe_alloc(sizes[in_address_order(i, count)]);
    }
    probe_fill(keep);
    probe_setting_up(true);
    for (int i = 0; i < count; i++)
        probe_free(holes[probe_facts.appends ? i : count - 1 - i]);
    probe_setting_up(false);
}

bool probe_lies_in(Block block, Block hole) {
    return block.start >= hole.start - SLACK / 2 && block.start < hole.start + hole.size;
}

Block probe_expect_hole(const Block *holes, int count, Block hole, long size, int strategy,
                        const char *why) {
    char expected[200];
    snprintf(expected, sizeof expected, "the %ld-byte hole that p%d left, %s", hole.size,
             hole.number, why);
    const Block block = probe_try(size, strategy);
    if (block.start == NULL)
        probe_fail(expected, "NULL");
    if (probe_lies_in(block, hole))
        return block;
    for (int i = 0; i < count; i++)
        if (probe_lies_in(block, holes[i]))
            probe_fail(expected, "it took the %ld-byte hole that p%d left", holes[i].size,
                       holes[i].number);
    probe_fail(expected, "the block lies somewhere else");
}
