/* Time per call as the holes multiply, on heaps shaped to upset an index. */
#include "bench.h"
#include "my_malloc.h"

#include <stdlib.h>

enum { BATCH = 200, BATCHES = 500 };

typedef struct Shape {
    const char *name;
    int least, sizes; /* holes are least, least + 16, ... */
} Shape;

static int random_size(const Shape *shape) {
    static uint64_t counter;
    return shape->least + 16 * (int)(mix(++counter) % (uint64_t)shape->sizes);
}

/* Holes with a pin after each and no free tail, freed in a scattered order. */
static void dig(const Shape *shape, size_t count) {
    void **holes = allocate_zeroed(count, sizeof *holes);
    start_heap((MyHeapOptions){.size = 4096, .max_size = MY_HEAP_MAX_SIZE});
    for (size_t i = 0; i < count; i++) {
        const size_t other = (size_t)(mix(i) % (i + 1));
        holes[i] = holes[other];
        holes[other] = MyMalloc(random_size(shape), FIRST_FIT);
        MyMalloc(1, FIRST_FIT);
    }
    MyHeapCounters counters;
    MyHeapGetCounters(MyMallocHeap(), &counters);
    MyMalloc((int)(counters.size - counters.used) - 16, FIRST_FIT);
    for (size_t i = 0; i < count; i++)
        MyFree(holes[i]);
    free(holes);
}

static double time_per_call(const Shape *shape, int strategy) {
    double times[BATCHES];
    for (size_t batch = 0; batch < BATCHES; batch++) {
        void *blocks[BATCH];
        const double start = now_ns();
        for (size_t i = 0; i < BATCH; i++)
            blocks[i] = MyMalloc(random_size(shape), strategy);
        for (size_t i = 0; i < BATCH; i++)
            MyFree(blocks[i * 77 % BATCH]);
        times[batch] = (now_ns() - start) / (2 * BATCH);
    }
    double total = 0; /* the mean, which hides no slow call; the first batch builds the index */
    for (size_t batch = 1; batch < BATCHES; batch++)
        total += times[batch];
    return total / (BATCHES - 1);
}

void bench_scaling(char **unused) {
    (void)unused;
    static const Shape shapes[] = {
        {"all 64 bytes", 64, 1}, {"16 to 1024 bytes", 16, 64}, {"2048 to 2160 bytes", 2048, 8}};
    fputs("| holes, strategy | 1,000 | 10,000 | 100,000 | 1,000,000 | last over first |", stdout);
    print_rule(6);
    for (const Shape *shape = shapes; shape < shapes + COUNT_OF(shapes); shape++)
        for (int strategy = 0; strategy < STRATEGIES; strategy++) {
            double first = 0;
            double last = 0;
            printf("| %s, %s |", shape->name, MyHeapStrategyName(strategy));
            for (size_t holes = 1000; holes <= 1000000; holes *= 10) {
                dig(shape, holes);
                last = time_per_call(shape, strategy);
                first = first > 0 ? first : last;
                printf(" %.1f |", last);
            }
            printf(" %.1f |\n", last / first);
        }
}
