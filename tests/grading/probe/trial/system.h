/* The memory that the submission takes from the system. */
#ifndef PROBE_SYSTEM_H
#define PROBE_SYSTEM_H

#include <stdbool.h>
#include <stdio.h>

/* The last of malloc's family, sbrk or new that it called. */
extern const char *probe_forbidden_call;

typedef struct Taken {
    /* The size and number of the chunks that it got from malloc's family and sbrk. */
    long bytes, chunks;
    const char *start; /* the address of the latest chunk */
    long last;         /* the size of the latest chunk */
    bool has_crumbs; /* it also took pieces of 64 bytes or less, which are not counted as chunks */
    long mapped;     /* the bytes from mmap */
} Taken;

extern Taken probe_taken;

typedef struct Region {
    const char *start, *end;
} Region;

/* Learns where the submission's static arrays lie, from the output of `nm -P` for the probe. */
void probe_read_arrays(FILE *symbols);

/* The memory around that byte that the submission took; or NULL if it is not known. */
const Region *probe_region_at(const char *byte);

/* Whether some memory was taken that probe_region_at does not know of. */
bool probe_has_lost_count(void);

#endif
