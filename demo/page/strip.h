/* A memory as JSON, for the page to draw as a strip. */
#ifndef STRIP_H
#define STRIP_H

#include "../show/text/view.h"

enum { STRIP_MOST_BLOCKS = 120 }; /* beyond this, small neighbours are drawn as one */

/* True if the step is an alloc whose holes can be marked as chosen, fitting or too small. */
bool strip_shows_choice(const Plan *plan, const Run *run);

/* Each prints a JSON array of blocks: as they are after the step, or as they were at that try. */
void strip_print_after(const Plan *plan, const Run *run, bool with_marks);
void strip_print_found(const Plan *plan, const Run *run, const Try *try);

#endif
