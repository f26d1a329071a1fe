/* Keeps what every step of an exercise did, for the formats that need it all at once. */
#ifndef ANSWER_H
#define ANSWER_H

#include "../text/grid.h"
#include "../text/terms.h"

typedef struct Answer {
    const Plan *plan;
    Runs *runs;
    size_t length;
    Frame *frames;
    Blocks *blocks;
} Answer;

/* The runs must give every frame, and the blocks at the end. */
void answer_start(Answer *answer, Runs *runs);
bool answer_next(Answer *answer);             /* calls runs_next_all, and keeps the frames */
void answer_read(Answer *answer, Runs *runs); /* answer_start, then answer_next to the end */
void answer_free(Answer *answer);

/* `run` is a position in the runs, and `step` a step's number. Blocks are kept only for each STAT,
 * for the last step, and in a buddy system for every frame that has them. */
const Frame *answer_frame(const Answer *answer, size_t run, size_t step);
const Blocks *answer_blocks(const Answer *answer, size_t run, size_t step);

uint64_t answer_last_end(const Answer *answer, size_t run); /* of jobs in time */
bool answer_frames_agree(const Frame *a, const Frame *b);

/* A table's columns. Runs that agree share a column if `merged` is set, or if all runs agree. */
typedef struct Columns {
    size_t count;
    size_t runs[STRATEGIES]; /* for each column, the first of the runs that share it */
    RunSet sets[STRATEGIES];
} Columns;

Columns answer_columns(const Answer *answer, bool merged);
Grid answer_grid(const Answer *answer, const Columns *columns); /* only the heading row */

/* The runs that did at every step what this one did, itself included. */
RunSet answer_alike(const Answer *answer, size_t run);

#endif
