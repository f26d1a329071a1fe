/* Linked into the student's program, which is compiled with -finstrument-functions: so a call is
 * seen also where the caller and the allocator share a file. */
#include "table.h"

#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <stddef.h>
#include <string.h>
#include <unistd.h>

typedef void Function(void);

/* link.awk writes these. A null pointer ends each. */
extern Function *const probe_allocs[], *const probe_dumps[];

static void tell(EventKind kind, int signal) {
    const int error = errno;
    const Event event = {getpid(), kind, signal};
    while (write(EVENT_PIPE, &event, sizeof event) < 0 && errno == EINTR)
        continue;
    errno = error;
}

static void tell_if_among(const void *function, Function *const *functions, EventKind kind) {
    static pid_t told_by[EVENT_DUMPS + 1];
    for (; *functions != NULL; functions++) {
        if ((uintptr_t)*functions != (uintptr_t)function || told_by[kind] == getpid())
            continue;
        told_by[kind] = getpid();
        tell(kind, 0);
    }
}

void __cyg_profile_func_enter(void *function, void *caller) {
    (void)caller;
    tell_if_among(function, probe_allocs, EVENT_ALLOCATES);
    tell_if_among(function, probe_dumps, EVENT_DUMPS);
}

void __cyg_profile_func_exit(void *function, void *caller) {
    (void)function, (void)caller;
}

/* Only the student's own parent process would hear of a child's death. */
static void die_aloud(int signal) {
    tell(EVENT_DIES, signal);
    raise(signal);
}

/* It ends instead of failing: a program may go on to kill(pid), and a pid of -1 means everyone. */
static void count_fork(void) {
    if (read(FORK_PIPE, &(char){0}, 1) == 1)
        return;
    tell(EVENT_FORKS_TOO_OFTEN, 0);
    _exit(1);
}

__attribute__((constructor(101))) static void start_watching(void) {
    static const int deaths[] = {SIGSEGV, SIGBUS,  SIGFPE,  SIGILL, SIGABRT,
                                 SIGTRAP, SIGPIPE, SIGXCPU, SIGXFSZ};
    static char stack[1 << 17]; /* for when its own has overflowed */
    const struct sigaction action = {.sa_handler = die_aloud,
                                     .sa_flags = (int)(SA_RESETHAND | SA_ONSTACK)};
    sigaltstack(&(stack_t){.ss_sp = stack, .ss_size = sizeof stack}, NULL);
    for (size_t i = 0; i < sizeof deaths / sizeof *deaths; i++)
        sigaction(deaths[i], &action, NULL);
    pthread_atfork(count_fork, NULL, NULL);
}

/* ---- These take the place of the C library's. With them no process can leave the group that is
 * killed at the end, or become a program that is neither watched nor counted. ---- */

static int stay(void) {
    return 0;
}

static int become_another(void) {
    tell(EVENT_STARTS_A_PROGRAM, 0);
    _exit(0);
}

static int run_command(const char *command) {
    if (command != NULL && strcmp(command, "clear") != 0 && strcmp(command, "cls") != 0 &&
        strcmp(command, "pause") != 0)
        tell(EVENT_STARTS_A_PROGRAM, 0);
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

REPLACE(setsid, stay())
REPLACE(setpgid, stay())
REPLACE(setpgrp, stay())
REPLACE(daemon, stay())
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
