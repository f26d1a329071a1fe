/* Helpers that moodle.c and canvas.c share. */
#ifndef CLERK_COMMON_H
#define CLERK_COMMON_H

#include "upload.h"

/* Adds a title and a line for each item to `notes`. With no items, it adds nothing. */
void note_list(Buffer *notes, const char *title, Strings items);

/* The score for this student, or NULL if there is no mark to upload. */
const Score *score_for(const Class *class, Matching matching, size_t student);

void count_mark(Uploads *uploads, const Score *score);

/* Returns the total, scaled to the worksheet's maximum, with the worksheet's decimal sign. */
const char *scaled_total(const Score *score, const Worksheet *sheet);

#endif
