/* The parts of an exercise's answer, which print.c and the page put together. Each has a file. */
#ifndef PARTS_H
#define PARTS_H

#include "answer.h"

/* given.c: the memory that the exercise starts from, as it was understood. The notes are lines on
 * how the text was read, and on what that leaves out of the answer; there may be none. */
Buffer given_notes(const Plan *plan);
Buffer given_text(const Plan *plan, bool brief);

/* placements.c: a row for each step, and a column for each strategy. In print, each STAT
 * follows its row; and with addresses, the memory at the end follows in the same columns. */
Grid placements_steps(const Answer *answer);
void placements_print(const View *view, const Answer *answer, bool with_steps);
Words placements_name(const Plan *plan, uint32_t name); /* cut short, if it is long */
Words placements_label(const Plan *plan, Step step);    /* starts a step's row */
Words placements_key(const Plan *plan);                 /* how to read a cell */

/* schedule.c: for jobs in time, a row for each and then the means. Its conclusion says who finishes
 * first, which jobs fail, the queue's rule, and what the other rule would give. */
Grid schedule_grid(const View *view, const Answer *answer);
Words schedule_key(const Plan *plan);
Buffer schedule_conclusion(const Answer *answer);

/* buddies.c: a row for each step whose blocks the answer has; then the free lists and the waste. */
enum { BUDDY_FIGURES = 3 };              /* the columns before the picture */
Grid buddies_rows(const Answer *answer); /* whose picture is left empty */
void buddies_print(const View *view, const Answer *answer);
void buddies_ending(Buffer *text, const Answer *answer);

/* ending.c: the table on the memory at the end, with a column for each strategy. */
Grid ending_grid(const Answer *answer);
void ending_print(const View *view, const Answer *answer);

/* lists.c: a line on the blocks with their headers, on what compact moved, and on the free list's
 * order, where the exercise has those. And a snapshot's holes, in the free list's order. */
void lists_add(Buffer *text, const Answer *answer);
void lists_add_holes(Buffer *text, const Plan *plan, const Blocks *blocks);

/* readings.c: each adds a line on another reading of the exercise, if that changes the answer. */
void readings_compare_kind(Buffer *text, const Answer *answer);
void readings_compare_rover(Buffer *text, const Answer *answer);

/* conclusion.c: what the results mean. waits.c: why the first few requests must wait.
 * `working` names the place where the reader finds the rest. */
Buffer conclusion(const Answer *answer, const char *working);
void waits_explain(Buffer *text, const Answer *answer, const char *working);

#endif
