/* RESULTS/to-mark.csv: a row for each decision that is left to a person. Filled in, it is MARKS.
 *
 * It is the one file there that a person is meant to change. So what they entered is always used,
 * or else the run is refused; and while the file is MARKS, rows are only added at its end. */
#ifndef CLERK_TO_MARK_H
#define CLERK_TO_MARK_H

#include "../roster/class.h"
#include "folder.h"

#define TO_MARK "to-mark.csv"

typedef struct ToMark {
    const char *path, *advice;
    bool is_marks;
    Buffer bytes; /* when the run began */
    Table table;  /* of those */
} ToMark;

typedef struct OpenRow {
    const char *name, *item, *out_of, *why;
    bool is_in_marks; /* without points */
} OpenRow;

typedef struct OpenRows {
    OpenRow *at;
    size_t count;
} OpenRows;

/* What is left to decide for it. It must have its score. */
OpenRows open_rows_of(const Submission *submission);

/* `marks` is the path of MARKS, which the class has read; or "". Refuses if the file has an entry
 * that MARKS lacks. */
ToMark to_mark_open(const char *results, const char *marks, const Class *class,
                    const Rubric *rubric);

/* The submissions must have their scores. Returns what the TA should do next, in lines. */
const char *to_mark_write(const ToMark *file, Results *results, const Class *class);

#endif
