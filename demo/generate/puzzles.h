/* Exercises made up from a seed. A seed and a kind give the same exercise on every platform. */
#ifndef PUZZLES_H
#define PUZZLES_H

#include "../show/text/text.h"

#define PUZZLE_KINDS "holes partitions map buddy times"

typedef struct Puzzle {
    Words story;
    const char *question;
    Words script; /* a line for each statement */
} Puzzle;

/* `kind` is one of PUZZLE_KINDS. The plan is left settled on the puzzle. */
Puzzle puzzle_make(const char *kind, uint64_t seed, Plan *plan);

/* Makes problem `number` (from 1) of a sheet. Which strategies win changes from one problem to the
 * next, except in a buddy system, which has no strategies. */
Puzzle puzzle_for_sheet(const char *kind, uint64_t seed, uint64_t number, Plan *plan);
const char *puzzle_rules(const char *kind); /* for the head of a sheet */

#endif
