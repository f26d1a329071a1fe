/* Each strategy's choice through the indexes, weighed against the last block, which they leave out.
 * The hole's end is certain; its start is read from a header, so the caller must guard it. */
#ifndef INDEX_FIND_H
#define INDEX_FIND_H

#include "index.h"

#define NO_EXTENT ((Extent){NO_BLOCK, 0})

INLINE Extent find_tail(const BlockList *list) {
    return (Extent){*list->last, list->size};
}

/* The last block's size, if it is a hole of at least `need`; else 0. */
INLINE Granules find_tail_size(const BlockList *list, Granules need) {
    const Granules size = hole_of(list, find_tail(list)).size;
    return size >= need && !block_starts_allocated(list, *list->last) ? size : 0;
}

INLINE Extent find_hole_or_tail(const BlockList *list, Granules end, Granules need) {
    if (end != NO_HOLE)
        return hole_extent(list, end);
    return find_tail_size(list, need) != 0 ? find_tail(list) : NO_EXTENT;
}

INLINE Extent find_best(Index *index, const BlockList *list, Granules need) {
    const Granules end = by_size_smallest(&index->by_size, list, index->ends, need);
    const Extent hole = find_hole_or_tail(list, end, need);
    const Extent tail = find_tail(list);
    return RARELY(tail.end - tail.at < hole.end - hole.at) && find_tail_size(list, need) != 0
               ? tail
               : hole;
}

INLINE Extent find_worst(Index *index, const BlockList *list, Granules need) {
    const Granules tail = find_tail_size(list, need);
    const Granules end =
        by_size_largest(&index->by_size, list, index->ends, tail != 0 ? tail : need);
    return end != NO_HOLE ? hole_extent(list, end) : tail != 0 ? find_tail(list) : NO_EXTENT;
}

INLINE Extent find_first(Index *index, const BlockList *list, Granules need) {
    return find_hole_or_tail(list, by_address_first(&index->by_address, list, index->ends, need),
                             need);
}

INLINE Extent find_next(Index *index, const BlockList *list, Granules need, Offset rover) {
    /* Mostly the rover is still in the hole that was chosen last time. */
    Extent hole = NO_EXTENT;
    if (rover >= *list->last) {
        if (block_exists(list, rover) && find_tail_size(list, need) != 0)
            return find_tail(list);
    } else {
        if (bitmap_has(index->ends, index->last_end)) {
            hole = hole_extent(list, index->last_end);
            if (hole.at <= rover && rover < hole.end && hole_of(list, hole).size >= need)
                return hole;
        }
        index->last_end = by_address_after(&index->by_address, list, index->ends, need,
                                           block_granules(list, rover));
        hole = find_hole_or_tail(list, index->last_end, need);
    }
    return hole.end != 0 ? hole : find_first(index, list, need);
}

INLINE Extent index_find(Index *index, const BlockList *list, uint32_t size, int strategy,
                         Offset rover) {
    const Granules need = block_granules(list, size);
    return strategy == BEST_FIT    ? find_best(index, list, need)
           : strategy == WORST_FIT ? find_worst(index, list, need)
           : strategy == FIRST_FIT ? find_first(index, list, need)
                                   : find_next(index, list, need, rover);
}

#endif
