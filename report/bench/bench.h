/* The measurements behind `make bench`. Each prints Markdown tables; bench.sh adds the words. */
#ifndef BENCH_H
#define BENCH_H

#include "../../demo/model/workload.h"
#include "my_heap.h"

void bench_traces(char **paths);
void bench_memgrind(char **unused);
void bench_scaling(char **unused);
void bench_memory(char **unused);
void bench_release(char **unused);
void bench_program(char **words);
void bench_solve(char **words);

double now_ns(void);
double median(double *values, size_t count); /* sorts them */
void print_rule(size_t columns);             /* the line under a table's heading */
void start_heap(MyHeapOptions options);      /* the default heap, replacing any other */

/* replay.c: an allocator, and the time it takes over a workload, in nanoseconds. What is still
 * live at the end is freed off the clock. With no functions, it is MyMalloc on the default heap. */
typedef struct Allocator {
    void *(*alloc)(size_t);
    void *(*resize)(void *, size_t);
    void (*release)(void *);
    int strategy;
} Allocator;

extern const Allocator system_malloc;
double replay(const Allocator *allocator, const Workload *workload, int rounds);

#endif
