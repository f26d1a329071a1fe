/* A child's life: map a heap, do the steps on it, and report on stdout. */
#ifndef CHILD_H
#define CHILD_H

#include "../model/runs.h"

/* If `listens` is set, the child goes on after the workload with Steps that it reads from stdin. */
void child_run(const Plan *plan, Strategy strategy, Detail detail, bool listens);

#endif
