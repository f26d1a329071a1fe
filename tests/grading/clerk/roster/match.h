/* Which submission belongs to which student of the worksheet. Only what is certain is matched. */
#ifndef CLERK_MATCH_H
#define CLERK_MATCH_H

#include "class.h"

#define CONTESTED (NONE - 1)

/* The students of the worksheet that one submission belongs to. */
typedef struct Fit {
    Numbers students;
    bool is_group; /* whether it was matched by a group's name */
    Problem doubt; /* why no student was matched; NULL if the name is just not in the worksheet */
} Fit;

typedef struct Matching {
    Fit *fits;      /* for each submission */
    size_t *owners; /* for each student: a submission's index, NONE, or CONTESTED if several fit */
} Matching;

Matching match_class(const Class *class, const Worksheet *sheet);

/* Canvas gives a group's files the group's name, and the id of one member. */
bool may_be_canvas_group(const Label *label, const Student *student);

#endif
