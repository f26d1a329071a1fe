/* Reads the workload from the place that the command line names: a file, a flag or a generator. */
#ifndef LOAD_H
#define LOAD_H

#include "options.h"

/* Reads and settles the plan, and chooses how much of it to show. Exits on bad input. */
void load_plan(Options *options, const NamedFormat *format);

/* These warn on stderr if the holes or requests get rounded, or the default heap is too small. */
void load_warn_of_rounding(const Plan *plan);
void load_warn_of_small_heap(const Plan *plan);

#endif
