/* Giving memory back. A hole's payload holds nothing, not even index nodes, so all of it can go. */
#include "heap.h"
#include "pages.h"

typedef struct Trim {
    const MyHeap *heap;
    size_t released;
} Trim;

static void release_if_free(const MyHeapBlock *block, void *context) {
    Trim *trim = context;
    if (block->is_free && trim->heap->owns_bytes)
        trim->released += pages_release(block->payload, block->size, trim->heap->shared);
}

size_t MyHeapTrim(MyHeap *heap) {
    Trim trim = {heap, 0};
    MyHeapWalk(heap, release_if_free, &trim);
    return trim.released;
}
