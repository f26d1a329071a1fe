/* What the watcher, inside each process of the student's program, tells the judge. */
#ifndef PROGRAM_EVENTS_H
#define PROGRAM_EVENTS_H

#include <stdint.h>

/* Two pipes. Each fork takes a byte from the second, which starts with MOST_FORKS. Unlike
 * RLIMIT_NPROC, that holds for root too, and does not count the TA's own processes. */
enum { EVENT_PIPE = 100, FORK_PIPE = 101, MOST_FORKS = 100 };

typedef enum EventKind {
    EVENT_ALLOCATES, /* each of these two comes once from a process */
    EVENT_DUMPS,
    EVENT_DIES, /* by `signal` */
    EVENT_FORKS_TOO_OFTEN,
    EVENT_STARTS_A_PROGRAM,
    EVENT_CANNOT_START /* no fault of the program */
} EventKind;

typedef struct Event {
    int32_t pid;
    EventKind kind;
    int32_t signal;
} Event;

#endif
