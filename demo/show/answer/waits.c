#include "parts.h"

#include <string.h>

/* A further wait is explained only if the paragraph stays this short, so that it fits a screen. */
enum { MOST_BYTES = 190 };

static bool gets_in_later(const Answer *answer, size_t run, size_t step) {
    const Step first = answer_frame(answer, run, step)->step;
    for (; step <= answer->length; step++) {
        const Frame *frame = answer_frame(answer, run, step);
        if (frame->step.name == first.name &&
            (frame->result != RESULT_FAILED || frame->step.size != first.size))
            return frame_holds(frame) && frame->step.size == first.size;
    }
    return false;
}

/* The size of the hole that the request needs, counted as the totals count it. */
static uint64_t need_of(const Plan *plan, const Frame *frame) {
    const uint64_t need = layout_need(&plan->layout, frame->step.size);
    return need + (plan->kind.buddies && need < plan->layout.size ? plan->layout.header : 0);
}

/* The largest hole is named only `with_largest`, so that runs can share a sentence without it. */
static Words cause(const Plan *plan, const Frame *frame, bool with_largest) {
    const Totals totals = frame->reason.totals;
    const uint64_t need = need_of(plan, frame);
    Words limit = {""};
    Words words = {""};
    say(&limit, with_largest ? "above %s" : "large enough",
        terms_size(plan, totals.largest_hole).text);
    if (!plan->kind.partitions && need > frame->step.size && totals.free >= frame->step.size)
        say(&words, "it needs %s, and ", terms_size(plan, need).text);
    if (plan->kind.partitions)
        say(&words, totals.free > 0 ? "no empty partition is %s" : "every partition is taken",
            limit.text);
    else if (totals.free < need)
        say(&words, totals.free > 0 ? "only %s is free in all" : "nothing is free",
            terms_size(plan, totals.free).text);
    else
        say(&words, "%s is free, but no hole is %s (external fragmentation)",
            terms_size(plan, totals.free).text, limit.text);
    if (plan->kind.partitions || totals.free >= need)
        return words;
    if (frame->moved)
        say(&words, ", besides its own block");
    else if (frame->failure == FAILURE_FRAGMENTED && plan->kind.addressed && !plan->kind.buddies)
        say(&words, ", but as one hole with one header that would do");
    return words;
}

static bool same_cause(const Plan *plan, const Frame *a, const Frame *b) {
    return strcmp(cause(plan, a, false).text, cause(plan, b, false).text) == 0;
}

/* Then the tables, which show the end, have other figures. */
static bool changes_later(const Answer *answer, size_t run, const Frame *frame) {
    const Totals end =
        layout_totals(&answer->plan->layout, answer_blocks(answer, run, answer->length));
    return end.free != frame->reason.totals.free ||
           end.largest_hole != frame->reason.totals.largest_hole;
}

/* A sentence for each group of runs that wait for the same cause. Returns false if one had no room.
 * The very first sentence, which starts at `start`, always has room. */
static bool explain_step(Buffer *text, size_t start, const Answer *answer, size_t step,
                         RunSet waiting) {
    const Plan *plan = answer->plan;
    size_t sentences = 0;
    for (size_t run = 0; run < answer->runs->count; run++) {
        const Frame *frame = answer_frame(answer, run, step);
        if (!(waiting >> run & 1))
            continue;
        RunSet group = 0;
        bool at_first = true;
        bool is_past = false;
        bool same_largest = true;
        for (size_t other = run; other < answer->runs->count; other++)
            if ((waiting >> other & 1) &&
                same_cause(plan, frame, answer_frame(answer, other, step))) {
                group |= 1U << other;
                at_first = at_first && gets_in_later(answer, other, step);
                same_largest &= answer_frame(answer, other, step)->reason.totals.largest_hole ==
                                frame->reason.totals.largest_hole;
                is_past |= changes_later(answer, other, answer_frame(answer, other, step));
            }
        const size_t before = text->length;
        waiting &= ~group;
        buffer_add(text, " %s must wait%s",
                   sentences++ == 0 ? terms_name(plan, frame->step.name) : "It",
                   at_first ? " at first" : "");
        if (group != terms_every_run(answer->runs))
            buffer_add(text, " under %s", terms_list(answer->runs, group).text);
        buffer_add(text, ": %s%s.", is_past ? "at that moment, " : "",
                   cause(plan, frame, same_largest).text);
        if (before > start && text->length > MOST_BYTES) {
            text->text[text->length = before] = '\0';
            return false;
        }
    }
    return true;
}

void waits_explain(Buffer *text, const Answer *answer, const char *working) {
    const size_t start = text->length;
    for (size_t step = 1; step <= answer->length; step++) {
        RunSet waiting = 0;
        for (size_t run = 0; run < answer->runs->count; run++)
            waiting |= (RunSet)(answer_frame(answer, run, step)->result == RESULT_FAILED) << run;
        if (!explain_step(text, start, answer, step, waiting)) {
            buffer_add(text, " %s explains the other waits.", working);
            return;
        }
    }
}
