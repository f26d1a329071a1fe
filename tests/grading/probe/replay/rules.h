/* What the rules in rules.c work with: the heap before one call and after it. */
#ifndef PROBE_RULES_H
#define PROBE_RULES_H

#include "replay.h"

#include <inttypes.h>

enum { MOST_ROWS = 256, UNKNOWN_LENGTH = 1 << 30, NO_HOLE = -1 };
enum { BOOKKEEPING = 2048 }; /* the most of a heap that a submission may keep for itself */

/* ---- rows.c ---- */

/* How to read the lines of this submission's dump. Column 0 is the first number in a line. */
typedef struct Layout {
    int numbers; /* how many numbers a row has; 0 if the dump cannot be read */
    int at_column, size_column;
    bool gives_end;  /* the size's column has the block's end instead */
    bool has_status; /* if not, each row is a hole */
    bool lists_used; /* it has rows for allocated blocks too */
    bool skips_used; /* it has rows for allocated blocks, but they are ignored */
    int64_t extra; /* the bytes from a row's address plus its size to the next row; -1 if unknown */
    bool is_loose; /* after an allocated row, that distance may be larger than `extra` */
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

/* Returns the last row that starts at or before the address `at`; or NULL. */
const Row *probe_row_at(const Rows *rows, int64_t at);

/* ---- gaps.c ---- */

/* Gap i lies before block i, and the last gap lies after the last block. */
typedef struct Heap {
    long size; /* as it was asked for */
    int count;
    Block blocks[MOST_MOVES];  /* those in use, in address order */
    long sure[MOST_MOVES + 1]; /* for each gap, a request that surely fits it; or NO_HOLE */
    Rows rows;
} Heap;

typedef struct Change {
    Move move;
    Block block; /* the block that the move allocated or freed */
    long result; /* of INIT or FREE */
    int gap;     /* the gap that a new block went into */
    int last;    /* the index of the block that the previous call placed by next fit; or -1 */
    bool grew, is_tight;
    unsigned earlier_traits;
    int64_t shift; /* a block's pointer minus the address in its row of the dump */
    Heap before, after;
} Change;

/* The largest request that a new heap of USUAL_HEAP bytes serves. For a heap that grows, it is the
 * size of its first chunk. */
extern long probe_usual_room;

/* The most that a header and rounding can add to a block. */
long probe_margin(void);

/* No hole in the gap is larger than this. */
long probe_gap_length(const Heap *heap, int gap);

/* Returns the bytes from that block to the next block in use, or to the end of the memory, on the
 * side where this allocator leaves the rest of a split hole. */
long probe_room_beside(const Heap *heap, int block);

/* Each updates `heap` after one call of a replay. It returns Trait flags that describe the call. */
unsigned probe_note_init(Heap *heap, long size);
unsigned probe_note_block(Heap *heap, Block block, int *gap);
unsigned probe_note_free(Heap *heap, Block block);

/* Returns the Trait flags that a request of this size might have. They are used if the request
 * never returns, because then its real traits cannot be seen. */
unsigned probe_possible_traits(const Heap *heap, long size);

/* ---- rules.c: if a rule is broken, these end the trial ---- */

extern char probe_block_names[MOST_MOVES + 1][NAME_BYTES]; /* by their numbers */

void probe_judge_call(const Change *change);
void probe_judge_write(const Change *change, const Rows *rows);
void probe_judge_counters(const Change *change, unsigned looks); /* in counters.c */
_Noreturn void probe_end_replay(Role source, const char *expected);

/* Records how a replay's trial ended if no rule ended it, as after a crash. The parent calls it. */
void probe_judge_death(void);

/* ---- advice.c: writes the rows that the dump should have shown, if it can tell ---- */

void probe_advise(const Change *change, char better[VIEW_BYTES]);

/* ---- replay.c: plays the script, and then more moves until `choose` returns false ---- */

typedef bool Chooser(const Heap *heap, Move *move);
bool probe_replay_with(const Script *script, Chooser *choose, unsigned looks, unsigned ms);

#endif
