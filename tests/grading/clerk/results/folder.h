/* RESULTS, where nothing is lost.
 *
 * The file .grader-files lists the checksum and the path of all that the grader has written there.
 * Only such a file is replaced or removed. Any other that is in the way moves to kept/N/, where N
 * is new for each run. A function that cannot write refuses. */
#ifndef CLERK_FOLDER_H
#define CLERK_FOLDER_H

#include "../base/files.h"
#include "../base/index.h"

typedef struct Results {
    const char *path, *title;
    const char *scratch; /* a file outside it */
    FILE *ledger;
    Index written;
    const char *kept; /* kept/N, once there is something in it */
    Strings moved;    /* what went there, and why */
} Results;

/* Makes the folder, and .cache in it. */
Results results_open(const char *path, const char *scratch);

/* Each `name` is a path under RESULTS. */
void results_write(Results *results, const char *name, Buffer bytes);
void results_copy(Results *results, const char *name, const char *from);
void results_remove(Results *results, const char *name);
void results_keep(Results *results, const char *name, const char *why);
bool results_is_ours(const Results *results, const char *name);

/* Gives a person's file these bytes, which hold all that it had. A copy of it goes to kept/N/. It
 * is never missing, and is not listed as the grader's. */
void results_extend(Results *results, const char *name, Buffer bytes);

/* Makes the folder `name` hold what the folder `from` holds. Hidden files of a person's stay. */
void results_mirror(Results *results, const char *name, const char *from);
bool results_has_mirrored(const Results *results, const char *name);

#endif
