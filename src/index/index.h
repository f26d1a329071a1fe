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
    uint32_t built;    /* a bit for each strategy served */
    uint64_t *ends;    /* a bit where each hole ends */
    Granules last_end; /* of the hole that next fit last chose */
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

/* Builds nothing if the list is damaged. */
COLD void index_build(Index *index, const BlockList *list, int strategy);

/* NO_BLOCK if the indexes match the list, which must be sound; else the block where they differ. */
Offset index_check(const Index *index, const BlockList *list);

/* The indexes, with a copy of `built` that the caller may know at compile time. */
typedef struct IndexView {
    Index *tables;
    uint32_t built;
} IndexView;

INLINE bool index_serves(const Index *index, int strategy) {
    return (index->built >> strategy) & 1;
}

INLINE bool index_covers(const BlockList *list, Extent block) {
    return block_exists(list, block.end);
}

INLINE void index_insert(IndexView index, const BlockList *list, Extent block) {
    if (!index_covers(list, block))
        return;
    const Hole hole = hole_of(list, block);
    bitmap_set(index.tables->ends, hole.end);
    if (index.built & BY_ADDRESS)
        by_address_insert(&index.tables->by_address, hole);
    if (index.built & BY_SIZE)
        by_size_insert(&index.tables->by_size, hole);
}

INLINE void index_remove(IndexView index, const BlockList *list, Extent block) {
    if (!index_covers(list, block))
        return;
    const Hole hole = hole_of(list, block);
    bitmap_clear(index.tables->ends, hole.end);
    if (index.built & BY_SIZE)
        by_size_remove(&index.tables->by_size, hole);
}

/* A remove and an insert in one, for a hole whose start has moved. */
INLINE void index_resize(IndexView index, const BlockList *list, Extent old, Offset at) {
    if (!index_covers(list, old))
        return;
    const Hole hole = hole_of(list, (Extent){at, old.end});
    if ((index.built & BY_ADDRESS) && at < old.at)
        by_address_insert(&index.tables->by_address, hole);
    if (index.built & BY_SIZE)
        by_size_resize(&index.tables->by_size, hole_of(list, old), hole.size);
}

#endif
