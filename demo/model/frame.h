/* A frame records what one step did in one run, on a real heap (children/) or in an exercise
 * (paper/). Frame 0 is the memory before the first step. The rover is where next fit will start. */
#ifndef FRAME_H
#define FRAME_H

#include "plan.h"

typedef enum Result {
    RESULT_NOTHING,
    RESULT_PLACED,
    RESULT_STAYED, /* a realloc, in place */
    RESULT_FREED,
    RESULT_COMPACTED,
    RESULT_SKIPPED, /* an exercise's alloc for a name that already has a block */
    RESULT_FAILED
} Result;

typedef enum Failure { FAILURE_FULL, FAILURE_FRAGMENTED, FAILURE_TOO_LARGE } Failure;

/* Why a step had its result. Below LEVEL_BLOCKS, a real heap fills in only `rover`, and an exercise
 * fills in `totals`, `fitting` and `tied` only for a failure. */
typedef struct Reason {
    Block hole; /* the hole that was used or made; for RESULT_STAYED, the block before the step */
    uint64_t left;  /* the size of the hole that remains after a split */
    uint64_t slid;  /* the bytes that compact moved, headers included */
    uint64_t rover; /* this field and the next three describe the memory before the step */
    Totals totals;
    uint32_t fitting; /* holes that were large enough */
    uint32_t tied;    /* holes of the same size as the one taken, that one included */
} Reason;

/* A job's times, in hundredths of the exercise's unit of time. */
typedef struct Times {
    uint64_t arrives, loaded, starts, ends;
} Times;

typedef struct Frame {
    Step step;
    uint32_t number;
    Result result;
    Failure failure;
    Block block; /* that was placed, that stayed, or that was freed */
    Reason reason;
    Times times;       /* of a job that has a run time */
    uint32_t examined; /* by the search: blocks on a real heap, holes on paper */
    bool moved;        /* a realloc moved its block; in an exercise, also set if it failed to */
    bool has_blocks;

    /* After the step. */
    uint64_t rover, heap_size, failures;
    uintptr_t start; /* a real heap's address */
} Frame;

/* Fills in the reason's `totals`, `fitting` and `tied`, from the blocks before the request. */
void frame_survey(Frame *frame, const Blocks *before);

/* The strategy that the step used, in a run of strategy `own`. */
Strategy frame_strategy(const Frame *frame, Strategy own);

/* True if the step's request has a block: the result is RESULT_PLACED or RESULT_STAYED. */
bool frame_holds(const Frame *frame);

const char *failure_name(Failure failure);

#endif
