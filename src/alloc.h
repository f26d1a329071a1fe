/* The allocator proper: place a request in a hole; free a block and merge it.
 *
 * The index_ calls only keep a cache in step with the list. Skip them on a first reading. */
#ifndef ALLOC_H
#define ALLOC_H

#include "error.h"
#include "guard.h"
#include "heap.h"

/* A heap, with a copy of what one call does not change. paths.c says why. */
typedef struct View {
    MyHeap *heap;
    BlockList list;
    IndexView index;
} View;

INLINE View view_of(MyHeap *heap) {
    return (View){heap, heap->list, {&heap->index, heap->index.built}};
}

INLINE void alloc_hand_out(const View *view, Extent block, uint32_t request) {
    MyHeap *heap = view->heap;
    block_mark_allocated(&view->list, block, request);
    heap->used += block.end - block.at;
    heap->requested += request;
    heap->peak_requested =
        heap->requested > heap->peak_requested ? heap->requested : heap->peak_requested;
}

INLINE void alloc_take_back(const View *view, Extent block) {
    view->heap->requested -= block_requested(&view->list, block.at);
    view->heap->used -= block.end - block.at;
}

/* The request takes the front of the hole. The rest stays free if it is worth a header. */
INLINE void *alloc_place(const View *view, Extent hole, uint32_t request) {
    const BlockList *list = &view->list;
    const uint32_t size = block_round_up(list, request);
    if (RARELY(!guard_fills(list, hole) || !block_fits(list, hole.at, size)))
        return error_damaged_hole(view->heap);

    Extent block = hole;
    if (block_can_split(list, hole, size))
        block_split(list, &block, size);
    alloc_hand_out(view, block, request);
    view->heap->rover = block.end;

    if (block.end < hole.end)
        index_resize(view->index, list, hole, block.end);
    else
        index_remove(view->index, list, hole);
    return block_payload(list, block.at);
}

/* Merges a block that has just become free with its free neighbours. */
INLINE void alloc_coalesce(const View *view, Extent block) {
    const BlockList *list = &view->list;
    const Extent before = {block_prev(list, block.at), block.at};
    if (block_is_hole(list, before.at)) {
        index_remove(view->index, list, before);
        block.at = before.at;
    }
    if (block_is_hole(list, block.end)) {
        const Extent after = block_extent(list, block.end);
        block_merge(list, (Extent){block.at, after.end});
        index_resize(view->index, list, after, block.at);
    } else {
        block_merge(list, block);
        index_insert(view->index, list, block);
    }
}

INLINE int alloc_free(const View *view, void *ptr) {
    const BlockList *list = &view->list;
    const uintptr_t at = guard_offset_of(list, ptr);
    if (RARELY(!guard_is_allocated(list, at) || !guard_neighbourhood(list, (Offset)at)))
        return error_bad_pointer(view->heap, ptr);
    const Extent block = block_extent(list, (Offset)at);
    alloc_take_back(view, block);
    block_mark_free(list, block.at);
    alloc_coalesce(view, block);
    return 0;
}

#endif
