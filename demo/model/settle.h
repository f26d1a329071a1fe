/* To "settle" a plan is to fill in its defaults, lay out its first blocks and check it. */
#ifndef SETTLE_H
#define SETTLE_H

#include "plan.h"

/* A flag wins over the workload, and the workload over the defaults. */
Problem plan_settle(Plan *plan);

/* The last stage of plan_settle for an exercise, in rules.c. It refuses rules that conflict. */
Problem rules_settle(Plan *plan);

/* Returns a warning if the exercise leaves out the memory's size or some units; otherwise NULL. */
const char *rules_doubt(const Plan *plan);

#endif
