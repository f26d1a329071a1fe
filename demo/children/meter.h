/* Measures a child's heap as it runs, for the summary. */
#ifndef METER_H
#define METER_H

#include "../model/frame.h"
#include "../model/summary.h"

typedef struct Meter {
    const Plan *plan;
    Summary summary;
    size_t separator_bytes; /* in the blocks that keep the given holes apart; not counted as live */
    size_t steps;
    size_t last_sample, next_sample, tenths;
} Meter;

void meter_start(Meter *meter, const Plan *plan, bool with_means);
void meter_step(Meter *meter, const Frame *frame);
void meter_finish(Meter *meter);

#endif
