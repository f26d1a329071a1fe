/* Runs another program on MyMalloc, through the preload library, and collects its logs. */
#ifndef HOOK_H
#define HOOK_H

#include "../../src/preload/log_format.h"
#include "options.h"

#include <sys/types.h>

typedef struct Hooked {
    int strategy;
    pid_t pid;
    int status;         /* as from waitpid */
    const char *folder; /* of the logs; removed at exit */
} Hooked;

/* Runs options->operands to its end. Exits if it cannot be started or hooked. */
Hooked hook_run(const Options *options);

/* Reads the header of a process's log, and returns the log at its first event, or NULL. */
FILE *hook_open_log(const Hooked *hooked, pid_t pid, LogHeader *header);

/* Says so if the program was killed, and returns the status that a shell would give it. */
int hook_exit_status(const Hooked *hooked, const char *command);

#endif
