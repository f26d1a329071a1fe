/* Reads MARKS, the CSV file in which a TA gives points, penalties and comments. */
#ifndef CLERK_MARKS_H
#define CLERK_MARKS_H

#include "class.h"

/* Fills in each submission's `decided`. A row with neither points nor a comment decides nothing,
 * but its line number is kept. */
Problem marks_read(Table *table, const char *title, Buffer bytes, Class *class,
                   const Rubric *rubric);

#endif
