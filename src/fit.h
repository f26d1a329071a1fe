/* The four strategies, as the textbook defines them: walks along the list. */
#ifndef FIT_H
#define FIT_H

#include "block.h"

typedef struct Fit {
    Offset block; /* NO_BLOCK if nothing fits */
    uint32_t examined;
} Fit;

Fit fit_best(const BlockList *list, uint32_t size);
Fit fit_worst(const BlockList *list, uint32_t size);
Fit fit_first(const BlockList *list, uint32_t size);
Fit fit_next(const BlockList *list, uint32_t size, Offset rover);

#endif
