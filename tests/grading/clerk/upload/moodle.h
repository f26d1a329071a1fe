/* Makes moodle.csv and moodle-feedback.zip. In Moodle's source, mod/assign/feedback/offline reads
 * the first, and mod/assign/feedback/file reads the second. */
#ifndef CLERK_MOODLE_H
#define CLERK_MOODLE_H

#include "upload.h"

void moodle_fill(Uploads *uploads, const Class *class, const Worksheet *sheet, Matching matching);
void moodle_from_labels(Uploads *uploads, const Class *class);

#endif
