/* Makes canvas.csv, which lib/gradebook_importer.rb in Canvas's source reads. Canvas treats each
 * cell that differs from its gradebook as a change, even an empty cell. So the file has only the
 * students who get a mark, and only this assignment's column of marks. */
#ifndef CLERK_CANVAS_H
#define CLERK_CANVAS_H

#include "upload.h"

void canvas_fill(Uploads *uploads, const Class *class, const Worksheet *sheet, Matching matching);
void canvas_from_labels(Uploads *uploads, const Class *class, const char *assignment);

#endif
