/* From options to a heap. One mapping holds it all:
 *
 *    | MyHeap | allocated bitmap | indexes | side headers, if any | the heap's bytes | spare |
 *
 * The bookkeeping comes first, where no overrun reaches it. The spare page takes an overrun of the
 * last block, which would otherwise land in some other mapping. */
#include "error.h"
#include "heap.h"
#include "lock.h"
#include "pages.h"

#include <stdalign.h>

enum {
    DEFAULT_SIZE = 8192,
    DEFAULT_ALIGN = 16,
    MAX_ALIGN = 4096,
    MAX_HEADER = 1 << 29, /* these two keep a block's slack within 31 bits */
    MAX_MIN_SPLIT = 1 << 30
};

static size_t or_default(size_t value, size_t fallback) {
    return value != 0 ? value : fallback;
}

static size_t round_up(size_t bytes, size_t align) {
    return (bytes + align - 1) / align * align;
}

static size_t header_bytes(const MyHeapOptions *options) {
    return options->header == MY_HEAP_NO_HEADER ? 0 : options->header;
}

static MyHeapError resolve_layout(MyHeapOptions *options) {
    const size_t align = options->align = or_default(options->align, DEFAULT_ALIGN);
    if (align > MAX_ALIGN || (align & (align - 1)) != 0)
        return MY_HEAP_BAD_ALIGN_OPTION;
    options->header = or_default(options->header, round_up(sizeof(BlockHeader), align));
    if (header_bytes(options) > MAX_HEADER || header_bytes(options) % align != 0)
        return MY_HEAP_BAD_HEADER_OPTION;
    if (options->min_split > MAX_MIN_SPLIT)
        return MY_HEAP_BAD_MIN_SPLIT_OPTION;
    options->min_split = round_up(or_default(options->min_split, align), align);
    if (options->search != MY_HEAP_SEARCH_INDEX && options->search != MY_HEAP_SEARCH_LIST)
        return MY_HEAP_BAD_SEARCH_OPTION;
    return MY_HEAP_OK;
}

static MyHeapError resolve_sizes(MyHeapOptions *options) {
    const size_t align = options->align;
    if (options->size > MY_HEAP_MAX_SIZE)
        return MY_HEAP_BAD_SIZE_OPTION;
    if (options->max_size > (options->buffer != NULL ? options->size : MY_HEAP_MAX_SIZE))
        return MY_HEAP_BAD_MAX_SIZE_OPTION;

    if (options->buffer != NULL) {
        const size_t skip = (0 - (uintptr_t)options->buffer) % align;
        if (skip > options->size)
            return MY_HEAP_BAD_SIZE_OPTION;
        options->buffer = (char *)options->buffer + skip;
        options->size = options->max_size = (options->size - skip) / align * align;
    } else {
        const bool capped = options->max_size != 0 && options->max_size < DEFAULT_SIZE;
        options->size = or_default(options->size, capped ? options->max_size : DEFAULT_SIZE);
        options->size = round_up(options->size, align);
        options->max_size = round_up(or_default(options->max_size, options->size), align);
    }
    if (options->size <= header_bytes(options))
        return MY_HEAP_BAD_SIZE_OPTION;
    return options->max_size < options->size ? MY_HEAP_BAD_MAX_SIZE_OPTION : MY_HEAP_OK;
}

int MyHeapResolveOptions(MyHeapOptions *options) {
    MyHeapOptions resolved = *options;
    MyHeapError error = resolve_layout(&resolved);
    if (error == MY_HEAP_OK)
        error = resolve_sizes(&resolved);
    if (error != MY_HEAP_OK)
        return error_status(error);
    resolved.locked = resolved.locked || resolved.shared;
    *options = resolved;
    return 0;
}

static MyHeap *map_heap(const MyHeapOptions *options) {
    BlockList list = {.size = (uint32_t)options->size,
                      .header = (uint32_t)header_bytes(options),
                      .align = (uint32_t)options->align,
                      .align_shift = bit_lowest(options->align),
                      .min_split = (uint32_t)options->min_split,
                      .stride = 1};
    const bool side = list.header < sizeof(BlockHeader) || list.align < alignof(BlockHeader);
    if (side && list.align < sizeof(BlockHeader))
        list.stride = (uint32_t)sizeof(BlockHeader) / list.align; /* room for one a granule */

    const uint32_t max_size = (uint32_t)options->max_size;
    const uint32_t granules = block_granules(&list, max_size);
    const uint64_t index_at = pages_round_up(sizeof(MyHeap) + bitmap_bytes(granules));
    const uint64_t side_at = index_at + pages_round_up(index_bytes(granules));
    const uint64_t bytes_at = side_at + pages_round_up(side ? (uint64_t)max_size * list.stride : 0);
    const uint64_t total = bytes_at + (options->buffer == NULL ? pages_round_up(max_size) + 1 : 0);
    unsigned char *mapping = pages_map(total, options->shared);
    if (mapping == NULL)
        return NULL;

    list.start = options->buffer != NULL ? options->buffer : mapping + bytes_at;
    list.headers = side ? mapping + side_at : list.start;
    MyHeap *heap = (MyHeap *)mapping;
    list.allocated = heap->allocated;
    list.last = &heap->last;
    heap->list = list;
    heap->mapped = (size_t)total;
    index_create(&heap->index, mapping + index_at, granules, options->shared);
    return heap;
}

MyHeap *MyHeapCreate(const MyHeapOptions *options) {
    MyHeapOptions resolved = options != NULL ? *options : (MyHeapOptions){0};
    if (MyHeapResolveOptions(&resolved) != 0)
        return NULL;
    const bool elastic = resolved.max_size == MY_HEAP_MAX_SIZE;
    MyHeap *heap = map_heap(&resolved);
    while (heap == NULL && elastic && resolved.max_size / 2 > resolved.size + MAX_ALIGN) {
        resolved.max_size = round_up(resolved.max_size / 2, MAX_ALIGN);
        heap = map_heap(&resolved);
    }
    if (heap == NULL)
        return error_null(MY_HEAP_MAP_FAILED);

    heap->max_size = (uint32_t)resolved.max_size;
    heap->max_request = heap->max_size - heap->list.header;
    heap->walks_list = resolved.search == MY_HEAP_SEARCH_LIST;
    heap->locked = resolved.locked;
    heap->shared = resolved.shared;
    heap->addresses = resolved.addresses;
    heap->owns_bytes = resolved.buffer == NULL;
    heap->swollen = NO_BLOCK;
    if (!lock_create(heap)) {
        pages_unmap(heap, heap->mapped);
        return NULL;
    }
    block_format(&heap->list, (Extent){0, heap->list.size}, NO_BLOCK);
    paths_choose(heap);
    return heap;
}

int MyHeapDestroy(MyHeap *heap) {
    if (heap == NULL)
        return error_status(MY_HEAP_NO_HEAP);
    lock_destroy(heap);
    pages_unmap(heap, heap->mapped);
    return 0;
}
