/* The figures of a whole run on a real heap. */
#ifndef SUMMARY_H
#define SUMMARY_H

#include <stddef.h>
#include <stdint.h>

/* In the order of the CSV columns, so new ones go last. */
typedef enum Metric {
    STEPS,
    FAILED,
    PEAK_LIVE,
    PEAK_HEAP,
    UTILIZATION,
    HOLES,
    LARGEST_FREE,
    FREE_BYTES,
    LIVE_BLOCKS,
    ALLOCATED,
    OVERHEAD,
    INTERNAL_FRAGMENTATION,
    EXTERNAL_FRAGMENTATION,
    MEAN_HOLES,
    MEAN_SMALL_HOLES,
    MEAN_HOLE_SIZE,
    MEAN_LARGEST_FREE,
    MEAN_LIVE_BLOCKS,
    MEAN_ALLOCATED,
    MEAN_EXTERNAL_FRAGMENTATION,
    EXAMINED,
    EXAMINED_PER_REQUEST,
    METRICS
} Metric;

enum { TENTHS = 10 };

typedef struct Tenth {
    size_t heap, free, holes;
} Tenth;

typedef struct Summary {
    double value[METRICS];
    Tenth tenths[TENTHS];
    uint64_t requests;
    uint64_t fragmented; /* failed requests that would have fitted if all holes were merged */
} Summary;

#endif
