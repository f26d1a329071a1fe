/* Exercises are arithmetic. They are worked on arrays of blocks, with exact 64-bit sizes, by code
 * that shares nothing with the library. */
#ifndef PAPER_H
#define PAPER_H

#include "../model/runs.h"

void paper_start(Runs *runs, const Plan *plan, Detail detail);

/* The runs of the plan, and those of its other readings if it has any. */
typedef struct Readings {
    Runs runs, others[READINGS];
    Plan plans[READINGS]; /* these borrow the plan's arrays */
} Readings;

void paper_start_readings(Readings *readings, const Plan *plan, Detail detail);

#endif
