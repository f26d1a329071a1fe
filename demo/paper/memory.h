/* A memory on paper: the list of its holes, and a table of the blocks in use. */
#ifndef MEMORY_H
#define MEMORY_H

#include "../model/plan.h"
#include "ages.h"

typedef struct Memory {
    const Plan *plan;
    const Layout *layout;
    Blocks holes;    /* in the free list's order */
    Blocks used;     /* in no order */
    uint32_t *slots; /* for each name's number: its block's place in `used`, from 1; 0 if none */
    uint64_t size, rover;
    Ages ages; /* kept only if a step frees by size */
} Memory;

void memory_create(Memory *memory, const Plan *plan);
void memory_free(Memory *memory);

/* NULL if the name has no block. */
Block *memory_block(const Memory *memory, uint32_t name);
void memory_add_block(Memory *memory, Block block);
void memory_remove_block(Memory *memory, uint32_t name);

/* Returns the oldest live block that asked for this size, or NULL. For this to work, call
 * memory_note_size for each block that is resized in place. */
const Block *memory_oldest(Memory *memory, uint64_t size);
void memory_note_size(Memory *memory, const Block *block);

/* memory_hole describes the hole from `offset` up to `end`. memory_add_hole lists it as free. */
Block memory_hole(const Memory *memory, uint64_t offset, uint64_t end);
void memory_add_hole(Memory *memory, Block hole);

/* These find the hole that starts or ends at an offset: its position in `holes`, or NO_HOLE. */
#define NO_HOLE SIZE_MAX
size_t memory_hole_from(const Memory *memory, uint64_t offset);
size_t memory_hole_until(const Memory *memory, uint64_t end);

/* Every block, in address order. */
void memory_list(const Memory *memory, Blocks *blocks);

#endif
