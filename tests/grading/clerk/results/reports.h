/* The reports on the whole class. Each submission must have its score before they are called. */
#ifndef CLERK_REPORTS_H
#define CLERK_REPORTS_H

#include "../roster/class.h"

/* copies.c: adds a remark to each submission that has the same graded code as another one. */
void remark_on_copies(Class *class);

/* gradebook.c */
Buffer gradebook_of(const Class *class, const Rubric *rubric);

/* page.c: index.html. It links to files in `results`, so they must be there. */
Buffer page_of(const Class *class, const Rubric *rubric, const char *results);

/* summary.c: prints the figures that the TA sees at the end of a run. */
void print_summary(const Class *class, const Rubric *rubric);

#endif
