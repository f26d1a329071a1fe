/* The files that go back to a platform. */
#ifndef CLERK_UPLOAD_H
#define CLERK_UPLOAD_H

#include "../roster/match.h"

typedef enum Upload { MOODLE_CSV, CANVAS_CSV, MOODLE_ZIP, UPLOADS } Upload;

extern const char *const upload_names[UPLOADS];

typedef struct Uploads {
    Buffer files[UPLOADS];    /* empty if there is none */
    Buffer notes;             /* for the TA: whatever was left out, and why */
    size_t marks, unfinished; /* how many marks those files have, and how many are not final */
    bool has_open_points;
} Uploads;

/* The submissions must have their scores. If there is no worksheet, `assignment` is the heading of
 * the marks' column in canvas.csv. */
Uploads uploads_make(const Class *class, const Worksheet *sheet, const char *assignment);

#endif
