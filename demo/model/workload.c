#include "workload.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* After a size of 0 a name is EMPTY: it may be freed, or allocated again. */
enum { UNKNOWN, LIVE, EMPTY, FREED, SCENERY };
enum { LARGEST_UNIT = 40 };

const Checkpoint workload_nothing = {.unit = LARGEST_UNIT};

const char *workload_name(const Workload *workload, uint32_t name) {
    return names_text(&workload->names, name);
}

void workload_create(Workload *workload) {
    *workload = (Workload){.so_far = workload_nothing};
    names_intern(&workload->names, "-1");
}

void workload_free(Workload *workload) {
    free(workload->steps);
    free(workload->regions);
    names_free(&workload->names);
    map_free(&workload->asked);
    buffer_free(&workload->comment);
    buffer_free(&workload->warnings);
    buffer_free(&workload->notes);
    free(workload->times[ARRIVAL]);
    free(workload->times[RUN_TIME]);
}

static uint8_t *state_of(Workload *workload, uint32_t name) {
    return &workload->names.states[name];
}

static void note_state(Workload *workload, Step step) {
    uint8_t *state = state_of(workload, step.name);
    if (op_is_request(step.op))
        *state = step.size > 0 ? LIVE : EMPTY;
    else if (*state != UNKNOWN)
        *state = FREED;
}

bool workload_knows(Workload *workload, const char *name) {
    const uint32_t known = names_intern(&workload->names, name);
    return *state_of(workload, known) != UNKNOWN;
}

static Problem check_name(const char *name) {
    return strlen(name) > MAX_NAME_BYTES ? problem("a name is longer than %d bytes", MAX_NAME_BYTES)
                                         : NULL;
}

/* Some courses' traces write free(NULL) as the free of a number that was never allocated. */
static Problem free_unknown(Workload *workload, const char *name) {
    if (name[strspn(name, "0123456789")] != '\0')
        return problem("cannot free '%s': nothing of that name was allocated", name);
    if (!workload->frees_null)
        workload->warning = "this number was never allocated: such a free is taken for free(NULL)";
    workload->frees_null = true;
    return NULL;
}

static Problem check_step(Workload *workload, Step step, const char *name) {
    const uint8_t state = *state_of(workload, step.name);
    if (step.name == NULL_NAME)
        return op_is_request(step.op) ? "'-1' stands for NULL, and can only be freed" : NULL;
    if (state == SCENERY)
        return problem("'%s' names no one block: give it a name of its own in the map", name);
    if (step.op == OP_FREE && state == UNKNOWN)
        return free_unknown(workload, name);
    if (step.op == OP_FREE && state == FREED)
        return problem("cannot free '%s': it is already freed", name);
    if (step.op == OP_ALLOC && state == LIVE && !workload->is_exercise)
        return problem("'%s' is already allocated: free it first, or use realloc", name);
    return NULL;
}

Problem workload_add(Workload *workload, Op op, const char *name, uint64_t size, int strategy) {
    size_t *count = &workload->so_far.steps;
    Problem error =
        *count == MAX_STEPS ? problem("more than %d steps", MAX_STEPS) : check_name(name);
    if (error != NULL)
        return error;
    const Step step = {size, names_intern(&workload->names, name), (uint8_t)op, (int8_t)strategy,
                       0};
    if ((error = check_step(workload, step, name)) != NULL)
        return error;
    note_state(workload, step);
    workload->was_question = false;
    workload->so_far.has_numbered_names |=
        op_is_request(op) && name[strspn(name, "0123456789")] == '\0';
    workload->steps = reserve(workload->steps, &workload->step_capacity, *count + 1, sizeof step);
    workload->steps[(*count)++] = step;
    return NULL;
}

Problem workload_add_numbered(Workload *workload, Op op, uint64_t name, uint64_t size) {
    char text[24];
    snprintf(text, sizeof text, "%" PRIu64, name);
    return workload_add(workload, op, text, size, OWN_STRATEGY);
}

Problem workload_add_region(Workload *workload, const char *name, Size size, bool can_be_freed) {
    size_t *count = &workload->so_far.regions;
    Region region = {size.bytes, NULL_NAME, size.hundredths};
    workload_note_size(workload, size, &workload->so_far.memory_units);
    if (name != NULL) {
        if (check_name(name) != NULL)
            return check_name(name);
        region.name = names_intern(&workload->names, name);
        if (region.name == NULL_NAME || *state_of(workload, region.name) == LIVE)
            return problem("the name '%s' is taken: give each block its own, or call it 'used'",
                           name);
        *state_of(workload, region.name) = can_be_freed ? LIVE : SCENERY;
    }
    workload->regions =
        reserve(workload->regions, &workload->region_capacity, *count + 1, sizeof region);
    workload->regions[(*count)++] = region;
    return NULL;
}

Problem workload_add_request(Workload *workload, Op op, const char *name, Size size, int strategy) {
    char numbered[16];
    workload->so_far.named_requests |= name != NULL;
    if (name == NULL)
        do
            snprintf(numbered, sizeof numbered, "P%" PRIu32, ++workload->so_far.requests);
        while (workload_knows(workload, numbered));
    const Problem error =
        workload_add(workload, op, name != NULL ? name : numbered, size.bytes, strategy);
    if (error == NULL)
        workload->steps[workload->so_far.steps - 1].hundredths = size.hundredths;
    workload_note_size(workload, size, &workload->so_far.request_units);
    return error;
}

static uint64_t asking_key(uint32_t name, uint64_t bytes, uint8_t hundredths) {
    return mix(mix(bytes) + hundredths) + name;
}

