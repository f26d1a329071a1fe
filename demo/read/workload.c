#include "workload.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* After a size of 0 a name is EMPTY: it may be freed, or allocated again. */
enum { UNKNOWN, LIVE, EMPTY, FREED };

const char *workload_name(const Workload *workload, uint32_t name) {
    return workload->text + workload->names[name].text;
}

static uint32_t intern(Workload *workload, const char *text) {
    uint64_t hash = 0;
    for (const char *c = text; *c != '\0'; c++)
        hash = mix(hash + (unsigned char)*c);
    uint32_t *known; /* the name plus one */
    while (*(known = map_at(&workload->name_by_hash, hash++)) != 0)
        if (strcmp(workload_name(workload, *known - 1), text) == 0)
            return *known - 1;

    const size_t bytes = strlen(text) + 1;
    workload->text =
        reserve(workload->text, &workload->text_capacity, workload->text_size + bytes, 1);
    workload->names =
        reserve(workload->names, &workload->name_capacity, workload->name_count + 1, sizeof(Name));
    workload->names[workload->name_count++] = (Name){(uint32_t)workload->text_size, UNKNOWN};
    memcpy(workload->text + workload->text_size, text, bytes);
    workload->text_size += bytes;
    *known = (uint32_t)workload->name_count;
    return *known - 1;
}

void workload_create(Workload *workload) {
    *workload = (Workload){0};
    intern(workload, "-1");
}

void workload_free(Workload *workload) {
    free(workload->steps);
    free(workload->names);
    free(workload->text);
    free(workload->holes);
    map_free(&workload->name_by_hash);
}

static void note_state(Workload *workload, Step step) {
    workload->names[step.name].state = step.op == OP_FREE ? FREED : step.size > 0 ? LIVE : EMPTY;
}

static void forget_states(Workload *workload) {
    for (size_t name = 0; name < workload->name_count; name++)
        workload->names[name].state = UNKNOWN;
}

Problem workload_add(Workload *workload, Op op, const char *name, uint64_t size, int strategy) {
    if (workload->count == MAX_STEPS)
        return problem("more than %d steps", MAX_STEPS);
    if (strlen(name) > MAX_NAME_BYTES)
        return problem("a name is longer than %d bytes", MAX_NAME_BYTES);
    const Step step = {size, intern(workload, name), (uint8_t)op, (int8_t)strategy};
    const uint32_t state = workload->names[step.name].state;
    if (step.name == NULL_NAME) {
        if (op != OP_FREE)
            return "'-1' stands for NULL, and can only be freed";
    } else if (op == OP_FREE && state == UNKNOWN) {
        return problem("cannot free '%s': nothing of that name was allocated", name);
    } else if (op == OP_FREE && state == FREED) {
        return problem("cannot free '%s': it is already freed", name);
    } else if (op == OP_ALLOC && state == LIVE) {
        return problem("'%s' is already allocated: free it first, or use realloc", name);
    }
    note_state(workload, step);
    workload->steps =
        reserve(workload->steps, &workload->capacity, workload->count + 1, sizeof step);
    workload->steps[workload->count++] = step;
    return NULL;
}

Problem workload_add_numbered(Workload *workload, Op op, uint64_t name, uint64_t size) {
    char text[24];
    snprintf(text, sizeof text, "%" PRIu64, name);
    return workload_add(workload, op, text, size, OWN_STRATEGY);
}

void workload_drop_last(Workload *workload) {
    workload->count--;
    forget_states(workload);
    for (size_t i = 0; i < workload->count; i++)
        note_state(workload, workload->steps[i]);
}

void workload_begin_part(Workload *workload) {
    workload->parts++;
    forget_states(workload);
}

size_t workload_length(const Workload *workload) {
    return workload->parts > 0 ? workload->count / STRATEGIES : workload->count;
}

const Step *workload_steps(const Workload *workload, int strategy) {
    const size_t first = workload->parts > 0 ? (size_t)strategy * workload_length(workload) : 0;
    return first > 0 ? workload->steps + first : workload->steps;
}

const char *op_name(Op op) {
    return op == OP_ALLOC ? "alloc" : op == OP_REALLOC ? "realloc" : "free";
}
