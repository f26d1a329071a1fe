#include "memory.h"

#include <stdlib.h>

void memory_create(Memory *memory, const Plan *plan) {
    *memory = (Memory){.plan = plan,
                       .layout = &plan->layout,
                       .slots = allocate_zeroed(plan->workload.names.count, sizeof(uint32_t)),
                       .size = plan->layout.size,
                       .rover = plan->rover};
    EACH_BLOCK(block, &plan->blocks) {
        if (!block->is_free)
            memory_add_block(memory, *block);
        else if (plan->layout.order == ORDER_LIFO) /* at first, it is in address order too */
            blocks_add(&memory->holes, *block);
        else
            memory_add_hole(memory, *block);
    }
}

void memory_free(Memory *memory) {
    blocks_free(&memory->holes);
    blocks_free(&memory->used);
    free(memory->slots);
    ages_free(&memory->ages);
}

Block *memory_block(const Memory *memory, uint32_t name) {
    return memory->slots[name] > 0 ? &memory->used.at[memory->slots[name] - 1] : NULL;
}

void memory_add_block(Memory *memory, Block block) {
    blocks_add(&memory->used, block);
    memory->slots[block.name] = (uint32_t)memory->used.count;
    memory_note_size(memory, &block);
}

void memory_note_size(Memory *memory, const Block *block) {
    const Workload *workload = &memory->plan->workload;
    if (workload->frees_by_size && workload_can_free(workload, block->name))
        ages_add(&memory->ages, block);
}

const Block *memory_oldest(Memory *memory, uint64_t size) {
    for (const Age *age; (age = ages_oldest(&memory->ages, size)) != NULL;) {
        const Block *block = memory_block(memory, age->name);
        if (block != NULL && block->born == age->born && block->size - block->waste == size)
            return block;
        ages_drop_oldest(&memory->ages, size);
    }
    return NULL;
}

void memory_remove_block(Memory *memory, uint32_t name) {
    const Block last = memory->used.at[--memory->used.count];
    *memory_block(memory, name) = last;
    memory->slots[last.name] = memory->slots[name];
    memory->slots[name] = 0;
}

Block memory_hole(const Memory *memory, uint64_t offset, uint64_t end) {
    return (Block){.offset = offset,
                   .size = end - offset - memory->layout->header,
                   .hole = plan_hole_at(memory->plan, offset),
                   .is_free = true};
}

/* Does a new hole go before this one of the list? */
static bool goes_before(Order order, const Block *hole, const Block *other) {
    if (order == ORDER_LIFO || order == ORDER_FIFO)
        return order == ORDER_LIFO;
    if (order == ORDER_ADDRESS || hole->size == other->size)
        return hole->offset < other->offset;
    return (hole->size < other->size) == (order == ORDER_SIZE);
}

void memory_add_hole(Memory *memory, Block hole) {
    size_t position = memory->holes.count;
    while (position > 0 &&
           goes_before(memory->layout->order, &hole, &memory->holes.at[position - 1]))
        position--;
    blocks_insert(&memory->holes, position, hole);
}

size_t memory_hole_from(const Memory *memory, uint64_t offset) {
    for (size_t i = 0; i < memory->holes.count; i++)
        if (memory->holes.at[i].offset == offset)
            return i;
    return NO_HOLE;
}

size_t memory_hole_until(const Memory *memory, uint64_t end) {
    const uint64_t header = memory->layout->header;
    for (size_t i = 0; i < memory->holes.count; i++)
        if (memory->holes.at[i].offset + header + memory->holes.at[i].size == end)
            return i;
    return NO_HOLE;
}

void memory_list(const Memory *memory, Blocks *blocks) {
    blocks_copy(blocks, &memory->used);
    for (uint32_t rank = 0; rank < memory->holes.count; rank++) {
        blocks_add(blocks, memory->holes.at[rank]);
        blocks->at[blocks->count - 1].rank = rank;
    }
    blocks_sort(blocks);
}
