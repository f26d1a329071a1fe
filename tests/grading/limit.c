/* limit SECONDS MIB OUTPUT COMMAND...: runs a command under limits on processor time and memory,
 * with what it prints in the file OUTPUT, and then kills its whole process group. If it crashed,
 * broke a limit or read its standard input, says so on one line. Succeeds if the command did. */
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { OUTPUT_MIB = 32, PATIENCE = 5 /* times the processor time, for a command that sleeps */ };

static volatile sig_atomic_t group, stopped_by;

static void stop(int number) {
    stopped_by = number;
    if (group > 0)
        kill(-group, SIGKILL);
}

static void set_limit(int resource, rlim_t soft, rlim_t hard) {
    setrlimit(resource, &(struct rlimit){soft, hard});
}

static _Noreturn void become(char **command, int input, int output, rlim_t seconds, rlim_t mib) {
    setpgid(0, 0);
    dup2(input, STDIN_FILENO);
    dup2(output, STDOUT_FILENO);
    dup2(output, STDERR_FILENO);
    signal(SIGXFSZ, SIG_DFL);
    set_limit(RLIMIT_CORE, 0, 0);
    set_limit(RLIMIT_CPU, seconds, seconds + 1);
    set_limit(RLIMIT_AS, mib << 20, mib << 20);
    set_limit(RLIMIT_FSIZE, (rlim_t)OUTPUT_MIB << 20, (rlim_t)OUTPUT_MIB << 20);
    execvp(command[0], command);
    perror(command[0]);
    _exit(127);
}

int main(int argc, char **argv) {
    FILE *input = tmpfile(); /* if its position moves, it was read */
    const int output = argc > 4 ? open(argv[3], O_WRONLY | O_CREAT | O_TRUNC, 0666) : -1;
    if (input == NULL || output < 0 || pwrite(fileno(input), "\n", 1, 0) != 1) {
        puts("limit could not start");
        return 1;
    }
    const unsigned seconds = (unsigned)strtoul(argv[1], NULL, 10);
    const int signals[] = {SIGALRM, SIGHUP, SIGINT, SIGTERM};
    for (size_t i = 0; i < sizeof signals / sizeof *signals; i++)
        signal(signals[i], stop);

    const pid_t pid = fork();
    if (pid == 0)
        become(argv + 4, fileno(input), output, seconds, strtoul(argv[2], NULL, 10));
    if (pid < 0) {
        puts("limit could not fork");
        return 1;
    }
    setpgid(pid, pid);
    group = pid;
    alarm(PATIENCE * seconds);
    int status = 0;
    waitpid(pid, &status, 0);
    kill(-pid, SIGKILL);

    const int number = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    if (lseek(fileno(input), 0, SEEK_CUR) != 0)
        puts("it read from standard input");
    else if (lseek(output, 0, SEEK_END) >= OUTPUT_MIB << 20 || number == SIGXFSZ)
        printf("it printed more than %d MiB\n", OUTPUT_MIB);
    else if (number == SIGXCPU || stopped_by == SIGALRM)
        puts("it ran out of time: an endless loop?");
    else if (number != 0)
        printf("it crashed: %s\n", strsignal(number));
    else
        return WEXITSTATUS(status);
    return 1;
}
