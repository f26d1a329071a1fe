/* The homework's calls: one heap per process.
 *
 * Each wraps its namesake in my_heap.h, which gives the details, the costs and the strategies
 * (BEST_FIT, WORST_FIT, FIRST_FIT, NEXT_FIT). After a failure,
 * MyHeapErrorText(MyHeapLastError()) says why. */
#ifndef MY_MALLOC_H
#define MY_MALLOC_H

#include "my_heap.h"

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

/* Maps a heap of HeapSize bytes, rounded up to whole pages.
 * 0; or -1 for a size <= 0, a second call, or a failed mmap. */
int InitMyMalloc(int HeapSize);

/* The same with an exact size and any layout. */
int InitMyMallocWith(const MyHeapOptions *options);

/* Unmaps the heap, so that InitMyMalloc may be called again. 0; or -1 if there is none. */
int DestroyMyMalloc(void);

/* NULL for a size <= 0, an unknown strategy, no heap, or no fit. */
void *MyMalloc(int size, int strategy);

/* count * size zero bytes; fails as MyMalloc does. */
void *MyCalloc(int count, int size, int strategy);

/* NULL allocates and size 0 frees. After a failure the old block is intact. */
void *MyRealloc(void *ptr, int size, int strategy);

/* 0, also for NULL; -1 for a bad pointer, with the heap untouched. */
int MyFree(void *ptr);

/* Prints every block, free and allocated, to stdout. */
void DumpFreeList(void);

/* The heap behind these calls, for statistics, checks and trimming. NULL if there is none. */
MyHeap *MyMallocHeap(void);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif
#endif
