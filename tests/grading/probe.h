/* The submission as the checks see it. Every call is written to a story, for the student, before it
 * is made. Every block is filled, and after each call all of them are verified.
 *
 * The submission is linked into this program, so each global name here starts with probe_. */
#ifndef PROBE_H
#define PROBE_H

#include <stdbool.h>
#include <stddef.h>

/* A long argument reaches an int, an enum and a size_t alike. */
int InitMyMalloc(long size);
void *MyMalloc(long size, long strategy);
int MyFree(void *ptr);
void DumpFreeList(void);

enum { BEST, WORST, FIRST, NEXT };

/* The most that a correct solution is taken to add to a block, in header and padding. */
enum { SLACK = 200 };

typedef struct Block {
    char *start; /* NULL if the allocation failed */
    long size;
    int number; /* the story calls it p1, p2... */
} Block;

int probe_init(long size);
Block probe_try(long size, int strategy);
Block probe_alloc(long size, int strategy); /* which must succeed */
void probe_expect_null(long size, int strategy, const char *because);
void probe_free(Block block);
void probe_expect_refusal(void *ptr, const char *what); /* from MyFree */
void probe_verify(void);

__attribute__((format(printf, 1, 2))) void probe_tell(const char *format, ...);

/* Calls from here on stay in the story only if something fails before probe_sum_up. */
void probe_begin_aside(void);
void probe_sum_up(const char *summary);

__attribute__((format(printf, 2, 3))) _Noreturn void probe_fail(const char *expected,
                                                                const char *happened, ...);

/* The last of malloc's family that the submission called, or NULL. */
extern const char *probe_forbidden_call;

void probe_run(const char *check); /* checks.c */
void probe_check_dump(void);       /* dump.c */

#endif
