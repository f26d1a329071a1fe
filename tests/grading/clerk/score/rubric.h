/* A rubric: what counts, and for how many points. */
#ifndef CLERK_RUBRIC_H
#define CLERK_RUBRIC_H

#include "../base/text.h"

typedef enum ItemKind { REQUIRED, EXTRA, BY_HAND, ITEM_KINDS } ItemKind;

extern const char *const item_kind_names[ITEM_KINDS];

typedef struct Item {
    const char *name;
    ItemKind kind;
    double points;
    const char *points_as_written;
} Item;

/* The checks come first, as listed, and then the items that are marked by hand. */
typedef struct Rubric {
    Item *at;
    size_t count, check_count;
    double possible[ITEM_KINDS];
    /* The course asks for a main, whether or not the rubric gives points for it. */
    bool has_program;
} Rubric;

/* Refuses a file that is no rubric. */
Rubric rubric_read(const char *path, bool has_program);

size_t rubric_find(const Rubric *rubric, const char *name); /* or NONE */
double rubric_full_mark(const Rubric *rubric);

#endif
