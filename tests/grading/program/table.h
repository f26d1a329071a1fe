/* The student's program and the judge share this table in memory. The watcher, inside each process
 * of the program, fills it in. It needs no open file, so the program may close all of those. */
#ifndef PROGRAM_TABLE_H
#define PROGRAM_TABLE_H

#include <stdbool.h>
#include <stdint.h>

/* This environment variable holds a file descriptor. The watcher maps the table from it. */
#define TABLE_VARIABLE "PROBE_TABLE"

/* The forks are counted here because RLIMIT_NPROC does not hold for root, and counts the TA's own
 * processes too. */
enum { MOST_FORKS = 100, MOST_OBJECTS = 256 };

/* The four fits are numbered from 0: best, worst, first and next. */
enum { UNKNOWN_FIT = 4, FITS, FIT_OF_THE_HEAP = -1 };

typedef enum CallKind { CALL_INIT, CALL_ALLOC, CALL_FREE, CALL_DUMP, CALL_KINDS } CallKind;

typedef struct Process {
    int32_t pid;    /* 0 if the fork failed */
    int32_t parent; /* its place in the table */
    int32_t signal; /* the one that ended it, or 0 */
    bool is_waited_for, has_init_failed;
    int32_t heap_size; /* as its first init asked for it */
    uint32_t calls[CALL_KINDS], requests[FITS], served[FITS];
} Process;

/* A System V shared memory segment, semaphore set or message queue that the program made. The judge
 * removes these at the end. */
typedef struct Object {
    enum { NO_OBJECT, SEGMENT, SEMAPHORES, QUEUE } kind;
    int32_t id;
} Object;

typedef struct Table {
    bool has_started, starts_programs, misses_a_variable;
    bool has_overlap; /* the first process forked before it had waited for an earlier child */
    uint32_t fits;    /* a bit for each strategy that the course has */
    uint32_t salt;    /* makes this run's System V keys differ from those of any other run */
    _Atomic uint32_t forks, object_count;
    Process processes[1 + MOST_FORKS]; /* the first, and then one for each fork */
    Object objects[MOST_OBJECTS];
} Table;

/* For watcher.c, replaced.c and the watched.c that link.awk writes. */
Table *probe_table(void);
void probe_note_waits(int32_t ended);
typedef long Watched(long, long, long, long, long, long);
long probe_watch(CallKind kind, Watched *call, const long *arguments, int size, int fit);
extern const uint32_t probe_fits;

#endif
