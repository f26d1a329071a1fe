/* The trials that one check takes: its rehearsals, its rounds, and what follows a failure. */
#ifndef PROBE_ROUNDS_H
#define PROBE_ROUNDS_H

#include "calls.h"

/* Which of a check's rounds this is. */
extern int probe_round;

/* Rehearses and runs one round of `check`. A quiet trial, for learning, gets less time. */
Outcome probe_trial(Check *check, int strategy, int round);
extern bool probe_quiet;

/* Asks for this check to be run in so many rounds. */
void probe_ask_for_rounds(int rounds);
Outcome probe_run_rounds(Check *check, int strategy); /* until one does not pass */

/* The largest request, that `check` can make where it calls probe_rehearse.
 * The check is played up to there in other processes, which may crash. It is to the byte only
 * once tight fits are known to be safe. */
long probe_largest_fit(Check *check, int strategy, long most);
void probe_rehearse(void);
extern long probe_fit; /* in a trial: that request */

/* If this trial fails, `review` runs after it. */
void probe_ask_for_review(Review *review);

/* ---- shrink.c ---- */

/* The requests, writes and frees that `replay` is to make. */
extern Step probe_plan[MOST_STEPS];
extern int probe_plan_count;

/* After a trial that failed. The last trial is then the shortest replay of it that fails too, and
 * that is the plan. If no replay fails, the last trial stays, and the result is false. */
bool probe_shrink(Check *replay, int strategy);

#endif
