/* What is resident: the bookkeeping beside a heap, and a block's pages through its life. */
#include "bench.h"
#include "my_malloc.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum { LARGE_HEAP = 1 << 30, BLOCK = 64 << 20 };

static size_t page_size(void) {
    return (size_t)sysconf(_SC_PAGESIZE);
}

static size_t resident_pages(void *start, size_t bytes) {
    const size_t pages = (bytes + page_size() - 1) / page_size();
    unsigned char *flags = allocate_zeroed(pages, 1);
    if (mincore(start, bytes, (void *)flags) != 0)
        die(EXIT_BROKE, "mincore: %s", strerror(errno));
    size_t resident = 0;
    for (size_t i = 0; i < pages; i++)
        resident += flags[i] & 1U;
    free(flags);
    return resident;
}

static MyHeapCounters counters_now(void) {
    MyHeapCounters counters;
    MyHeapGetCounters(MyMallocHeap(), &counters);
    return counters;
}

/* A heap's mapping starts at its handle, and the bookkeeping is all that precedes its bytes. */
static size_t bookkeeping_bytes(void) {
    return (size_t)((char *)counters_now().start - (char *)MyMallocHeap());
}

static void print_share(const char *state, size_t bytes) {
    printf("| %s | %zu | %.3f%% |\n", state, bytes / 1024, 100.0 * (double)bytes / LARGE_HEAP);
}

static void print_resident(const char *state) {
    print_share(state, resident_pages(MyMallocHeap(), bookkeeping_bytes()) * page_size());
}

void bench_memory(char **unused) {
    (void)unused;
    fputs("| a 1 GiB heap | KiB | of the heap |", stdout);
    print_rule(3);
    start_heap((MyHeapOptions){.size = LARGE_HEAP});
    print_share("just created: all resident memory",
                resident_pages(MyMallocHeap(), bookkeeping_bytes() + LARGE_HEAP) * page_size());

    void **blocks = allocate_zeroed(LARGE_HEAP / 32, sizeof *blocks);
    size_t count = 0;
    while ((blocks[count] = MyMalloc(1 + (int)(mix(count) % 4096), FIRST_FIT)) != NULL)
        count++;
    for (size_t i = 0; i < count; i += 2)
        MyFree(blocks[i]);
    print_resident("filled, every other block freed, first fit: resident bookkeeping");
    MyMalloc(1, BEST_FIT);
    print_resident("and with best fit's index too");
    print_share("all the bookkeeping that is mapped", bookkeeping_bytes());
    free(blocks);
}

static void print_pages(const char *moment) {
    const MyHeapCounters counters = counters_now();
    printf("| %s | %zu |\n", moment, resident_pages(counters.start, counters.size));
}

void bench_release(char **unused) {
    (void)unused;
    printf("| a 64 MiB block in a 128 MiB heap | resident pages of %zu bytes |", page_size());
    print_rule(2);
    start_heap((MyHeapOptions){.size = (size_t)2 * BLOCK});
    print_pages("before allocation");
    void *block = MyMalloc(BLOCK, FIRST_FIT);
    print_pages("after `MyMalloc`");
    memset(block, 1, BLOCK);
    print_pages("after writing to it");
    MyFree(block);
    print_pages("after `MyFree`");
    MyHeapTrim(MyMallocHeap());
    print_pages("after `MyHeapTrim`");
}
