/* A replay plays steps on the submission, and judges each call by the rules in rules.c.
 *
 *    steps.c     reads steps from text
 *    replay.c    plays them in one trial, and looks at the heap after each call
 *    gaps.c      works out what the pointers tell of the heap
 *    rows.c      reads the dump as rows, in the layout that layout.c has learnt
 *    rules.c     says what makes a call wrong; counters.c does so for a course's counters
 *    advice.c    works out what the rows should have been
 *    explore.c   tries many short seeded runs, and shrinks one that goes wrong
 *    show.c      writes "Start here", and what `make compare` prints
 *    play.c      plays steps with no rules, for a course's own checks */
#ifndef PROBE_REPLAY_H
#define PROBE_REPLAY_H

#include "../trial/calls.h"

#include <string.h>
#include <strings.h>

enum { MOST_MOVES = 101, NAME_BYTES = 32, VIEW_BYTES = 4096, USUAL_HEAP = 8192, OWN_FIT = -1 };

/* Whether `word` is one of the `choices`, in any case. A space must be before and after each. */
static inline bool is_among(const char *word, const char *choices) {
    const size_t length = strlen(word);
    for (const char *c = choices; (c = strchr(c, ' ')) != NULL; c++)
        if (strncasecmp(c + 1, word, length) == 0 && c[1 + length] == ' ')
            return true;
    return false;
}

typedef struct Move {
    Role role;    /* INIT, ALLOC or FREE */
    int request;  /* the number of the request that it is, or whose block it frees */
    int strategy; /* OWN_FIT stands for the script's */
    long size;
    char name[NAME_BYTES]; /* if this is empty, the blocks are called p1, p2... */
} Move;

/* The first move is always INIT. Steps that were just read have the strategy OWN_FIT, unless they
 * name one in a course where a heap has only one. */
typedef struct Script {
    int strategy, count;
    Move moves[MOST_MOVES];
} Script;

/* What a replay has asked of the allocator so far. Join them with |. */
typedef enum Trait {
    FREED = 1,
    MERGED = 2,  /* a block was freed next to a hole */
    TIGHT = 4,   /* a request nearly or exactly filled its hole */
    REFUSED = 8, /* a request found no hole */
    REMADE = 16, /* the heap was made again */
    GREW = 32    /* it took more than one chunk from the system */
} Trait;

/* How a replay ended. */
typedef struct Judgement {
    bool is_wrong;
    bool is_exact;     /* it shows that the sizes are wrong in this very split or merge */
    const char *check; /* the one that the broken rule belongs to; or NULL if there is none */
    Role source;       /* DUMP or a counter, if that showed it; or else ALLOC, for the pointers */
    unsigned traits;
} Judgement;

typedef struct Frame {
    char call[120], result[32]; /* the call is empty if the move had nothing to do */
    long place;                 /* of a new block, counted from the first */
    char view[VIEW_BYTES];      /* the dump after the call, or else a list of the blocks */
} Frame;

typedef struct Replay {
    Judgement judgement;
    enum { CALLING, LOOKING, WRITING, LOOKING_AGAIN } phase;
    bool needs_the_dump;     /* the same calls go right if the dump is not called between them */
    char seen[500];          /* what was wrong, in sentences */
    char better[VIEW_BYTES]; /* the rows that were due, if they are known */
    Script script;           /* the moves that were played; a wrong one is the last */
    Frame frames[MOST_MOVES];
} Replay;

/* The last replay. */
extern Replay *probe_replayed;

/* What a replay looks at besides the pointers, as a set of roles: INIT's result, the dump, and the
 * counters. */
#define LOOK(role) (1U << (role))
#define COUNTERS (LOOK(ROLES) - LOOK(STATS))

/* replay.c: returns whether a call was wrong. */
bool probe_replay(const Script *script, unsigned looks, unsigned milliseconds);

/* The same, with a check's full time. It also finds out whether the dump harms the heap. */
bool probe_replay_to_show(const Script *script, unsigned looks);

/* steps.c: returns NULL, or what is wrong with the text. With no text, it gives the steps of the
 * demo's built-in scenario. */
const char *probe_read_steps(const char *text, Script *script);

/* steps.c: the last trial's requests and frees. It returns false if there are too many. */
bool probe_steps_of_trial(Script *script);

/* layout.c: returns the looks that can be relied on. If the submission has no known fault, a dump
 * that breaks a rule in plain use was probably misread, and so it is not judged. */
unsigned probe_learn_dump(bool has_fault);

/* explore.c: a run that went wrong. */
typedef struct Finding {
    Judgement judgement;
    Script script;
} Finding;

enum { MOST_FINDINGS = 96 };
extern Finding probe_findings[MOST_FINDINGS];
extern int probe_finding_count;

/* Fills in probe_findings. Returns whether the pointers broke a rule. */
bool probe_explore(void);

/* Drops the moves that it does not need, and plays it once more, for its story. Returns false if it
 * does not go wrong when it is given a check's full time. */
bool probe_retell(Finding *finding);

/* Offers the last trial, which failed, as a place to look for the first wrong call. */
void probe_offer_trial(void);

/* Leaves the first wrong call as the last replay; or returns false if it finds none. */
bool probe_find_first_wrong_call(unsigned looks, bool *is_in_scenario);

/* play.c: returns whether every call returned. It writes each block's name and place to `out`. In
 * the current folder it leaves the `story`, the last `dump`, the calls as steps.c, the kind of
 * `trouble`, and a `doubt` if a test that passes would prove nothing. */
bool probe_play(FILE *out, const Script *steps);

/* show.c. `culprits` are the looks that are known to be wrong where the heap is right. */
void probe_show_start(FILE *out, unsigned looks, unsigned culprits);
void probe_show_comparison(FILE *out, Script *script, unsigned looks, unsigned culprits, int width);

#endif
