/* What is needed to write a check: the macro CHECK, and the set-ups. A set-up is a series of calls
 * that brings the heap into a known state. A hole is a free block. */
#ifndef PROBE_CHECK_H
#define PROBE_CHECK_H

#include "../trial/rounds.h"

/* What the submission must be able to do before a check can judge it. Join them with |. */
typedef enum Need {
    NOTHING = 0,
    A_BLOCK = 1,
    BLOCKS = A_BLOCK | 2,       /* it gives three separate blocks */
    MANY_BLOCKS = BLOCKS | 4,   /* it gives twenty blocks */
    A_HEAP = BLOCKS | 8,        /* its heap has a few KiB or more, and blocks lie side by side */
    A_LARGE_HEAP = A_HEAP | 16, /* its heap has about the size that was asked for */
    /* It uses a freed block again. If it loses track of holes, a failure gives no verdict. */
    HOLES_TOO = A_HEAP | 32,
    /* The check frees blocks. If the submission never reuses one, a failure gives no verdict. */
    FREES = 64
} Need;

/* Which strategies a check runs with: BEST, WORST, FIRST or NEXT, or one of these. BUILDER is
 * probe_facts.builder. The others add each strategy with `sound`, `harmless` or `cuts` there. */
enum { BUILDER = STRATEGIES, EACH_SOUND, EACH_HARMLESS, EACH_THAT_CUTS };

typedef struct Entry {
    const char *name;
    Check *run;
    Role call; /* the call that the check tests */
    Need need;
    int strategy;
    struct Entry *next;
} Entry;

void probe_enter(Entry *entry);

/* Starts the function probe_NAME, the check NAME of checks.bats. It passes if it returns. */
#define CHECK(name, call, need, strategy)                                                          \
    Check probe_##name;                                                                            \
    __attribute__((constructor)) static void enter_##name(void) {                                  \
        static Entry entry = {#name, probe_##name, call, need, strategy, NULL};                    \
        probe_enter(&entry);                                                                       \
    }                                                                                              \
    void probe_##name(void)

typedef enum Verdict { PASSES, FAILS, IS_OPEN, IS_NOT_ASKED } Verdict;

enum { STORY_LINES = 40, LINE_BYTES = 200 };

typedef struct Result {
    const Entry *entry;
    Verdict verdict;
    /* The story of a failure, the reason why there is no verdict, or what a pass left out. */
    char text[(STORY_LINES + 2) * (LINE_BYTES + 2)];
} Result;

/* judge.c: runs the check, unless it has run already. */
Result *probe_judge(const char *name);
void probe_settle(Result *result, Verdict verdict, const char *text);

/* learn.c: fills in probe_facts. */
void probe_learn(void);

/* rover.c: whether a merge leaves the rover (where next fit resumes) on a header that is gone. */
bool probe_leaves_rover_behind(void);

/* ---- setup.c ---- */

/* Makes a heap that is one hole. */
void probe_new_heap(void);

/* Like probe_new_heap. If the heap grows, it asks for a second round that starts with no memory. */
void probe_new_or_empty_heap(void);

/* Allocates one block that leaves only `keep` bytes and a small margin free. No request fails. */
void probe_fill(long keep);

/* Makes a full heap with `count` neighbouring blocks of TILE bytes, in address order. */
void probe_lay_tiles(Block *tiles, int count);

/* Makes a full heap in which the first (LOW_END) or last (HIGH_END) block of `row` touches that
 * end. At the end that the allocator reaches last, that block is a large one that takes all that is
 * left. If that cannot be done, the trial ends with no verdict. */
void probe_lay_row(Block *row, int count, End end);

/* Makes a heap with holes of these `sizes`, in address order, and with `keep` bytes that were never
 * used. A 0 ends the sizes. If `from_start`, the first hole is the heap's first block. */
void probe_dig_holes(Block *holes, const long *sizes, long keep, bool from_start);

bool probe_lies_in(Block block, Block hole);

/* Requests `size` bytes, which must come from `hole`, one of `holes`. */
Block probe_expect_hole(const Block *holes, int count, Block hole, long size, int strategy,
                        const char *why);

#endif