/* A size is noted twice: for its name, and under NULL_NAME for any name. */
static void note_asked(Map *asked, uint32_t name, uint64_t bytes, uint8_t hundredths) {
    *map_at(asked, asking_key(name, bytes, hundredths)) = true;
    *map_at(asked, asking_key(NULL_NAME, bytes, hundredths)) = true;
}

bool workload_has_asked(Workload *workload, const char *name, Size size) {
    for (size_t i = 0; workload->asked_steps == 0 && i < workload->so_far.regions; i++) {
        const Region region = workload->regions[i];
        if (region.name != NULL_NAME && *state_of(workload, region.name) != SCENERY)
            note_asked(&workload->asked, region.name, region.size, region.hundredths);
    }
    while (workload->asked_steps < workload->so_far.steps) {
        const Step step = workload->steps[workload->asked_steps++];
        if (op_is_request(step.op))
            note_asked(&workload->asked, step.name, step.size, step.hundredths);
    }
    const uint32_t wanted = name != NULL ? names_intern(&workload->names, name) : NULL_NAME;
    return map_get(&workload->asked, asking_key(wanted, size.bytes, size.hundredths)) != 0;
}

uint32_t workload_gap_name(Workload *workload) {
    const uint32_t name = names_intern(&workload->names, "used");
    *state_of(workload, name) = SCENERY;
    return name;
}

bool workload_can_free(const Workload *workload, uint32_t name) {
    return workload->names.states[name] != SCENERY;
}

Problem workload_add_free_of_size(Workload *workload, Size size) {
    if (!workload_has_asked(workload, NULL, size))
        return problem("cannot free %s: no block has that name or that size",
                       figure_size(size.bytes, size.hundredths, size.unit).text);
    const Problem error = workload_add(workload, OP_FREE_SIZE, "-1", size.bytes, OWN_STRATEGY);
    if (error == NULL)
        workload->steps[workload->so_far.steps - 1].hundredths = size.hundredths;
    workload->frees_by_size = true;
    workload_note(workload, "To free a size is to free the oldest live block of that size.");
    return error;
}

void workload_add_time(Workload *workload, TimeKind kind, size_t step, uint64_t hundredths) {
    size_t *count = &workload->so_far.times[kind];
    workload->times[kind] =
        reserve(workload->times[kind], &workload->time_capacity[kind], *count + 1, sizeof(Time));
    workload->times[kind][(*count)++] = (Time){hundredths, step};
}

void workload_note_size(Workload *workload, Size size, Units *units) {
    if (size.bytes + size.hundredths == 0)
        return;
    workload->so_far.unit = size.unit < workload->so_far.unit ? size.unit : workload->so_far.unit;
    workload->so_far.has_decimals |= size.hundredths > 0;
    if (units != NULL) {
        units->bare |= !size.has_unit && !size.is_hex;
        units->large |= size.unit > 0;
    }
}

void workload_note(Workload *workload, const char *note) {
    if (workload->notes.length == 0 || strstr(workload->notes.text, note) == NULL)
        buffer_add(&workload->notes, "%s\n", note);
    workload->so_far.note_bytes = workload->notes.length;
}

static void forget_states(Workload *workload) {
    for (uint32_t name = 0; name < workload->names.count; name++)
        if (*state_of(workload, name) != SCENERY)
            *state_of(workload, name) = UNKNOWN;
    for (size_t i = 0; i < workload->so_far.regions; i++) {
        const uint32_t name = workload->regions[i].name;
        if (name != NULL_NAME && *state_of(workload, name) == UNKNOWN)
            *state_of(workload, name) = LIVE;
    }
}

void workload_rewind(Workload *workload, Checkpoint earlier) {
    workload->so_far = earlier;
    workload->was_question = false;
    workload->may_be_partitions &= earlier.regions > 0;
    map_free(&workload->asked);
    workload->asked_steps = 0;
    if (workload->notes.length > 0)
        workload->notes.text[workload->notes.length = earlier.note_bytes] = '\0';
    forget_states(workload);
    for (size_t i = 0; i < earlier.steps; i++)
        note_state(workload, workload->steps[i]);
}

void workload_begin_part(Workload *workload) {
    workload->parts++;
    forget_states(workload);
}

size_t workload_length(const Workload *workload) {
    return workload->so_far.steps / (workload->parts > 0 ? STRATEGIES : 1);
}

const Step *workload_steps(const Workload *workload, Strategy strategy) {
    const size_t first = workload->parts > 0 ? (size_t)strategy * workload_length(workload) : 0;
    return first > 0 ? workload->steps + first : workload->steps;
}

bool workload_is_empty(const Workload *workload) {
    return workload->so_far.steps + workload->so_far.regions == 0 &&
           workload->so_far.layout.size == 0;
}

bool workload_has_holes(const Workload *workload) {
    return workload->so_far.layout.start == START_HOLES ||
           workload->so_far.layout.start == START_PARTITIONS;
}

const char *strategy_word(Strategy strategy) {
    static const char *const names[] = {"best", "worst", "first", "next"};
    return names[strategy];
}

const char *order_name(Order order) {
    static const char *const names[] = {"address", "lifo", "fifo", "size", "size-desc"};
    return names[order];
}

const char *op_name(Op op) {
    static const char *const names[] = {"alloc", "realloc", "free", "compact", "STAT", "free"};
    return names[op];
}

bool op_is_request(Op op) {
    return op == OP_ALLOC || op == OP_REALLOC;
}
