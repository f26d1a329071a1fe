/* Which strategy did best, in words that are worked out from the results. */
#ifndef RANKING_H
#define RANKING_H

#include "text/terms.h"

typedef enum Score { REQUESTS, REFUSED, RETRIED, USED, LARGEST, WASTE, HEAP, SEARCH, SCORES } Score;

typedef struct Scores {
    const Runs *runs;
    uint64_t of[STRATEGIES][SCORES];
} Scores;

/* Says who placed the most. `every` is the phrase to use for "every request". */
void ranking_add_winner(Buffer *text, const Scores *scores, const char *every);
void ranking_add_costs(Buffer *text, const Scores *scores);

Buffer ranking_of_children(const Runs *runs); /* the runs must have ended */

#endif
