/* The indexes: they find the block that list/fit.c would, without the walk.
 *
 * Best and worst fit ask by_size.h; first and next fit ask by_address.h. Each is built from the
 * list when first asked, and kept in step from then on. Neither stores anything in the heap's
 * bytes, so a write through a stale pointer cannot derail them.
 *
 * Until one is built, only `bound` is kept. While the last block is larger than that, it is the
 * largest hole, and worst fit needs no index. */
#ifndef INDEX_H
#define INDEX_H

#include "by_address.h"
#include "by_size.h"

enum { BY_SIZE = 1, BY_ADDRESS = 2 };
#define NO_BOUND UINT32_MAX

typedef struct Index {
    uint32_t built;    /* BY_SIZE, BY_ADDRESS, both or neither */
    Offset last;       /* the heap's last block. This and `tail` hold even if nothing is built */
    Granules tail;     /* its size if it is free, else 0 */
    Granules bound;    /* while nothing is built: no hole before the last block is larger */
    uint64_t *ends;    /* a bit where each hole ends */
    Granules last_end; /* of the hole that next fit last chose */
    ByAddress by_address;
    BySize by_size;
    Granules capacity;
} Index;

/* `memory` is index_bytes of zeros, for a heap of at most `capacity`. */
PRIVATE uint64_t index_bytes(Granules capacity);
PRIVATE void index_create(Index *index, unsigned char *memory, Granules capacity);

/* NO_BLOCK if the indexes match the list, which must be sound; else the block where they differ. */
PRIVATE Offset index_check(const Index *index, const BlockList *list);

/* The indexes, with a copy of `built` that the caller may know at compile time. */
typedef struct IndexView {
    Index *tables;
    uint32_t built;
} IndexView;

INLINE bool index_covers(const BlockList *list, Extent block) {
    return block_exists(list, block.end);
}

INLINE void index_set_tail(IndexView index, const BlockList *list, Extent block) {
    index.tables->last = block.at;
    index.tables->tail = hole_of(list, block).size;
}

INLINE void index_raise_bound(IndexView index, Hole hole) {
    index.tables->bound = hole.size > index.tables->bound ? hole.size : index.tables->bound;
}

INLINE void index_insert(IndexView index, const BlockList *list, Extent block) {
    const Hole hole = hole_of(list, block);
    if (!index_covers(list, block)) {
        index_set_tail(index, list, block);
        return;
    }
    if (index.built == 0)
        index_raise_bound(index, hole);
    else
        bitmap_set(index.tables->ends, hole.end);
    if (index.built & BY_ADDRESS)
        by_address_insert(&index.tables->by_address, hole);
    if (index.built & BY_SIZE)
        by_size_insert(&index.tables->by_size, hole);
}

INLINE void index_remove(IndexView index, const BlockList *list, Extent block) {
    if (!index_covers(list, block)) {
        index.tables->tail = 0;
        return;
    }
    const Hole hole = hole_of(list, block);
    if (index.built != 0)
        bitmap_clear(index.tables->ends, hole.end);
    if (index.built & BY_SIZE)
        by_size_remove(&index.tables->by_size, hole);
}

/* A remove and an insert in one, for a hole whose start has moved up to `at`. */
INLINE void index_shrink(IndexView index, const BlockList *list, Extent old, Offset at) {
    const Extent now = {at, old.end};
    if (!index_covers(list, old))
        index_set_tail(index, list, now);
    else if (index.built & BY_SIZE)
        by_size_resize(&index.tables->by_size, hole_of(list, old), hole_of(list, now).size);
}

/* The same if it has moved down. */
INLINE void index_extend(IndexView index, const BlockList *list, Extent old, Offset at) {
    if ((index.built & BY_ADDRESS) && index_covers(list, old))
        by_address_insert(&index.tables->by_address, hole_of(list, (Extent){at, old.end}));
    if (index.built == 0 && index_covers(list, old))
        index_raise_bound(index, hole_of(list, (Extent){at, old.end}));
    index_shrink(index, list, old, at);
}

#endif
