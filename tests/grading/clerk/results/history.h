/* RESULTS/.cache/.decisions lists the decisions (rows of MARKS) that the last run used. Without it,
 * a run with no MARKS, or with the wrong one, would silently drop them from the uploads. */
#ifndef CLERK_HISTORY_H
#define CLERK_HISTORY_H

#include "../roster/class.h"

/* Stores this run's decisions, which are from the file `marks`. Returns a warning that lists the
 * decisions that the last run had and this one lacks; or "". */
const char *history_update(const char *results, const char *marks, const Class *class);

#endif
