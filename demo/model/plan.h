/* A plan is what to run: a workload, the strategies, and the memory that they start from. */
#ifndef PLAN_H
#define PLAN_H

#include "blocks.h"
#include "workload.h"

#define MOST_ADDRESS (UINT64_MAX / 2)

/* The kind of exercise or workload, so that a format can choose its words and tables. */
typedef struct Kind {
    const char *name;  /* holes, partitions, buddy or memory */
    const char *hole;  /* the word for a free block: hole or partition */
    const char *place; /* the word for where a block is: hole, partition or address */
    bool numbered;     /* the memory was given as a list of holes or partitions */
    bool addressed;    /* blocks show addresses; false for such a list in an exercise */
    bool partitions, buddies, timed;
} Kind;

/* A job's arrival time and run time, in hundredths. */
typedef struct Job {
    uint64_t time[TIME_KINDS];
} Job;

typedef struct Plan {
    Workload workload;

    /* From the command line. */
    Layout flags;
    Strategy strategies[STRATEGIES];
    size_t strategy_count;
    size_t small_hole;
    bool walks_list, addresses; /* on a real heap: search with no index; show real addresses */

    /* plan_settle works out the fields below from those above. Sizes here and in frames are in
     * bytes. But if an exercise has a fraction of a byte, as 3.6K has, all its sizes are in
     * hundredths of a byte, so that sums stay exact. */
    uint64_t grain; /* how many units of size make a byte: 1 or 100 */
    Layout layout;
    Kind kind;
    Blocks blocks; /* before the first step */
    uint64_t rover;
    Job *jobs;        /* with times: one for each step */
    bool lacks_times; /* settling failed on the jobs' times, which a later line may complete */
} Plan;

/* An empty workload, under all four strategies. */
void plan_create(Plan *plan);
void plan_free(Plan *plan);

/* The workload's step at that position, with its size in the plan's grain. */
Step plan_step(const Plan *plan, size_t position);

/* An exercise is worked on paper, and anything else on a real heap. */
bool plan_on_paper(const Plan *plan);

/* True if neither the flags nor the workload say how large the memory is. */
bool plan_size_is_default(const Plan *plan);

Kind plan_kind(const Plan *plan); /* from the layout and the jobs */

uint32_t plan_hole_at(const Plan *plan, uint64_t offset); /* 0 if it has no number */
uint64_t plan_hole_size(const Plan *plan, uint32_t hole); /* at the start */

uint64_t round_up(uint64_t bytes, uint64_t step);

/* The payload that a request gets: its block, header included, is rounded up to the alignment. */
uint64_t layout_payload(const Layout *layout, uint64_t request);
uint64_t layout_need(const Layout *layout,
                     uint64_t request); /* the same, but a buddy block may be larger */
uint64_t layout_span(const Layout *layout, const Block *block); /* with its header */
uint64_t layout_end(const Layout *layout, const Block *block);

/* As blocks_totals, but a hole of a buddy system counts whole, with its header. */
Totals layout_totals(const Layout *layout, const Blocks *blocks);

#endif
