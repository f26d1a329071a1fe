/* Table rows on whole programs: one alone and under `demo run`, and `demo solve` on two exercises.
 */
#include "bench.h"

#include <fcntl.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { SAMPLES = 7, RUN_WORDS = 5, MOST_WORDS = 32 };

typedef struct Cost {
    double time, peak;
} Cost;

static Cost cost_of(const char *const *command) {
    const double start = now_ns();
    const pid_t pid = fork();
    if (pid == 0) {
        const int null = open("/dev/null", O_WRONLY);
        dup2(null, STDOUT_FILENO);
        dup2(null, STDERR_FILENO);
        execvp(command[0], (char *const *)command);
        _exit(EXIT_BROKE);
    }
    int status = 0;
    struct rusage usage;
    if (pid < 0 || wait4(pid, &status, 0, &usage) != pid || status != 0)
        die(EXIT_BROKE, "%s failed", command[0]);
    return (Cost){now_ns() - start, (double)usage.ru_maxrss};
}

/* The words are the demo's path, the row's name, and the command. */
void bench_program(char **words) {
    const char *hooked[MOST_WORDS] = {words[0], "run", "-s", NULL, "--"};
    if (words[0] == NULL || words[1] == NULL || words[2] == NULL)
        die(EXIT_BAD_INPUT, "program needs DEMO NAME COMMAND...");
    for (size_t i = 0; words[i + 2] != NULL && RUN_WORDS + i + 1 < MOST_WORDS; i++)
        hooked[RUN_WORDS + i] = words[i + 2];

    double times[STRATEGIES + 1][SAMPLES];
    double peaks[STRATEGIES + 1][SAMPLES];
    for (size_t i = 0; i < SAMPLES; i++) {
        const Cost alone = cost_of(hooked + RUN_WORDS);
        times[STRATEGIES][i] = alone.time;
        peaks[STRATEGIES][i] = alone.peak;
        for (int strategy = 0; strategy < STRATEGIES; strategy++) {
            hooked[3] = MyHeapStrategyName(strategy);
            const Cost cost = cost_of(hooked);
            times[strategy][i] = cost.time / alone.time;
            peaks[strategy][i] = cost.peak / alone.peak;
        }
    }
    printf("| %s | %.0f ms, %.1f MiB |", words[1], median(times[STRATEGIES], SAMPLES) / 1e6,
           median(peaks[STRATEGIES], SAMPLES) / 1024);
    for (int strategy = 0; strategy < STRATEGIES; strategy++)
        printf(" %.2f, %.2f |", median(times[strategy], SAMPLES), median(peaks[strategy], SAMPLES));
    putchar('\n');
}

/* The words are the demo's path, the row's name, and the files of a short and a long exercise. */
void bench_solve(char **words) {
    if (words[0] == NULL || words[1] == NULL || words[2] == NULL || words[3] == NULL)
        die(EXIT_BAD_INPUT, "solve needs DEMO NAME SHORT LONG");
    double times[SAMPLES];
    double ratios[SAMPLES];
    for (size_t i = 0; i < SAMPLES; i++) {
        times[i] = cost_of((const char *[]){words[0], "solve", words[2], NULL}).time;
        ratios[i] = cost_of((const char *[]){words[0], "solve", words[3], NULL}).time / times[i];
    }
    printf("| %s | %.0f ms | %.1f |\n", words[1], median(times, SAMPLES) / 1e6,
           median(ratios, SAMPLES));
}
