/* The allocator: search, split, merge.
 *
 * The index_ calls only keep a cache in step with the list. Skip them on a first reading. */
#include "error.h"
#include "fit.h"
#include "guard.h"
#include "heap.h"

#include <string.h>

static NOINLINE Offset walk(MyHeap *heap, uint32_t size, int strategy) {
    const BlockList *list = &heap->list;
    const Fit fit = strategy == BEST_FIT    ? fit_best(list, size)
                    : strategy == WORST_FIT ? fit_worst(list, size)
                    : strategy == FIRST_FIT ? fit_first(list, size)
                                            : fit_next(list, size, heap->rover);
    heap->examined += fit.examined;
    return fit.block;
}

INLINE Offset search(MyHeap *heap, uint32_t size, int strategy) {
    if (RARELY(!index_serves(&heap->index, strategy)) &&
        (heap->walks_list || !index_build(&heap->index, &heap->list, strategy)))
        return walk(heap, size, strategy);
    return index_find(&heap->index, &heap->list, size, strategy, heap->rover);
}

INLINE void hand_out(MyHeap *heap, Offset at, uint32_t request) {
    block_mark_allocated(&heap->list, at, request);
    heap->requested += request;
    heap->used += block_span(&heap->list, at);
    heap->peak_requested =
        heap->requested > heap->peak_requested ? heap->requested : heap->peak_requested;
    heap->peak_used = heap->used > heap->peak_used ? heap->used : heap->peak_used;
}

INLINE void take_back(MyHeap *heap, Offset at) {
    heap->requested -= block_requested(&heap->list, at);
    heap->used -= block_span(&heap->list, at);
}

/* The request takes the front of the hole. The rest stays free if it is worth a header. */
INLINE void *place(MyHeap *heap, Offset hole, uint32_t request) {
    BlockList *list = &heap->list;
    const uint32_t size = block_round_up(list, request);
    if (RARELY(!guard_hole(list, hole) || block_size(list, hole) < size))
        return error_damaged_hole(heap);

    if (block_can_split(list, hole, size)) {
        index_shrink(&heap->index, list, hole, size);
        block_split(list, hole, size);
    } else {
        index_remove(&heap->index, list, hole);
    }
    heap->rover = block_next(list, hole);
    hand_out(heap, hole, request);
    return block_payload(list, hole);
}

/* Merges a block that has just become free with its free neighbours. */
INLINE void coalesce(MyHeap *heap, Offset at) {
    BlockList *list = &heap->list;
    const Offset next = block_next(list, at);
    const Offset prev = block_prev(list, at);
    if (block_is_hole(list, next)) {
        index_remove(&heap->index, list, next);
        block_merge(list, at);
    }
    if (block_is_hole(list, prev)) {
        index_remove(&heap->index, list, prev);
        block_merge(list, prev);
        at = prev;
    }
    index_insert(&heap->index, list, at);
}

void *heap_alloc(MyHeap *heap, size_t request, int strategy) {
    if (RARELY(request == 0 || request > heap->max_request))
        return error_no_room(heap, request);
    const uint32_t size = block_round_up(&heap->list, (uint32_t)request);
    Offset hole = search(heap, size, strategy);
    if (RARELY(hole == NO_BLOCK))
        hole = heap_grow(heap, size);
    if (RARELY(hole == NO_BLOCK))
        return error_no_room(heap, request);
    return place(heap, hole, (uint32_t)request);
}

int heap_free(MyHeap *heap, void *ptr) {
    BlockList *list = &heap->list;
    const Offset at = guard_block_of(list, ptr);
    if (RARELY(at == NO_BLOCK || !guard_neighbourhood(list, at)))
        return error_bad_pointer(heap, ptr);
    take_back(heap, at);
    block_mark_free(list, at);
    coalesce(heap, at);
    return 0;
}

static bool resize_in_place(MyHeap *heap, Offset at, uint32_t request) {
    BlockList *list = &heap->list;
    const uint32_t size = block_round_up(list, request);
    const Offset next = block_next(list, at);
    const bool grows = size > block_size(list, at);
    if (grows &&
        !(block_is_hole(list, next) && size <= block_size(list, at) + block_span(list, next)))
        return false;

    take_back(heap, at);
    if (grows) {
        heap->swollen_from = block_size(list, at);
        atomic_signal_fence(memory_order_seq_cst);
        heap->swollen = at;
        index_remove(&heap->index, list, next);
        block_merge(list, at);
    }
    if (block_can_split(list, at, size))
        coalesce(heap, block_split(list, at, size));
    heap->swollen = NO_BLOCK;
    hand_out(heap, at, request);
    return true;
}

void *heap_realloc(MyHeap *heap, void *ptr, size_t request, int strategy) {
    BlockList *list = &heap->list;
    const Offset at = guard_block_of(list, ptr);
    if (at == NO_BLOCK || !guard_neighbourhood(list, at)) {
        error_bad_pointer(heap, ptr);
        return NULL;
    }
    if (request <= heap->max_request && resize_in_place(heap, at, (uint32_t)request))
        return ptr;

    take_back(heap, at); /* the caller never holds both blocks, so the peaks must not count both */
    void *moved = heap_alloc(heap, request, strategy);
    if (moved == NULL) {
        hand_out(heap, at, block_requested(list, at));
        return NULL;
    }
    memcpy(moved, ptr, block_size(list, at)); /* a block only ever moves to a larger one */
    block_mark_free(list, at);
    coalesce(heap, at);
    return moved;
}

Offset heap_search(MyHeap *heap, uint32_t size, int strategy) {
    return search(heap, size, strategy);
}

void *heap_place(MyHeap *heap, Offset hole, uint32_t request) {
    return place(heap, hole, request);
}
