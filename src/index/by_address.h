/* Holes in address order, for first and next fit: a 16-way tree of maximum sizes.
 *
 *    level 1   [  90 |  12 | ... ]             an entry bounds 16 entries below it
 *    level 0   [   4 |  90 | 0 | ... ]         an entry bounds the holes in one word of `ends`
 *    ends       0010...  0100100...
 *
 * The maxima are upper bounds. Inserting raises them; removing or shrinking a hole does nothing;
 * a search that a bound misleads lowers it, so each is wrong at most once per change. */
#ifndef INDEX_BY_ADDRESS_H
#define INDEX_BY_ADDRESS_H

#include "hole.h"

enum { FANOUT = 16, MAX_LEVELS = 7 };
static_assert(FANOUT * sizeof(int32_t) == 64, "a node is one cache line");

typedef struct ByAddress {
    int32_t *level[MAX_LEVELS];
    uint32_t top;   /* the tree is only as tall as the highest hole so far has needed */
    uint32_t reach; /* the words of `ends` under the top node */
} ByAddress;

uint64_t by_address_bytes(Granules capacity);
void by_address_create(ByAddress *tree, unsigned char *memory, Granules capacity);
bool by_address_has(const ByAddress *tree, Hole hole);
COLD void by_address_heighten(ByAddress *tree, uint32_t word);

/* The lowest hole of at least `need`: anywhere, or among those that end after `from`. */
Granules by_address_first(ByAddress *tree, const BlockList *list, const uint64_t *ends,
                          Granules need);
Granules by_address_after(ByAddress *tree, const BlockList *list, const uint64_t *ends,
                          Granules need, Granules from);

/* Vector compares are signed. Only one hole can be too big for them, and it stays a valid bound. */
INLINE int32_t by_address_bound(Granules size) {
    return size < INT32_MAX ? (int32_t)size : INT32_MAX;
}

INLINE void by_address_insert(ByAddress *tree, Hole hole) {
    const int32_t bound = by_address_bound(hole.size);
    uint32_t entry = hole.end / 64;
    if (RARELY(entry >= tree->reach))
        by_address_heighten(tree, entry);
    for (uint32_t level = 0; level <= tree->top && tree->level[level][entry] < bound; level++) {
        tree->level[level][entry] = bound;
        entry /= FANOUT;
    }
}

#endif
