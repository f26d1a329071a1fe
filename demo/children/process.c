#include "process.h"

#include "../base/util.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static const int fatal_signals[] = {SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM};
static volatile sig_atomic_t children[MAX_CHILDREN];

static void kill_children(void) {
    for (size_t i = 0; i < MAX_CHILDREN; i++) {
        const pid_t pid = children[i];
        children[i] = 0;
        if (pid > 0 && kill(pid, SIGKILL) == 0)
            waitpid(pid, NULL, 0);
    }
}

/* Dying of the same signal tells the shell what happened. */
static void on_fatal_signal(int number) {
    kill_children();
    signal(number, SIG_DFL);
    raise(number);
}

static void take_charge(void) {
    static bool in_charge;
    if (in_charge)
        return;
    in_charge = true;
    atexit(kill_children);
    signal(SIGCHLD, SIG_DFL); /* if inherited as ignored, exit statuses would be lost */
    struct sigaction action = {.sa_handler = on_fatal_signal};
    sigfillset(&action.sa_mask);
    for (size_t i = 0; i < COUNT_OF(fatal_signals); i++) {
        struct sigaction inherited;
        if (sigaction(fatal_signals[i], NULL, &inherited) == 0 && inherited.sa_handler != SIG_IGN)
            sigaction(fatal_signals[i], &action, NULL);
    }
}

static void replace_child(pid_t old, pid_t new) {
    size_t i = 0;
    while (i + 1 < MAX_CHILDREN && children[i] != old)
        i++;
    children[i] = new;
}

pid_t process_fork(void) {
    take_charge();
    fflush(stdout);
    check_output();

    sigset_t all;
    sigset_t before; /* no signal may fall between the fork and the note of it */
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    const pid_t pid = fork();
    if (pid < 0)
        die(EXIT_BROKE, "cannot fork: %s", strerror(errno));
    if (pid > 0)
        replace_child(0, pid);
    for (size_t i = 0; pid == 0 && i < MAX_CHILDREN; i++)
        children[i] = 0;
    sigprocmask(SIG_SETMASK, &before, NULL);
    return pid;
}

void process_pipe(int ends[2]) {
    if (pipe(ends) != 0)
        die(EXIT_BROKE, "cannot make a pipe: %s", strerror(errno));
}

void process_join(pid_t pid, const char *who) {
    int status = 0;
    while (waitpid(pid, &status, 0) < 0 && errno == EINTR)
        continue;
    replace_child(pid, 0);
    if (WIFSIGNALED(status) && WTERMSIG(status) == SIGPIPE)
        raise(SIGPIPE); /* the output's reader has gone, as with `| head`, which is no fault */
    if (WIFSIGNALED(status))
        die(EXIT_BROKE, "%s (pid %ld) was killed by signal %d (%s)", who, (long)pid,
            WTERMSIG(status), strsignal(WTERMSIG(status)));
    if (WEXITSTATUS(status) != 0)
        die(EXIT_BROKE, "%s (pid %ld) exited with status %d", who, (long)pid, WEXITSTATUS(status));
}
