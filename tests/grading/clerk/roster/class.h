/* A class: who handed in what. */
#ifndef CLERK_CLASS_H
#define CLERK_CLASS_H

#include "../score/score.h"
#include "label.h"

/* One file or folder in a download from Moodle or the like. A submission may have several. */
typedef struct Part {
    const char *path;
    Label label;
} Part;

typedef struct Submission {
    const char *name; /* unique in the class, and usable as a file's name */
    Label label;
    const char *path; /* or NULL, if it must be put together from its parts */
    struct {
        Part *at;
        size_t count;
    } parts;
    Strings remarks;   /* for the TA alone */
    Strings lateness;  /* what the platform says about how late it was */
    Problem no_mark;   /* why it can get no mark; or NULL */
    Problem no_zero;   /* if it has no code: why that should give no mark instead of 0; or NULL */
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

/* Returns all the notices for a TA about this submission, on one line. Lateness is left out once
 * its penalty is decided, unless `has_all_lateness` is set or a decision is out of date. */
const char *submission_review(const Submission *submission, bool has_all_lateness);

/* Whether the submission was late, and nobody has decided its penalty yet. */
bool is_penalty_open(const Submission *submission);

/* Groups the paths into submissions. A link that came out of an archive is never followed. */
Class class_enrol(Strings paths, const Worksheet *sheet, bool is_from_archive);

#endif
