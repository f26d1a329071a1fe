/* Seeded workloads. They use integers only, so a seed gives the same steps on every platform. */
#ifndef GENERATOR_H
#define GENERATOR_H

#include "../model/plan.h"
#include "my_heap.h"

/* Fills the plan's workload from "NAME[:key=value,...]". */
Problem generator_run(Plan *plan, const char *spec, uint64_t seed);
void generator_list(void);

/* ---- For the generators themselves ---- */

enum { MAX_KEYS = 5, WHOLE = 1000000 }; /* a ratio is kept in millionths, so WHOLE means 1 */

typedef struct Live {
    uint64_t name;
    void *payload;
} Live;

typedef struct Maker {
    Plan *plan;
    uint64_t value[MAX_KEYS];
    uint64_t random;
    uint64_t next_name;
    Live *live;
    size_t live_count, live_capacity;
    MyHeap *heap; /* set by maker_simulate: the steps are played here too */
    int strategy;
    Problem error;
} Maker;

typedef struct Key {
    const char *name;
    const char *fallback;
    uint64_t least, most;
    bool is_ratio;
} Key;

typedef struct Generator {
    const char *name;
    const char *about;
    void (*make)(Maker *maker);
    size_t heap; /* its size in bytes, or 0 if `make` decides that */
    Key keys[MAX_KEYS];
} Generator;

extern const Generator memgrind_a, memgrind_b, memgrind_c, memgrind_d, memgrind_e, memgrind_f,
    memgrind_g, bench_generator, stress_generator;

uint64_t maker_between(Maker *maker, uint64_t least, uint64_t most);

/* Sets maker->error if that many steps would not fit in this process's memory. */
void maker_expect(Maker *maker, uint64_t steps);

/* False if the block was refused, by the simulated heap or by the limit on steps. */
bool maker_alloc(Maker *maker, uint64_t size);

/* The last live block takes the freed one's place in `live`. */
void maker_free(Maker *maker, size_t position);
void maker_free_any(Maker *maker); /* free(NULL) if nothing is live */
void maker_free_all(Maker *maker);

/* Starts a new, empty heap on which the steps are also run, so that a generator can see which
 * requests fail. Returns false after an error. */
bool maker_simulate(Maker *maker, int strategy);

#endif
