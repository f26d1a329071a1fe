/* The summary's figures: their names in every format, and their table. */
#ifndef METRICS_H
#define METRICS_H

#include "text/grid.h"

typedef struct MetricInfo {
    const char *key; /* in CSV and JSON */
    const char *label;
    int decimals;
} MetricInfo;

extern const MetricInfo metrics[METRICS];

/* False for the counts of examined blocks, unless the search walks the list (--search list). */
bool metric_is_known(const Plan *plan, Metric metric);

Grid metrics_grid(const Runs *runs); /* the main ones */

void metrics_print(const View *view, const Runs *runs);
void metrics_print_differences(const View *view, const Runs *runs); /* only rows that matter */

#endif
