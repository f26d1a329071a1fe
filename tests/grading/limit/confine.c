#include "confine.h"

#include <errno.h>
#include <glob.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/personality.h>
#endif

bool probe_is_unsteady;

static const int stoppers[] = {SIGALRM, SIGHUP, SIGINT, SIGTERM};
static volatile sig_atomic_t group, stopped_by;

/* The alarm only makes waitpid return. */
static void stop(int number) {
    stopped_by = number != SIGALRM ? number : stopped_by;
    if (group > 0 && stopped_by != 0)
        kill(-group, SIGKILL);
}

static void on_stoppers(void (*handler)(int)) {
    for (size_t i = 0; i < sizeof stoppers / sizeof *stoppers; i++)
        sigaction(stoppers[i], &(struct sigaction){.sa_handler = handler}, NULL);
}

int probe_temporary_file(void) {
    char name[] = ".probe.XXXXXX";
    const int file = mkstemp(name);
    return file >= 0 && unlink(name) == 0 ? file : -1;
}

/* Linux has "PID (NAME) STATE PARENT GROUP ..." in /proc, and elsewhere ps is asked for the same.
 */
bool probe_group_is_running(long wanted) {
    glob_t files = {0};
    const bool has_proc = glob("/proc/[0-9]*/stat", GLOB_NOSORT, NULL, &files) == 0;
    bool is_running = false;
    for (size_t i = 0; i < (has_proc ? files.gl_pathc : 1); i++) {
        // NOLINTNEXTLINE(cert-env33-c): the command is fixed
        FILE *file = has_proc ? fopen(files.gl_pathv[i], "r")
                              : popen("ps -A -o stat= -o ppid= -o pgid=", "r");
        for (char line[1200]; file != NULL && fgets(line, sizeof line, file) != NULL;) {
            const char *state = strrchr(line, ')') != NULL ? strrchr(line, ')') + 1 : line;
            char *rest;
            state += strspn(state, " ");
            (void)strtol(state + strcspn(state, " "), &rest, 10);
            is_running |= strchr("RDU", *state) != NULL && strtol(rest, NULL, 10) == wanted;
        }
        if (file != NULL)
            (has_proc ? fclose : pclose)(file);
    }
    globfree(&files);
    return is_running;
}

static void set_limit(int resource, rlim_t soft, rlim_t hard) {
    setrlimit(resource, &(struct rlimit){soft, hard});
}

static unsigned seconds_of(Limits limits) {
    return (limits.milliseconds + 999) / 1000;
}

void probe_fix_addresses(void) {
#ifdef __linux__
    personality(ADDR_NO_RANDOMIZE | (unsigned long)personality(0xFFFFFFFF));
#endif
}

void probe_enter_limits(Limits limits, int input) {
    const struct timeval time = {limits.milliseconds / 1000, limits.milliseconds % 1000 * 1000};
    dup2(input, STDIN_FILENO);
    dup2(limits.output, STDOUT_FILENO);
    dup2(limits.output, STDERR_FILENO);
    on_stoppers(SIG_DFL);
    signal(SIGXFSZ, SIG_DFL);
    set_limit(RLIMIT_CORE, 0, 0);
    set_limit(RLIMIT_CPU, seconds_of(limits), seconds_of(limits) + 1); /* which children inherit */
    set_limit(RLIMIT_AS, (rlim_t)limits.mib << 20, (rlim_t)limits.mib << 20);
    set_limit(RLIMIT_FSIZE, OUTPUT_BYTES, OUTPUT_BYTES);
    setitimer(ITIMER_PROF, &(struct itimerval){.it_value = time}, NULL);
}

static bool used_all_its_time(int status) {
    return WIFSIGNALED(status) && (WTERMSIG(status) == SIGXCPU || WTERMSIG(status) == SIGPROF);
}

/* `input` is a pipe that had one byte in it. */
static Ending ending_of(int status, int input, int output) {
    static char crash[80];
    const int number = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    if (read(input, &(char){0}, 1) == 0)
        return (Ending){"it read from standard input", .kind = TROUBLE_READS};
    if (lseek(output, 0, SEEK_END) >= OUTPUT_BYTES || number == SIGXFSZ)
        return (Ending){"it printed more than 32 MiB", .kind = TROUBLE_LOOPS};
    if (used_all_its_time(status) || number == SIGKILL)
        return (Ending){"it ran out of time", .kind = TROUBLE_LOOPS};
    snprintf(crash, sizeof crash, "it crashed: %s", strsignal(number));
    return number != 0 ? (Ending){crash, .signal = number, .kind = TROUBLE_CRASHES}
                       : (Ending){.status = WEXITSTATUS(status)};
}

static Ending broke(const char *why) {
    return (Ending){why, .status = CONFINE_BROKE};
}

/* A second counts only if the whole group waits. So a busy machine does not use up the patience,
 * and a pause of the grader itself counts as one second. Returns false if the patience ends. */
static bool wait_for(pid_t pid, unsigned patience, int *status) {
    const unsigned most = 20 * patience;
    setitimer(ITIMER_REAL, &(struct itimerval){{1, 0}, {1, 0}}, NULL);
    for (unsigned seconds = 1; waitpid(pid, status, 0) < 0 && errno == EINTR; seconds++)
        if (patience > 0 && (seconds > most || !probe_group_is_running(pid)) && --patience == 0)
            kill(-pid, SIGKILL);
    setitimer(ITIMER_REAL, &(struct itimerval){{0, 0}, {0, 0}}, NULL);
    return patience > 0;
}

Ending probe_confine(void (*run)(void), Limits limits) {
    int input[2], status = 0;
    if (pipe(input) != 0 || write(input[1], "\n", 1) != 1 || close(input[1]) != 0)
        return broke("the grader could not make a pipe");
    on_stoppers(stop);
    const pid_t pid = fork();
    if (pid == 0) {
        setpgid(0, 0);
        probe_enter_limits(limits, input[0]);
        run();
        _exit(0);
    }
    if (pid < 0)
        return broke("the grader could not fork");
    setpgid(pid, pid);
    group = pid;
    const bool is_in_time = wait_for(pid, PATIENCE * seconds_of(limits), &status);
    kill(-pid, SIGKILL);
    group = 0;
    if (stopped_by != 0)
        _exit(128 + stopped_by);
    Ending ending = ending_of(status, input[0], limits.output);
    close(input[0]);
    if (WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL && is_in_time)
        return broke("another process killed it");
    probe_is_unsteady |= !is_in_time;
    ending.lost_ms = !is_in_time                 ? 1000 * PATIENCE * seconds_of(limits)
                     : used_all_its_time(status) ? limits.milliseconds
                                                 : 0;
    return ending;
}
