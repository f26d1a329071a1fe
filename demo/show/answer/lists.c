/* Extra lines in the answer to an exercise with headers, compaction or an ordered free list. */
#include "parts.h"

#include <inttypes.h>
#include <string.h>

enum { MOST_STEPS = 100 };

/* Adds one run's part of a line. */
typedef void Lister(Buffer *text, const Answer *answer, size_t run);

/* A line for each group of runs that have the same list, unless that is empty. */
static void add_lines(Buffer *text, const Answer *answer, const char *title, Lister *list) {
    Buffer lists[STRATEGIES] = {{0}};
    RunSet shown = 0;
    for (size_t run = 0; run < answer->runs->count; run++)
        list(&lists[run], answer, run);
    for (size_t run = 0; run < answer->runs->count; run++) {
        RunSet group = 0;
        if (shown >> run & 1 || lists[run].length == 0)
            continue;
        for (size_t other = run; other < answer->runs->count; other++)
            group |=
                (RunSet)(lists[other].length > 0 && strcmp(lists[other].text, lists[run].text) == 0)
                << other;
        buffer_add(text, "\n%s", title);
        if (group != terms_every_run(answer->runs))
            buffer_add(text, ", under %s", terms_list(answer->runs, group).text);
        buffer_add(text, ": %s.", lists[run].text);
        shown |= group;
    }
    for (size_t run = 0; run < answer->runs->count; run++)
        buffer_free(&lists[run]);
}

static void list_blocks(Buffer *text, const Answer *answer, size_t run) {
    const Plan *plan = answer->plan;
    for (size_t step = 1; step <= answer->length; step++) {
        const Frame *frame = answer_frame(answer, run, step);
        if (frame_holds(frame))
            buffer_add(text, "%s%s" TEXT_GLUE "%s", text->length > 0 ? ", " : "",
                       terms_name(plan, frame->step.name),
                       terms_size(plan, layout_span(&plan->layout, &frame->block)).text);
    }
}

static void list_moves(Buffer *text, const Answer *answer, size_t run) {
    for (size_t step = 1; step <= answer->length; step++) {
        const Frame *frame = answer_frame(answer, run, step);
        if (frame->result == RESULT_COMPACTED)
            buffer_add(text, "%s%s", text->length > 0 ? ", then " : "",
                       frame->reason.slid > 0 ? terms_size(answer->plan, frame->reason.slid).text
                                              : "nothing");
    }
}

void lists_add_holes(Buffer *text, const Plan *plan, const Blocks *blocks) {
    const bool is_ordered = plan->layout.order != ORDER_ADDRESS;
    Blocks holes = blocks_free_list(blocks);
    EACH_BLOCK(hole, &holes) {
        buffer_add(text, "%s%s",
                   hole == holes.at ? ""
                   : is_ordered     ? ", "
                                    : " ",
                   terms_size(plan, hole->size).text);
        if (is_ordered && hole->hole > 0)
            buffer_add(text, TEXT_GLUE "in" TEXT_GLUE "%s" TEXT_GLUE "%" PRIu32, plan->kind.hole,
                       hole->hole);
        else if (is_ordered)
            buffer_add(text, TEXT_GLUE "at" TEXT_GLUE "%s", terms_address(plan, hole).text);
    }
    buffer_add(text, holes.count > 0 ? "" : "nothing");
    blocks_free(&holes);
}

static void list_last_holes(Buffer *text, const Answer *answer, size_t run) {
    lists_add_holes(text, answer->plan, answer_blocks(answer, run, answer->length));
}

void lists_add(Buffer *text, const Answer *answer) {
    const Plan *plan = answer->plan;
    if (plan->layout.header > 0 && !plan->kind.partitions && !plan->kind.buddies &&
        answer->length <= MOST_STEPS)
        add_lines(text, answer, "Blocks placed, header included", list_blocks);
    add_lines(text, answer, "Moved by compact", list_moves);
    if (plan->layout.order != ORDER_ADDRESS && !plan->kind.timed)
        add_lines(text, answer, "Free list, front first", list_last_holes);
}
