/* RESULTS/to-mark.csv has a row for each decision that is left to a person. The TA fills it in, and
 * gives it to the next run as MARKS.
 *
 * It is the only file in RESULTS that a person is meant to edit. So a run either uses all that they
 * entered, or stops. Once they have edited it and given it as MARKS, rows are only added to it. */
#ifndef CLERK_TO_MARK_H
#define CLERK_TO_MARK_H

#include "../roster/class.h"
#include "folder.h"

#define TO_MARK "to-mark.csv"

typedef struct ToMark {
    const char *path, *advice;
    bool is_marks;
    Buffer bytes; /* the file's contents when the run began */
    Table table;  /* the same contents, read as a table */
} ToMark;

typedef struct OpenRow {
    const char *name, *item, *out_of, *why;
    bool is_in_marks; /* whether MARKS already has this row, with no points in it */
} OpenRow;

typedef struct OpenRows {
    OpenRow *at;
    size_t count;
} OpenRows;

/* Returns what a person must still decide for this submission, which must have its score. */
OpenRows open_rows_of(const Submission *submission);

/* Reads to-mark.csv. `marks` is the path of MARKS, or "", and its decisions must already be in
 * `class`. Exits with a message if to-mark.csv has an entry that MARKS lacks. */
ToMark to_mark_open(const char *results, const char *marks, const Class *class,
                    const Rubric *rubric);

/* Writes to-mark.csv, after all submissions are scored. Returns what the TA should do next. */
const char *to_mark_write(const ToMark *file, Results *results, const Class *class);

#endif
