/* A class: who handed in what. */
#ifndef CLERK_CLASS_H
#define CLERK_CLASS_H

#include "../score/score.h"
#include "label.h"

/* One file or folder of a platform's download. */
typedef struct Part {
    const char *path;
    Label label;
} Part;

typedef struct Submission {
    const char *name; /* no other has it, and it can be a file's name */
    Label label;
    const char *path; /* or NULL, if it must be put together from its parts */
    struct {
        Part *at;
        size_t count;
    } parts;
    Strings remarks;   /* for the TA alone */
    Strings lateness;  /* what the platform says of that */
    Problem no_mark;   /* why it cannot get one */
    Problem no_zero;   /* why its code may be elsewhere, if it has none */
    Strings stale;     /* for the TA alone: each decision that may be out of date, and what to do */
    uint64_t contents; /* a checksum of its files; or 0, if they could not be copied */
    Decisions decided;
    Score score;
} Submission;

typedef struct Class {
    Submission *at;
    size_t count;
    Index by_key, by_name;
} Class;

/* All that a TA should know of it. Lateness is left out once it is settled, unless
 * `has_all_lateness`. */
const char *submission_review(const Submission *submission, bool has_all_lateness);

/* It was late, and a person has not said what that costs. */
bool is_penalty_open(const Submission *submission);

/* A link that comes out of an archive is never followed. */
Class class_enrol(Strings paths, const Worksheet *sheet, bool is_from_archive);

#endif
