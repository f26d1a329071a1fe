/* Reads Canvas's gradebook, as lib/gradebook_exporter.rb in Canvas's source writes it. */
#ifndef CLERK_CANVAS_SHEET_H
#define CLERK_CANVAS_SHEET_H

#include "worksheet.h"

HeadFinder canvas_find_head;
Problem canvas_read(Worksheet *sheet, const char *assignment);

#endif
