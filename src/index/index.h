/* The indexes: they find the block that fit.c would, without the walk.
 *
 * Best and worst fit ask by_size.h; first and next fit ask by_address.h. Each is built from the
 * list when first asked, and kept in step from then on. Neither stores anything in the heap's
 * bytes, so a write through a stale pointer cannot derail them. */
#ifndef INDEX_H
#define INDEX_H

#include "by_address.h"
#include "by_size.h"
#include "my_heap.h"

enum {
    BY_SIZE = 1 << BEST_FIT | 1 << WORST_FIT,
    BY_ADDRESS = 1 << FIRST_FIT | 1 << NEXT_FIT,
};

typedef struct Index {
    uint32_t built; /* a bit for each strategy served */
    uint64_t *ends; /* a bit where each hole ends */
    ByAddress by_address;
    BySize by_size;
    Granules capacity;
    bool shared;
} Index;

/* `memory` is index_bytes of zeros, for a heap of at most `capacity`. */
uint64_t index_bytes(Granules capacity);
void index_create(Index *index, unsigned char *memory, Granules capacity, bool shared);

/* Empties the indexes, whatever state they are in. The next search builds what it needs. */
COLD void index_forget(Index *index);

/* False if the list is damaged. */
COLD bool index_build(Index *index, const BlockList *list, int strategy);

/* NO_BLOCK if the indexes match the list, which must be sound; else the block where they differ. */
Offset index_check(const Index *index, const BlockList *list);

INLINE bool index_serves(const Index *index, int strategy) {
    return (index->built >> strategy) & 1;
}

INLINE bool index_covers(const BlockList *list, Offset at) {
    return block_exists(list, block_next(list, at));
}

INLINE void index_insert(Index *index, const BlockList *list, Offset at) {
    if (!index_covers(list, at))
        return;
    const Hole hole = hole_at(list, at);
    bitmap_set(index->ends, hole.end);
    if (index->built & BY_SIZE)
        by_size_insert(&index->by_size, hole);
    if (index->built & BY_ADDRESS)
        by_address_insert(&index->by_address, hole);
}

INLINE void index_remove(Index *index, const BlockList *list, Offset at) {
    if (!index_covers(list, at))
        return;
    const Hole hole = hole_at(list, at);
    bitmap_clear(index->ends, hole.end);
    if (index->built & BY_SIZE)
        by_size_remove(&index->by_size, hole);
}

/* The hole is about to lose a block of `size` bytes from its front. */
INLINE void index_shrink(Index *index, const BlockList *list, Offset at, uint32_t size) {
    if ((index->built & BY_SIZE) && index_covers(list, at)) {
        const Hole hole = hole_at(list, at);
        by_size_shrink(&index->by_size, hole,
                       hole.size - block_granules(list, list->header + size));
    }
}

/* The indexes' choice, weighed against the last block, which loses every tie. */
INLINE Offset index_find(Index *index, const BlockList *list, uint32_t size, int strategy,
                         Offset rover) {
    const Granules need = block_granules(list, size);
    const Offset last = list->last;
    const Granules last_size =
        block_fits(list, last, size) ? block_granules(list, block_size(list, last)) : 0;
    Granules end = NO_HOLE;
    if (strategy == BEST_FIT) {
        end = by_size_smallest(&index->by_size, list, index->ends, need,
                               last_size != 0 ? last_size : UINT32_MAX);
    } else if (strategy == WORST_FIT) {
        end = by_size_largest(&index->by_size, list, index->ends,
                              last_size > need ? last_size : need);
    } else {
        if (strategy == NEXT_FIT && block_exists(list, rover)) {
            end = by_address_after(&index->by_address, list, index->ends, need,
                                   block_granules(list, rover));
            if (end == NO_HOLE && last_size != 0)
                return last;
        }
        if (end == NO_HOLE)
            end = by_address_first(&index->by_address, list, index->ends, need);
    }
    if (end == NO_HOLE)
        return last_size != 0 ? last : NO_BLOCK;
    /* A damaged link is not followed. Its owner is no hole, so placing there reports the damage. */
    const Offset at = hole_start(list, end);
    return block_exists(list, at) ? at : end << list->align_shift;
}

#endif
