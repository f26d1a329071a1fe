/* What a check is written with: the macro that starts it, and the heaps that it can start from. */
#ifndef PROBE_CHECK_H
#define PROBE_CHECK_H

#include "../trial/rounds.h"

/* What a check cannot do without. Join them with |. */
typedef enum Need {
    NOTHING = 0,
    A_BLOCK = 1,
    BLOCKS = A_BLOCK | 2,       /* three */
    MANY_BLOCKS = BLOCKS | 4,   /* twenty */
    A_HEAP = BLOCKS | 8,        /* of a few KiB or more, whose blocks lie side by side */
    A_LARGE_HEAP = A_HEAP | 16, /* of about the size that was asked for */
    HOLES_TOO =
        A_HEAP | 32, /* a freed block is used again. If holes get lost, a failure is left open */
    FREES = 64       /* if none is, a pass still counts, but a failure may be the free's */
} Need;

/* The strategies that a check is run with: one of the four, or these. */
enum { BUILDER = STRATEGIES, EACH_SOUND, EACH_HARMLESS, EACH_THAT_CUTS };

typedef struct Entry {
    const char *name;
    Check *run;
    Role call; /* the one that it is about */
    Need need;
    int strategy;
    struct Entry *next;
} Entry;

void probe_enter(Entry *entry);

/* Starts the function probe_NAME, which is the check NAME of checks.bats. It passes by returning.
 */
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
    /* The story of a failure, the reason why it is open, or what a pass left out. */
    char text[(STORY_LINES + 2) * (LINE_BYTES + 2)];
} Result;

/* judge.c: runs the check, unless it has run already. */
Result *probe_judge(const char *name);
void probe_settle(Result *result, Verdict verdict, const char *text);

/* learn.c: fills in probe_facts. */
void probe_learn(void);

/* rover.c: whether a merge leaves next fit's rover on a header that is gone. */
bool probe_leaves_rover_behind(void);

/* ---- setup.c ---- */

/* A heap that is one hole. */
void probe_new_heap(void);

/* A heap that grows is also tried, in a second round, before it has any memory. */
void probe_new_or_empty_heap(void);

/* Takes all but `keep` bytes and a few crumbs, with no request that fails. */
void probe_fill(long keep);

/* A full heap with `count` neighbours of one size, in address order. */
void probe_lay_tiles(Block *tiles, int count);

/* The same, but the large block that fills the heap is one of the `count`, and if the submission
 * allows that, takes the heap's last byte. Gives up unless a block then lies at that end. */
void probe_lay_row(Block *row, int count, End end);

/* A heap with these holes, in address order, and `keep` bytes never used. A 0 ends the sizes.
 * If `from_start`, the first hole is the heap's first block. */
void probe_dig_holes(Block *holes, const long *sizes, long keep, bool from_start);

bool probe_lies_in(Block block, Block hole);

/* Requests `size` bytes, which must come from `hole`, one of `holes`. */
Block probe_expect_hole(const Block *holes, int count, Block hole, long size, int strategy,
                        const char *why);

#endif
