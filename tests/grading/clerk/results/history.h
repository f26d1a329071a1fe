/* RESULTS/.cache/.decisions lists the decisions that the last run used. A run that is given no
 * MARKS, or the wrong one, would otherwise take them out of the uploads without a word. */
#ifndef CLERK_HISTORY_H
#define CLERK_HISTORY_H

#include "../roster/class.h"

/* Stores this run's decisions, which are from the file `marks`. Returns a warning, in lines, about
 * the last run's that it lacks; or "". */
const char *history_update(const char *results, const char *marks, const Class *class);

#endif
