#include "confine.h"

#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/personality.h>
#endif

static const int stoppers[] = {SIGALRM, SIGHUP, SIGINT, SIGTERM};
static volatile sig_atomic_t group, stopped_by;

static void stop(int number) {
    stopped_by = number;
    if (group > 0)
        kill(-group, SIGKILL);
}

static void on_stoppers(void (*handler)(int)) {
    for (size_t i = 0; i < sizeof stoppers / sizeof *stoppers; i++)
        signal(stoppers[i], handler);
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

static Ending ending_of(int status, int input, int output) {
    static char crash[80];
    const int number = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    if (lseek(input, 0, SEEK_CUR) != 0)
        return (Ending){"it read from standard input", .kind = TROUBLE_READS};
    if (lseek(output, 0, SEEK_END) >= OUTPUT_BYTES || number == SIGXFSZ)
        return (Ending){"it printed more than 32 MiB", .kind = TROUBLE_LOOPS};
    if (used_all_its_time(status) || stopped_by == SIGALRM)
        return (Ending){"it ran out of time", .kind = TROUBLE_LOOPS};
    snprintf(crash, sizeof crash, "it crashed: %s", strsignal(number));
    return number != 0 ? (Ending){crash, .signal = number, .kind = TROUBLE_CRASHES}
                       : (Ending){.status = WEXITSTATUS(status)};
}

static Ending broke(const char *why) {
    return (Ending){why, .status = CONFINE_BROKE};
}

Ending probe_confine(void (*run)(void), Limits limits) {
    static FILE *input; /* if its position moves, it was read */
    if (input == NULL && ((input = tmpfile()) == NULL || pwrite(fileno(input), "\n", 1, 0) != 1))
        return broke("the grader could not make a temporary file");
    lseek(fileno(input), 0, SEEK_SET);
    stopped_by = 0;
    on_stoppers(stop);
    const pid_t pid = fork();
    if (pid == 0) {
        setpgid(0, 0);
        probe_enter_limits(limits, fileno(input));
        run();
        _exit(0);
    }
    if (pid < 0)
        return broke("the grader could not fork");
    setpgid(pid, pid);
    group = pid;
    alarm(PATIENCE * seconds_of(limits));
    int status = 0;
    waitpid(pid, &status, 0);
    alarm(0);
    kill(-pid, SIGKILL);
    group = 0;
    if (stopped_by != 0 && stopped_by != SIGALRM)
        _exit(128 + stopped_by);
    if (WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL && stopped_by == 0)
        return broke("another process killed it");
    Ending ending = ending_of(status, fileno(input), limits.output);
    ending.lost_ms = stopped_by == SIGALRM       ? 1000 * PATIENCE * seconds_of(limits)
                     : used_all_its_time(status) ? limits.milliseconds
                                                 : 0;
    return ending;
}
