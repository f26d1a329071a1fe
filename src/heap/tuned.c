/* Speed, and nothing else. Most heaps have the default layout and one index. For them, request.h is
 * compiled again with those facts as constants, which removes about half of its instructions. */
#include "request.h"
#include "search.h"

enum { USUAL = 16, BOTH = BY_SIZE | BY_ADDRESS };

INLINE View usual_view(MyHeap *heap, uint32_t built) {
    const BlockList list = {.start = heap->list.start,
                            .size = heap->list.size,
                            .header = USUAL,
                            .align = USUAL,
                            .min_split = USUAL,
                            .headers = heap->list.start,
                            .stride = 1};
    return (View){heap, list, {&heap->index, built}, true, false};
}

void heap_tune(MyHeap *heap) {
    const BlockList *list = &heap->list;
    const bool usual = list->header == USUAL && list->align == USUAL && list->min_split == USUAL &&
                       list->headers == list->start && heap->merges && !heap->walks_list;
    heap->tuned = usual ? BOTH : 0;
}

static NOINLINE void *alloc_any(MyHeap *heap, size_t request, int strategy) {
    return request_alloc(heap, request, strategy);
}

static NOINLINE int free_any(MyHeap *heap, void *ptr) {
    const View view = view_of(heap);
    return request_free(&view, ptr);
}

/* Errors and growth go the long way. */
INLINE void *alloc_usual(MyHeap *heap, size_t request, int strategy, uint32_t built) {
    const View view = usual_view(heap, built);
    if (RARELY(request - 1 >= heap->max_request))
        return alloc_any(heap, request, strategy);
    const uint32_t size = block_round_up(&view.list, (uint32_t)request);
    const Granules need = granules_of(&view.list, size);
    if (strategy == BEST_FIT && by_size_has_small(&heap->index.by_size, need)) {
        /* Nothing beats an exact fit. Placing is compiled once more for it, without a split. */
        const Granules end =
            by_size_lowest(&heap->index.by_size, &view.list, heap->index.ends, need);
        if (RARELY(end == NO_HOLE))
            return alloc_any(heap, request, strategy);
        return request_place(&view, (Extent){end * USUAL - size - USUAL, end * USUAL},
                             (uint32_t)request);
    }
    const Extent hole = search_index(heap, &view.list, size, strategy);
    if (RARELY(hole.end == 0))
        return alloc_any(heap, request, strategy);
    return request_place(&view, hole, (uint32_t)request);
}

#define ALLOC_COPY(name, chosen, built)                                                            \
    static HOT void *name(MyHeap *heap, size_t request, int strategy) {                            \
        (void)strategy;                                                                            \
        return alloc_usual(heap, request, chosen, built);                                          \
    }

#define FREE_COPY(name, built)                                                                     \
    static HOT int name(MyHeap *heap, void *ptr) {                                                 \
        const View view = usual_view(heap, built);                                                 \
        return request_free(&view, ptr);                                                           \
    }

ALLOC_COPY(alloc_best, BEST_FIT, BY_SIZE)
ALLOC_COPY(alloc_worst, WORST_FIT, BY_SIZE)
ALLOC_COPY(alloc_first, FIRST_FIT, BY_ADDRESS)
ALLOC_COPY(alloc_next, NEXT_FIT, BY_ADDRESS)
ALLOC_COPY(alloc_mixed, strategy, BOTH)

FREE_COPY(free_by_size, BY_SIZE)
FREE_COPY(free_by_address, BY_ADDRESS)
FREE_COPY(free_mixed, BOTH)

/* These two serve a heap that has no index yet. The tables below also send them every heap that is
 * not tuned, and they pass that on to the general code. */
static HOT void *alloc_unindexed(MyHeap *heap, size_t request, int strategy) {
    const View view = usual_view(heap, 0);
    if (heap->tuned == 0 || request - 1 >= heap->max_request ||
        !find_tail_is_worst(&heap->index,
                            granules_of(&view.list, block_round_up(&view.list, (uint32_t)request))))
        return alloc_any(heap, request, strategy);
    return request_place(&view, (Extent){heap->index.last, view.list.size}, (uint32_t)request);
}

static HOT int free_unindexed(MyHeap *heap, void *ptr) {
    const View view = usual_view(heap, 0);
    return heap->tuned != 0 ? request_free(&view, ptr) : free_any(heap, ptr);
}

void *heap_alloc(MyHeap *heap, size_t request, int strategy) {
    static void *(*const copies[BOTH + 1][NEXT_FIT + 1])(MyHeap *, size_t, int) = {
        {alloc_any, alloc_unindexed, alloc_any, alloc_any},
        [BY_SIZE] = {alloc_best, alloc_worst, alloc_any, alloc_any},
        [BY_ADDRESS] = {alloc_any, alloc_any, alloc_first, alloc_next},
        [BOTH] = {alloc_mixed, alloc_mixed, alloc_mixed, alloc_mixed}};
    return copies[heap->index.built & heap->tuned][strategy](heap, request, strategy);
}

int heap_free(MyHeap *heap, void *ptr) {
    static int (*const copies[BOTH + 1])(MyHeap *, void *) = {
        free_unindexed, [BY_SIZE] = free_by_size, [BY_ADDRESS] = free_by_address,
        [BOTH] = free_mixed};
    return copies[heap->index.built & heap->tuned](heap, ptr);
}
