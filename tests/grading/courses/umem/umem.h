/* The header that the course hands out. */
#ifndef COURSE_UMEM_H
#define COURSE_UMEM_H

#include <stddef.h>

enum { BEST_FIT = 1, WORST_FIT, FIRST_FIT, NEXT_FIT, BUDDY };

int umeminit(size_t size, int algorithm);
void *umalloc(size_t size);
int ufree(void *ptr);
void umemdump(void);

#endif
