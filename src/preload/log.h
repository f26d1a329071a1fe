/* This process's log. Callers hold the heap's lock. None of these calls malloc or changes errno. */
#ifndef LOG_H
#define LOG_H

#include "my_heap.h"

void log_start(MyHeap *heap); /* also in the child of a fork, which must leave its parent's log */
void log_call(const void *before, const void *after, size_t size);
void log_refusal(void);
void log_finish(void);

#endif
