#include "error.h"

#include "guard.h"
#include "heap.h"

#include <errno.h>

typedef struct Reason {
    int code; /* for errno; 0 keeps what is there */
    const char *text;
} Reason;

static const Reason reasons[] = {
    [MY_HEAP_OK] = {0, "no error"},
    [MY_HEAP_FULL] = {ENOMEM, "the heap is full"},
    [MY_HEAP_FRAGMENTED] = {ENOMEM, "the heap is fragmented: it has room, but not in one piece"},
    [MY_HEAP_TOO_LARGE] = {ENOMEM, "the request is too large for this heap, even when empty"},
    [MY_HEAP_MAP_FAILED] = {ENOMEM, "mmap could not provide the heap's memory"},
    [MY_HEAP_DAMAGED] = {EFAULT, "a block header is damaged: was a buffer overrun?"},
    [MY_HEAP_FOREIGN_POINTER] = {EINVAL, "the pointer is outside the heap"},
    [MY_HEAP_INTERIOR_POINTER] = {EINVAL, "the pointer is in the middle of a block"},
    [MY_HEAP_ALREADY_FREE] = {EINVAL, "the pointer is to memory that is already free"},
    [MY_HEAP_BAD_SIZE] = {EINVAL, "the size must be at least 1"},
    [MY_HEAP_BAD_STRATEGY] = {EINVAL, "the strategy must be 0 to 3: best, worst, first or next"},
    [MY_HEAP_BAD_ALIGNMENT] = {EINVAL, "the alignment must be a power of two"},
    [MY_HEAP_BAD_ALIGN_OPTION] = {EINVAL, "align must be a power of two from 1 to 4096"},
    [MY_HEAP_BAD_HEADER_OPTION] = {EINVAL, "header must be a multiple of align, up to 512 MiB"},
    [MY_HEAP_BAD_MIN_SPLIT_OPTION] = {EINVAL, "min split must be at most 1 GiB"},
    [MY_HEAP_BAD_SIZE_OPTION] = {EINVAL, "the heap's size must hold a header and a payload, and "
                                         "be at most 4294963200 bytes"},
    [MY_HEAP_BAD_MAX_SIZE_OPTION] = {EINVAL, "the max size must be from the heap's size to "
                                             "4294963200 bytes, and a buffer cannot grow"},
    [MY_HEAP_BAD_SEARCH_OPTION] = {EINVAL, "search must be the index or the list"},
    [MY_HEAP_NO_HEAP] = {EINVAL, "there is no heap: call InitMyMalloc or MyHeapCreate first"},
    [MY_HEAP_ALREADY_INITIALIZED] = {EINVAL, "the heap is already initialized"},
    [MY_HEAP_LOCK_FAILED] = {0, "the heap's lock failed"},
    [MY_HEAP_WRITE_FAILED] = {0, "the dump could not be written"},
};

static THREAD_LOCAL MyHeapError last_error;

MyHeapError MyHeapLastError(void) {
    return last_error;
}

const char *MyHeapErrorText(MyHeapError error) {
    return (size_t)error < sizeof reasons / sizeof *reasons ? reasons[error].text : "unknown error";
}

int error_status(MyHeapError error) {
    last_error = error;
    if (reasons[error].code != 0)
        errno = reasons[error].code;
    return -1;
}

void *error_null(MyHeapError error) {
    error_status(error);
    return NULL;
}

void *error_no_room(MyHeap *heap, size_t request) {
    if (request == 0)
        return error_null(MY_HEAP_BAD_SIZE);
    heap->failures++;
    if (request > heap->max_request)
        return error_null(MY_HEAP_TOO_LARGE);
    const bool fits_if_compacted = (uint64_t)heap->used + request <= heap->max_request;
    return error_null(fits_if_compacted ? MY_HEAP_FRAGMENTED : MY_HEAP_FULL);
}

void *error_damaged_hole(MyHeap *heap) {
    index_forget(&heap->index); /* the search may have believed the bad header */
    paths_choose(heap);
    return error_null(MY_HEAP_DAMAGED);
}

int error_bad_pointer(const MyHeap *heap, const void *ptr) {
    const BlockList *list = &heap->list;
    const uintptr_t offset = (uintptr_t)ptr - (uintptr_t)list->start;
    if (offset >= list->size)
        return error_status(MY_HEAP_FOREIGN_POINTER);
    const Offset at = guard_block_around(list, (Offset)offset);
    if (at == NO_BLOCK || guard_is_allocated(list, guard_offset_of(list, ptr)))
        return error_status(MY_HEAP_DAMAGED);
    return error_status(block_starts_allocated(list, at) ? MY_HEAP_INTERIOR_POINTER
                                                         : MY_HEAP_ALREADY_FREE);
}
