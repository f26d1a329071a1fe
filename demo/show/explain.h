/* A frame in words: what the run did, and why. These need LEVEL_BLOCKS. */
#ifndef EXPLAIN_H
#define EXPLAIN_H

#include "text/terms.h"

Words explain_place(const Plan *plan, const Run *run);  /* what happened, and where */
Words explain_step(const Plan *plan, const Run *run);   /* the same, and why that hole */
Buffer explain_fully(const Plan *plan, const Run *run); /* also splits, merges and times */

/* For one try to load a job, these say why it must wait, and which jobs had just ended. */
Words explain_wait(const Plan *plan, const Run *run, const Try *try);
void explain_ended(Buffer *text, const Plan *plan, const Try *try);

/* Says when a job is loaded, when it runs, and where it goes. */
void explain_load(Buffer *text, const Plan *plan, const Run *run);

/* Prints "Step 3: alloc A 100". */
void explain_heading(const View *view, const Runs *runs);

/* Says what the rover is, the first time that a reason speaks of it. */
void explain_rover(const View *view, const Runs *runs, bool *told);

#endif
