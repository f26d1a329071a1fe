#include "compat/mem.h"

#include "my_heap.h"

#include <stdlib.h>

enum { HEADER = 16, FIRST_SIZE = 4096 };

static MyHeap *heap;

void *getmem(uintptr_t size) {
    if (heap == NULL && size > 0)
        heap = MyHeapCreate(&(MyHeapOptions){.size = FIRST_SIZE,
                                             .max_size = MY_HEAP_MAX_SIZE,
                                             .header = HEADER,
                                             .min_split = MEM_SPLIT_THRESHOLD - HEADER,
                                             .addresses = true});
    return heap != NULL ? MyHeapAlloc(heap, size, FIRST_FIT) : NULL;
}

void freemem(void *p) {
    if (MyHeapFree(heap, p) != 0)
        fprintf(stderr, "freemem: %s\n",
                MyHeapErrorText(heap != NULL ? MyHeapLastError() : MY_HEAP_FOREIGN_POINTER));
}

static void store(uintptr_t *target, size_t value) {
    if (target != NULL)
        *target = value;
}

void get_mem_stats(uintptr_t *total_size, uintptr_t *total_free, uintptr_t *n_free_blocks) {
    MyHeapStats stats;
    MyHeapGetStats(heap, &stats);
    store(total_size, stats.counters.size);
    store(total_free, stats.free + stats.holes * HEADER);
    store(n_free_blocks, stats.holes);
}

void print_heap(FILE *f) {
    MyHeapDump(heap, f);
}

void check_heap(void) {
    MyHeapDamage damage;
    if (heap != NULL && MyHeapCheck(heap, &damage) != 0) {
        fprintf(stderr, "check_heap: the block at offset %zu is damaged: %s\n", damage.offset,
                damage.problem);
        abort();
    }
}
