/* Writes into the folder RESULTS, and never destroys a person's file there.
 *
 * The file .grader-files lists the checksum and the path of each file that the grader has written.
 * Only such a file is replaced or removed. Any other file that is in the way is moved to kept/N/,
 * where N is new for each run. A function that cannot write exits with a message. */
#ifndef CLERK_FOLDER_H
#define CLERK_FOLDER_H

#include "../base/files.h"
#include "../base/index.h"

typedef struct Results {
    const char *path, *title;
    const char *scratch; /* the path of a temporary file outside RESULTS */
    FILE *ledger;
    Index written;
    const char *kept; /* this run's kept/N; NULL until something is moved there */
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

/* Replaces a person's file by `bytes`, which must include all of its old contents. The old file is
 * copied to kept/N/ first, and the new one does not count as written by the grader. */
void results_extend(Results *results, const char *name, Buffer bytes);

/* Makes the folder `name` a copy of the folder `from`. Hidden files that a person added stay. */
void results_mirror(Results *results, const char *name, const char *from);
bool results_has_mirrored(const Results *results, const char *name);

#endif
