/* The header that the course hands out. It leaves out the calls whose types differ between
 * editions. */
#ifndef COURSE_MYMEM_H
#define COURSE_MYMEM_H

#include <stddef.h>

typedef enum strategies_enum { NotSet, Best, Worst, First, Next } strategies;

char *strategy_name(strategies strategy);
strategies strategyFromString(char *name);
void initmem(strategies strategy, size_t size);
void *mymalloc(size_t size);
void myfree(void *block);
char mem_is_alloc(void *byte);
void *mem_pool(void);
void print_memory(void);
void print_memory_status(void);

#endif
