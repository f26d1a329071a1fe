/* The header that the course hands out. */
#ifndef COURSE_GETMEM_H
#define COURSE_GETMEM_H

#include <inttypes.h>
#include <stdio.h>

void *getmem(uintptr_t size);
void freemem(void *p);
void get_mem_stats(uintptr_t *total_size, uintptr_t *total_free, uintptr_t *n_free_blocks);
void print_heap(FILE *f);

#endif
