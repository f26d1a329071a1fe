/* The parts of an exercise's answer, which print.c and the page put together. Each has a file. */
#ifndef PARTS_H
#define PARTS_H

#include "answer.h"

/* given.c: the memory that the exercise starts from, as it was understood. The notes are lines on
 * how the text was read, and on what that leaves out of the answer; there may be none. */
Buffer given_notes(const Plan *plan);
Buffer given_text(const Plan *plan, bool brief);

/* placements.c: a row for each step, and a column for each strategy. placements_print adds the
 * memory at each STAT and, if the memory has addresses, at the end. */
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

/* buddies.c: the table of a buddy system's steps, and its final free lists and waste. */
enum { BUDDY_FIGURES = 3 };              /* the columns before the picture */
Grid buddies_rows(const Answer *answer); /* leaves the picture's column empty */
void buddies_print(const View *view, const Answer *answer);
void buddies_ending(Buffer *text, const Answer *answer);

/* ending.c: the table on the memory at the end, with a column for each strategy. */
Grid ending_grid(const Answer *answer);
void ending_print(const View *view, const Answer *answer);

/* lists.c: lists_add adds lines on the block sizes with headers, on what compact moved and on the
 * free list, where they apply. lists_add_holes adds the holes, in the free list's order. */
void lists_add(Buffer *text, const Answer *answer);
void lists_add_holes(Buffer *text, const Plan *plan, const Blocks *blocks);

/* readings.c: each adds a line if another textbook's rule (see Reading) would change the answer. */
void readings_compare_kind(Buffer *text, const Answer *answer);
void readings_compare_rover(Buffer *text, const Answer *answer);

/* conclusion.c says what the results mean, and waits.c why the first few requests must wait.
 * `working` names where the other waits are explained, such as "--steps". */
Buffer conclusion(const Answer *answer, const char *working);
void waits_explain(Buffer *text, const Answer *answer, const char *working);

#endif
