/* A label is what a platform such as Moodle writes into the name of each file or folder of a
 * download: who handed it in, and when. */
#ifndef CLERK_LABEL_H
#define CLERK_LABEL_H

#include "worksheet.h"

typedef struct Label {
    Platform platform;
    const char *key;         /* equal for all files that one student or group handed in */
    const char *name;        /* for the gradebook */
    const char *person, *id; /* the id may be empty */
    const char *file;        /* the name that the student gave it */
    const char *attempt;     /* the time of the attempt, as written; empty if the name has none */
    const char *time;        /* that time in a form that sorts; empty if it cannot be read */
    bool is_late, id_is_a_guess;
} Label;

/* Reads the label in a path's name. A name in no platform's pattern gives NO_PLATFORM, and stands
 * for the student. The worksheet helps where a name from Canvas can be read in several ways. */
Label label_read(const char *path, const Worksheet *sheet);

/* Whether `person`, from a file's name, may be Canvas's short form of the full `name`. */
bool is_canvas_name_for(const char *person, const char *name);

#endif
