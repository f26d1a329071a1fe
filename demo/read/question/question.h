/* A book's question, pasted whole, becomes two statements: the holes and the requests.
 *
 *     markup.c --> tokens --> marks.c --> sentences.c (nouns.c, sizes.c, prose.c) --> question.c
 *
 * Every sentence is read, or known to be harmless, or quoted in a note as not read. */
#ifndef QUESTION_H
#define QUESTION_H

#include "../../model/workload.h"

enum { MAX_QUESTION_BYTES = 8000 };

typedef struct Outcome {
    Problem error;
    size_t fault;  /* its offset in the text */
    bool all_read; /* no sentence is quoted */
} Outcome;

/* Fills an empty workload. If it refuses the question, the error shows an exercise to type. */
Outcome question_read(Workload *workload, const char *text);

#endif
