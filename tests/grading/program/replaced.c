/* These take the place of some of the C library's functions in the student's program. */
#include "table.h"

#include <stdlib.h>
#include <string.h>
#include <sys/msg.h>
#include <sys/resource.h>
#include <sys/sem.h>
#include <sys/shm.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

/* ---- These go on to the real function. redirect.awk sends calls of NAME to probe_watch_NAME. ----
 */

// NOLINTBEGIN(bugprone-macro-parentheses)
#define WAIT(name, parameters, arguments, ended)                                                   \
    int probe_watch_##name parameters {                                                            \
        const int result = name arguments;                                                         \
        probe_note_waits(ended);                                                                   \
        return result;                                                                             \
    }
WAIT(wait, (int *status), (status), 0)
WAIT(waitpid, (pid_t pid, int *status, int how), (pid < -1 ? -1 : pid, status, how),
     0) /* all are in one group */
WAIT(waitid, (idtype_t type, id_t id, siginfo_t *news, int how), (type, id, news, how),
     result == 0 && news != NULL && (how & WEXITED) != 0 ? news->si_pid : 0)
WAIT(wait3, (int *status, int how, struct rusage *used), (status, how, used), 0)
WAIT(wait4, (pid_t pid, int *status, int how, struct rusage *used), (pid, status, how, used), 0)

/* An earlier student may have left an object with the same key. */
#define GET(name, kind, parameters, ...)                                                           \
    int probe_watch_##name parameters {                                                            \
        Table *table = probe_table();                                                              \
        const int id = name(key == IPC_PRIVATE ? key : key ^ (key_t)table->salt, __VA_ARGS__);     \
        if (id >= 0 && (flags & IPC_CREAT || key == IPC_PRIVATE))                                  \
            table->objects[table->object_count++ % MOST_OBJECTS] = (Object){kind, id};             \
        return id;                                                                                 \
    }
GET(shmget, SEGMENT, (key_t key, size_t size, int flags), size, flags)
GET(semget, SEMAPHORES, (key_t key, int count, int flags), count, flags)
GET(msgget, QUEUE, (key_t key, int flags), flags)
// NOLINTEND(bugprone-macro-parentheses)

char *probe_watch_getenv(const char *name) {
    char *value = getenv(name);
    probe_table()->misses_a_variable |= value == NULL;
    return value;
}

/* The grader types ahead, where a person would wait for the prompt. So no input is thrown away. */
int probe_watch_tcsetattr(int file, int when, const struct termios *modes) {
    return tcsetattr(file, when == TCSAFLUSH ? TCSANOW : when, modes);
}

/* ---- These never reach the real function. So no process can leave the group that is killed at
 * the end, or become a program that is neither watched nor counted. ---- */

static int become_another(void) {
    probe_table()->starts_programs = true;
    _exit(0);
}

static int run_command(const char *command) {
    probe_table()->starts_programs |= command != NULL && strcmp(command, "clear") != 0 &&
                                      strcmp(command, "cls") != 0 && strcmp(command, "pause") != 0;
    return 0;
}

/* Under the linker's name for it, so that the headers' prototypes do not matter. */
#define QUOTED(text) #text
#define SYMBOL(prefix, name) QUOTED(prefix) #name
#define REPLACE(name, call)                                                                        \
    int probe_##name(const char *argument) __asm__(SYMBOL(__USER_LABEL_PREFIX__, name));           \
    __attribute__((weak)) int probe_##name(const char *argument) {                                 \
        (void)argument;                                                                            \
        return call;                                                                               \
    }

REPLACE(setsid, 0)
REPLACE(setpgid, 0)
REPLACE(setpgrp, 0)
REPLACE(daemon, 0)
REPLACE(tcflush, 0)
REPLACE(vfork, fork())
REPLACE(system, run_command(argument))
REPLACE(execl, become_another())
REPLACE(execle, become_another())
REPLACE(execlp, become_another())
REPLACE(execv, become_another())
REPLACE(execve, become_another())
REPLACE(execvp, become_another())
REPLACE(execvpe, become_another())
REPLACE(popen, become_another())
REPLACE(posix_spawn, become_another())
REPLACE(posix_spawnp, become_another())
