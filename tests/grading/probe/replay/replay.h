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
    int request;  /* which request this is; for FREE, the request whose block it frees */
    int strategy; /* one of the four, or OWN_FIT to use the Script's strategy */
    long size;
    char name[NAME_BYTES]; /* if this is empty, the blocks are called p1, p2... */
} Move;

/* A list of moves, of which the first is always INIT. probe_read_steps leaves `strategy` as
 * OWN_FIT, unless a step names a strategy and the course allows only one for each heap. */
typedef struct Script {
    int strategy, count;
    Move moves[MOST_MOVES];
} Script;

/* The kinds of things that have happened in a replay so far. Join them with |. */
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
    bool is_exact;     /* it shows a wrong size in the very split or merge that caused it */
    const char *check; /* the check that the broken rule belongs to; or NULL */
    Role source; /* what showed the fault: DUMP, a counter, or ALLOC for the returned pointers */
    unsigned traits;
} Judgement;

typedef struct Frame {
    char call[120], result[32]; /* as text; `call` is empty if the move was skipped */
    long place;                 /* a new block's offset from the first block */
    char view[VIEW_BYTES];      /* the dump after the call, or else a list of the blocks */
} Frame;

typedef struct Replay {
    Judgement judgement;
    enum { CALLING, LOOKING, WRITING, LOOKING_AGAIN } phase;
    bool needs_the_dump;     /* the same calls go right if the dump is not called between them */
    char seen[500];          /* what was wrong, in sentences */
    char better[VIEW_BYTES]; /* the rows that the dump should have shown, if they are known */
    Script script;           /* the moves that were played; a wrong one is the last */
    Frame frames[MOST_MOVES];
} Replay;

/* The last replay. */
extern Replay *probe_replayed;

/* `looks` is a set of LOOK bits, which says what a replay examines besides the returned pointers:
 * INIT's result, the dump, or the counters (the calls that count a heap's bytes or holes). */
#define LOOK(role) (1U << (role))
#define COUNTERS (LOOK(ROLES) - LOOK(STATS))

/* replay.c: returns whether a call was wrong. */
bool probe_replay(const Script *script, unsigned looks, unsigned milliseconds);

/* Like probe_replay, with a check's full time limit. It also sets `needs_the_dump`. */
bool probe_replay_to_show(const Script *script, unsigned looks);

/* steps.c: returns NULL, or what is wrong with the text. With no text, it gives the steps of the
 * demo's built-in scenario. */
const char *probe_read_steps(const char *text, Script *script);

/* steps.c: makes a script of the last trial's calls. Returns false for too many, or for none. */
bool probe_steps_of_trial(Script *script);

/* layout.c: learns how to read the dump, and returns the looks that are safe to use. If a dump
 * breaks a rule in a simple run although the submission has no known fault, the grader probably
 * misread it. Then its rows are not judged. */
unsigned probe_learn_dump(bool has_fault);

/* explore.c: a run that went wrong. */
typedef struct WrongRun {
    Judgement judgement;
    Script script;
} WrongRun;

enum { MOST_WRONG_RUNS = 96 };
extern WrongRun probe_wrong_runs[MOST_WRONG_RUNS];
extern int probe_wrong_run_count;

/* Makes the seeded runs, and fills in probe_wrong_runs. Returns true if the returned pointers broke
 * a rule, or if the submission cannot give the blocks that a run needs. */
bool probe_explore(void);

/* Shortens a run's script, and plays it again, so that probe_last has its story. Returns false
 * if nothing goes wrong under a check's full time limit. */
bool probe_retell(WrongRun *run);

/* Saves the calls of the last trial, which failed, for probe_find_first_wrong_call to try. */
void probe_offer_trial(void);

/* Looks for a short script that ends with a wrong call, and leaves it in probe_replayed. Returns
 * false if it finds none. `*is_in_scenario` says whether that is the built-in scenario. */
bool probe_find_first_wrong_call(unsigned looks, bool *is_in_scenario);

/* play.c: plays the steps, and returns whether every call returned. It writes each block's name and
 * offset to `out`. In the current folder it writes the files `story`, `dump` (the last one),
 * `steps.c` (the calls as C) and `trouble`. If the submission gives no block at all, a pass would
 * prove nothing, and the file `doubt` says so. */
bool probe_play(FILE *out, const Script *steps);

/* show.c: these write "Start here" and the output of `make compare`. `culprits` has the LOOK bit of
 * each dump or counter that is known to be wrong although the heap itself is right. */
void probe_show_start(FILE *out, unsigned looks, unsigned culprits);
void probe_show_comparison(FILE *out, Script *script, unsigned looks, unsigned culprits, int width);

#endif
