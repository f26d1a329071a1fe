#include "explain.h"

#include <inttypes.h>
#include <stdarg.h>
#include <string.h>

PRINTF_LIKE(2) static void say(Words *words, const char *format, ...) {
    const size_t length = strlen(words->text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(words->text + length, sizeof words->text - length, format, arguments);
    va_end(arguments);
}

/* A position, written as the dump writes it. */
static void say_at(Words *words, const Child *child, const char *before, uint32_t offset) {
    if (child->job->heap.addresses)
        say(words, "%s%#" PRIxPTR, before, child->outcome.start + offset);
    else
        say(words, "%s%" PRIu32, before, offset);
}

Words explain_request(const Job *job, Step step) {
    Words words = {""};
    say(&words, "%s %s", op_name(step.op), workload_name(&job->workload, step.name));
    if (step.op != OP_FREE)
        say(&words, " %" PRIu64, step.size);
    if (step.strategy != OWN_STRATEGY)
        say(&words, " %s", MyHeapStrategyName(step.strategy));
    return words;
}

const char *explain_failure(MyHeapError error) {
    return error == MY_HEAP_FRAGMENTED ? "fragmented"
           : error == MY_HEAP_FULL     ? "full"
                                       : "too large";
}

size_t explain_original_hole(const Job *job, uint32_t offset) {
    size_t start = 0;
    for (size_t hole = 0; hole < job->workload.hole_count; start += job_hole_stride(job, hole++))
        if (offset < start + job_header(job) + job_hole_size(job, hole))
            return hole + 1;
    return 0;
}

typedef struct Holes {
    uint32_t fitting, largest, bytes;
} Holes;

static Holes holes_before(const Child *child) {
    Holes holes = {0};
    for (const Row *row = child->before.rows; row < child->before.rows + child->before.count;
         row++) {
        if (!row->is_free)
            continue;
        holes.fitting += row->size >= child->outcome.step.size;
        holes.largest = row->size > holes.largest ? row->size : holes.largest;
        holes.bytes += row->size;
    }
    return holes;
}

static void say_free(Words *words, const Child *child) {
    const uint32_t offset = child->outcome.was_at;
    const Row *old = snapshot_row_at(&child->before, offset);
    const bool left = offset > 0 && old[-1].is_free;
    const bool right = old + 1 < child->before.rows + child->before.count && old[1].is_free;
    say_at(words, child, "frees the block at ", offset);
    say(words, "; %s a hole of %" PRIu32,
        left && right ? "merges both ways into"
        : left        ? "merges left into"
        : right       ? "merges right into"
                      : "leaves",
        snapshot_row_at(&child->now, offset)->size);
}

static void say_hole(Words *words, const Child *child) {
    const uint32_t size = snapshot_row_at(&child->before, child->outcome.placed_at)->size;
    const size_t hole = explain_original_hole(child->job, child->outcome.placed_at);
    if (hole == 0)
        say(words, ", hole of %" PRIu32, size);
    else if (size == job_hole_size(child->job, hole - 1))
        say(words, ", hole %zu (%" PRIu32 ")", hole, size);
    else
        say(words, ", hole %zu (%zu, %" PRIu32 " left)", hole, job_hole_size(child->job, hole - 1),
            size);
}

static void say_choice(Words *words, const Child *child) {
    const Outcome *outcome = &child->outcome;
    const int strategy =
        outcome->step.strategy != OWN_STRATEGY ? outcome->step.strategy : child->strategy;
    const uint32_t fitting = holes_before(child).fitting;
    if (fitting == 0) {
        say(words, ": no hole fits, so the heap grows to %" PRIu32, outcome->heap_size);
        return;
    }
    say_hole(words, child);
    const uint32_t size = snapshot_row_at(&child->before, outcome->placed_at)->size;
    const bool wrapped = outcome->placed_at + job_header(child->job) + size <= outcome->rover;
    if (fitting == 1 && !(strategy == NEXT_FIT && wrapped))
        say(words, ": the only one that fits");
    else if (strategy == NEXT_FIT)
        say_at(words, child, wrapped ? ": wraps from rover " : ": first from rover ",
               outcome->rover);
    else
        say(words, ": %s of %" PRIu32 " that fit",
            strategy == BEST_FIT    ? "smallest"
            : strategy == WORST_FIT ? "largest"
                                    : "lowest",
            fitting);
}

Words explain_outcome(const Child *child) {
    const Outcome *outcome = &child->outcome;
    Words words = {""};
    if (outcome->error != MY_HEAP_OK) {
        const Holes holes = holes_before(child);
        say(&words, "FAILS, %s: %" PRIu32 " bytes free, largest hole %" PRIu32,
            explain_failure(outcome->error), holes.bytes, holes.largest);
    } else if (outcome->placed_at == NOWHERE && outcome->was_at == NOWHERE) {
        say(&words, outcome->step.op == OP_FREE ? "no block to free" : "0 bytes: nothing to place");
    } else if (outcome->placed_at == NOWHERE) {
        say_free(&words, child);
    } else if (outcome->placed_at == outcome->was_at) {
        say_at(&words, child, "stays at ", outcome->placed_at);
        say(&words, snapshot_row_at(&child->before, outcome->was_at)->size >= outcome->step.size
                        ? ": the block is big enough"
                        : ": it grows into the hole after it");
    } else {
        say_at(&words, child, outcome->was_at != NOWHERE ? "moves to " : "at ", outcome->placed_at);
        say_choice(&words, child);
    }
    if (outcome->examined > 0)
        say(&words, "; examined %" PRIu32, outcome->examined);
    return words;
}
