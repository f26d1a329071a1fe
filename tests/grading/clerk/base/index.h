/* A hash table from a string to a list of numbers. A zeroed Index is empty. */
#ifndef CLERK_INDEX_H
#define CLERK_INDEX_H

#include "text.h"

typedef struct IndexEntry {
    const char *key;
    Numbers numbers;
} IndexEntry;

typedef struct Index {
    IndexEntry *entries;
    size_t count, room;
} Index;

/* Adds `number` to the key's list, unless that list already ends with the same number. */
void index_add(Index *index, const char *key, size_t number);
Numbers index_find(const Index *index, const char *key);
bool index_has(const Index *index, const char *key);

/* FNV-1a. Start from HASH_START, and pass each result to the next call. */
#define HASH_START UINT64_C(0xCBF29CE484222325)
uint64_t hash_bytes(uint64_t hash, const char *bytes, size_t count);

#endif
