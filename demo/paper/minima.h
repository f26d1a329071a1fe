/* An array of numbers in which the least, and the first that is small enough, are found in
 * logarithmic time. It is the leaves of a tree, and each node above holds the least below it. */
#ifndef MINIMA_H
#define MINIMA_H

#include "../base/util.h"

#define ABSENT UINT64_MAX /* every number is this at first */
#define NOWHERE SIZE_MAX

typedef struct Minima {
    uint64_t *tree; /* node 1 is the root, and node N has the children 2N and 2N + 1 */
    size_t leaves;
} Minima;

Minima minima_create(size_t count); /* free its tree afterwards */
void minima_set(Minima *minima, size_t position, uint64_t number);
uint64_t minima_get(const Minima *minima, size_t position);
uint64_t minima_least(const Minima *minima);

/* The first position whose number is at most `limit`; or NOWHERE. */
size_t minima_first(const Minima *minima, uint64_t limit);

#endif
