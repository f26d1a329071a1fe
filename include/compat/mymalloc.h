/* The checked macros: malloc and free as first fit over a static array.
 *
 * A mistake prints "file:line: malloc: ..." or "file:line: free: ..." on stderr, and the program
 * goes on. Freed bytes are zeroed. At exit, each leaked block is listed where it was allocated.
 *
 * The three macros below may be set before this header or with -D. Every file of a program gets
 * the array of the one that calls first; other settings elsewhere draw a warning. */
#ifndef MYMALLOC_H
#define MYMALLOC_H

/* Whatever declares the real malloc must be read before the macros exist. */
#include <stdlib.h>
#ifdef __linux__
#include <malloc.h>
#endif

#ifndef MYMALLOC_SIZE
#define MYMALLOC_SIZE 4096
#endif
#ifndef MYMALLOC_ALIGN
#define MYMALLOC_ALIGN 8
#endif
#ifndef MYMALLOC_HEADER
#define MYMALLOC_HEADER ((MYMALLOC_ALIGN) > 8 ? (MYMALLOC_ALIGN) : 8)
#endif

#if (MYMALLOC_ALIGN) < 1 || (MYMALLOC_ALIGN) > 4096 || ((MYMALLOC_ALIGN) & ((MYMALLOC_ALIGN)-1))
#error "MYMALLOC_ALIGN must be a power of two from 1 to 4096"
#elif (MYMALLOC_HEADER) < 0 || (MYMALLOC_HEADER) % (MYMALLOC_ALIGN) != 0
#error "MYMALLOC_HEADER must be a multiple of MYMALLOC_ALIGN"
#elif (MYMALLOC_SIZE) < (MYMALLOC_HEADER) + (MYMALLOC_ALIGN)
#error "MYMALLOC_SIZE must hold a header and a payload"
#endif

#define malloc(size) mymalloc(size, __FILE__, __LINE__)
#define free(ptr) myfree(ptr, __FILE__, __LINE__)

/* Macros too, because mymem.h has functions of these names. */
#define mymalloc(size, file, line) mymalloc_checked_alloc(&mymalloc_arena, size, file, line)
#define myfree(ptr, file, line) mymalloc_checked_free(&mymalloc_arena, ptr, file, line)

/* Prints every block to stdout. */
#define mymalloc_dump() mymalloc_checked_dump(&mymalloc_arena, __FILE__, __LINE__)

/* ---- What the macros are made of ---- */

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

typedef struct MyMallocSite {
    const char *file;
    int line;
} MyMallocSite;

typedef struct MyMallocArena {
    char *bytes;
    MyMallocSite *sites; /* one for each header + align bytes: no block is smaller */
    size_t size, header, align;
} MyMallocArena;

void *mymalloc_checked_alloc(const MyMallocArena *own, size_t size, const char *file, int line);
void mymalloc_checked_free(const MyMallocArena *own, void *ptr, const char *file, int line);
void mymalloc_checked_dump(const MyMallocArena *own, const char *file, int line);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif

static char mymalloc_bytes[MYMALLOC_SIZE] __attribute__((aligned(MYMALLOC_ALIGN)));
static MyMallocSite mymalloc_sites[(MYMALLOC_SIZE) / ((MYMALLOC_HEADER) + (MYMALLOC_ALIGN))];
static const MyMallocArena mymalloc_arena __attribute__((unused)) = {
    mymalloc_bytes, mymalloc_sites, MYMALLOC_SIZE, MYMALLOC_HEADER, MYMALLOC_ALIGN};

#endif
