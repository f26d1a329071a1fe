/* A run is the workload under one strategy. A command starts the runs, in children or on paper,
 * and a format reads their frames. Only a run's latest frame is held. */
#ifndef RUNS_H
#define RUNS_H

#include "frame.h"
#include "summary.h"

typedef enum Level {
    LEVEL_SUMMARY,  /* a frame now and then */
    LEVEL_FRAMES,   /* every frame */
    LEVEL_BLOCKS,   /* each with the blocks */
    LEVEL_OCCUPANCY /* PICTURE_COLUMNS frames, each with an Occupancy */
} Level;

/* What a format needs of the runs. */
typedef struct Detail {
    Level level;
    uint32_t snapshots; /* LEVEL_FRAMES: so many have blocks, evenly spaced; also 0 and STAT */
    bool with_means;    /* which cost more than the steps themselves */
    bool with_peak;
    uint64_t peak; /* the size of the largest heap at its end, which the command finds first */
} Detail;

enum { PICTURE_COLUMNS = 120, PICTURE_ROWS = 64 };

/* The allocated bytes in each band of addresses. */
typedef struct Occupancy {
    uint32_t bytes[PICTURE_ROWS];
} Occupancy;

typedef struct Snapshot {
    Blocks blocks;
    char *dump; /* as a child's DumpFreeList printed them */
    size_t dump_capacity;
} Snapshot;

/* A moment at which a job in time was tried. */
typedef struct Try {
    uint64_t time;
    uint32_t round;  /* of that moment, from 0: a job that runs for no time starts another */
    uint32_t behind; /* the job at the front of a strict queue, that held it up; or NULL_NAME */
    bool is_loaded;
    uint64_t rover;
    Blocks found; /* the memory */
    Blocks ended; /* the jobs that had just left it */
} Try;

enum { MOST_FAILED_TRIES = 4 };

/* A job's first tries that failed, from its arrival on, and the one that loaded it. They come with
 * LEVEL_BLOCKS. */
typedef struct Tries {
    Try *at;
    size_t count, capacity;
} Tries;

typedef struct Run {
    const char *label;
    Strategy strategy;
    long pid;
    Frame frame;
    Snapshot now, before; /* the last two that came */
    Tries tries;
    Occupancy occupancy;
    Summary summary; /* a child's, once it has ended */
    void *source;
} Run;

/* Books differ on three rules, so an exercise may have other readings. */
typedef enum Reading {
    OTHER_KIND,  /* partitions for holes, or holes for partitions */
    OTHER_QUEUE, /* the other rule on whether a waiting job holds up the rest */
    OTHER_ROVER, /* next fit alone, with the other rule on where it goes on */
    READINGS
} Reading;

typedef struct Runs Runs;
struct Runs {
    const Plan *plan;
    Detail detail;
    Run *at;
    size_t count;
    bool (*next)(Runs *runs, Run *run);
    Runs *others[READINGS]; /* NULL where a reading does not apply */
};

#define EACH_RUN(run, runs) /* NOLINTNEXTLINE(bugprone-macro-parentheses) */                       \
    for (Run *run = (runs)->at; (run) < (runs)->at + (runs)->count; (run)++)

/* For a source of frames. */
void runs_create(Runs *runs, const Plan *plan, Detail detail, bool (*next)(Runs *, Run *));
void run_turn_snapshots(Run *run);
void run_replace_tries(Run *run, Tries tries);
bool detail_wants_blocks(Detail detail, const Plan *plan, const Frame *frame);
uint32_t detail_band(Detail detail); /* the bytes in a row of the picture */

/* Moves one run, or each, to its next frame. False at the end. */
bool runs_next(Runs *runs, Run *run);
bool runs_next_all(Runs *runs);

/* Goes to the end, where the summaries are. */
void runs_finish(Runs *runs);
void runs_free(Runs *runs);

#endif
