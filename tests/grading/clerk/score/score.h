/* From a record and a person's decisions to points. */
#ifndef CLERK_SCORE_H
#define CLERK_SCORE_H

#include "record.h"

/* One row of MARKS. */
typedef struct Decision {
    size_t line; /* 0 if there is none */
    bool has_points;
    double points;
    const char *comment; /* or NULL */
} Decision;

/* The row of MARKS that takes points off the total. A rubric's own line of this name comes first.
 */
#define PENALTY "penalty"

typedef struct Penalty {
    Decision decision;
    bool is_percent;
} Penalty;

typedef enum Standing {
    PASSED,
    FAILED,
    DECIDED, /* a person gave the points */
    OPEN     /* it earns nothing until a person does */
} Standing;

/* Whether it has points or a comment. */
bool is_filled_in(Decision decision);

typedef struct Score {
    const Rubric *rubric;
    Record record;
    const Decision *decisions; /* one for each item of the rubric */
    Penalty penalty;
    bool has_mark, has_hand_marks;
    double sums[ITEM_KINDS], unchecked;
    Strings reviews; /* the record's, and the points that were not checked */
} Score;

/* `decisions` may be NULL. The score has no penalty yet. */
Score score_of(const Rubric *rubric, Record record, const Decision *decisions);

Standing score_standing(const Score *score, size_t item);
size_t score_count_open(const Score *score, ItemKind kind);
bool score_is_unfinished(const Score *score); /* a line that counts in the total is open */
double score_earned(const Score *score, size_t item);
double score_taken_off(const Score *score); /* by the penalty */
double score_total(const Score *score);

/* As text, which is empty where there is no mark. */
const char *score_shown(const Score *score, double points);
const char *score_shown_for(const Score *score, size_t item);

#endif
