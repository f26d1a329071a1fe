/* Each strategy's choice through the indexes, weighed against the last block, which they leave out.
 * The hole's end is certain; its start is read from a header, so the caller must guard it. */
#ifndef INDEX_FIND_H
#define INDEX_FIND_H

#include "index.h"

#define NO_EXTENT ((Extent){NO_BLOCK, 0})

INLINE Extent find_hole_or_tail(const Index *index, const BlockList *list, Granules end,
                                Granules need) {
    if (end != NO_HOLE)
        return hole_extent(list, end);
    return index->tail >= need ? (Extent){index->last, list->size} : NO_EXTENT;
}

INLINE Extent find_best(Index *index, const BlockList *list, Granules need) {
    Granules end = by_size_smallest(&index->by_size, list, index->ends, need);
    if (end != NO_HOLE && RARELY(index->tail < hole_size(list, end)) && index->tail >= need)
        end = NO_HOLE;
    return find_hole_or_tail(index, list, end, need);
}

INLINE Extent find_worst(Index *index, const BlockList *list, Granules need) {
    const Granules least = index->tail > need ? index->tail : need;
    return find_hole_or_tail(index, list,
                             by_size_largest(&index->by_size, list, index->ends, least), need);
}

/* Worst fit's choice is the last block, and no index has been built to say so. */
INLINE bool find_tail_is_worst(const Index *index, Granules need) {
    return index->built == 0 && index->tail > index->bound && index->tail >= need;
}

INLINE Extent find_first(Index *index, const BlockList *list, Granules need) {
    return find_hole_or_tail(index, list,
                             by_address_first(&index->by_address, list, index->ends, need), need);
}

INLINE Extent find_next(Index *index, const BlockList *list, Granules need, Offset rover) {
    /* Mostly the rover is still in the hole that was chosen last time. */
    Extent hole = NO_EXTENT;
    if (rover >= index->last) {
        if (block_exists(list, rover) && index->tail >= need)
            return (Extent){index->last, list->size};
    } else {
        if (bitmap_has(index->ends, index->last_end)) {
            hole = hole_extent(list, index->last_end);
            if (hole.at <= rover && rover < hole.end && hole_of(list, hole).size >= need)
                return hole;
        }
        index->last_end =
            by_address_after(&index->by_address, list, index->ends, need, granules_of(list, rover));
        hole = find_hole_or_tail(index, list, index->last_end, need);
    }
    return hole.end != 0 ? hole : find_first(index, list, need);
}

#endif
