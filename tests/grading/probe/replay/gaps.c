/* Works out what a heap looks like from the returned pointers alone. A gap is the space between two
 * blocks in use. It also holds headers and padding of unknown sizes, so only a lower and an upper
 * bound on the size of its hole are known. */
#include "rules.h"

#include <string.h>

enum { LARGEST_UNSPLIT = 128 };

long probe_usual_room;

static long least(long a, long b) {
    return a < b ? a : b;
}

static long most(long a, long b) {
    return a > b ? a : b;
}

/* A course with this check allows no header and no rounding. */
static bool is_exact(void) {
    return probe_asks("exact_size");
}

long probe_margin(void) {
    return is_exact() ? 0 : most(probe_facts.overhead + 64, 200);
}

/* From the block to that end of the memory in which it lies. */
static long distance_to_edge(Block block, bool upwards) {
    const Region *region = probe_region_at(block.start);
    return region == NULL ? UNKNOWN_LENGTH
           : upwards      ? region->end - block.start - block.size
                          : block.start - region->start;
}

long probe_gap_length(const Heap *heap, int gap) {
    const Block *blocks = heap->blocks;
    if (gap > 0 && gap < heap->count)
        return least(blocks[gap].start - blocks[gap - 1].start - blocks[gap - 1].size,
                     UNKNOWN_LENGTH);
    if (heap->count == 0 || probe_course.heap == HEAP_GROWS)
        return UNKNOWN_LENGTH;
    return distance_to_edge(blocks[gap > 0 ? gap - 1 : 0], gap > 0);
}

long probe_room_beside(const Heap *heap, int block) {
    return least(probe_gap_length(heap, block + !probe_facts.descends),
                 distance_to_edge(heap->blocks[block], !probe_facts.descends));
}

static long room_when_empty(long size) {
    if (probe_course.heap == HEAP_LEARNT)
        return most(probe_usual_room, SMALLEST_HEAP - 1000);
    return probe_course.heap == HEAP_GROWS ? 0
           : is_exact()                    ? size
                                           : most(size == USUAL_HEAP ? probe_usual_room : 0,
                               size - BOOKKEEPING - 2 * probe_margin());
}

unsigned probe_note_init(Heap *heap, long size) {
    const bool is_again = heap->size != 0;
    heap->size = size;
    heap->count = 0;
    heap->sure[0] = room_when_empty(size);
    return is_again ? REMADE : 0;
}

unsigned probe_note_block(Heap *heap, Block block, int *gap) {
    int i = heap->count++;
    for (; i > 0 && heap->blocks[i - 1].start > block.start; i--) {
        heap->blocks[i] = heap->blocks[i - 1];
        heap->sure[i + 1] = heap->sure[i];
    }
    heap->blocks[ *gap = i] = block;
    const int rest = i + !probe_facts.descends, other = i + probe_facts.descends;
    const long margin = probe_margin(), room = probe_room_beside(heap, i);
    const long left = least(heap->sure[i] - block.size, room) - margin;
    const bool is_split = probe_course.heap != HEAP_GROWS && (is_exact() || left > LARGEST_UNSPLIT);
    const bool has_next_header = rest > 0 && rest < heap->count;
    heap->sure[rest] = room <= (has_next_header ? probe_facts.overhead : 0) ? NO_HOLE
                       : is_split                                           ? most(left, 0)
                                                                            : 0;
    const bool is_edge = other == 0 || other == heap->count;
    heap->sure[other] =
        (is_edge && probe_course.heap != HEAP_GROWS) || probe_gap_length(heap, other) <= margin
            ? NO_HOLE
            : 0;
    const bool is_tight = room == UNKNOWN_LENGTH
                              ? heap->sure[rest] <= 0
                              : room <= probe_facts.overhead + margin + (rest == 0) * BOOKKEEPING;
    return is_tight ? TIGHT : 0;
}

/* Two holes of a heap that grows may lie in different chunks, and then they do not merge. */
unsigned probe_note_free(Heap *heap, Block block) {
    int i = 0;
    while (heap->blocks[i].number != block.number)
        i++;
    const long below = heap->sure[i], above = heap->sure[i + 1];
    const size_t later = (size_t)(--heap->count - i);
    memmove(&heap->blocks[i], &heap->blocks[i + 1], later * sizeof *heap->blocks);
    memmove(&heap->sure[i + 1], &heap->sure[i + 2], later * sizeof *heap->sure);
    heap->sure[i] = probe_course.heap == HEAP_GROWS ? most(most(below, above), block.size)
                                                    : most(below, 0) + block.size + most(above, 0);
    if (heap->count == 0)
        heap->sure[0] = most(heap->sure[0], room_when_empty(heap->size));
    return FREED | (below != NO_HOLE || above != NO_HOLE ? MERGED : 0);
}

unsigned probe_possible_traits(const Heap *heap, long size) {
    unsigned traits = probe_course.heap == HEAP_GROWS ? 0 : REFUSED;
    for (int gap = 0; gap <= heap->count; gap++) {
        const long length = probe_gap_length(heap, gap), sure = heap->sure[gap];
        if (sure >= size)
            traits &= ~(unsigned)REFUSED;
        if (sure != NO_HOLE && size >= sure - probe_margin() &&
            size <= (length < UNKNOWN_LENGTH ? length : sure + probe_margin()))
            traits |= TIGHT;
    }
    return traits;
}
