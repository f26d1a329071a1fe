/* These functions call the submission, and add each call to the trial's story. They fill blocks
 * with known bytes, and check after each init, request and free that those bytes are unchanged. */
#ifndef PROBE_CALLS_H
#define PROBE_CALLS_H

#include "system.h"
#include "trial.h"

typedef struct Block {
    char *start; /* NULL if the allocation failed */
    long size;
    int number; /* the story calls it p1, p2... */
    bool is_filled;
} Block;

enum { MOST_LIVE = 256 };
extern Block probe_live[MOST_LIVE];
extern int probe_live_count;
extern const char *probe_origin; /* the first block's address; the story's offsets start there */

/* A replay sets probe_verifies to false, and checks the bytes itself with probe_changed_block. That
 * returns a block whose bytes have changed, or NULL. */
extern bool probe_verifies;
const Block *probe_changed_block(void);

const Call *probe_call_for(Role role, int strategy);
const char *probe_name(Role role);
long probe_call(Role role, Arguments arguments);
int probe_init(long size); /* returns the call's result; 0 if it is void or missing */
Block probe_request(long size, int strategy); /* does not check the block that it gets */
Block probe_take(long size, int strategy);    /* also checks that it overlaps no other block */
void probe_write(Block block);
/* Like probe_write, but the write appears in the story only if it crashes. */
Block probe_write_untold(Block block);
/* Calls probe_take, and then probe_write_untold. */
Block probe_try(long size, int strategy);
/* Calls probe_try with probe_strategy, and fails the trial if that gives NULL. */
Block probe_alloc(long size);
void probe_expect_null(long size, int strategy, const char *because);
int probe_free(Block block);
int probe_free_as(Block block, const char *name);
int probe_free_pointer(void *ptr, const char *what);
bool probe_free_has_result(void);

#endif
