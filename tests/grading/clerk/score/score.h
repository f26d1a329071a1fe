/* From a record and a person's decisions to points. */
#ifndef CLERK_SCORE_H
#define CLERK_SCORE_H

#include "record.h"

/* One row of MARKS. */
typedef struct Decision {
    size_t line; /* 0 if there is none */
    bool has_points;
    double points;
    const char *comment;       /* or NULL */
    const char *out_of, *note; /* the cells under out_of and why, which may be empty */
} Decision;

/* Two items of MARKS that need no line in the rubric. A rubric's own line of such a name comes
 * first. One takes points off the total. The other gives points for all unchecked required checks
 * at once. */
#define PENALTY "penalty"
#define UNCHECKED "unchecked"

typedef struct Decisions {
    Decision *items; /* one for each item of the rubric; or NULL, if there is none */
    Decision penalty, unchecked;
    bool is_percent; /* the penalty */
} Decisions;

typedef enum Standing {
    PASSED,
    FAILED,
    DECIDED, /* a person gave the points */
    COVERED, /* a person gave points for it and the other unchecked ones together */
    OPEN     /* it earns nothing until a person does */
} Standing;

/* Whether it has points or a comment. */
bool is_filled_in(Decision decision);

typedef struct Score {
    const Rubric *rubric;
    Record record;
    Decisions decided; /* its items are never NULL */
    bool has_mark, has_hand_marks;
    double sums[ITEM_KINDS], unchecked;
    double uncheckable; /* the required points that no check gave a verdict on, decided or not */
    bool is_stale;      /* a decision may be out of date */
    Strings reviews;    /* the record's, and the points that were not checked */
} Score;

Score score_of(const Rubric *rubric, Record record, Decisions decided);

/* Whether this is a required check that gave no verdict. */
bool score_is_uncheckable(const Score *score, size_t item);

Standing score_standing(const Score *score, size_t item);
size_t score_count_open(const Score *score, ItemKind kind);
bool score_is_unfinished(
    const Score *score); /* a line that counts in the total is open, or stale */
double score_earned(const Score *score, size_t item);
double score_taken_off(const Score *score); /* by the penalty */
double score_total(const Score *score);

/* As text, which is empty where there is no mark. */
const char *score_shown(const Score *score, double points);
const char *score_shown_for(const Score *score, size_t item);

#endif
