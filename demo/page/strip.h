/* A memory as JSON, for the page to draw as a strip. */
#ifndef STRIP_H
#define STRIP_H

#include "../show/text/view.h"

enum { STRIP_MOST_BLOCKS = 120 }; /* beyond this, small neighbours are drawn as one */

/* The run's step is a request that has chosen among the holes before it, or has found none. */
bool strip_shows_choice(const Plan *plan, const Run *run);

/* Each prints an array of blocks: as the step left them, and as a try of it found them. */
void strip_print_after(const Plan *plan, const Run *run, bool with_marks);
void strip_print_found(const Plan *plan, const Run *run, const Try *try);

#endif
