/* What both platforms' uploads are made with. */
#ifndef CLERK_COMMON_H
#define CLERK_COMMON_H

#include "upload.h"

/* A title and a line for each item, or nothing if there is none. */
void note_list(Buffer *notes, const char *title, Strings items);

/* The score for this student, or NULL if there is no mark to upload. */
const Score *score_for(const Class *class, Matching matching, size_t student);

void count_mark(Uploads *uploads, const Score *score);

/* The total, scaled to the worksheet's maximum, and with its decimal sign. */
const char *scaled_total(const Score *score, const Worksheet *sheet);

#endif
