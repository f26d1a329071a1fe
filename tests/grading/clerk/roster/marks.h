/* MARKS: a person's decisions. */
#ifndef CLERK_MARKS_H
#define CLERK_MARKS_H

#include "class.h"

/* Fills in the submissions' `decisions` and `penalty`. A row with neither points nor a comment
 * gives only its line. */
Problem marks_read(Table *table, const char *title, Buffer bytes, Class *class,
                   const Rubric *rubric);

#endif
