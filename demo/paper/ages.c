#include "ages.h"

#include <stdlib.h>

/* The blocks of a map are all born at step 0, and their names are numbered in address order. */
static bool is_older(const Age *a, const Age *b) {
    return a->born != b->born ? a->born < b->born : a->name < b->name;
}

/* Makes one queue of two, and returns its root. */
static uint32_t meld(Age *at, uint32_t a, uint32_t b) {
    uint32_t root;
    uint32_t *link = &root;
    while (a != 0 && b != 0) {
        const uint32_t older = is_older(&at[a], &at[b]) ? a : b;
        b = older == a ? b : a;
        a = at[older].right;
        at[older].right = at[older].left;
        *link = older;
        link = &at[older].left;
    }
    *link = a != 0 ? a : b;
    return root;
}

void ages_add(Ages *ages, const Block *block) {
    ages->at = reserve(ages->at, &ages->capacity, ++ages->count + 1, sizeof(Age));
    ages->at[ages->count] = (Age){block->born, block->name, 0, 0};
    uint32_t *root = map_at(&ages->roots, block->size - block->waste);
    *root = meld(ages->at, *root, (uint32_t)ages->count);
}

const Age *ages_oldest(const Ages *ages, uint64_t size) {
    const uint32_t root = map_get(&ages->roots, size);
    return root != 0 ? &ages->at[root] : NULL;
}

void ages_drop_oldest(Ages *ages, uint64_t size) {
    uint32_t *root = map_at(&ages->roots, size);
    *root = meld(ages->at, ages->at[*root].left, ages->at[*root].right);
}

void ages_free(Ages *ages) {
    free(ages->at);
    map_free(&ages->roots);
}
