/* The memory that the submission takes from the system. */
#ifndef PROBE_SYSTEM_H
#define PROBE_SYSTEM_H

#include <stdbool.h>
#include <stdio.h>

extern const char *probe_forbidden_call; /* the last of malloc's family that it called */

typedef struct Taken {
    long bytes, chunks; /* from malloc's family and sbrk */
    const char *start;  /* of the latest chunk */
    long last;          /* the size of that */
    bool has_crumbs;    /* it also took pieces that are too small to count as chunks */
    long mapped;        /* the bytes from mmap */
} Taken;

extern Taken probe_taken;

typedef struct Region {
    const char *start, *end;
} Region;

/* Takes the static arrays from what `nm -P` prints of this program. */
void probe_read_arrays(FILE *symbols);

/* The memory around that byte that the submission took; or NULL if it is not known. */
const Region *probe_region_at(const char *byte);

/* Whether some memory was taken that probe_region_at does not know of. */
bool probe_has_lost_count(void);

#endif
