/* The public allocation calls: check the arguments, take the lock if there is one, call the engine.
 * The two busiest have the locking out of line, so that a plain heap goes straight through. */
#include "error.h"
#include "heap.h"
#include "lock.h"
#include "pages.h"

#include <string.h>

static bool is_strategy(int strategy) {
    return strategy >= BEST_FIT && strategy <= NEXT_FIT;
}

const char *MyHeapStrategyName(int strategy) {
    static const char *const names[] = {"best", "worst", "first", "next"};
    return is_strategy(strategy) ? names[strategy] : NULL;
}

NOINLINE void *MyHeapAllocAligned(MyHeap *heap, size_t alignment, size_t size, int strategy) {
    if (!is_strategy(strategy))
        return error_null(MY_HEAP_BAD_STRATEGY);
    if (alignment == 0 || (alignment & (alignment - 1)) != 0)
        return error_null(MY_HEAP_BAD_ALIGNMENT);
    if (!lock_enter(heap))
        return NULL;
    void *ptr = heap_alloc_aligned(heap, alignment, size, strategy);
    lock_leave(heap);
    return ptr;
}

void *MyHeapAlloc(MyHeap *heap, size_t size, int strategy) {
    return heap_enter_alloc(heap, size, strategy);
}

void *MyHeapCalloc(MyHeap *heap, size_t count, size_t size, int strategy) {
    const size_t bytes = size != 0 && count > SIZE_MAX / size ? SIZE_MAX : count * size;
    void *ptr = MyHeapAlloc(heap, bytes, strategy);
    if (ptr != NULL && heap->owns_bytes)
        pages_clear(ptr, bytes, heap->shared);
    else if (ptr != NULL)
        memset(ptr, 0, bytes);
    return ptr;
}

static NOINLINE int free_with_lock(MyHeap *heap, void *ptr) {
    if (!lock_enter(heap))
        return -1;
    const int status = heap->paths.free(heap, ptr);
    lock_leave(heap);
    return status;
}

int MyHeapFree(MyHeap *heap, void *ptr) {
    if (RARELY(ptr == NULL))
        return 0;
    return RARELY(heap == NULL || heap->locked) ? free_with_lock(heap, ptr)
                                                : heap->paths.free(heap, ptr);
}

void *MyHeapRealloc(MyHeap *heap, void *ptr, size_t size, int strategy) {
    if (!is_strategy(strategy))
        return error_null(MY_HEAP_BAD_STRATEGY);
    if (size == 0)
        return MyHeapFree(heap, ptr) == 0 ? error_null(MY_HEAP_OK) : NULL;
    if (ptr == NULL)
        return MyHeapAlloc(heap, size, strategy);
    if (!lock_enter(heap))
        return NULL;
    void *resized = heap_realloc(heap, ptr, size, strategy);
    lock_leave(heap);
    return resized;
}
