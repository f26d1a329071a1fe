/* The growing heap: first fit, 16-byte aligned, and no call to set it up.
 *
 * It starts at the first getmem and grows by multiples of 4096 bytes. Each block has a 16-byte
 * header. A hole is split only if at least MEM_SPLIT_THRESHOLD bytes would be left. */
#ifndef MEM_H
#define MEM_H

#include <inttypes.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

#define MEM_SPLIT_THRESHOLD 32 /* header included */

/* NULL for size 0, or when the heap can grow no further. */
void *getmem(uintptr_t size);

/* Merges the block with its free neighbours. NULL is allowed. A bad pointer is reported on stderr
 * and changes nothing. */
void freemem(void *p);

/* The bytes acquired so far, those in free blocks with their headers, and the number of free
 * blocks. A NULL argument is skipped. */
void get_mem_stats(uintptr_t *total_size, uintptr_t *total_free, uintptr_t *n_free_blocks);

/* Prints each block's address, size and status. */
void print_heap(FILE *f);

/* Like an assert: if the heap is damaged, says where and aborts. */
void check_heap(void);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif
#endif
