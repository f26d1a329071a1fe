/* A memory's blocks. A free one is called a hole. */
#ifndef BLOCKS_H
#define BLOCKS_H

#include "../base/util.h"

typedef struct Block {
    uint64_t offset; /* of its header */
    uint64_t size;   /* of its payload */
    uint64_t waste;  /* the bytes of the payload that were not asked for */
    uint32_t name;
    uint32_t hole;     /* the number of the original hole or partition that it lies in; or 0 */
    union {            /* on paper */
        uint32_t born; /* the step that placed it */
        uint32_t rank; /* for a hole in a Snapshot: its position in the free list, from 0 */
    };
    bool is_free;
} Block;

/* A zeroed Blocks is empty. */
typedef struct Blocks {
    Block *at;
    size_t count, capacity;
} Blocks;

#define EACH_BLOCK(block, blocks)                                                                  \
    for (const Block *block = (blocks)->at, /* NOLINT(bugprone-macro-parentheses) */               \
             *const block##_end = (blocks)->count > 0 ? (block) + (blocks)->count : (block);       \
         (block) != block##_end; (block)++)

void blocks_insert(Blocks *blocks, size_t position, Block block);
void blocks_add(Blocks *blocks, Block block);
Block blocks_remove(Blocks *blocks, size_t position);
void blocks_copy(Blocks *to, const Blocks *from);
void blocks_sort(Blocks *blocks);              /* by address */
Blocks blocks_free_list(const Blocks *blocks); /* a snapshot's holes, by rank */
void blocks_free(Blocks *blocks);

/* Returns the last block that starts at or before `offset`. The blocks must be in address order. */
const Block *blocks_holding(const Blocks *blocks, uint64_t offset);
bool blocks_same(const Blocks *a, const Blocks *b);

typedef struct Totals {
    uint64_t free, largest_hole, waste;
    uint64_t used; /* the bytes that the blocks in use asked for */
    size_t holes;
} Totals;

Totals blocks_totals(const Blocks *blocks);

#endif
