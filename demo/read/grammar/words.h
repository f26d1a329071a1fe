/* Helpers that cut, compare and read plain strings, for both the flags and the grammar. */
#ifndef WORDS_H
#define WORDS_H

#include "../../model/workload.h"

#define DIGITS "0123456789"

/* Cuts the next word off *text, or returns NULL. Words end at any of `separators`. */
char *next_word(char **text, const char *separators);

/* Compares the first `length` characters, ignoring case. `b` must have at least that many. */
bool same_letters(const char *a, const char *b, size_t length);

/* `word` is one of the space-separated `choices`, in any letter case. */
bool word_in(const char *word, const char *choices);

/* The same for the first `length` bytes of `text`. Returns which choice it is, from 1; or 0. */
size_t start_in(const char *text, size_t length, const char *choices);

/* Returns the choice that `word` probably misspells, in a static buffer; or NULL. */
const char *nearest_word(const char *word, const char *choices);

Problem read_strategy(const char *word, int *strategy); /* best, best-fit, BF, 0 */
Problem read_choice(const char *word, const char *yes, const char *no, Choice *choice);
Problem read_count(const char *word, uint64_t *count); /* decimal digits alone */

#define BUDDY_HINT "a buddy system is a kind of exercise: demo solve -e 'buddy 1M; alloc A 100K'"

#endif
