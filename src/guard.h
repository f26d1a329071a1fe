/* Trust, but verify: callers hand in pointers, and their overruns land on headers. These checks
 * read only inside the heap, whatever the headers hold, and all but the last cost O(1). */
#ifndef GUARD_H
#define GUARD_H

#include "block.h"

INLINE bool guard_is_offset(const BlockList *list, uintptr_t at) {
    return at < list->size && (at & (list->align - 1)) == 0;
}

/* The allocated block whose payload starts exactly at `ptr`, or NO_BLOCK. */
INLINE Offset guard_block_of(const BlockList *list, const void *ptr) {
    const uintptr_t at = (uintptr_t)ptr - (uintptr_t)list->start - list->header;
    return guard_is_offset(list, at) && block_starts_allocated(list, (Offset)at) ? (Offset)at
                                                                                 : NO_BLOCK;
}

/* `size` and `next` say the same thing twice, so an overrun shows as a disagreement.
 * A walk that checks this at each block only ever moves forward, inside the heap. */
INLINE bool guard_extent(const BlockList *list, Offset at) {
    const Offset end = block_next(list, at);
    return (uint64_t)at + list->header + block_size(list, at) == end && end <= list->size;
}

INLINE bool guard_status(const BlockList *list, Offset at) {
    return block_is_free(list, at) != block_starts_allocated(list, at);
}

/* Whatever follows the block points back at it. */
INLINE bool guard_link_back(const BlockList *list, Offset at) {
    const Offset end = block_next(list, at);
    return (block_exists(list, end) ? block_prev(list, end) : list->last) == at;
}

/* A hole that is about to be split or merged. */
INLINE bool guard_hole(const BlockList *list, Offset at) {
    return guard_is_offset(list, at) && guard_extent(list, at) && block_is_free(list, at) &&
           guard_status(list, at) && guard_link_back(list, at);
}

INLINE bool guard_predecessor(const BlockList *list, Offset at) {
    const Offset prev = block_prev(list, at);
    if (RARELY(at == 0))
        return prev == NO_BLOCK;
    return prev < at && guard_is_offset(list, prev) && block_next(list, prev) == at &&
           block_size(list, prev) == block_size_between(list, prev, at) && guard_status(list, prev);
}

INLINE bool guard_successor(const BlockList *list, Offset at) {
    const Offset next = block_next(list, at);
    if (RARELY(!block_exists(list, next)))
        return list->last == at;
    return block_prev(list, next) == at && guard_extent(list, next) && guard_status(list, next) &&
           (!block_is_free(list, next) || guard_link_back(list, next));
}

/* An allocated block, and every header that freeing or resizing it would use. */
INLINE bool guard_neighbourhood(const BlockList *list, Offset at) {
    return guard_extent(list, at) && !block_is_free(list, at) &&
           block_header(list, at)->slack < block_size(list, at) && guard_predecessor(list, at) &&
           guard_successor(list, at);
}

/* The block that holds byte `offset` of the heap; NO_BLOCK if the headers there are damaged.
 * It is the nearest allocated block at or below that byte, or else the hole after that block. */
static inline Offset guard_block_around(const BlockList *list, Offset offset) {
    const uint32_t granule = bitmap_last_up_to(list->allocated, block_granules(list, offset));
    Offset at = granule == NO_BIT ? 0 : granule * list->align;
    while (guard_is_offset(list, at) && guard_extent(list, at)) {
        if (offset < block_next(list, at))
            return at;
        at = block_next(list, at);
    }
    return NO_BLOCK;
}

#endif
