/* The placement rules of docs/allocator.md on a plain array. It shares no code with the library. */
#ifndef MODEL_H
#define MODEL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { MODEL_MAX_BLOCKS = 2000, MODEL_FAILS = -1 };

typedef struct ModelBlock {
    size_t offset, size;
    size_t requested; /* 0 if free */
} ModelBlock;

typedef struct Model {
    size_t header, align, min_split, size, max_size, rover;
    uintptr_t start;
    ModelBlock blocks[MODEL_MAX_BLOCKS];
    int count;
} Model;

/* A block is named by its offset. */
long long model_alloc(Model *model, size_t request, size_t alignment, int strategy);
long long model_realloc(Model *model, long long offset, size_t request, int strategy);
void model_free(Model *model, long long offset);

#endif
