/* Blocks and their list: the one truth about a heap. Start reading here.
 *
 * Every byte of the heap belongs to one block, and every block, allocated or free, is on the list.
 * A block is named by the offset of its header.
 *
 *    0                     272                       800                 list->size
 *    +--------+------------+--------+----------------+--------+----------+
 *    | header | payload    | header | (free)         | header | payload  |
 *    +--------+------------+--------+----------------+--------+----------+
 *     size 256              size 512                  size 208
 *     next 272 -----------> next 800 ---------------> next 1024 (the end)
 *     prev NO_BLOCK <------ prev 0 <----------------- prev 272
 */
#ifndef BLOCK_H
#define BLOCK_H

#include "bitmap.h"

#include <assert.h>
#include <stdatomic.h>

typedef uint32_t Offset;
#define NO_BLOCK UINT32_MAX

/* The bytes from `at` up to `end`. */
typedef struct Extent {
    Offset at, end;
} Extent;

typedef struct BlockHeader {
    uint32_t size; /* of the payload */
    Offset next;
    Offset prev;
    uint32_t is_free : 1;
    uint32_t slack : 31; /* payload bytes beyond those asked for */
} BlockHeader;

static_assert(sizeof(BlockHeader) == 16, "the default header is exactly one BlockHeader");

typedef struct BlockList {
    unsigned char *start;   /* the heap's bytes */
    unsigned char *headers; /* the same, unless the layout has no room for a BlockHeader */
    uint64_t *allocated;    /* a bit where each allocated block starts; no payload can forge it */
    Offset *last;
    uint32_t size;
    uint32_t header;
    uint32_t align; /* every offset and size is a whole number of these granules */
    uint32_t align_shift;
    uint32_t min_split;
    uint32_t stride;
} BlockList;

/* ---- Reading ---- */

/* The only function that knows where headers live. Normally headers == start and stride == 1.
 * A layout whose header is too small or misaligned keeps them in a side mapping. */
INLINE BlockHeader *block_header(const BlockList *list, Offset at) {
    return (BlockHeader *)(list->headers + (size_t)at * list->stride);
}

INLINE uint32_t block_size(const BlockList *list, Offset at) {
    return block_header(list, at)->size;
}

/* Where the block ends: at the next one, or at list->size. */
INLINE Offset block_next(const BlockList *list, Offset at) {
    return block_header(list, at)->next;
}

INLINE Offset block_prev(const BlockList *list, Offset at) {
    return block_header(list, at)->prev;
}

/* False for the links off either end of the list. */
INLINE bool block_exists(const BlockList *list, Offset at) {
    return at < list->size;
}

INLINE bool block_is_free(const BlockList *list, Offset at) {
    return block_header(list, at)->is_free;
}

INLINE bool block_is_hole(const BlockList *list, Offset at) {
    return block_exists(list, at) && block_is_free(list, at);
}

INLINE bool block_fits(const BlockList *list, Offset at, uint32_t size) {
    return block_is_free(list, at) && block_size(list, at) >= size;
}

INLINE uint32_t block_requested(const BlockList *list, Offset at) {
    return block_size(list, at) - block_header(list, at)->slack;
}

INLINE void *block_payload(const BlockList *list, Offset at) {
    return list->start + at + list->header;
}

INLINE Extent block_extent(const BlockList *list, Offset at) {
    return (Extent){at, block_next(list, at)};
}

/* The payload size of a block that fills the extent. */
INLINE uint32_t block_room(const BlockList *list, Extent block) {
    return block.end - block.at - list->header;
}

INLINE uint32_t block_round_up(const BlockList *list, uint32_t bytes) {
    return (bytes + list->align - 1) & ~(list->align - 1);
}

INLINE uint32_t block_granules(const BlockList *list, uint32_t bytes) {
    return bytes >> list->align_shift;
}

INLINE bool block_starts_allocated(const BlockList *list, Offset at) {
    return bitmap_has(list->allocated, block_granules(list, at));
}

/* ---- Writing ---- */

/* Writes the header of a free block, not yet on the list. */
INLINE void block_format(const BlockList *list, Extent block, Offset prev) {
    BlockHeader *header = block_header(list, block.at);
    header->size = block_room(list, block);
    header->next = block.end;
    header->prev = prev;
    header->is_free = true;
    header->slack = 0;
}

/* The store to `next` is what reshapes the list. The fences, which cost no instruction, keep other
 * stores on their side of it, so a process killed at any point leaves a list that mend.c can
 * follow. */
INLINE void block_set_end(const BlockList *list, Extent block) {
    BlockHeader *header = block_header(list, block.at);
    atomic_signal_fence(memory_order_seq_cst);
    header->next = block.end;
    atomic_signal_fence(memory_order_seq_cst);
    header->size = block_room(list, block);
}

/* Points whatever follows the block back at it. */
INLINE void block_link_back(const BlockList *list, Extent block) {
    if (block_exists(list, block.end))
        block_header(list, block.end)->prev = block.at;
    else
        *list->last = block.at;
}

INLINE void block_mark_allocated(const BlockList *list, Extent block, uint32_t requested) {
    BlockHeader *header = block_header(list, block.at);
    header->slack = (block_room(list, block) - requested) & INT32_MAX;
    header->is_free = false;
    bitmap_set(list->allocated, block_granules(list, block.at));
}

INLINE void block_mark_free(const BlockList *list, Offset at) {
    BlockHeader *header = block_header(list, at);
    header->is_free = true;
    header->slack = 0;
    bitmap_clear(list->allocated, block_granules(list, at));
}

INLINE bool block_can_split(const BlockList *list, Extent block, uint32_t size) {
    return block_room(list, block) - size >= list->header + list->min_split;
}

/* Cuts the block down to `size` bytes, and returns the rest, a free block.
 *
 *    | header | payload ............................ |
 *    | header | size ...... | header | rest, free .. |
 */
INLINE Extent block_split(const BlockList *list, Extent *block, uint32_t size) {
    const Extent rest = {block->at + list->header + size, block->end};
    block->end = rest.at;
    block_format(list, rest, block->at);
    block_link_back(list, rest);
    block_set_end(list, *block);
    return rest;
}

/* The first block of the extent swallows the others, headers and all.
 *
 *    | header | payload ... | header | payload ..... |
 *    | header | payload ............................ |
 */
INLINE void block_merge(const BlockList *list, Extent blocks) {
    block_link_back(list, blocks);
    block_set_end(list, blocks);
}

#endif
