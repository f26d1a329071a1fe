#include "explain.h"

#include "rule.h"

#include <inttypes.h>

static Figure block_at(const Plan *plan, const Frame *frame) {
    return terms_as_dumped(plan, frame, frame->block.offset, terms_address(plan, &frame->block));
}

static Words lack_of_room(const Plan *plan, Totals totals) {
    const bool in_partitions = plan->kind.partitions;
    Words words = {""};
    if (totals.free == 0)
        say(&words, in_partitions ? "every partition is taken" : "nothing is free");
    else
        say(&words, "%s is free, and the largest %s is %s", terms_size(plan, totals.free).text,
            in_partitions ? "empty partition" : "hole", terms_size(plan, totals.largest_hole).text);
    return words;
}

static void say_failure(Words *words, const Plan *plan, const Frame *frame) {
    const Totals totals = frame->reason.totals;
    if (!plan_on_paper(plan))
        say(words, "FAILS, %s: %" PRIu64 " bytes free, largest hole %" PRIu64,
            failure_name(frame->failure), totals.free, totals.largest_hole);
    else
        say(words, "must wait: %s", lack_of_room(plan, totals).text);
}

static void say_free(Words *words, const Plan *plan, const Frame *frame) {
    const Block *old = &frame->block;
    const Block *hole = &frame->reason.hole;
    const bool left = hole->offset < old->offset;
    const bool right = hole->offset + hole->size > old->offset + old->size;
    if (plan->kind.addressed)
        say(words, "frees the block at %s", block_at(plan, frame).text);
    else
        say(words, "frees its block in %s %" PRIu32, plan->kind.hole, old->hole);
    say(words, "; %s a hole of %s",
        left && right ? "merges both ways into"
        : left        ? "merges left into"
        : right       ? "merges right into"
                      : "leaves",
        terms_size(plan, hole->size).text);
}

Words explain_place(const Plan *plan, const Run *run) {
    const Frame *frame = &run->frame;
    const Block *hole = &frame->reason.hole;
    Words words = {""};
    switch (frame->result) {
    case RESULT_NOTHING:
        say(&words, op_is_request(frame->step.op) ? "0 bytes: nothing to place"
                    : frame->step.op == OP_STAT   ? "changes nothing"
                                                  : "no block to free");
        break;
    case RESULT_PLACED:
        if (plan->kind.addressed)
            say(&words, "%s %s", frame->moved ? "moves to" : "at", block_at(plan, frame).text);
        break;
    case RESULT_STAYED:
        say(&words, plan->kind.addressed ? "stays at %s" : "stays", block_at(plan, frame).text);
        say(&words, hole->size >= frame->step.size ? ": the block is big enough"
                                                   : ": it grows into the hole after it");
        break;
    case RESULT_FREED:
        say_free(&words, plan, frame);
        break;
    case RESULT_COMPACTED:
        say(&words, frame->reason.slid > 0 ? "slides %s down" : "moves nothing",
            terms_size(plan, frame->reason.slid).text);
        say(&words, hole->size > 0 ? ", and leaves one hole of %s" : ": there is no hole",
            terms_size(plan, hole->size).text);
        break;
    case RESULT_SKIPPED:
        say(&words, "skipped: it already has its block");
        break;
    case RESULT_FAILED:
        say_failure(&words, plan, frame);
    }
    return words;
}

static void say_hole(Words *words, const Plan *plan, const Block *hole) {
    say(words, "%s%s ", plan->kind.addressed ? ", " : "", plan->kind.hole);
    if (hole->hole == 0)
        say(words, "of %s", terms_size(plan, hole->size).text);
    else if (hole->size == plan_hole_size(plan, hole->hole))
        say(words, "%" PRIu32 " (%s)", hole->hole, terms_size(plan, hole->size).text);
    else
        say(words, "%" PRIu32 " (a free %s of its %s)", hole->hole,
            terms_size(plan, hole->size).text,
            terms_size(plan, plan_hole_size(plan, hole->hole)).text);
}

static bool has_wrapped(const Plan *plan, const Reason *reason) {
    return layout_end(&plan->layout, &reason->hole) <= reason->rover;
}

static bool names_rover(const Plan *plan, const Run *run) {
    const Reason *reason = &run->frame.reason;
    return run->frame.result == RESULT_PLACED &&
           frame_strategy(&run->frame, run->strategy) == FIT_NEXT &&
           reason->fitting > (has_wrapped(plan, reason) ? 0 : 1);
}

