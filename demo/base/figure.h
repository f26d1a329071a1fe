/* Numbers as text. They are exact: nothing here rounds. */
#ifndef FIGURE_H
#define FIGURE_H

#include "util.h"

typedef struct Figure {
    char text[32];
} Figure;

/* Writes `whole` and `hundredths` as a decimal with no trailing zeros: 3, 3.5 or 3.25. */
Figure figure_decimal(uint64_t whole, uint64_t hundredths);

/* Writes a size in units of 2^`unit` bytes, as in 1.5K, or in a smaller unit if two decimals are
 * not enough to be exact. */
Figure figure_size(uint64_t bytes, uint64_t hundredths, int unit);

#endif
