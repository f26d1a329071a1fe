/* The blocks' names, numbered in the order in which they first appear. A zeroed Names is empty. */
#ifndef NAMES_H
#define NAMES_H

#include "../base/map.h"

enum { NULL_NAME = 0 }; /* "-1", which comes first and never holds a block */

typedef struct Names {
    uint32_t count;
    uint32_t *starts; /* in `text` */
    uint8_t *states;  /* for the caller; 0 at first */
    char *text;
    size_t start_capacity, state_capacity, text_size, text_capacity;

    /* Two indexes from a name's text to its number + 1, where 0 means unknown. Texts that are small
     * numbers, as in a trace, use the array. The others use the hash table. */
    uint32_t *by_number;
    size_t numbers, number_capacity;
    Map by_hash;
} Names;

uint32_t names_intern(Names *names, const char *text);
const char *names_text(const Names *names, uint32_t name);
void names_free(Names *names);

#endif
