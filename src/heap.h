/* What a MyHeap is, and the engine's calls. These take no lock and trust their arguments, except
 * for sizes and pointers; api.c sees to the rest. */
#ifndef HEAP_H
#define HEAP_H

#include "block.h"
#include "index/index.h"
#include "my_heap.h"

#include <pthread.h>

typedef struct Paths {
    void *(*alloc[NEXT_FIT + 1])(MyHeap *heap, size_t request, int strategy); /* by strategy */
    int (*free)(MyHeap *heap, void *ptr);
} Paths;

struct MyHeap {
    Paths paths;
    BlockList list;
    Offset last;
    Offset rover; /* the end of the block last placed */
    uint32_t max_size;
    uint32_t max_request;
    bool walks_list;
    bool locked;
    bool shared;
    bool addresses;
    bool owns_bytes; /* false over a caller's buffer */

    /* See MyHeapCounters. */
    uint32_t requested, peak_requested, used;
    uint64_t failures, examined, repairs;

    /* While realloc holds a whole hole, before it gives the rest back: what mend.c must undo. */
    Offset swollen;
    uint32_t swollen_from;

    size_t mapped; /* bytes of the one mapping, which starts with this struct */
    pthread_mutex_t mutex;
    Index index;
    uint64_t allocated[]; /* list.allocated */
};

/* The way in. Anything unusual takes the public call that checks and locks. */
INLINE void *heap_enter_alloc(MyHeap *heap, size_t size, int strategy) {
    if (RARELY(heap == NULL || heap->locked || (unsigned)strategy > NEXT_FIT))
        return MyHeapAllocAligned(heap, 1, size, strategy);
    return heap->paths.alloc[strategy](heap, size, strategy);
}

/* paths.c: sets heap->paths to suit the layout and the indexes built so far. */
void paths_choose(MyHeap *heap);

/* search.c: heap_alloc is the other two, with growth between them. To place NO_BLOCK is to fail. */
void *heap_alloc(MyHeap *heap, size_t request, int strategy);
Offset heap_search(MyHeap *heap, uint32_t size, int strategy);
void *heap_place(MyHeap *heap, Offset hole, size_t request);

/* realloc.c */
void *heap_realloc(MyHeap *heap, void *ptr, size_t request, int strategy);

/* aligned.c */
void *heap_alloc_aligned(MyHeap *heap, size_t alignment, size_t request, int strategy);

/* grow.c: where the free block at the heap's end starts, or would start; and that block, grown to
 * `size` bytes if need be, or NO_BLOCK. */
Offset heap_frontier(const MyHeap *heap);
Offset heap_grow(MyHeap *heap, uint64_t size);

/* mend.c */
void heap_mend(MyHeap *heap);

/* check.c: visits the sound blocks; returns the first unsound one, or a NULL problem. */
MyHeapDamage heap_walk(const MyHeap *heap, MyHeapVisitor *visit, void *context);
MyHeapBlock heap_describe(const MyHeap *heap, Offset at);

#endif
