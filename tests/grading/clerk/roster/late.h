/* Moodle's worksheet says who was late, among other things in a student's status:
 *
 *    Submitted for grading - 2 days 3 hours late - Graded */
#ifndef CLERK_LATE_H
#define CLERK_LATE_H

#include "class.h"

/* Adds to the `lateness` of each late submission that was matched to a row of the worksheet. */
void note_lateness(Class *class, const Worksheet *sheet);

#endif
