/* How `demo run` and `demo record` talk to the preload library: settings go down in the
 * environment, and each process that is watched writes a log, FOLDER/PID.
 *
 *    | LogHeader ... | LogEvent LogEvent ... |      the events start at LOG_CHUNK_BYTES
 *
 * The log is a shared mapping, so it is complete whichever way the process ends. */
#ifndef LOG_FORMAT_H
#define LOG_FORMAT_H

#include "my_heap.h"

#define LOG_STRATEGY "MYMALLOC_STRATEGY" /* best, worst, first or next */
#define LOG_FOLDER "MYMALLOC_LOG_FOLDER"
#define LOG_PARENT "MYMALLOC_LOG_PARENT" /* watch this pid's own children; 0 watches everyone */
#define LOG_EVENTS "MYMALLOC_LOG_EVENTS" /* how many to record at most */

typedef struct LogHeader {
    uint64_t allocations, reallocations, frees, refusals;
    uint64_t events;
    MyHeapStats stats; /* only the counters, until `finished` */
    bool finished;     /* the process reached exit() */
    bool cut_short;    /* there were more events than room for them */
} LogHeader;

/* A block is known by its payload's offset; 0 is none. */
typedef struct LogEvent {
    uint32_t before, after, size;
} LogEvent;

enum { LOG_CHUNK_EVENTS = 65536, LOG_CHUNK_BYTES = LOG_CHUNK_EVENTS * sizeof(LogEvent) };

#endif
