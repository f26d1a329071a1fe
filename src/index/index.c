/* Creating and checking the indexes. The busy calls are in index.h. */
#include "index.h"

static uint64_t whole_cache_lines(uint64_t bytes) {
    return (bytes + 63) / 64 * 64;
}

uint64_t index_bytes(Granules capacity) {
    return whole_cache_lines(bitmap_bytes(capacity)) + by_address_bytes(capacity) +
           by_size_bytes(capacity);
}

void index_create(Index *index, unsigned char *memory, Granules capacity) {
    index->built = 0;
    index->last_end = NO_HOLE;
    index->capacity = capacity;
    index->ends = (uint64_t *)memory;
    memory += whole_cache_lines(bitmap_bytes(capacity));
    by_address_create(&index->by_address, memory, capacity);
    by_size_create(&index->by_size, memory + by_address_bytes(capacity), capacity);
}

Offset index_check(const Index *index, const BlockList *list) {
    uint32_t holes = 0;
    const Extent last = block_extent(list, index->last);
    if (index->tail != (block_is_free(list, last.at) ? hole_of(list, last).size : 0))
        return last.at;
    for (Offset at = 0; block_exists(list, at); at = block_next(list, at)) {
        if (!block_is_free(list, at) || !index_covers(list, block_extent(list, at)))
            continue;
        const Hole hole = hole_of(list, block_extent(list, at));
        if ((index->built == 0 ? hole.size > index->bound : !bitmap_has(index->ends, hole.end)) ||
            ((index->built & BY_SIZE) && !by_size_has(&index->by_size, hole)) ||
            ((index->built & BY_ADDRESS) && !by_address_has(&index->by_address, hole)))
            return at;
        holes += index->built != 0;
    }
    const bool no_extras = bitmap_count(index->ends, granules_of(list, list->size)) == holes &&
                           (!(index->built & BY_SIZE) || by_size_count(&index->by_size) == holes);
    return no_extras ? NO_BLOCK : 0;
}
