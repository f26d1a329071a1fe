/* Runs code in a child under limits, and then kills the child's whole process group. */
#ifndef CONFINE_H
#define CONFINE_H

#include <stdbool.h>

/* The limits for a student's code. It may also wait idle for PATIENCE times its processor time. */
enum { CHECK_MS = 2000, CHECK_MIB = 512, OUTPUT_BYTES = 32 << 20, PATIENCE = 5 };

typedef struct Limits {
    unsigned milliseconds; /* of processor time */
    unsigned mib;          /* of memory */
    int output;            /* the file that takes what it prints */
} Limits;

enum { CONFINE_BROKE = -1 }; /* an Ending's `status` if the grader failed, not the student's code */

/* How the code went wrong: it read standard input, it used too much time or output, or it crashed.
 * `limit` exits with these numbers. Time and output are one kind, because an endless loop that
 * prints may reach either limit first. */
typedef enum Trouble { NO_TROUBLE, TROUBLE_READS = 121, TROUBLE_LOOPS, TROUBLE_CRASHES } Trouble;

typedef struct Ending {
    const char *trouble; /* in words, what went wrong; NULL if nothing did */
    int status;          /* its exit status, if there was no trouble */
    unsigned lost_ms;    /* the time that it used, if it was stopped for taking too long; else 0 */
    int signal;          /* the signal, if it crashed; else 0 */
    Trouble kind;
} Ending;

/* Puts this process under the limits, with `input` for its standard input. */
void probe_enter_limits(Limits limits, int input);

/* Turns off address randomization for the programs that this process starts, on Linux only. */
void probe_fix_addresses(void);

/* Whether any code was stopped for waiting too long. Another run might then end differently. */
extern bool probe_is_unsteady;

/* Opens a new file that has no name, in the current folder; or returns -1. */
int probe_temporary_file(void);

/* Whether a process of this group runs, or would run if the machine were less busy. */
bool probe_group_is_running(long group);

Ending probe_confine(void (*run)(void), Limits limits);

#endif
