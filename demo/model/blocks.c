#include "blocks.h"

#include <stdlib.h>
#include <string.h>

void blocks_insert(Blocks *blocks, size_t position, Block block) {
    blocks->at = reserve(blocks->at, &blocks->capacity, blocks->count + 1, sizeof block);
    memmove(blocks->at + position + 1, blocks->at + position,
            (blocks->count++ - position) * sizeof block);
    blocks->at[position] = block;
}

void blocks_add(Blocks *blocks, Block block) {
    blocks_insert(blocks, blocks->count, block);
}

Block blocks_remove(Blocks *blocks, size_t position) {
    const Block block = blocks->at[position];
    memmove(blocks->at + position, blocks->at + position + 1,
            (--blocks->count - position) * sizeof block);
    return block;
}

void blocks_copy(Blocks *to, const Blocks *from) {
    to->at = reserve(to->at, &to->capacity, from->count, sizeof(Block));
    to->count = from->count;
    if (from->count > 0)
        memcpy(to->at, from->at, from->count * sizeof(Block));
}

static int by_address(const void *a, const void *b) {
    const uint64_t first = ((const Block *)a)->offset;
    const uint64_t second = ((const Block *)b)->offset;
    return (first > second) - (first < second);
}

void blocks_sort(Blocks *blocks) {
    if (blocks->count > 1)
        qsort(blocks->at, blocks->count, sizeof(Block), by_address);
}

void blocks_free(Blocks *blocks) {
    free(blocks->at);
    *blocks = (Blocks){0};
}

const Block *blocks_holding(const Blocks *blocks, uint64_t offset) {
    size_t low = 0;
    for (size_t high = blocks->count; low + 1 < high;) {
        const size_t middle = low + (high - low) / 2;
        if (offset < blocks->at[middle].offset)
            high = middle;
        else
            low = middle;
    }
    return &blocks->at[low];
}

Blocks blocks_free_list(const Blocks *blocks) {
    Blocks holes = {allocate_zeroed(blocks->count, sizeof(Block)), 0, blocks->count};
    EACH_BLOCK(block, blocks)
        if (block->is_free) {
            holes.at[block->rank] = *block;
            holes.count++;
        }
    return holes;
}

bool blocks_same(const Blocks *a, const Blocks *b) {
    for (size_t i = 0; i < a->count && a->count == b->count; i++)
        if (a->at[i].size != b->at[i].size || a->at[i].name != b->at[i].name ||
            a->at[i].is_free != b->at[i].is_free)
            return false;
    return a->count == b->count;
}

Totals blocks_totals(const Blocks *blocks) {
    Totals totals = {0};
    EACH_BLOCK(block, blocks) {
        totals.waste += block->waste;
        totals.holes += block->is_free;
        totals.used += block->is_free ? 0 : block->size - block->waste;
        totals.free += block->is_free ? block->size : 0;
        if (block->is_free && block->size > totals.largest_hole)
            totals.largest_hole = block->size;
    }
    return totals;
}
