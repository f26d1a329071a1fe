/* What this submission has been seen to do. checks/learn.c finds it out before any check runs. */
#ifndef PROBE_FACTS_H
#define PROBE_FACTS_H

#include "course.h"

/* Only the stress writes a last word that is not whole, so only it finds a size rounded down. */
typedef enum Writes { WRITES_NOTHING, WRITES_PAST_HEADER, WRITES_WORDS, WRITES_ALL } Writes;

typedef enum Outcome {
    PASSED,
    WRONG,   /* a wrong answer */
    HARMFUL, /* a crash, a broken limit, or damage to a block in use */
    UNTRIED  /* it did not get to what it is about */
} Outcome;

static inline bool probe_has_failed(Outcome outcome) {
    return outcome == WRONG || outcome == HARMFUL;
}

typedef enum End { LOW_END, HIGH_END, ENDS } End;

typedef struct Facts {
    int builder;               /* the strategy that set-ups use */
    bool cuts[STRATEGIES];     /* it gives several blocks from a new heap */
    bool sound[STRATEGIES];    /* it passes its own checks */
    bool harmless[STRATEGIES]; /* or at worst takes the wrong hole, or none */
    bool small;                /* the heap has only a few KiB */
    bool stretches;            /* a heap that grows can be made one hole of HEAP bytes */
    bool overruns;             /* its chunks are shorter than it thinks, so malloc gives it more */
    long overhead;             /* between two neighbours */
    long stride;               /* how far one byte more moves the next block; 1 is right */
    bool descends;             /* blocks are cut from the back of a hole */
    long room;                 /* the largest request that a new heap serves */
    int capacity;              /* the blocks that it holds at once, as far as any check needs */
    Writes writes;             /* what a caller may do to a block's bytes */
    bool survives;             /* a request that fails gives NULL */
    bool reuses;               /* a freed block is used again */
    bool free_dies;            /* if not: freeing one block among others does not return */
    bool free_refuses;         /* or it gives the result of a bad pointer */
    bool loses_holes;     /* among several, it misses the one that fits, whatever the strategy */
    bool frees_first;     /* so is the heap's first block */
    bool appends;         /* its list has holes in the order that they were freed in */
    bool next_fit_starts; /* it gives one block from a new heap */
    bool wraps;           /* next fit finds a hole behind it */
    bool needs_lead;      /* it reaches the holes only if another strategy goes first, if at all */
    long spare;           /* how much larger than a request a hole must be; 0 is right */
    bool merges_left, merges, merges_exactly;
    bool frees_neighbours; /* whether or not they merge, that does no harm */
    bool fits_tightly;     /* a request may nearly or exactly fill its hole */
    Outcome ends[ENDS];    /* of using the block at that end of a full heap again */
    bool merges_at_ends;
    bool complains; /* a good free prints the error message of a bad one */
} Facts;

extern Facts probe_facts;

/* ---- Sizes. In a small heap they are a quarter of this. ---- */

#define SMALLEST_HEAP 3000L
#define SCALED(bytes) (probe_facts.small ? (bytes) / 4L : (bytes))
#define HEAP 65536L
#define TILE SCALED(1024)
#define REQUEST SCALED(768) /* fits where a TILE was, but not in what is left of a full heap */
#define BLOCK SCALED(256)
#define CRUMB SCALED(32)
#define FIT_STEP SCALED(64)
#define SLACK (probe_facts.small ? 64L : 200L) /* the most that is added to a block, in all */

#endif
