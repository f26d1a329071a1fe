/* The parent's side: one child for each strategy, all running at once, each on a real heap.
 *
 * A child that gets ahead waits on its full pipe. Children never wait on each other, so the parent
 * may read them in any order. If one has died, reading from it says so and exits. */
#ifndef CHILDREN_H
#define CHILDREN_H

#include "../model/runs.h"

/* With `listen`, the children wait for more steps from children_tell, until children_dismiss. */
void children_start(Runs *runs, const Plan *plan, Detail detail, bool listen);
void children_tell(Runs *runs, Step step);
void children_dismiss(Runs *runs);

#endif
