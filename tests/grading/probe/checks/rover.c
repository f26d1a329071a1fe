/* Tests for a stale rover. The rover is the place where next fit starts its next search. It is
 * stale if it points to a header that a merge has removed from the list. */
#include "check.h"

enum { COUNT = 3 };

static enum { NO_FREES, UPWARDS, DOWNWARDS } frees;
static int after_the_merge;
static bool large_comes_first;

/* Next fit's last block merges away, and then two requests must get separate memory. If the large
 * one comes first, its bytes lie where the headers were. */
static void merge_under_rover(void) {
    Block blocks[COUNT];
    probe_new_heap();
    probe_alloc(TILE);
    for (int i = 0; i < COUNT; i++)
        blocks[i] = probe_try(TILE, NEXT);
    for (int i = 0; i < COUNT && frees != NO_FREES; i++)
        probe_free(blocks[frees == UPWARDS ? i : COUNT - 1 - i]);
    if (large_comes_first)
        probe_alloc((COUNT + 2) * TILE);
    probe_try(BLOCK, after_the_merge);
    if (!large_comes_first)
        probe_alloc((COUNT + 2) * TILE);
}

static Outcome outcome_with(int strategy) {
    after_the_merge = strategy;
    return probe_brief_trial(merge_under_rover, probe_facts.builder, CHECK_MS);
}

static bool only_a_merge_harms(void) {
    frees = NO_FREES;
    if (outcome_with(NEXT) != PASSED)
        return false;
    for (frees = UPWARDS; frees <= DOWNWARDS; frees++)
        if (outcome_with(NEXT) == HARMFUL && outcome_with(probe_facts.builder) == PASSED)
            return true;
    return false;
}

bool probe_leaves_rover_behind(void) {
    large_comes_first = false;
    if (only_a_merge_harms())
        return true;
    large_comes_first = true;
    return only_a_merge_harms();
}
