/* Trust, but verify: callers hand in pointers, and their overruns land on headers. These checks
 * read only inside the heap, whatever the headers hold, and all but the last cost O(1). */
#ifndef GUARD_H
#define GUARD_H

#include "block.h"

INLINE bool guard_is_offset(const BlockList *list, uintptr_t at) {
    return at < list->size && (at & (list->align - 1)) == 0;
}

/* Where the header of a payload at `ptr` would be. */
INLINE uintptr_t guard_offset_of(const BlockList *list, const void *ptr) {
    return (uintptr_t)ptr - (uintptr_t)list->start - list->header;
}

INLINE bool guard_is_allocated(const BlockList *list, uintptr_t at) {
    return guard_is_offset(list, at) && block_starts_allocated(list, (Offset)at);
}

/* `size` and `next` say the same thing twice, so an overrun shows as a disagreement.
 * A walk that checks this at each block only ever moves forward, inside the heap. */
INLINE bool guard_extent(const BlockList *list, Offset at) {
    const Offset end = block_next(list, at);
    if (RARELY((uint64_t)at + list->header + block_size(list, at) != end))
        return false;
    return end <= list->size;
}

INLINE bool guard_status(const BlockList *list, Offset at) {
    return block_is_free(list, at) != block_starts_allocated(list, at);
}

/* The header agrees with an extent that is known from elsewhere. */
INLINE bool guard_fills(const BlockList *list, Extent block) {
    return block.at < block.end && (block.at & (list->align - 1)) == 0 &&
           block_next(list, block.at) == block.end &&
           block_size(list, block.at) == block_room(list, block);
}

/* Whatever follows the block points back at it. */
INLINE bool guard_link_back(const BlockList *list, Offset at) {
    const Offset end = block_next(list, at);
    return (block_exists(list, end) ? block_prev(list, end) : *list->last) == at;
}

/* A hole that is about to be split or merged. */
INLINE bool guard_hole(const BlockList *list, Offset at) {
    return guard_extent(list, at) && !block_starts_allocated(list, at) && guard_link_back(list, at);
}

INLINE bool guard_predecessor(const BlockList *list, Offset at) {
    const Offset prev = block_prev(list, at);
    if (RARELY(prev >= at))
        return at == 0 && prev == NO_BLOCK;
    return guard_fills(list, (Extent){prev, at}) &&
           !(block_is_free(list, prev) && block_starts_allocated(list, prev));
}

INLINE bool guard_successor(const BlockList *list, Offset at) {
    const Offset next = block_next(list, at);
    if (RARELY(!block_exists(list, next)))
        return *list->last == at;
    if (RARELY(block_prev(list, next) != at || !guard_extent(list, next)))
        return false;
    return !block_is_free(list, next) || guard_hole(list, next);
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
