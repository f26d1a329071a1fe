/* A platform's own list of the students, which gets the marks and goes back to it. */
#ifndef CLERK_WORKSHEET_H
#define CLERK_WORKSHEET_H

#include "../base/csv.h"
#include "../base/index.h"

typedef enum Platform { NO_PLATFORM, MOODLE, CANVAS, BLACKBOARD, BRIGHTSPACE } Platform;

typedef struct Student {
    size_t row;
    const char *id, *name, *group; /* the last two may be empty */
    const char *title;             /* for messages */
} Student;

typedef struct Worksheet {
    Platform platform; /* NO_PLATFORM if there is no worksheet */
    Table table;
    struct {
        Student *at;
        size_t count;
    } students;

    Numbers identity_columns;
    size_t grade_column, comment_column, group_column; /* the last two may be NONE */
    size_t maximum_row;
    const char *maximum; /* as written */
    const char *id_word; /* Moodle's "Participant" */
    bool has_no_teams;   /* for certain */

    /* From an id, from the name_key of a cell, or from a group's folder_key, to places in
     * `students`. */
    Index by_id, by_identity, by_group, by_group_folder;
} Worksheet;

/* `assignment` is the heading of Canvas's column, or empty if there is only one. */
Problem worksheet_read(Worksheet *sheet, const char *title, Buffer bytes, const char *assignment);

/* The same for a name in a worksheet and for what Moodle or a Mac makes of it in a folder's name.
 */
const char *name_key(const char *name);

/* The same, for a name in Moodle's download, which has _ for each ? and *. */
const char *folder_key(const char *name);

#endif
