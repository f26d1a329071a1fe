/* Fills in probe_facts by experiments on the submission. Each experiment relies only on what the
 * earlier ones have shown to work. */
#include "check.h"

#include <stdlib.h>

enum { MOST_BLOCKS = 64, MOST_ROOM = 32 << 20 };

Check probe_best_fit, probe_worst_fit, probe_first_fit, probe_next_fit, probe_next_fit_wraps,
    probe_small_remainder, probe_exhaustion, probe_merge_left, probe_merge_right, probe_merge_both,
    probe_merge_all, probe_reuse, probe_reuse_an_end, probe_split_among_holes,
    probe_complain_of_good_free, probe_measure_stride, probe_fill_chunks;

static Facts *const facts = &probe_facts;
static long asked; /* by `span` and `refill` */

static Outcome outcome_of(Check *check) {
    return probe_trial(check, facts->builder, 0);
}

static bool passes(Check *check) {
    return outcome_of(check) == PASSED;
}

static bool passes_each_round(Check *check) {
    return probe_run_rounds(check, facts->builder) == PASSED;
}

static void span(void) {
    probe_new_heap();
    probe_alloc(asked);
    const Block second = probe_alloc(asked);
    probe_report(probe_alloc(asked).start - second.start);
}

static void new_heap(void) {
    probe_new_heap();
    probe_rehearse();
}

/* If this passes, the heap is not small: only the size of one request is limited, or rounded up. */
static void has_more_room(void) {
    probe_new_heap();
    probe_alloc(facts->room - CRUMB * 4);
    probe_alloc(REQUEST);
}

static void count_blocks(void) {
    probe_new_heap();
    for (long count = 1; count <= MOST_BLOCKS; count++) {
        probe_alloc(BLOCK);
        probe_report(count);
    }
}

static void refill(void) {
    Block tiles[3];
    probe_lay_tiles(tiles, 3);
    probe_free(tiles[1]);
    probe_expect_hole(tiles, 3, tiles[1], asked, probe_strategy, "");
    probe_report(true);
    if (!facts->small)
        probe_alloc(CRUMB);
}

static void refill_first(void) {
    Block tiles[2];
    probe_lay_tiles(tiles, 2);
    probe_free(tiles[0]);
    probe_expect_hole(tiles, 2, tiles[0], REQUEST, probe_strategy, "");
}

/* Reports where the blocks went, which must not depend on what is written into them. Round 1 frees
 * no block. */
static void use_blocks(void) {
    Block blocks[5];
    long places = 0;
    probe_new_heap();
    for (int i = 0; i < COUNT_OF(blocks); i++)
        places += (blocks[i] = probe_alloc(2 * BLOCK)).start - probe_origin;
    if (facts->reuses && probe_round == 0) {
        probe_free(blocks[1]);
        probe_free(blocks[3]);
        probe_fill(0);
    }
    probe_report(places + (probe_alloc(BLOCK).start - probe_origin));
}

static void learn_layout(void) {
    asked = 256;
    if (passes(span)) {
        facts->descends = probe_result() < 0;
        facts->overhead = labs(probe_result()) - asked;
    }
    facts->room = probe_largest_fit(new_heap, facts->builder, 2 * HEAP);
    if (facts->room == 2 * HEAP) /* it ignores the size that was asked for */
        facts->room = probe_largest_fit(new_heap, facts->builder, MOST_ROOM);
    if (facts->room == MOST_ROOM) /* or never refuses */
        facts->room = probe_course.heap == HEAP_LEARNT ? SMALLEST_HEAP : HEAP;
    facts->small =
        facts->room < HEAP * 3 / 4 &&
        (probe_course.heap != HEAP_GIVEN || (facts->overhead <= 48 && !passes(has_more_room)));
    passes(count_blocks);
    facts->capacity = (int)probe_result();
}

static void learn_builder(void) {
    static const int preferred[] = {FIRST, BEST, WORST, NEXT};
    asked = 256;
    for (int i = STRATEGIES - 1; i >= 0; i--) {
        const int strategy = preferred[i];
        facts->cuts[strategy] = probe_course.strategies[strategy].name != NULL &&
                                probe_trial(span, strategy, 0) == PASSED;
        if (facts->cuts[strategy])
            facts->builder = strategy;
    }
    if (facts->cuts[facts->builder])
        learn_layout();
    asked = REQUEST;
    for (int i = 0; i < STRATEGIES && !facts->reuses; i++)
        if (facts->cuts[preferred[i]] &&
            (facts->reuses = probe_trial(refill, preferred[i], 0) == PASSED))
            facts->builder = preferred[i];
}

static void free_one(void) {
    Block tiles[3];
    probe_lay_tiles(tiles, 3);
    probe_report(probe_free(tiles[1]));
}

static void learn_why_not_reused(void) {
    facts->free_dies = outcome_of(free_one) == HARMFUL && probe_last->died;
    facts->free_refuses = probe_result() < 0;
}

static void learn_writes(void) {
    const int round = !passes(use_blocks);
    if (round == 1 && probe_trial(use_blocks, facts->builder, round) != PASSED)
        return;
    const long places = probe_result();
    for (facts->writes = WRITES_WORDS; facts->writes != WRITES_NOTHING; facts->writes--)
        if (probe_trial(use_blocks, facts->builder, round) == PASSED && probe_result() == places)
            return;
}

static Outcome try_strategy(int strategy, Check *check) {
    return probe_course.strategies[strategy].name == NULL
               ? UNTRIED
               : probe_trial(check, probe_course.fixed_strategy ? strategy : facts->builder, 0);
}

