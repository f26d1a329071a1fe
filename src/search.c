/* From a request to a block, for any heap: search, grow if nothing fits, place. */
#include "alloc.h"
#include "fit.h"
#include "index/find.h"

static Offset walk(MyHeap *heap, uint32_t size, int strategy) {
    const BlockList *list = &heap->list;
    const Fit fit = strategy == BEST_FIT    ? fit_best(list, size)
                    : strategy == WORST_FIT ? fit_worst(list, size)
                    : strategy == FIRST_FIT ? fit_first(list, size)
                                            : fit_next(list, size, heap->rover);
    heap->examined += fit.examined;
    return fit.block;
}

Offset heap_search(MyHeap *heap, uint32_t size, int strategy) {
    if (!index_serves(&heap->index, strategy) && !heap->walks_list) {
        index_build(&heap->index, &heap->list, strategy);
        paths_choose(heap);
    }
    if (!index_serves(&heap->index, strategy))
        return walk(heap, size, strategy);
    const Extent hole = index_find(&heap->index, &heap->list, size, strategy, heap->rover);
    /* A damaged link is not followed. Its owner is no hole, so placing there reports it. */
    return hole.end == 0 || guard_fills(&heap->list, hole) || hole.at == heap->last ? hole.at
                                                                                    : hole.end;
}

void *heap_place(MyHeap *heap, Offset hole, size_t request) {
    const View view = view_of(heap);
    if (hole == NO_BLOCK)
        return error_no_room(heap, request);
    if (!guard_hole(&view.list, hole))
        return error_damaged_hole(heap);
    return alloc_place(&view, block_extent(&view.list, hole), (uint32_t)request);
}

void *heap_alloc(MyHeap *heap, size_t request, int strategy) {
    if (request == 0 || request > heap->max_request)
        return error_no_room(heap, request);
    const uint32_t size = block_round_up(&heap->list, (uint32_t)request);
    const Offset hole = heap_search(heap, size, strategy);
    return heap_place(heap, hole != NO_BLOCK ? hole : heap_grow(heap, size), request);
}
