/* Which hole? The list's walk, or an index that gives the same answer. */
#include "search.h"

#include "guard.h"

/* A damaged header on the way becomes the result, so that placing reports it. */
static Offset walk(MyHeap *heap, uint32_t size, int strategy) {
    const BlockList *list = &heap->list;
    Offset from = 0;
    if (strategy == NEXT_FIT)
        from = block_exists(list, heap->rover) ? guard_block_around(heap, heap->rover) : NO_BLOCK;
    Walk met = {0};
    const Offset hole = strategy == BEST_FIT    ? fit_best(list, size, &met)
                        : strategy == WORST_FIT ? fit_worst(list, size, &met)
                        : strategy == FIRST_FIT ? fit_first(list, size, &met)
                                                : fit_next(list, size, from, &met);
    heap->examined += met.examined;
    return met.is_damaged ? met.damage : hole;
}

/* Builds nothing if the list is damaged. */
static COLD void build_index(MyHeap *heap, uint32_t wanted) {
    const BlockList *list = &heap->list;
    for (Offset at = 0; block_exists(list, at); at = block_next(list, at)) {
        if (!block_is_sound(list, at) || !guard_status(heap, list, at)) {
            heap_forget_indexes(heap);
            return;
        }
        if (block_is_free(list, at) && index_covers(list, block_extent(list, at)))
            index_insert((IndexView){&heap->index, wanted}, list, block_extent(list, at));
    }
    heap->index.built |= wanted;
}

Offset heap_search(MyHeap *heap, uint32_t size, int strategy) {
    const uint32_t wanted = search_index_for(strategy);
    if (strategy == WORST_FIT && !heap->walks_list &&
        find_tail_is_worst(&heap->index, granules_of(&heap->list, size)))
        return heap->index.last;
    if (!(heap->index.built & wanted) && !heap->walks_list)
        build_index(heap, wanted);
    if (!(heap->index.built & wanted))
        return walk(heap, size, strategy);
    const Extent hole = search_index(heap, &heap->list, size, strategy);
    /* A damaged link is not followed. Its owner is no hole, so placing there reports it. */
    return hole.end == 0 || guard_fills(&heap->list, hole) || hole.at == heap->index.last
               ? hole.at
               : hole.end;
}
