/* Runs code in a child under limits, and then kills the child's whole process group. */
#ifndef CONFINE_H
#define CONFINE_H

#include <stdbool.h>

/* For a student's code. It may also wait for PATIENCE times its processor time. */
enum { CHECK_MS = 2000, CHECK_MIB = 512, OUTPUT_BYTES = 32 << 20, PATIENCE = 5 };

typedef struct Limits {
    unsigned milliseconds; /* of processor time */
    unsigned mib;          /* of memory */
    int output;            /* the file that takes what it prints */
} Limits;

enum { CONFINE_BROKE = -1 }; /* as a status: no fault of that code */

/* The kinds of trouble. `limit` exits with these. A loop that prints may break either limit. */
typedef enum Trouble { NO_TROUBLE, TROUBLE_READS = 121, TROUBLE_LOOPS, TROUBLE_CRASHES } Trouble;

typedef struct Ending {
    const char *trouble; /* it crashed, broke a limit or read its standard input; or NULL */
    int status;          /* without trouble, what it gave to exit */
    unsigned lost_ms;    /* if it ran out of time, how long that took */
    int signal;          /* that ended it, or 0 */
    Trouble kind;
} Ending;

/* Puts this process under the limits, with `input` for its standard input. */
void probe_enter_limits(Limits limits, int input);

/* Programs that it starts from now on get the same addresses on every run, where that can be had.
 */
void probe_fix_addresses(void);

/* Whether the clock has stopped some code that waited. Another run might have ended otherwise. */
extern bool probe_is_unsteady;

/* Opens a new file that has no name, in the current folder; or returns -1. */
int probe_temporary_file(void);

/* Whether a process of this group runs, or would run if the machine were less busy. */
bool probe_group_is_running(long group);

Ending probe_confine(void (*run)(void), Limits limits);

#endif
