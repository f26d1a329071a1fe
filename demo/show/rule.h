/* The sentences that state an exercise's rules, shared by the terminal's answer and the page. */
#ifndef RULE_H
#define RULE_H

#include "text/terms.h"

Words rule_of_strategy(const Plan *plan, Strategy strategy); /* which hole it takes */
const char *rule_of_ties(const Plan *plan);
const char *rule_of_queue(const Plan *plan); /* whether a waiting job holds up the others */
Words rule_of_rover(const Plan *plan);
const char *rule_of_partitions(void);
Words rule_of_processors(const Plan *plan);

#endif
