/* Speed, and nothing else. Most heaps have the default layout and one index. For them, alloc.h is
 * compiled again with those facts as constants, which removes about half of its instructions. */
#include "alloc.h"
#include "index/find.h"

INLINE View default_view(MyHeap *heap, uint32_t built) {
    const BlockList list = {.start = heap->list.start,
                            .headers = heap->list.start,
                            .allocated = heap->allocated,
                            .last = &heap->last,
                            .size = heap->list.size,
                            .header = 16,
                            .align = 16,
                            .align_shift = 4,
                            .min_split = 16,
                            .stride = 1};
    return (View){heap, list, {&heap->index, built}};
}

static bool has_default_layout(MyHeap *heap) {
    const BlockList usual = default_view(heap, 0).list;
    return heap->list.header == usual.header && heap->list.align == usual.align &&
           heap->list.min_split == usual.min_split;
}

/* Errors and growth go the long way. */
INLINE void *alloc_fast(MyHeap *heap, size_t request, int strategy, uint32_t built) {
    const View view = default_view(heap, built);
    if (RARELY(request - 1 >= heap->max_request))
        return heap_alloc(heap, request, strategy);
    const uint32_t size = block_round_up(&view.list, (uint32_t)request);
    const Extent hole = index_find(&heap->index, &view.list, size, strategy, heap->rover);
    if (RARELY(hole.end == 0))
        return heap_alloc(heap, request, strategy);
    return alloc_place(&view, hole, (uint32_t)request);
}

#define ALLOC_PATH(name, chosen, built)                                                            \
    static void *name(MyHeap *heap, size_t request, int strategy) {                                \
        (void)strategy;                                                                            \
        return alloc_fast(heap, request, chosen, built);                                           \
    }

#define FREE_PATH(name, view_of_heap)                                                              \
    static int name(MyHeap *heap, void *ptr) {                                                     \
        const View view = view_of_heap;                                                            \
        return alloc_free(&view, ptr);                                                             \
    }

ALLOC_PATH(alloc_best, BEST_FIT, BY_SIZE)
ALLOC_PATH(alloc_worst, WORST_FIT, BY_SIZE)
ALLOC_PATH(alloc_first, FIRST_FIT, BY_ADDRESS)
ALLOC_PATH(alloc_next, NEXT_FIT, BY_ADDRESS)
ALLOC_PATH(alloc_mixed, strategy, BY_SIZE | BY_ADDRESS)

FREE_PATH(free_by_size, default_view(heap, BY_SIZE))
FREE_PATH(free_by_address, default_view(heap, BY_ADDRESS))
FREE_PATH(free_mixed, default_view(heap, BY_SIZE | BY_ADDRESS))
FREE_PATH(free_any, view_of(heap))

void paths_choose(MyHeap *heap) {
    static const Paths any = {{heap_alloc, heap_alloc, heap_alloc, heap_alloc}, free_any};
    static const Paths by_size = {{alloc_best, alloc_worst, heap_alloc, heap_alloc}, free_by_size};
    static const Paths by_address = {{heap_alloc, heap_alloc, alloc_first, alloc_next},
                                     free_by_address};
    static const Paths mixed = {{alloc_mixed, alloc_mixed, alloc_mixed, alloc_mixed}, free_mixed};
    const uint32_t built = has_default_layout(heap) ? heap->index.built : 0;
    heap->paths = built == 0            ? any
                  : built == BY_SIZE    ? by_size
                  : built == BY_ADDRESS ? by_address
                                        : mixed;
}