static void say_rover(Words *words, const Plan *plan, const Frame *frame) {
    const Reason *reason = &frame->reason;
    const bool wrapped = has_wrapped(plan, reason);
    const bool inside = !wrapped && reason->hole.offset < reason->rover;
    const Figure rover =
        terms_as_dumped(plan, frame, reason->rover, terms_position(plan, reason->rover));
    if (!plan_on_paper(plan))
        say(words,
            wrapped  ? ": wraps from rover %s"
            : inside ? ": rover %s lies inside it"
                     : ": first from rover %s",
            rover.text);
    else if (inside)
        say(words, ": the rover lies inside this merged hole");
    else
        say(words, wrapped ? ": the first that fits, after wrapping around from the rover"
                           : ": the first that fits from the rover on");
    if (plan_on_paper(plan) && plan->kind.addressed)
        say(words, " (it is at %s)", rover.text);
}

static void say_choice(Words *words, const Plan *plan, const Run *run) {
    const Reason *reason = &run->frame.reason;
    const Strategy strategy = frame_strategy(&run->frame, run->strategy);
    if (reason->fitting == 0) {
        say(words, "%sno hole fits, so the heap grows to %s", plan->kind.addressed ? ": " : "",
            terms_size(plan, run->frame.heap_size).text);
        return;
    }
    say_hole(words, plan, &reason->hole);
    if (names_rover(plan, run))
        say_rover(words, plan, &run->frame);
    else if (reason->fitting == 1)
        say(words, ": the only one that fits");
    else
        say(words, ": %s of %" PRIu32 " that fit",
            strategy == FIT_BEST    ? "smallest"
            : strategy == FIT_WORST ? "largest"
            : plan_on_paper(plan)   ? "first"
                                    : "lowest",
            reason->fitting);
    if (plan_on_paper(plan) && strategy <= FIT_WORST && reason->tied > 1)
        say(words, ", and the first of %" PRIu32 " of that size", reason->tied);
}

static void say_split(Words *words, const Plan *plan, const Frame *frame) {
    if (frame->reason.left > 0)
        say(words, "; splits it, and %s stays free", terms_size(plan, frame->reason.left).text);
    else if (frame->block.waste > 0)
        say(words, "; takes all of it, and wastes %s", terms_size(plan, frame->block.waste).text);
    else
        say(words, "; fills it exactly");
}

static Words explain(const Plan *plan, const Run *run, bool with_split) {
    const Frame *frame = &run->frame;
    Words words = explain_place(plan, run);
    if (frame->result == RESULT_PLACED)
        say_choice(&words, plan, run);
    if (frame->result == RESULT_PLACED && frame->reason.fitting > 0 && with_split)
        say_split(&words, plan, frame);
    if (frame->examined > 0 && !plan->kind.timed)
        say(&words, "; examined %" PRIu32, frame->examined);
    return words;
}

Words explain_step(const Plan *plan, const Run *run) {
    return explain(plan, run, false);
}

/* ---- In a buddy system ---- */

static void add_splits(Buffer *text, const Plan *plan, const Frame *frame) {
    const uint64_t given = layout_span(&plan->layout, &frame->block);
    const uint64_t offset = frame->block.offset;
    uint64_t span = layout_span(&plan->layout, &frame->reason.hole);
    buffer_add(text, "needs a block of %s. The smallest free one that fits is %s at %s%s.",
               terms_size(plan, given).text, terms_size(plan, span).text,
               terms_position(plan, offset).text,
               frame->reason.tied > 1 ? ", the lowest of that size" : "");
    for (; span > given; span /= 2)
        buffer_add(text, " Splits %s in two: %s at %s stays free.", terms_size(plan, span).text,
                   terms_size(plan, span / 2).text, terms_position(plan, offset + span / 2).text);
    buffer_add(text, " Takes %s at %s, and wastes %s.", terms_size(plan, given).text,
               terms_position(plan, offset).text,
               frame->block.waste > 0 ? terms_size(plan, frame->block.waste).text : "nothing");
}

static uint64_t buddy_of(uint64_t offset, uint64_t span) {
    return offset % (2 * span) == 0 ? offset + span : offset - span;
}

