/* The lock of a locked or shared heap. */
#ifndef LOCK_H
#define LOCK_H

#include "my_heap.h"

/* Both return false after setting the error; lock_enter does so for a NULL heap too. */
bool lock_create(MyHeap *heap);
bool lock_enter(MyHeap *heap);
void lock_leave(MyHeap *heap);
void lock_destroy(MyHeap *heap);

#endif
