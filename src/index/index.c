/* Creating, building and checking the indexes. The busy calls are in index.h. */
#include "index.h"

#include "../guard.h"
#include "../pages.h"

static uint64_t whole_cache_lines(uint64_t bytes) {
    return (bytes + 63) / 64 * 64;
}

uint64_t index_bytes(Granules capacity) {
    return whole_cache_lines(bitmap_bytes(capacity)) + by_address_bytes(capacity) +
           by_size_bytes(capacity);
}

void index_create(Index *index, unsigned char *memory, Granules capacity, bool shared) {
    index->built = 0;
    index->last_end = NO_HOLE;
    index->capacity = capacity;
    index->shared = shared;
    index->ends = (uint64_t *)memory;
    memory += whole_cache_lines(bitmap_bytes(capacity));
    by_address_create(&index->by_address, memory, capacity);
    by_size_create(&index->by_size, memory + by_address_bytes(capacity), capacity);
}

void index_forget(Index *index) {
    pages_clear(index->ends, (size_t)index_bytes(index->capacity), index->shared);
    index_create(index, (unsigned char *)index->ends, index->capacity, index->shared);
}

void index_build(Index *index, const BlockList *list, int strategy) {
    const uint32_t others = index->built;
    index->built = (1U << strategy) & BY_SIZE ? BY_SIZE : BY_ADDRESS;
    for (Offset at = 0; block_exists(list, at); at = block_next(list, at)) {
        if (!guard_extent(list, at) || !guard_status(list, at)) {
            index_forget(index);
            return;
        }
        if (block_is_free(list, at))
            index_insert((IndexView){index, index->built}, list, block_extent(list, at));
    }
    index->built |= others;
}

Offset index_check(const Index *index, const BlockList *list) {
    uint32_t holes = 0;
    if (index->built == 0)
        return NO_BLOCK;
    for (Offset at = 0; block_exists(list, at); at = block_next(list, at)) {
        if (!block_is_free(list, at) || !index_covers(list, block_extent(list, at)))
            continue;
        const Hole hole = hole_of(list, block_extent(list, at));
        if (!bitmap_has(index->ends, hole.end) ||
            ((index->built & BY_SIZE) && !by_size_has(&index->by_size, hole)) ||
            ((index->built & BY_ADDRESS) && !by_address_has(&index->by_address, hole)))
            return at;
        holes++;
    }
    const bool no_extras = bitmap_count(index->ends, block_granules(list, list->size)) == holes &&
                           (!(index->built & BY_SIZE) || by_size_count(&index->by_size) == holes);
    return no_extras ? NO_BLOCK : 0;
}