static void add_merges(Buffer *text, const Plan *plan, const Run *run) {
    const Blocks *blocks = &run->now.blocks;
    const Block *hole = blocks_holding(blocks, run->frame.block.offset);
    uint64_t offset = run->frame.block.offset;
    uint64_t span = layout_span(&plan->layout, &run->frame.block);
    buffer_add(text, "frees %s at %s.", terms_size(plan, span).text,
               terms_position(plan, offset).text);
    for (; span < layout_span(&plan->layout, hole); span *= 2, offset -= offset % span)
        buffer_add(text, " Its buddy at %s is free: they merge into %s.",
                   terms_position(plan, buddy_of(offset, span)).text,
                   terms_size(plan, 2 * span).text);
    if (span == plan->layout.size)
        return;
    const uint64_t buddy = buddy_of(offset, span);
    buffer_add(text, " Its buddy, %s at %s, is %s.", terms_size(plan, span).text,
               terms_position(plan, buddy).text,
               layout_span(&plan->layout, blocks_holding(blocks, buddy)) == span
                   ? "in use"
                   : "split, and partly in use");
    EACH_BLOCK(block, blocks)
        if (block->is_free && (block + 1 == hole || block == hole + 1))
            buffer_add(text,
                       " The free %s beside it, at %s, is not its buddy, so the two stay apart.",
                       terms_size(plan, layout_span(&plan->layout, block)).text,
                       terms_position(plan, block->offset).text);
}

/* ---- In any memory ---- */

static void add_result(Buffer *text, const Plan *plan, const Run *run) {
    const Frame *frame = &run->frame;
    if (frame->step.op == OP_FREE_SIZE && frame->result == RESULT_FREED)
        buffer_add(text, "%s ", terms_name(plan, frame->block.name));
    if (plan->kind.buddies && frame->result == RESULT_PLACED)
        add_splits(text, plan, frame);
    else if (plan->kind.buddies && frame->result == RESULT_FREED)
        add_merges(text, plan, run);
    else
        buffer_add(text, "%s", explain(plan, run, true).text);
}

/* ---- In time ---- */

Words explain_wait(const Plan *plan, const Run *run, const Try *try) {
    Words words = {""};
    say(&words, try == run->tries.at ? "waits from %s" : "still waits", terms_time(try->time).text);
    if (try->behind != NULL_NAME)
        say(&words, " behind %s: the queue is strict.", terms_name(plan, try->behind));
    else
        say(&words, ": %s.", lack_of_room(plan, layout_totals(&plan->layout, &try->found)).text);
    return words;
}

void explain_ended(Buffer *text, const Plan *plan, const Try *try) {
    const Blocks *ended = &try->ended;
    EACH_BLOCK(job, ended)
        buffer_add(text, "%s%s", terms_joint((size_t)(job - ended->at), ended->count),
                   terms_name(plan, job->name));
    buffer_add(text, " end%s at %s.", ended->count > 1 ? "" : "s", terms_time(try->time).text);
}

void explain_load(Buffer *text, const Plan *plan, const Run *run) {
    const Times *times = &run->frame.times;
    const bool waited = run->tries.count > 1;
    if (waited)
        explain_ended(text, plan, &run->tries.at[run->tries.count - 1]);
    buffer_add(text, "%s at %s, runs from %s to %s; ", waited ? " Loaded" : "loaded",
               terms_time(times->loaded).text, terms_time(times->starts).text,
               terms_time(times->ends).text);
    add_result(text, plan, run);
}

Buffer explain_fully(const Plan *plan, const Run *run) {
    const bool waited = run->tries.count > 0 && !run->tries.at->is_loaded;
    Buffer text = {0};
    if (waited)
        buffer_add(&text, "%s ", explain_wait(plan, run, run->tries.at).text);
    if (!plan->kind.timed)
        add_result(&text, plan, run);
    else if (run->frame.result == RESULT_FAILED)
        buffer_add(&text,
                   waited ? "It fails: it still waits when nothing is left to happen"
                          : "fails: it is larger than any %s at the start",
                   plan->kind.hole);
    else
        explain_load(&text, plan, run);
    return text;
}

void explain_heading(const View *view, const Runs *runs) {
    const Frame *frame = &runs->at->frame;
    putchar('\n');
    text_style(view, BOLD);
    text_wrap(view,
              view->plan->workload.parts == 0 ? terms_step(view->plan, frame->step).text
                                              : "each strategy's own",
              (size_t)printf("Step %" PRIu32 ": ", frame->number));
    text_style(view, NULL);
}

void explain_rover(const View *view, const Runs *runs, bool *told) {
    EACH_RUN(run, runs)
        if (!*told && names_rover(view->plan, run)) {
            text_repeat(' ', LABEL_WIDTH);
            text_wrap(view, formatted("(%s)", rule_of_rover(view->plan).text), LABEL_WIDTH);
            *told = true;
        }
}
