/* A frame in words: what the run did, and why. These need LEVEL_BLOCKS. */
#ifndef EXPLAIN_H
#define EXPLAIN_H

#include "text/terms.h"

Words explain_place(const Plan *plan, const Run *run);  /* the same for runs that agree */
Words explain_step(const Plan *plan, const Run *run);   /* that, with the reason */
Buffer explain_fully(const Plan *plan, const Run *run); /* and with what became of the hole */

/* Of one of the run's tries: why the job waits, and which jobs had just ended. */
Words explain_wait(const Plan *plan, const Run *run, const Try *try);
void explain_ended(Buffer *text, const Plan *plan, const Try *try);

/* The part of a job's story from the moment at which it is loaded. */
Buffer explain_load(const Plan *plan, const Run *run);

/* Prints "Step 3: alloc A 100". */
void explain_heading(const View *view, const Runs *runs);

/* Says what the rover is, the first time that a reason speaks of it. */
void explain_rover(const View *view, const Runs *runs, bool *told);

#endif
