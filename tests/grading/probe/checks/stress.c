/* The check `stress` makes thousands of seeded random calls. It avoids the faults that other checks
 * have found, so that none costs points twice. It avoids as little else as it can, so that one
 * fault does not hide another. */
#include "check.h"

#include <stdint.h>
#include <string.h>

enum { SLOTS = 24, ROUNDS = 110, LEAST_CALLS = 2000 };

static const Facts *const facts = &probe_facts;
static uint32_t state;
static int calls;
static long first_size; /* if blocks are cut from the back, the first ends where the heap does */

/* If merges and tight fits both go wrong, the holes' sizes cannot be told from the blocks. Then all
 * blocks have one size and one strategy, and none is freed next to a hole: every fit is exact. */
static bool is_cautious;

static uint32_t random_below(long limit) {
    state = state * 1664525 + 1013904223;
    return (state >> 8) % (uint32_t)limit;
}

static bool merges_everywhere(void) {
    return facts->merges_exactly && facts->merges_at_ends && facts->ends[LOW_END] != WRONG &&
           facts->ends[HIGH_END] != WRONG;
}

/* The free bytes from `at` to the nearest live block above or below it; HEAP if there is none. */
static long gap(const char *at, bool above) {
    long least = HEAP;
    for (const Block *block = probe_live; block < probe_live + probe_live_count; block++) {
        const long distance = above ? block->start - at : at - (block->start + block->size);
        least = distance >= 0 && distance < least ? distance : least;
    }
    return least;
}

static bool may_free(Block block) {
    const long touching = facts->overhead + 15;
    if (facts->free_dies) /* there is no way around that */
        return true;
    return facts->reuses && ((facts->frees_neighbours && !is_cautious) ||
                             (gap(block.start, false) <= touching &&
                              gap(block.start + block.size, true) <= touching));
}

/* Avoids a request that may nearly fill a hole, if that is known to go wrong. A hole has at most
 * the bytes between two live blocks, and at least that minus headers and padding. */
static bool may_request(long size) {
    const long hidden = 3 * facts->overhead + SLACK;
    for (const Block *block = probe_live;
         !facts->fits_tightly && !is_cautious && block < probe_live + probe_live_count; block++) {
        const long above = gap(block->start + block->size, true);
        const long below = block->start - probe_origin + (facts->descends ? 0 : facts->overhead);
        const long edge = facts->descends ? -below - block->size + first_size : below;
        if ((above >= size && above < size + hidden) || (edge >= size && edge < size + hidden))
            return false;
    }
    return true;
}

/* Best fit goes back to the holes, also if blocks are cut from the back. */
static int usual_strategy(void) {
    return is_cautious && facts->sound[BEST] ? BEST : facts->builder;
}

/* A strategy that may miss a hole is used only if a request that fails safely gives NULL. */
static bool is_used(int strategy) {
    if (probe_course.fixed_strategy)
        return facts->harmless[strategy] || strategy == facts->builder;
    return strategy == usual_strategy() ||
           (!is_cautious &&
            (facts->sound[strategy] || (facts->harmless[strategy] && facts->survives)));
}

/* Half the requests are the run's own strategy's. */
static int some_strategy(void) {
    const int strategy = random_below(2) == 0 ? probe_strategy : (int)random_below(STRATEGIES);
    return probe_course.fixed_strategy ? probe_strategy
           : is_used(strategy)         ? strategy
                                       : usual_strategy();
}

/* The blocks take so little of a fixed heap that some hole always fits. */
static long some_size(int slots) {
    if (is_cautious)
        return BLOCK;
    if (probe_course.heap == HEAP_GROWS)
        return 1 + random_below(random_below(8) == 0 ? 20000 : 1000);
    return 1 +
           random_below(facts->small ? facts->room / (2 * slots + 1) - facts->overhead - 32 : 1000);
}

static Block request(long size, int strategy) {
    bool must_fit = merges_everywhere() && facts->fits_tightly;
    for (int other = BEST; other < STRATEGIES; other++)
        must_fit = must_fit && facts->sound[other] == facts->harmless[other];
    first_size = probe_origin == NULL ? size : first_size;
    const Block block = probe_take(size, strategy);
    if (block.start == NULL && must_fit)
        probe_fail("a block, as there is room for it", "NULL");
    calls += block.start != NULL;
    return block;
}

