/* The course's calls and settings. compile/link.awk writes them from calls.txt. */
#ifndef PROBE_COURSE_H
#define PROBE_COURSE_H

#include <stdbool.h>

enum { BEST, WORST, FIRST, NEXT, STRATEGIES };

typedef enum Role {
    INIT,
    ALLOC,
    ALLOC_BEST, /* where each strategy has a call of its own */
    ALLOC_WORST,
    ALLOC_FIRST,
    ALLOC_NEXT,
    FREE,
    FREE_BEST,
    FREE_WORST,
    FREE_FIRST,
    FREE_NEXT,
    DUMP,
    STATS,
    HOLES,
    ALLOCATED_BYTES,
    FREE_BYTES,
    LARGEST_HOLE,
    SMALL_HOLES,
    IS_ALLOCATED,
    ROLES
} Role;

typedef struct Arguments {
    long size, strategy;
    void *ptr, *stream, *total, *free, *holes;
    const char *strategy_text, *ptr_text; /* these two arguments as C text, for the story */
    int block, fit;                       /* become the `block` and `strategy` of the call's Step */
} Arguments;

/* The values that the probe passes if a call takes the caller's file and line. */
#define CALLER_FILE "driver.c"
#define CALLER_LINE 731

/* Whether the submission declares a call as void, or as returning a value. */
typedef enum Returns { RETURNS_UNKNOWN, RETURNS_VOID, RETURNS_VALUE } Returns;

typedef struct Call {
    const char *name;       /* NULL if the course has no such call */
    long (*run)(Arguments); /* NULL if the submission has none */
    Returns returns;
} Call;

typedef struct Course {
    Call calls[ROLES];
    struct {
        const char *name; /* NULL if the course has no such strategy */
        long number;
    } strategies[STRATEGIES];
    bool fixed_strategy; /* a heap keeps one strategy, so requests cannot choose */
    bool any_strategy; /* the course names no strategy, and FIRST stands for the student's choice */
    enum { HEAP_GIVEN, HEAP_LEARNT, HEAP_GROWS } heap;
    enum { BAD_FREE_EITHER, BAD_FREE_RETURNS, BAD_FREE_PRINTS } bad_free;
} Course;

extern const Course probe_course;

/* The names of the checks that the rubric lists, up to a NULL. */
extern char *const *probe_asked;
bool probe_asks(const char *check);

#endif
