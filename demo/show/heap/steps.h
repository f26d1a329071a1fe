/* The parts of the table format, for the formats and commands that share them. */
#ifndef STEPS_H
#define STEPS_H

#include "../text/grid.h"

Detail steps_detail(const View *view);
void steps_print_heap(const View *view);

/* steps_print calls the next two, which print a step's heading and reasons, then its heaps. */
void steps_print(const View *view, const Runs *runs);
void steps_print_reasons(const View *view, const Runs *runs);
void steps_print_heaps(const View *view, const Runs *runs);
void dumps_print(const View *view, const Runs *runs); /* dumps.c: the dumps, side by side */

/* For a script with `holes`: a row with the size of the hole that each request went to. */
void steps_note_holes(const Runs *runs, Grid *grid);

#endif