static void release(Block *block) {
    if (block->start == NULL || !may_free(*block))
        return;
    probe_free(*block);
    block->start = NULL;
    calls++;
}

/* Returns how many blocks may be in use at once. */
static int start(void) {
    const int most = facts->small ? 8 : SLOTS;
    probe_facts.writes = WRITES_ALL;
    probe_init(merges_everywhere() ? 2 * HEAP : 32 * HEAP);
    return facts->capacity / 2 - 1 < most ? facts->capacity / 2 - 1 : most;
}

/* In rounds that start short and end with little allocated, so that a failure comes early. */
static void stress(void) {
    const int slots = start();
    Block blocks[SLOTS] = {{0}};
    state = 1 + (uint32_t)probe_strategy;
    for (int steps = 3; steps < ROUNDS; steps++)
        for (int step = 0; step < steps + slots; step++) {
            const long size = some_size(slots);
            Block *block =
                &blocks[(step < steps ? (int)random_below(2 + steps / 4) : step) % slots];
            if (block->start != NULL)
                release(block);
            else if (step < steps && may_request(size))
                probe_write(*block = request(size, some_strategy()));
        }
}

/* Follows the same rules as the stress. Otherwise shrinking could end at a fault that has already
 * cost points. */
static void replay(void) {
    static Block blocks[MOST_STEPS]; /* by the plan's numbers */
    const int slots = start();
    for (const Step *step = probe_plan; step < probe_plan + probe_plan_count; step++)
        if (step->deed == DEED_WRITE)
            probe_write(blocks[step->block]);
        else if (step->role == FREE)
            release(&blocks[step->block]);
        else if (probe_live_count < slots && may_request(step->size))
            blocks[step->block] = request(step->size, step->strategy);
}

/* Whether the shortened run passes once its next fit requests use another strategy. */
static bool needs_next_fit(int strategy) {
    int replaced = 0;
    for (Step *step = probe_plan; step < probe_plan + probe_plan_count; step++)
        if (step->role == ALLOC && step->strategy == NEXT) {
            step->strategy = facts->builder;
            replaced++;
        }
    return replaced > 0 && probe_brief_trial(replay, strategy, CHECK_MS) == PASSED;
}

Check probe_stress;

static Outcome review(Outcome outcome, int strategy) {
    if (!is_cautious && !facts->merges_exactly && !facts->fits_tightly && facts->reuses) {
        is_cautious = true;
        return probe_trial(probe_stress, strategy, 0);
    }
    const bool is_short = probe_shrink(replay, strategy);
    probe_set_aside();
    const bool is_stale = is_short && needs_next_fit(strategy) && probe_leaves_rover_behind();
    probe_take_back();
    if (is_stale)
        probe_tell("likely cause: a merge leaves next fit's rover (where it goes on from) on a "
                   "header that is gone\n");
    return outcome;
}

static void tell_what_is_left_out(void) {
    char list[300] = "";
    const char *parts[3 + STRATEGIES] = {
        is_cautious            ? "requests of other sizes than one"
        : !facts->fits_tightly ? "requests that nearly or exactly fill a hole"
                               : NULL,
        is_cautious || !facts->frees_neighbours ? "frees next to a hole" : NULL,
        facts->overruns ? "blocks that overrun their chunk" : NULL};
    for (int strategy = BEST; strategy < STRATEGIES; strategy++)
        if (!is_used(strategy))
            parts[3 + strategy] = probe_course.strategies[strategy].name;
    for (int i = 0; i < COUNT_OF(parts); i++)
        if (parts[i] != NULL)
            snprintf(list + strlen(list), sizeof list - strlen(list), "%s%s",
                     *list != '\0' ? "; " : "", parts[i]);
    if (*list != '\0')
        probe_remark("left out, because of faults that other checks found: %s", list);
}

CHECK(stress, ALLOC, A_HEAP | MANY_BLOCKS, EACH_HARMLESS) {
    if (is_cautious && facts->spare > 0)
        probe_give_up("it fails, but perhaps only by the faults in merging and in exact fits");
    probe_ask_for_review(review);
    stress();
    tell_what_is_left_out();
    if (calls < LEAST_CALLS && probe_strategy == facts->builder)
        probe_give_up("only %d calls could be made around the faults that other checks found",
                      calls);
}
