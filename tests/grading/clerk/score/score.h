/* Works out a submission's points from its record and from a person's decisions. */
#ifndef CLERK_SCORE_H
#define CLERK_SCORE_H

#include "record.h"

/* One row of MARKS. */
typedef struct Decision {
    size_t line; /* 0 if there is none */
    bool has_points;
    double points;
    const char *comment;       /* or NULL */
    const char *out_of, *note; /* the cells in the columns "out_of" and "why"; they may be empty */
} Decision;

/* Two items that MARKS may have although the rubric does not. PENALTY takes points off the total.
 * UNCHECKED gives points for all unchecked required checks at once. If the rubric has its own item
 * with one of these names, the name means that item instead. */
#define PENALTY "penalty"
#define UNCHECKED "unchecked"

typedef struct Decisions {
    Decision *items; /* one for each item of the rubric; or NULL, if there is none */
    Decision penalty, unchecked;
    bool is_percent; /* whether the penalty is a percentage, and not a number of points */
} Decisions;

typedef enum Standing {
    PASSED,
    FAILED,
    DECIDED, /* a person gave the points */
    COVERED, /* a person gave one sum for all unchecked checks, including this one */
    OPEN     /* it has no verdict or mark yet, and earns 0 until a person gives points */
} Standing;

/* Whether it has points or a comment. */
bool is_filled_in(Decision decision);

typedef struct Score {
    const Rubric *rubric;
    Record record;
    Decisions decided; /* here `decided.items` is never NULL */
    bool has_mark, has_hand_marks;
    double sums[ITEM_KINDS], unchecked;
    /* The points of all required checks that gave no verdict. `unchecked` is the part of these that
     * no person has decided yet. */
    double uncheckable;
    bool is_stale; /* a decision may be out of date */
    /* The record's reviews, and a line for each reason why points were not checked. */
    Strings reviews;
} Score;

Score score_of(const Rubric *rubric, Record record, Decisions decided);

/* Whether this is a required check that gave no verdict. */
bool score_is_uncheckable(const Score *score, size_t item);

Standing score_standing(const Score *score, size_t item);
size_t score_count_open(const Score *score, ItemKind kind);
/* Whether a required or hand-marked item is still OPEN, or a decision may be out of date. */
bool score_is_unfinished(const Score *score);
double score_earned(const Score *score, size_t item);
double score_taken_off(const Score *score); /* the points that the penalty takes off */
double score_total(const Score *score);

/* These return points as text, or "" where there is no mark to show. */
const char *score_shown(const Score *score, double points);
const char *score_shown_for(const Score *score, size_t item);

#endif
