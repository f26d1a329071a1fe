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

/* How much a format wants the runs to report: which frames, and which of them with blocks. */
typedef struct Detail {
    Level level;
    uint32_t snapshots; /* if N > 0: N evenly spaced frames, frame 0 and each STAT have blocks */
    bool with_means;    /* measure the summary's means, which takes longer than the steps */
    bool with_peak;
    uint64_t peak; /* if so: the largest size that any heap reaches, found in advance */
} Detail;

enum { PICTURE_COLUMNS = 120, PICTURE_ROWS = 64 };

/* One column of the SVG picture: the allocated bytes in each range of addresses. */
typedef struct Occupancy {
    uint32_t bytes[PICTURE_ROWS];
} Occupancy;

typedef struct Snapshot {
    Blocks blocks;
    char *dump; /* the text that a child's DumpFreeList printed */
    size_t dump_capacity;
} Snapshot;

/* One attempt to load a job, in an exercise with times. */
typedef struct Try {
    uint64_t time;
    uint32_t round;  /* how often the queue was tried before at this same `time` */
    uint32_t behind; /* the job that blocked it at the front of a strict queue, or NULL_NAME */
    bool is_loaded;
    uint64_t rover;
    Blocks found; /* the memory at that moment */
    Blocks ended; /* the blocks of the jobs that had just ended */
} Try;

enum { MOST_FAILED_TRIES = 4 };

/* A job's first failed tries, up to MOST_FAILED_TRIES, and then the try that loaded it, if any.
 * They are recorded only at LEVEL_BLOCKS. */
typedef struct Tries {
    Try *at;
    size_t count, capacity;
} Tries;

typedef struct Run {
    const char *label;
    Strategy strategy;
    long pid;
    Frame frame;
    Snapshot now, before; /* the latest snapshot, and the one before it */
    Tries tries;
    Occupancy occupancy;
    Summary summary; /* a child's, once it has ended */
    void *source;
} Run;

/* Textbooks disagree on three rules. A "reading" is the same exercise with one of them switched. */
typedef enum Reading {
    OTHER_KIND,  /* partitions for holes, or holes for partitions */
    OTHER_QUEUE, /* the other rule on whether a waiting job holds up the rest */
    OTHER_ROVER, /* the other rule on where next fit resumes; only next fit runs */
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

/* For children/ and paper/, which produce the frames. */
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
