/* A step in words: what was asked, and what a child did about it and why. */
#ifndef EXPLAIN_H
#define EXPLAIN_H

#include "../play/crew.h"

typedef struct Words {
    char text[512];
} Words;

Words explain_request(const Job *job, Step step);

/* Needs DETAIL_DUMPS: the reasons are read off the child's dumps before and after. */
Words explain_outcome(const Child *child);

/* "fragmented", "full" or "too large". */
const char *explain_failure(MyHeapError error);

/* In a `holes` exercise, the original hole that held `offset`, from 1. Otherwise 0. */
size_t explain_original_hole(const Job *job, uint32_t offset);

#endif
