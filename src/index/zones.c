#include "zones.h"

static uint32_t rows_at(Granules capacity, uint32_t level) {
    return (capacity / ZONE_GRANULES >> (6 * (level + 1))) + 1;
}

uint64_t zones_bytes(Granules capacity) {
    uint64_t rows = 0;
    for (uint32_t level = 0; level < ZONE_LEVELS; level++)
        rows += rows_at(capacity, level);
    return rows * sizeof(ZoneRow);
}

void zones_create(Zones *zones, unsigned char *memory, Granules capacity) {
    ZoneRow *rows = (ZoneRow *)memory;
    for (uint32_t level = 0; level < ZONE_LEVELS; level++) {
        zones->level[level] = rows;
        rows += rows_at(capacity, level);
    }
    zones->top_rows = rows_at(capacity, ZONE_LEVELS - 1);
}

bool zones_has(const Zones *zones, uint32_t set, uint32_t zone) {
    for (uint32_t level = 0; level < ZONE_LEVELS; level++, zone /= 64)
        if ((zones->level[level][zone / 64][set] & bit_mask(zone)) == 0)
            return false;
    return true;
}

uint32_t zones_drop_and_advance(Zones *zones, uint32_t set, uint32_t zone) {
    /* Climb until a word has a member further on, clearing the bits of words that became zero. */
    uint32_t level = 0;
    uint64_t further = 0;
    for (bool emptied = true;; level++, zone /= 64) {
        uint64_t *word = &zones->level[level][zone / 64][set];
        if (emptied)
            *word &= ~bit_mask(zone);
        emptied = *word == 0;
        further = bits_from(*word, zone) & ~bit_mask(zone);
        if (further != 0 || level == ZONE_LEVELS - 1)
            break;
    }
    uint32_t row = zone / 64;
    while (further == 0) {
        if (++row == zones->top_rows)
            return NO_BIT;
        further = zones->level[level][row][set];
    }
    zone = row * 64 + bit_lowest(further);
    while (level-- > 0)
        zone = zone * 64 + bit_lowest(zones->level[level][zone][set]);
    return zone;
}
