#include "bench.h"
#include "my_malloc.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

double now_ns(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e9 + (double)now.tv_nsec;
}

static int by_value(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

double median(double *values, size_t count) {
    qsort(values, count, sizeof *values, by_value);
    return values[count / 2];
}

void print_rule(size_t columns) {
    fputs("\n|---|", stdout);
    while (--columns > 0)
        fputs("--:|", stdout);
    putchar('\n');
}

void start_heap(MyHeapOptions options) {
    DestroyMyMalloc();
    if (InitMyMallocWith(&options) != 0)
        die(EXIT_BROKE, "%s", MyHeapErrorText(MyHeapLastError()));
}

int main(int argc, char **argv) {
    static const struct {
        const char *name;
        void (*run)(char **operands);
    } parts[] = {{"traces", bench_traces}, {"memgrind", bench_memgrind}, {"scaling", bench_scaling},
                 {"memory", bench_memory}, {"release", bench_release},   {"program", bench_program},
                 {"solve", bench_solve}};
#ifdef __GLIBC__ /* or glibc would give its pages back between rounds, and not be warm */
    mallopt(M_TRIM_THRESHOLD, 1 << 30);
    mallopt(M_MMAP_THRESHOLD, 16 << 20);
#endif
    for (size_t i = 0; argc > 1 && i < COUNT_OF(parts); i++)
        if (strcmp(argv[1], parts[i].name) == 0) {
            parts[i].run(argv + 2);
            fflush(stdout);
            check_output();
            return EXIT_RAN;
        }
    die(EXIT_BAD_INPUT, "usage: bench traces FILE... | memgrind | scaling | memory | release | "
                        "program DEMO NAME COMMAND... | solve DEMO NAME SHORT LONG");
}
