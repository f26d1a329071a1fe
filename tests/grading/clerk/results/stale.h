/* A decision can go out of date: the rubric changes, or the student hands in again. It still
 * counts, but the TA is told on every run until they have dealt with it.
 *
 * RESULTS/.handins has a checksum of each student's files as of the last run, and of the files that
 * each decision was made for. */
#ifndef CLERK_STALE_H
#define CLERK_STALE_H

#include "../roster/class.h"
#include "folder.h"

/* Fills in each submission's `stale`. It refuses a row `unchecked` that cannot be counted. */
void review_decisions(Class *class, Results *results);

/* Returns the lines for the end of a run; or "". */
const char *stale_warning(const Class *class);

#endif
