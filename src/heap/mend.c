/* Mending a heap that was left in the middle of a call: a process died, or a thread was forked
 * away.
 *
 * Two things are whole at every instant: the chain of `next` links (see set_end in list/alloc.c)
 * and each block's `is_free`. Sizes, back links, the bitmap, the counters and the indexes all
 * follow from them. Mending keeps that true itself, so it too may be interrupted. */
#include "../list/alloc.h"
#include "guard.h"
#include "pages.h"

#include <string.h>

/* Growth extends the last block first and the list's size second. */
static bool chain_is_whole(MyHeap *heap) {
    BlockList *list = &heap->list;
    Offset at = 0;
    while (guard_is_offset(list, at)) {
        const Offset end = block_next(list, at);
        if (end < (uint64_t)at + list->header || end > heap->max_size)
            return false;
        at = end;
    }
    if (at < list->size)
        return false;
    list->size = at;
    return true;
}

static void mend_block(MyHeap *heap, Offset at) {
    const BlockList *list = &heap->list;
    Extent block = block_extent(list, at);
    while (heap->merges && block_is_free(list, at) && block_is_hole(list, block.end))
        block.end = block_next(list, block.end);
    block_merge(list, block);
    heap->index.last = at;
    heap->index.tail = block_is_free(list, at) ? hole_of(list, block).size : 0;
    if (block_is_free(list, at))
        return;

    if (at == heap->swollen)
        block = block_split(list, block, heap->swollen_from);
    const uint32_t size = block_size(list, at);
    block_mark_allocated(list, block,
                         block_header(list, at)->slack < size ? block_requested(list, at) : size);
    bitmap_set(heap->allocated, granules_of(list, at));
    heap->requested += block_requested(list, at);
    heap->used += block.end - block.at;
}

void heap_forget_indexes(MyHeap *heap) {
    Index *index = &heap->index;
    index->bound = NO_BOUND;
    pages_clear(index->ends, (size_t)index_bytes(index->capacity), heap->shared);
    index_create(index, (unsigned char *)index->ends, index->capacity);
}

void heap_mend(MyHeap *heap) {
    BlockList *list = &heap->list;
    heap->repairs++;
    space_mend(&heap->space);
    heap_forget_indexes(heap);
    if (!chain_is_whole(heap))
        return; /* an overrun, not a death: the guards will report it */
    memset(heap->allocated, 0, bitmap_bytes(granules_of(list, list->size)));
    heap->requested = heap->used = 0;
    for (Offset at = 0; block_exists(list, at); at = block_next(list, at))
        mend_block(heap, at);
    heap->swollen = NO_BLOCK;
}
