/* A child's real heap, with its blocks by name. */
#ifndef HEAP_H
#define HEAP_H

#include "../model/frame.h"
#include "my_malloc.h"

typedef struct Heap {
    const Plan *plan;
    Strategy strategy;
    void **payloads; /* for each name's number: what MyMalloc gave it, or NULL */
    size_t count, capacity;
    bool keeps_names;
    Map name_at; /* with keeps_names: the name of the block last placed at each offset */
} Heap;

/* heap_options turns the plan's layout into the library's options. heap_settle calls plan_settle,
 * and then checks that the library accepts those options. */
MyHeapOptions heap_options(const Plan *plan);
Problem heap_settle(Plan *plan);

/* Maps the heap, with the plan's first blocks in it. */
void heap_create(Heap *heap);
void heap_destroy(Heap *heap);

/* Does frame->step on the heap, and notes the result. heap_describe adds the heap's new state. */
void heap_step(Heap *heap, Frame *frame);
void heap_describe(Frame *frame);
Block heap_block(const Heap *heap, const MyHeapBlock *block);

MyHeapStats heap_stats(void);
Failure heap_failure(MyHeapError error);

#endif
