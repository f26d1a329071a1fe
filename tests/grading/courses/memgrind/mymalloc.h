/* The header that the course hands out. */
#ifndef COURSE_MYMALLOC_H
#define COURSE_MYMALLOC_H

#include <stdlib.h>

void *mymalloc(size_t size, char *file, int line);
void myfree(void *ptr, char *file, int line);

#undef malloc
#define malloc(size) mymalloc(size, __FILE__, __LINE__)
#define free(ptr) myfree(ptr, __FILE__, __LINE__)

#endif
