/* A workload: steps on named blocks, and the heap they ask for. Every input becomes one. */
#ifndef WORKLOAD_H
#define WORKLOAD_H

#include "../base/figure.h"
#include "names.h"

typedef enum Strategy { FIT_BEST, FIT_WORST, FIT_FIRST, FIT_NEXT } Strategy;

#define MAX_HEAP 0xFFFFF000UL /* bytes in a real heap */

#define MAX_DECIMAL_BYTES (UINT64_MAX / 200) /* the most that can be counted in hundredths */

enum {
    STRATEGIES = 4,
    OWN_STRATEGY = -1, /* the step names no strategy, so it uses the run's */
    MAX_STEPS = 50000000,
    MAX_NAME_BYTES = 255,
    MAX_TIME = 1000000000
};

typedef enum Op { OP_ALLOC, OP_REALLOC, OP_FREE, OP_COMPACT, OP_STAT, OP_FREE_SIZE } Op;

/* A size, and how it was written. */
typedef struct Size {
    uint64_t bytes;
    uint8_t hundredths; /* the fraction of a byte: 3.6K is 3686 bytes and 40 hundredths */
    int unit;           /* the unit is 2^unit bytes, so K is 10 */
    bool has_unit, is_hex;
} Size;

typedef struct Step {
    uint64_t size;
    uint32_t name;
    uint8_t op; /* an Op */
    int8_t strategy;
    uint8_t hundredths;
} Step;

/* What the memory looks like before the first step. */
typedef enum Start {
    START_EMPTY,
    START_HOLES,
    START_PARTITIONS,
    START_MAP,
    START_RANGES,
    START_BUDDY
} Start;

typedef enum Order { ORDER_ADDRESS, ORDER_LIFO, ORDER_FIFO, ORDER_SIZE, ORDER_SIZE_DESC } Order;

typedef enum TimeKind { ARRIVAL, RUN_TIME, TIME_KINDS } TimeKind;

typedef struct Time {
    uint64_t hundredths;
    size_t step; /* the job's step, from 1; or 0 if the time comes from a list */
} Time;

/* `bare`: some size was written with no unit. `large`: some size had K or a larger unit. */
typedef struct Units {
    bool bare, large;
} Units;

typedef struct Region {
    uint64_t size;
    uint32_t name; /* NULL_NAME if it is free */
    uint8_t hundredths;
} Region;

/* The memory's size and rules. Before settling, a field is zero if nothing has set it. */
typedef struct Layout {
    uint64_t size, max_size; /* of the memory, headers included */
    uint64_t header, align, min_split, base;
    uint8_t size_hundredths;
    bool has_header, has_base, hex;
    Choice merge;
    Start start;
    Order order;
    bool resumes_after; /* the rover goes to the end of the hole that was used */
    uint64_t smallest;  /* the size of a buddy system's smallest block */
    uint64_t cpus;      /* 0: enough for every loaded job */
    bool strict;        /* a waiting job holds up the queue */
} Layout;

/* The counts and settings read so far. workload_rewind goes back to a copy, to undo statements. */
typedef struct Checkpoint {
    size_t steps, regions, times[TIME_KINDS], note_bytes;
    Layout layout;
    uint32_t last;     /* the block of the map that was placed last, or NULL_NAME */
    uint32_t requests; /* the last N that was used to name an unnamed request PN */
    int unit;          /* the smallest that a size was written in, as a power of two */
    Units memory_units, request_units;
    uint8_t time_unit;
    bool has_decimals;       /* a size is no whole number of bytes */
    bool named_requests;     /* a request has a name of its own */
    bool stopped;            /* the statement X has ended the exercise */
    bool has_numbered_names; /* so that in "free 15", 15 is no size */
} Checkpoint;

typedef struct Workload {
    Checkpoint so_far;
    Step *steps;
    Region *regions;
    Time *times[TIME_KINDS];
    size_t step_capacity, region_capacity, time_capacity[TIME_KINDS];
    Names names;
    Map asked;          /* a cache for workload_has_asked: the sizes asked for so far */
    size_t asked_steps; /* how many steps that cache covers */

    /* 0 if all strategies share the steps. Otherwise `steps` has one part for each strategy, all of
     * the same length, and this counts the parts begun so far. */
    uint32_t parts;

    bool is_exercise;       /* it is read for `solve` */
    bool is_typed;          /* at a terminal */
    bool is_in_page;        /* typed in the page, which has no flags and no commands */
    bool was_question;      /* all of it was read from English */
    bool grows;             /* from 4096 bytes, unless something sizes the heap */
    bool frees_null;        /* it has freed a number that was never allocated */
    bool frees_by_size;     /* as in "release 10" */
    bool with_tenths;       /* some name is a number, so "free 15" means a name, not a size */
    bool may_be_partitions; /* a pasted question called its holes "partitions" or "blocks" */
    Buffer comment;         /* the first comment in the text */
    Buffer notes;           /* lines for the answer, on how the text was read */
    Problem warning;        /* about the last statement */
    Buffer warnings;        /* a line for each, with its place */
} Workload;

/* How the first note on a question starts. The statements that the question means follow it. */
#define READ_AS "Read as: "

/* Before anything is read. */
extern const Checkpoint workload_nothing;

void workload_create(Workload *workload);
void workload_free(Workload *workload);

/* Adds a step. It refuses to free a name that is not live, but takes an unknown number as
 * free(NULL). Only an exercise may allocate a live name: that retries a request that failed. */
Problem workload_add(Workload *workload, Op op, const char *name, uint64_t size, int strategy);
Problem workload_add_numbered(Workload *workload, Op op, uint64_t name, uint64_t size);

/* Adds a block of the first memory, or a hole if `name` is NULL. Only a block that `can_be_freed`
 * needs a unique name. */
Problem workload_add_region(Workload *workload, const char *name, Size size, bool can_be_freed);

/* A NULL name is the next of P1, P2 and so on. */
Problem workload_add_request(Workload *workload, Op op, const char *name, Size size, int strategy);

/* Frees the oldest live block that was asked for with that size. */
Problem workload_add_free_of_size(Workload *workload, Size size);
void workload_add_time(Workload *workload, TimeKind kind, size_t step, uint64_t hundredths);

/* Notes a size's unit, so that the answer can use the same units. `units` may be NULL. */
void workload_note_size(Workload *workload, Size size, Units *units);

/* Adds a line to the notes, unless it is there. */
void workload_note(Workload *workload, const char *note);

/* Has a step or the map given this size to that name, or to any name if it is NULL? */
bool workload_has_asked(Workload *workload, const char *name, Size size);

/* The name of the blocks between holes that are given by address. */
uint32_t workload_gap_name(Workload *workload);

/* False for the blocks of a map that are only called "used". */
bool workload_can_free(const Workload *workload, uint32_t name);

/* Has a step or the map used that name? */
bool workload_knows(Workload *workload, const char *name);

void workload_rewind(Workload *workload, Checkpoint earlier);

/* The steps from here on are the next strategy's alone. */
void workload_begin_part(Workload *workload);

/* The number of steps in one run. */
size_t workload_length(const Workload *workload);
const Step *workload_steps(const Workload *workload, Strategy strategy);

bool workload_is_empty(const Workload *workload);

/* True if the memory was given as a list of sizes of holes or partitions, with no addresses. */
bool workload_has_holes(const Workload *workload);

const char *workload_name(const Workload *workload, uint32_t name);
const char *strategy_word(Strategy strategy);
const char *order_name(Order order);
const char *op_name(Op op);
bool op_is_request(Op op);

#endif
