/* Reads Moodle's grading worksheet, as mod/assign/gradingtable.php in Moodle's source writes it. */
#ifndef CLERK_MOODLE_SHEET_H
#define CLERK_MOODLE_SHEET_H

#include "worksheet.h"

HeadFinder moodle_find_head;
Problem moodle_read(Worksheet *sheet);

#endif
