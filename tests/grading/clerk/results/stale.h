/* A decision (a row of MARKS) can go out of date: the rubric changes, or the student hands in
 * again. It still counts, but the TA is warned on every run until they have dealt with it.
 *
 * RESULTS/.handins has a checksum of each student's files at the last run, and a checksum of the
 * files that each decision was made for. */
#ifndef CLERK_STALE_H
#define CLERK_STALE_H

#include "../roster/class.h"
#include "folder.h"

/* Fills in each submission's `stale`. Exits with a message if a row for the item "unchecked" gives
 * too many points, or covers a check that another row gives points for. */
void review_decisions(Class *class, Results *results);

/* Returns the warning about all out-of-date decisions, for the end of a run; or "". */
const char *stale_warning(const Class *class);

#endif
