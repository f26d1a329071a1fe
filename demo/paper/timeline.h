/* Jobs in time: they arrive, wait for memory, wait for a processor, run and leave. */
#ifndef TIMELINE_H
#define TIMELINE_H

#include "../model/runs.h"

/* What happened to one job. The blocks are from just before and after it was loaded or refused. */
typedef struct Story {
    Frame frame;
    Blocks before, after;
    Tries tries;
} Story;

/* Returns a story for each of the plan's jobs, as they are listed. */
Story *timeline_work(const Plan *plan, Strategy strategy, Detail detail);

#endif
