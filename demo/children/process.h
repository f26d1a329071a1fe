/* Child processes that do not outlive the demo. When it exits, or gets SIGHUP, SIGINT, SIGQUIT,
 * SIGPIPE or SIGTERM, it first kills them and waits for them. */
#ifndef PROCESS_H
#define PROCESS_H

#include <sys/types.h>

enum { MAX_CHILDREN = 64 };

/* fork, with nothing left in stdio's buffers for the child to print again. Exits on failure. */
pid_t process_fork(void);
void process_pipe(int ends[2]);

/* Waits for the child. Unless it exited with 0, says what became of `who`, and exits. */
void process_join(pid_t pid, const char *who);

#endif
