/* Finds the oldest block of a size quickly, for the step "release SIZE".
 *
 * Each size has a priority queue (a skew heap) of the blocks that have had that size, with the
 * oldest at its root. A block that is freed or resized stays in it until it comes to the root. */
#ifndef AGES_H
#define AGES_H

#include "../base/map.h"
#include "../model/blocks.h"

typedef struct Age {
    uint32_t born, name;  /* as in its Block */
    uint32_t left, right; /* positions in `at`, where 0 stands for none */
} Age;

/* A zeroed Ages is empty. */
typedef struct Ages {
    Age *at;
    size_t count, capacity;
    Map roots; /* for each size, the position of its queue's root */
} Ages;

void ages_add(Ages *ages, const Block *block);
const Age *ages_oldest(const Ages *ages, uint64_t size); /* NULL if there is none */
void ages_drop_oldest(Ages *ages, uint64_t size);
void ages_free(Ages *ages);

#endif
