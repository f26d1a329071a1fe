/* Shortens a failed trial. It drops groups of steps, long ones first, while it still fails. */
#include "rounds.h"

/* The budget is counted, not timed, so that the story is the same on every run. A try costs about
 * the milliseconds that it takes. */
enum { BUDGET = 5000, LEAST_MS = 50 };

Step probe_plan[MOST_STEPS];
int probe_plan_count;

static Step shortest[MOST_STEPS];
static int shortest_count;
static long spent;
static Check *replayer;

/* The last trial's own steps: it stopped at the failure, and skipped what had lost its block. */
static void keep_steps(void) {
    const Step *steps = probe_last->steps;
    shortest_count = 0;
    for (const Step *step = steps; step < steps + probe_last->step_count; step++)
        if (step->block != 0 && step->deed != DEED_FIND_CHANGED)
            shortest[shortest_count++] = *step;
}

static void plan_without(int first, int count) {
    probe_plan_count = 0;
    for (int i = 0; i < shortest_count; i++)
        if (i < first || i >= first + count)
            probe_plan[probe_plan_count++] = shortest[i];
}

static bool fails(int strategy, unsigned milliseconds) {
    return probe_has_failed(probe_brief_trial(replayer, strategy, milliseconds));
}

static bool keep_if_it_fails(int strategy) {
    if (spent >= BUDGET)
        return false;
    const bool failed = fails(strategy, LEAST_MS + (unsigned)probe_plan_count / 10);
    spent += 1 + probe_plan_count / 100 + (long)probe_last->lost_ms;
    if (failed)
        keep_steps();
    return failed;
}

static void drop_runs_of(int length, int stride, int strategy) {
    for (int first = 0; first < shortest_count && spent < BUDGET;) {
        plan_without(first, length);
        if (!keep_if_it_fails(strategy))
            first += stride;
    }
}

/* Changes each request to the set-ups' strategy, if the replay still fails with that. */
static void use_one_strategy(int strategy) {
    for (int i = 0; i < shortest_count && !probe_course.fixed_strategy; i++) {
        if (shortest[i].role != ALLOC || shortest[i].strategy == probe_facts.builder)
            continue;
        plan_without(0, 0);
        probe_plan[i].strategy = probe_facts.builder;
        keep_if_it_fails(strategy);
    }
}

bool probe_shrink(Check *replay, int strategy) {
    enum { SHORT = 4 };
    replayer = replay;
    probe_set_aside();
    keep_steps();
    for (int before = MOST_STEPS + 1; shortest_count < before;) {
        before = shortest_count;
        for (int length = shortest_count / 2; length > SHORT; length /= 2)
            drop_runs_of(length, length, strategy);
        for (int length = SHORT; length > 0; length--)
            drop_runs_of(length, 1, strategy);
        use_one_strategy(strategy);
    }
    plan_without(0, 0);
    if (fails(strategy, CHECK_MS)) /* and not only in the short time of a try */
        return true;
    probe_take_back();
    return false;
}
