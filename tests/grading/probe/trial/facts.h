/* What this submission has been seen to do. checks/learn.c finds it out before any check is judged.
 * The checks use it to avoid known faults, so that one fault does not fail them all. */
#ifndef PROBE_FACTS_H
#define PROBE_FACTS_H

#include "course.h"

/* Which bytes of a block the probe writes: none, whole words after the first SLACK bytes, all whole
 * words, or all bytes. Of the checks, only `stress` uses WRITES_ALL. So only that check notices an
 * allocator that rounds a size down. */
typedef enum Writes { WRITES_NOTHING, WRITES_PAST_HEADER, WRITES_WORDS, WRITES_ALL } Writes;

typedef enum Outcome {
    PASSED,
    WRONG,   /* a wrong answer */
    HARMFUL, /* a crash, a broken limit, or damage to a block in use */
    UNTRIED  /* no verdict, for example because the set-up failed */
} Outcome;

static inline bool probe_has_failed(Outcome outcome) {
    return outcome == WRONG || outcome == HARMFUL;
}

typedef enum End { LOW_END, HIGH_END, ENDS } End;

typedef struct Facts {
    int builder;               /* the strategy that works best here, which the set-ups use */
    bool cuts[STRATEGIES];     /* this strategy gives three blocks from a new heap */
    bool sound[STRATEGIES];    /* this strategy passes its own checks */
    bool harmless[STRATEGIES]; /* this strategy does no harm, though it may choose wrongly */
    bool small;                /* the heap has only a few KiB */
    bool stretches;            /* the heap grows, and can be made into one hole of HEAP bytes */
    /* It gives blocks that end past its chunks, so the probe's malloc adds spare bytes. */
    bool overruns;
    long overhead;        /* the bytes between two neighbouring blocks */
    long stride;          /* how far one byte more moves the next block; 1 is right */
    bool descends;        /* blocks are cut from the back of a hole */
    long room;            /* the largest request that a new heap serves */
    int capacity;         /* how many blocks the heap holds at once, counted up to 64 */
    Writes writes;        /* which bytes of a block can be written without harm */
    bool survives;        /* a request that cannot be served gives NULL, and does no harm */
    bool reuses;          /* a freed block is used again */
    bool free_dies;       /* a plain free does not return; tested only if `reuses` is false */
    bool free_refuses;    /* a plain free returns an error; tested only if `reuses` is false */
    bool loses_holes;     /* under best, worst and first fit, it misses the only hole that fits */
    bool frees_first;     /* the heap's first block is used again after it is freed */
    bool appends;         /* its list has holes in the order that they were freed in */
    bool next_fit_starts; /* next fit gives a block from a new heap */
    bool wraps;           /* next fit wraps around to a hole before its last block */
    bool needs_lead;      /* next fit passes only a form of its check that needs no wrapping */
    long spare;           /* the extra bytes that a hole needs to take a request; usually 0 */
    bool merges_left, merges, merges_exactly;
    bool frees_neighbours; /* freeing two neighbours does no harm, whether or not they merge */
    bool fits_tightly;     /* a request may nearly or exactly fill its hole */
    /* What happens if the block at that end of a full heap is freed and reused. */
    Outcome ends[ENDS];
    bool merges_at_ends;
    bool complains; /* a good free prints the error message of a bad one */
} Facts;

extern Facts probe_facts;

/* ---- Sizes. SCALED makes one a quarter as large in a small heap. ---- */

#define SMALLEST_HEAP 3000L
#define SCALED(bytes) (probe_facts.small ? (bytes) / 4L : (bytes))
#define HEAP 65536L
#define TILE SCALED(1024)
/* A REQUEST fits into the hole of a freed TILE, but not into what is left of a full heap. */
#define REQUEST SCALED(768)
#define BLOCK SCALED(256)
#define CRUMB SCALED(32)
#define FIT_STEP SCALED(64)
/* The most bytes that a header and rounding together may add to a block. */
#define SLACK (probe_facts.small ? 64L : 200L)

#endif