static void one_block(void) {
    probe_new_heap();
    probe_alloc(256);
}

/* Returns the outcome of the check next_fit_wraps. */
static Outcome learn_next_fit(void) {
    const Outcome wraps = try_strategy(NEXT, probe_next_fit_wraps);
    facts->wraps = wraps == PASSED;
    facts->next_fit_starts = wraps != UNTRIED && probe_trial(one_block, NEXT, 0) == PASSED;
    if (!facts->wraps && try_strategy(NEXT, probe_next_fit) != PASSED) {
        facts->needs_lead = true;
        facts->needs_lead = try_strategy(NEXT, probe_next_fit) == PASSED;
    }
    return wraps;
}

static void learn_strategies(void) {
    static Check *const checks[] = {probe_best_fit, probe_worst_fit, probe_first_fit,
                                    probe_next_fit};
    facts->frees_first = passes(refill_first);
    if (probe_course.any_strategy || facts->small) {
        for (int strategy = BEST; strategy < STRATEGIES; strategy++)
            facts->sound[strategy] = facts->harmless[strategy] = facts->cuts[strategy];
        return;
    }
    if (try_strategy(FIRST, probe_first_fit) != PASSED) {
        facts->appends = true;
        facts->appends = try_strategy(FIRST, probe_first_fit) == PASSED;
    }
    const Outcome wraps = learn_next_fit();
    for (int strategy = BEST; strategy < STRATEGIES; strategy++) {
        Outcome outcome = try_strategy(strategy, checks[strategy]);
        outcome = strategy == NEXT && wraps > outcome ? wraps : outcome;
        facts->sound[strategy] = outcome == PASSED;
        facts->harmless[strategy] = outcome <= WRONG;
    }
    for (int strategy = BEST; strategy < STRATEGIES && !facts->sound[facts->builder]; strategy++)
        if (facts->sound[strategy])
            facts->builder = strategy;
}

/* Next fit is left out, because it may miss a hole by not wrapping around. */
static void learn_whether_holes_get_lost(void) {
    for (int strategy = BEST; strategy < NEXT && !facts->small; strategy++) {
        const Outcome outcome =
            facts->cuts[strategy] ? probe_trial(probe_split_among_holes, strategy, 0) : UNTRIED;
        if (outcome == UNTRIED)
            continue;
        facts->loses_holes = outcome != PASSED;
        if (outcome == PASSED)
            return;
    }
}

static void learn_merging(void) {
    const Outcome left = outcome_of(probe_merge_left);
    const Outcome right = outcome_of(probe_merge_right);
    facts->merges_left = left == PASSED;
    const Outcome both = left == right ? outcome_of(probe_merge_both) : WRONG;
    facts->merges = left == PASSED && right == PASSED && both == PASSED;
    facts->merges_exactly = facts->merges && passes(probe_merge_all);
    facts->frees_neighbours = left <= WRONG && right <= WRONG && both <= WRONG;
}

static long span_of(long size) {
    asked = size;
    return passes(span) ? probe_result() : 0;
}

/* Is a request of that size refused its hole, or is it an exact fit that goes wrong? Harm from a
 * small remainder is neither, and is left for its own check to find. */
static bool needs_more_room(long size) {
    const bool is_exact = span_of(size) == span_of(TILE);
    asked = size;
    const Outcome outcome = outcome_of(refill);
    return outcome != PASSED &&
           (is_exact || (!probe_result() && (outcome == WRONG || !facts->survives)));
}

static void learn_tight_fits(void) {
    while (facts->spare < SLACK && needs_more_room(TILE - facts->spare))
        facts->spare += 8;
    bool is_safe = facts->spare == 0 && passes_each_round(probe_small_remainder);
    asked = TILE;
    for (int strategy = BEST; strategy < STRATEGIES && is_safe; strategy++)
        is_safe = !facts->sound[strategy] || probe_trial(refill, strategy, 0) == PASSED;
    facts->fits_tightly = is_safe;
}

static void learn_ends(void) {
    probe_trial(probe_reuse, facts->builder, 0); /* for its rehearsal */
    for (End end = LOW_END; end < ENDS; end++)
        facts->ends[end] = probe_trial(probe_reuse_an_end, facts->builder, 1 + (int)end);
    facts->merges_at_ends =
        passes_each_round(probe_merge_left) && passes_each_round(probe_merge_right);
}

static void learn(void) {
    while (probe_course.strategies[facts->builder].name == NULL)
        facts->builder++;
    facts->stretches = probe_course.heap == HEAP_GROWS;
    if (probe_course.heap == HEAP_GROWS && !passes(probe_fill_chunks)) {
        facts->overruns = true;
        facts->overruns = passes(probe_fill_chunks);
    }
    learn_builder();
    if (facts->stretches && !facts->reuses) {
        *facts = (Facts){.builder = facts->builder, .overruns = facts->overruns};
        learn_builder();
    }
    facts->stride = passes(probe_measure_stride) ? probe_result() : 1;
    if (!facts->cuts[facts->builder])
        return;
    learn_writes();
    if (facts->reuses)
        learn_strategies();
    else
        learn_why_not_reused();
    facts->survives = probe_course.heap != HEAP_GROWS && passes(probe_exhaustion);
    if (facts->reuses) {
        learn_whether_holes_get_lost();
        learn_merging();
        learn_tight_fits();
        learn_ends();
        facts->complains = passes(probe_complain_of_good_free);
    }
}

void probe_learn(void) {
    probe_quiet = true;
    learn();
    probe_quiet = false;
}
