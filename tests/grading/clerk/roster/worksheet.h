/* A worksheet is Moodle's or Canvas's list of students. It is uploaded again with the marks. */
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
    const char *id_word; /* the word before each id in Moodle, such as "Participant" */
    bool has_no_teams;   /* true only if it is certain that this is not a team assignment */

    /* These give indexes into `students`. Their keys are, in order: an id, the name_key of a name
     * or of an identity column's cell, a group's name_key, and a group's folder_key. */
    Index by_id, by_identity, by_group, by_group_folder;
} Worksheet;

/* `assignment` is the heading of Canvas's column, or empty if there is only one. */
Problem worksheet_read(Worksheet *sheet, const char *title, Buffer bytes, const char *assignment);

/* Returns a key for comparing names. A name in the worksheet has the same key as the form that
 * Moodle or a Mac gives it in a folder's name. */
const char *name_key(const char *name);

/* Like name_key, but it also replaces each ? and * by _, as Moodle's download does. */
const char *folder_key(const char *name);

#endif
