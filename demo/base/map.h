/* A hash table from 64-bit keys to numbers. A zeroed Map is empty. */
#ifndef MAP_H
#define MAP_H

#include "util.h"

typedef struct MapEntry {
    uint64_t key;
    uint32_t value;
    bool taken;
} MapEntry;

typedef struct Map {
    MapEntry *entries;
    size_t count, capacity;
} Map;

/* Points to the value for `key`; a new key gets 0. The pointer is valid until the next map_at. */
uint32_t *map_at(Map *map, uint64_t key);
uint32_t map_get(const Map *map, uint64_t key);
void map_free(Map *map);

/* Scrambles 64 bits, one to one: the output function of SplitMix64. */
uint64_t mix(uint64_t bits);

#endif
