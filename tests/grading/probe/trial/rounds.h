/* One check may need several trials. A round is one of the check's cases, and has its own trial. A
 * rehearsal is an earlier trial that only finds out how large a request still fits. A review runs
 * after a failure, to explain it. */
#ifndef PROBE_ROUNDS_H
#define PROBE_ROUNDS_H

#include "calls.h"

/* Which of a check's rounds this is. */
extern int probe_round;

/* Runs one round of `check`, after its rehearsals. While probe_quiet is set, as in learn.c, a trial
 * gets less time and no review. */
Outcome probe_trial(Check *check, int strategy, int round);
extern bool probe_quiet;

/* Asks for this check to be run in so many rounds. */
void probe_ask_for_rounds(int rounds);
Outcome probe_run_rounds(Check *check, int strategy); /* until one does not pass */

/* Returns the largest request, up to `most`, that succeeds at the point where `check` calls
 * probe_rehearse. Each size is tried in a new process, which may crash. The result is a multiple of
 * FIT_STEP, unless probe_facts.fits_tightly is set: then it is exact. */
long probe_largest_fit(Check *check, int strategy, long most);
void probe_rehearse(void);
extern long probe_fit; /* what probe_largest_fit returned for the current trial */

/* If this trial fails, `review` runs after it. */
void probe_ask_for_review(Review *review);

/* ---- shrink.c ---- */

/* The requests, writes and frees that `replay` is to make. */
extern Step probe_plan[MOST_STEPS];
extern int probe_plan_count;

/* Call this after a trial that failed. It drops steps for as long as `replay` still fails, and
 * leaves the shortest run in probe_plan and probe_last. If no replay fails, it returns false, and
 * probe_last stays as it was. */
bool probe_shrink(Check *replay, int strategy);

#endif
