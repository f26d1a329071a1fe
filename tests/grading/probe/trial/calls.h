/* One call of the submission, which goes into the story. Blocks are filled with known bytes, and
 * after each call those bytes are verified. */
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
extern const char *probe_origin; /* the first block */

/* A replay turns the verifying off, and asks for a changed block itself. NULL means none. */
extern bool probe_verifies;
const Block *probe_changed_block(void);

const Call *probe_call_for(Role role, int strategy);
const char *probe_name(Role role);
long probe_call(Role role, Arguments arguments);
int probe_init(long size);                    /* 0 also if it is void, or if the course has none */
Block probe_request(long size, int strategy); /* and nothing is asked of the block */
Block probe_take(long size, int strategy);    /* it must overlap no other */
void probe_write(Block block);
Block probe_write_untold(Block block); /* unless it crashes */
Block probe_try(long size,
                int strategy); /* a take and a write; the write is told only if it crashes */
Block probe_alloc(long size);  /* with probe_strategy, and it must succeed */
void probe_expect_null(long size, int strategy, const char *because);
int probe_free(Block block);
int probe_free_as(Block block, const char *name);
int probe_free_pointer(void *ptr, const char *what);
bool probe_free_has_result(void);

#endif
