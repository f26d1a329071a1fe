/* Sizes, addresses, steps and strategies, in the reader's own terms. */
#ifndef TERMS_H
#define TERMS_H

#include "text.h"

int terms_unit(const Plan *plan);                         /* as a power of two */
Figure terms_size(const Plan *plan, uint64_t size);       /* in the exercise's unit, as in 212K */
Figure terms_position(const Plan *plan, uint64_t offset); /* the address base + offset */
const char *terms_name(const Plan *plan, uint32_t name);

/* A block's address is its header's in a dump and in a buddy system, and else its payload's. */
Figure terms_address(const Plan *plan, const Block *block);

/* Returns `figure`. With --addresses, it returns the real address of `offset` instead. */
Figure terms_as_dumped(const Plan *plan, const Frame *frame, uint64_t offset, Figure figure);

/* The size of a block or hole. In a buddy system it includes the header: a power of two. */
Figure terms_block_size(const Plan *plan, const Block *block);

Figure terms_bytes(const Plan *plan, uint64_t size); /* a bare number */
Figure terms_time(uint64_t hundredths);

/* A step as a script says it, and the times of the step at that position, if it has any. */
Words terms_step(const Plan *plan, Step step);
Words terms_job(const Plan *plan, size_t position);

/* A set of runs: bit N stands for the run at position N. */
typedef unsigned RunSet;

RunSet terms_every_run(const Runs *runs);
bool terms_is_one(RunSet set);
Words terms_list(const Runs *runs, RunSet set); /* as in "best and first fit" */
Words terms_runs(const Runs *runs, RunSet set); /* the same, or "every strategy" */
Words terms_capital(Words words);
const char *terms_joint(size_t position, size_t count); /* before an item of "A, B and C" */

#endif
