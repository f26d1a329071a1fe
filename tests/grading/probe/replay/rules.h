/* What the rules are given: the heap before one call and after it. */
#ifndef PROBE_RULES_H
#define PROBE_RULES_H

#include "replay.h"

#include <inttypes.h>

enum { MOST_ROWS = 256, UNKNOWN_LENGTH = 1 << 30, NO_HOLE = -1 };
enum { BOOKKEEPING = 2048 }; /* the most of a heap that a submission may keep for itself */

/* ---- rows.c ---- */

/* How this submission's lines are read. A column counts the numbers in a line, from 0. */
typedef struct Layout {
    int numbers; /* in each row; 0 if the dump cannot be read */
    int at_column, size_column;
    bool gives_end;  /* the size's column has the block's end instead */
    bool has_status; /* if not, each row is a hole */
    bool lists_used; /* it has rows for allocated blocks too */
    bool skips_used; /* it has them, but they are not read */
    int64_t extra;   /* from a row's address and size to the next row; -1 if that is not known */
    bool is_loose;   /* there may be more than that after an allocated row */
} Layout;

typedef struct Row {
    int64_t at, size;
    bool is_hole, is_hex;
    char word[16]; /* its status */
} Row;

typedef struct Rows {
    bool is_read;
    int count;
    Row at[MOST_ROWS]; /* in address order */
} Rows;

extern Layout probe_layout;
void probe_read_rows(const char *text, Rows *rows);

/* The holes that `rows` has and `others` lacks. Returns their count, and gives the first two. */
int probe_holes_only_in(const Rows *rows, const Rows *others, Row holes[2]);

/* The row that has this address in it, or NULL. */
const Row *probe_row_at(const Rows *rows, int64_t at);

/* ---- gaps.c ---- */

/* Gap i lies before block i, and the last gap lies after the last block. */
typedef struct Heap {
    long size; /* as it was asked for */
    int count;
    Block blocks[MOST_MOVES];  /* those in use, in address order */
    long sure[MOST_MOVES + 1]; /* a request of this size surely fits the gap; or NO_HOLE */
    Rows rows;
} Heap;

typedef struct Change {
    Move move;
    Block block; /* that it gave or freed */
    long result; /* of INIT or FREE */
    int gap;     /* the one that a new block went into */
    int last;    /* the block that the call just before this one placed; or -1 */
    bool grew, is_tight;
    unsigned earlier_traits;
    int64_t shift; /* from a row's address to its block's pointer */
    Heap before, after;
} Change;

/* The largest request that a new heap of USUAL_HEAP bytes serves. For a heap that grows, it is the
 * size of its first chunk. */
extern long probe_usual_room;

/* The most that a header and rounding can add to a block. */
long probe_margin(void);

/* No hole in the gap is larger than this. */
long probe_gap_length(const Heap *heap, int gap);

/* The bytes beside that block, on the side where the rest of its hole was left. */
long probe_room_beside(const Heap *heap, int block);

/* These keep the heap up to date, and return the traits of the move. */
unsigned probe_note_init(Heap *heap, long size);
unsigned probe_note_block(Heap *heap, Block block, int *gap);
unsigned probe_note_free(Heap *heap, Block block);

/* The traits that a request may turn out to have. They count if it does not return. */
unsigned probe_possible_traits(const Heap *heap, long size);

/* ---- rules.c: if a rule is broken, these end the trial ---- */

extern char probe_block_names[MOST_MOVES + 1][NAME_BYTES]; /* by their numbers */

void probe_judge_call(const Change *change);
void probe_judge_write(const Change *change, const Rows *rows);
void probe_judge_counters(const Change *change, unsigned looks); /* in counters.c */
_Noreturn void probe_end_replay(Role source, const char *expected);

/* Outside the trial, after it died. */
void probe_judge_death(void);

/* ---- advice.c: writes the rows that were due, where it can ---- */

void probe_advise(const Change *change, char better[VIEW_BYTES]);

/* ---- replay.c: goes on from the script's end, for as long as `choose` gives a move ---- */

typedef bool Chooser(const Heap *heap, Move *move);
bool probe_replay_with(const Script *script, Chooser *choose, unsigned looks, unsigned ms);

#endif
