#include "by_size.h"

/* The position of the size's top bit, and the two bits after it. */
INLINE uint32_t large_bin(Granules size) {
    const uint32_t power = bit_highest(size);
    return SMALL_BINS + (power - bit_highest(SMALL_BINS)) * 4 + ((size >> (power - 2)) & 3);
}

INLINE Granules root_of(const BySize *bins, uint32_t bin) {
    return bins->root[bin - SMALL_BINS];
}

void by_size_insert_large(BySize *bins, Hole hole) {
    const uint32_t bin = large_bin(hole.size);
    treap_insert(bins->nodes, &bins->root[bin - SMALL_BINS], hole);
    bitmap_set(bins->in_use, bin);
}

void by_size_remove_large(BySize *bins, Hole hole) {
    const uint32_t bin = large_bin(hole.size);
    treap_remove(bins->nodes, &bins->root[bin - SMALL_BINS], hole);
    if (root_of(bins, bin) == NO_HOLE)
        bitmap_clear(bins->in_use, bin);
}

void by_size_shrink_large(BySize *bins, Hole hole, Granules size) {
    const uint32_t bin = large_bin(size);
    TreapNode *node = treap_node(bins->nodes, hole.end);
    if (root_of(bins, bin) == hole.end && node->child[0] == NO_HOLE) {
        node->size = size; /* the least of its bin, before and after */
        return;
    }
    by_size_remove_large(bins, hole);
    by_size_insert_large(bins, (Hole){hole.end, size});
}

Granules by_size_smallest_large(const BySize *bins, Granules least, Granules most) {
    uint32_t bin = least < SMALL_BINS ? SMALL_BINS : large_bin(least);
    /* Only the first bin can hold holes that are too small, so this goes round twice at most. */
    for (; (bin = by_size_next_bin(bins, bin)) < BINS; bin++) {
        const Granules end = treap_at_least(bins->nodes, root_of(bins, bin), least);
        if (end != NO_HOLE)
            return treap_node(bins->nodes, end)->size <= most ? end : NO_HOLE;
    }
    return NO_HOLE;
}

Granules by_size_largest_large(const BySize *bins, uint32_t bin, Granules least) {
    const Granules size = treap_max_size(bins->nodes, root_of(bins, bin));
    return size >= least ? treap_at_least(bins->nodes, root_of(bins, bin), size) : NO_HOLE;
}

/* The first hole of exactly `size` from granule `from` to the end of its zone. */
INLINE Granules scan_zone(const BlockList *list, const uint64_t *ends, Granules size,
                          Granules from) {
    uint32_t word = from / 64;
    for (uint64_t bits = bits_from(ends[word], from);; bits = ends[word]) {
        for (; bits != 0; bits &= bits - 1)
            if (hole_size(list, word * 64 + bit_lowest(bits)) == size)
                return word * 64 + bit_lowest(bits);
        if (++word % (ZONE_GRANULES / 64) == 0)
            return NO_HOLE;
    }
}

Granules by_size_raise_floor(BySize *bins, const BlockList *list, const uint64_t *ends,
                             Granules size) {
    Granules from = bins->small[size].floor;
    for (;;) {
        const Granules end = scan_zone(list, ends, size, from);
        if (end != NO_HOLE)
            return bins->small[size].floor = end;
        const uint32_t zone = zones_drop_and_advance(&bins->zones, size, from / ZONE_GRANULES);
        if (zone == NO_BIT) /* a damaged header hides the hole */
            return NO_HOLE;
        from = zone * ZONE_GRANULES;
    }
}

bool by_size_has(const BySize *bins, Hole hole) {
    if (hole.size >= SMALL_BINS)
        return bitmap_has(bins->in_use, large_bin(hole.size)) &&
               treap_has(bins->nodes, root_of(bins, large_bin(hole.size)), hole);
    return bitmap_has(bins->in_use, hole.size) && bins->small[hole.size].floor <= hole.end &&
           zones_has(&bins->zones, hole.size, hole.end / ZONE_GRANULES);
}

/* An empty bin that is marked in use counts as one, so that the total shows it. */
uint32_t by_size_count(const BySize *bins) {
    uint32_t total = 0;
    for (uint32_t bin = 0; bin < BINS; bin++) {
        const uint32_t count = bin < SMALL_BINS ? bins->small[bin].count
                                                : treap_count(bins->nodes, root_of(bins, bin));
        total += count != 0 ? count : bitmap_has(bins->in_use, bin);
    }
    return total;
}

uint64_t by_size_bytes(Granules capacity) {
    return zones_bytes(capacity) + treap_bytes(capacity);
}

void by_size_create(BySize *bins, unsigned char *memory, Granules capacity) {
    *bins = (BySize){.nodes = (TreapNode *)(memory + zones_bytes(capacity))};
    zones_create(&bins->zones, memory, capacity);
    for (uint32_t bin = 0; bin < SMALL_BINS; bin++)
        bins->small[bin].floor = UINT32_MAX;
}
