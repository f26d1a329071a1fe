/* Ways to fail. Each sets errno and the thread's last error, and returns the caller's result. */
#ifndef ERROR_H
#define ERROR_H

#include "compiler.h"
#include "my_heap.h"

COLD int error_status(MyHeapError error); /* -1 */
COLD void *error_null(MyHeapError error);

/* Work out the precise reason first. */
COLD void *error_no_room(MyHeap *heap, size_t request);
COLD void *error_damaged_hole(MyHeap *heap);
COLD int error_bad_pointer(const MyHeap *heap, const void *ptr);

#endif
