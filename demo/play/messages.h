/* What a child sends up its pipe. Both ends are the same program, so structs go as they are.
 *
 *    TAG_OUTCOME  Outcome  [what DumpFreeList printed, then a zero byte | Occupancy]
 *    ...
 *    TAG_SUMMARY  Summary
 */
#ifndef MESSAGES_H
#define MESSAGES_H

#include "../read/workload.h"

enum { TAG_OUTCOME = 'O', TAG_SUMMARY = 'S' };
#define NOWHERE UINT32_MAX

typedef enum Detail {
    DETAIL_PROGRESS, /* an Outcome now and then */
    DETAIL_OUTCOMES, /* one for every step */
    DETAIL_DUMPS,    /* each with a dump */
    DETAIL_OCCUPANCY /* PICTURE_COLUMNS of them, each with an Occupancy */
} Detail;

/* Outcome 0 is the heap before the first step. */
typedef struct Outcome {
    Step step;
    uint64_t failures; /* so far */
    uintptr_t start;
    uint32_t number;
    MyHeapError error;
    uint32_t was_at, placed_at; /* the name's block before and after, or NOWHERE */
    uint32_t span;              /* of the block placed */
    uint32_t rover;             /* before the step */
    uint32_t heap_size;
    uint32_t examined;
} Outcome;

enum { PICTURE_COLUMNS = 120, PICTURE_ROWS = 64 };

/* The allocated bytes in each band of addresses. */
typedef struct Occupancy {
    uint32_t bytes[PICTURE_ROWS];
} Occupancy;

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
} Summary;

#endif
