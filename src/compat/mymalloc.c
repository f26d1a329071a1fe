#include "compat/mymalloc.h"

#include "my_heap.h"

#include <stdarg.h>
#include <string.h>

static const MyMallocArena *arena;
static MyHeap *heap;
static bool has_allocated;

__attribute__((format(printf, 2, 3))) static void report(MyMallocSite site, const char *format,
                                                         ...) {
    va_list arguments;
    va_start(arguments, format);
    fprintf(stderr, "%s:%d: ", site.file, site.line);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
}

static MyMallocSite *site_of(size_t offset) {
    return &arena->sites[offset / (arena->header + arena->align)];
}

static void report_if_leaked(const MyHeapBlock *block, void *context) {
    (void)context;
    if (!block->is_free)
        report(*site_of(block->offset), "leak: %zu byte%s allocated here and never freed",
               block->requested, block->requested == 1 ? "" : "s");
}

static void report_leaks(void) {
    if (MyHeapWalk(heap, report_if_leaked, NULL) != 0)
        fprintf(stderr, "at exit: %s\n", MyHeapErrorText(MyHeapLastError()));
}

/* The first call makes the heap, from its own file's array. */
static bool enter(const MyMallocArena *own, MyMallocSite site) {
    static bool warned;
    if (heap == NULL) {
        arena = own;
        heap =
            MyHeapCreate(&(MyHeapOptions){.buffer = own->bytes,
                                          .size = own->size,
                                          .header = own->header ? own->header : MY_HEAP_NO_HEADER,
                                          .align = own->align});
        if (heap != NULL)
            atexit(report_leaks);
        else
            report(site, "mymalloc.h: %s", MyHeapErrorText(MyHeapLastError()));
    }
    if (!warned &&
        (own->size != arena->size || own->header != arena->header || own->align != arena->align)) {
        report(site, "mymalloc.h: another file set size %zu, header %zu and align %zu first",
               arena->size, arena->header, arena->align);
        warned = true;
    }
    return heap != NULL;
}

void *mymalloc_checked_alloc(const MyMallocArena *own, size_t size, const char *file, int line) {
    const MyMallocSite site = {file, line};
    if (!enter(own, site))
        return NULL;
    char *ptr = MyHeapAlloc(heap, size, FIRST_FIT);
    if (ptr == NULL) {
        const MyHeapError error = MyHeapLastError();
        report(site, "malloc(%zu): %s%s", size,
               error == MY_HEAP_FULL || error == MY_HEAP_FRAGMENTED ? "out of memory: " : "",
               MyHeapErrorText(error));
        return NULL;
    }
    *site_of((size_t)(ptr - arena->bytes) - arena->header) = site;
    has_allocated = true;
    return ptr;
}

/* Zeroes a freed block, and the headers on either side of it that merging swallowed. */
static void wipe(const MyHeapBlock *freed) {
    MyHeapBlock hole;
    if (MyHeapFindBlock(heap, freed->payload, &hole) != 0)
        return;
    const size_t before = hole.offset < freed->offset ? arena->header : 0;
    const size_t after = hole.offset + hole.size > freed->offset + freed->size ? arena->header : 0;
    memset((char *)freed->payload - before, 0, before + freed->size + after);
}

void mymalloc_checked_free(const MyMallocArena *own, void *ptr, const char *file, int line) {
    const MyMallocSite site = {file, line};
    MyHeapBlock block;
    if (ptr == NULL)
        report(site, "free: the pointer is NULL");
    else if (!enter(own, site) || !has_allocated)
        report(site, "free: nothing has been allocated yet");
    else if (MyHeapFindBlock(heap, ptr, &block) != 0 || MyHeapFree(heap, ptr) != 0)
        report(site, "free: %s", MyHeapErrorText(MyHeapLastError()));
    else
        wipe(&block);
}

void mymalloc_checked_dump(const MyMallocArena *own, const char *file, int line) {
    if (enter(own, (MyMallocSite){file, line}))
        MyHeapDump(heap, stdout);
}
