#include "rounds.h"

#include <unistd.h>

enum { QUIET_MS = 300, REHEARSAL_MS = 60 };

int probe_round;
bool probe_quiet;
long probe_fit;

static long candidate; /* in a rehearsal, the request to try; else 0 */

void probe_ask_for_review(Review *review) {
    probe_last->review = review;
}

void probe_ask_for_rounds(int rounds) {
    probe_last->rounds = rounds;
}

/* A request that makes the heap grow does not count as one that fits. */
void probe_rehearse(void) {
    if (candidate == 0)
        return;
    probe_last->rehearsed = true;
    probe_taken.last = 0;
    const char *start = probe_try(candidate, probe_strategy).start;
    const long distance = probe_facts.descends ? probe_origin - start : start - probe_origin;
    const bool grew = probe_course.heap == HEAP_GROWS && probe_taken.last > 0;
    probe_last->has_outcome =
        start != NULL && !grew && distance >= 0 && distance <= probe_facts.room + SLACK;
    _exit(0);
}

static long bisect(Check *check, int strategy, long fits, long fails, long step) {
    while (fails - fits >= 2 * step) {
        candidate = (fits + fails) / 2 / step * step;
        const bool passed = probe_brief_trial(check, strategy, REHEARSAL_MS) == PASSED;
        if (!probe_last->rehearsed)
            break;
        *(passed ? &fits : &fails) = candidate;
    }
    candidate = 0;
    return fits;
}

long probe_largest_fit(Check *check, int strategy, long most) {
    const long fits = bisect(check, strategy, 0, most + FIT_STEP, FIT_STEP);
    return fits > 0 && probe_facts.fits_tightly ? bisect(check, strategy, fits, fits + FIT_STEP, 1)
                                                : fits;
}

/* Those rounds of a check that fill the heap share their set-up, and so its rehearsal. */
Outcome probe_trial(Check *check, int strategy, int round) {
    probe_round = round;
    if (round == 0 || probe_fit == 0)
        probe_fit = probe_largest_fit(check, strategy, probe_facts.room);
    const Outcome outcome = probe_brief_trial(check, strategy, probe_quiet ? QUIET_MS : CHECK_MS);
    if (probe_quiet || !probe_has_failed(outcome))
        return outcome;
    return probe_last->review != NULL ? probe_last->review(outcome, strategy) : outcome;
}

Outcome probe_run_rounds(Check *check, int strategy) {
    Outcome outcome = PASSED;
    for (int round = 0, rounds = 1; round < rounds && outcome == PASSED; round++) {
        outcome = probe_trial(check, strategy, round);
        rounds = probe_last->rounds;
    }
    return outcome;
}
