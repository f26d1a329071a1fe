/* Prints the page's data as JSON. C makes every decision and sentence, so the page only draws.
 *
 *    {header, title, problem, rules, ..., tables: [...], conclusion,
 *     frames: [{step, request, runs: [{blocks, why, ...}, ...]}, ...]} */
#include "data.h"

#include "../show/answer/parts.h"
#include "../show/explain.h"
#include "../show/quote.h"
#include "../show/ranking.h"
#include "parts.h"
#include "strip.h"

#include <inttypes.h>
#include <string.h>

enum { SNAPSHOTS = 40, DUMP_ROWS = 60 };

static bool is_sampled(const Plan *plan) {
    return workload_length(&plan->workload) > PAGE_MOST_STEPS;
}

static const char *kind_name(const Plan *plan) {
    if (!plan_on_paper(plan))
        return "heap";
    return plan->kind.timed                            ? "times"
           : plan->kind.numbered || plan->kind.buddies ? plan->kind.name
                                                       : "map";
}

/* The sizes at each depth of a buddy system's tree. */
static void print_halves(const Plan *plan) {
    uint64_t span = plan->layout.size;
    printf(",\"halves\":[\"%s\"", terms_size(plan, span).text);
    while (span % 2 == 0)
        printf(",\"%s\"", terms_size(plan, span /= 2).text);
    putchar(']');
}

static const char *after_lines(const char *text, size_t lines) {
    while (lines-- > 0)
        text = strchr(text, '\n') + 1;
    return text;
}

/* Of a long dump, the rows around the step's block. */
static void print_dump(const Run *run) {
    const Blocks *blocks = &run->now.blocks;
    const size_t shown = blocks->count < DUMP_ROWS ? blocks->count : DUMP_ROWS;
    const size_t own = (size_t)(blocks_holding(blocks, run->frame.block.offset) - blocks->at);
    const size_t wanted = own < DUMP_ROWS ? 0 : own - DUMP_ROWS / 2;
    const size_t first = wanted < blocks->count - shown ? wanted : blocks->count - shown;
    const char *dump = run->now.dump;
    const char *rows = after_lines(dump, 1 + first);
    Buffer text = {0};
    if (shown < blocks->count)
        buffer_add(&text, "(rows %zu to %zu of %zu)\n", first + 1, first + shown, blocks->count);
    buffer_add(&text, "%.*s%.*s", (int)(after_lines(dump, 1) - dump), dump,
               (int)(after_lines(rows, shown) - rows), rows);
    quote_buffer("dump", text);
}

static void print_job(const Plan *plan, const Frame *frame) {
    printf(",\"job\":{\"arrives\":%s,\"loaded\":%s,\"starts\":%s,\"ends\":%s,\"offset\":%" PRIu64
           ",\"span\":%" PRIu64,
           terms_time(frame->times.arrives).text, terms_time(frame->times.loaded).text,
           terms_time(frame->times.starts).text, terms_time(frame->times.ends).text,
           frame->block.offset, plan->layout.header + frame->block.size);
    quote_member("name", terms_name(plan, frame->step.name));
    if (plan->kind.addressed)
        quote_member("at", terms_address(plan, &frame->block).text);
    putchar('}');
}

static void print_step(const Plan *plan, const Run *run) {
    const Frame *frame = &run->frame;
    quote_buffer("why", explain_fully(plan, run));
    if (!plan->kind.buddies)
        quote_member("uses", strategy_word(frame_strategy(frame, run->strategy)));
    if (frame->step.strategy != OWN_STRATEGY && plan->workload.parts == 0)
        fputs(",\"named\":1", stdout);
    if (plan->workload.parts > 0)
        quote_member("request", terms_step(plan, frame->step).text);
    if (frame->result == RESULT_FAILED)
        fputs(",\"failed\":1", stdout);
    if (plan->kind.timed && frame->result == RESULT_PLACED)
        print_job(plan, frame);
    quiz_print(plan, run);
}

static void print_run(const Plan *plan, const Run *run) {
    const bool is_step = !is_sampled(plan) && run->frame.number > 0;
    fputs("{\"blocks\":", stdout);
    strip_print_after(plan, run, is_step);
    if (run->now.dump != NULL)
        print_dump(run);
    if (plan->layout.order != ORDER_ADDRESS && !is_sampled(plan)) {
        Buffer list = {0};
        lists_add_holes(&list, plan, &run->now.blocks);
        quote_buffer("freeList", list);
    }
    if (is_step)
        print_step(plan, run);
    else if (is_sampled(plan))
        printf(",\"why\":\"size %s, blocks %zu, failed requests so far %" PRIu64 "\"",
               terms_size(plan, run->frame.heap_size).text, run->now.blocks.count,
               run->frame.failures);
    putchar('}');
}

static void print_frame(const Runs *runs, size_t *frames) {
    const Plan *plan = runs->plan;
    const Frame *frame = &runs->at->frame;
    if (!frame->has_blocks ||
        (is_sampled(plan) && frame->step.op == OP_STAT && *frames > PAGE_MOST_STEPS))
        return;
    printf("%s\n{\"step\":%" PRIu32, (*frames)++ > 0 ? "," : "", frame->number);
    if (frame->number > 0 && !is_sampled(plan))
        quote_member("request", plan->workload.parts > 0
                                    ? "each strategy's own"
                                    : formatted("%s%s", terms_step(plan, frame->step).text,
                                                terms_job(plan, frame->number - 1).text));
    EACH_RUN(run, runs) {
        fputs(run == runs->at ? ",\"runs\":[" : ",", stdout);
        print_run(plan, run);
    }
    fputs("]}", stdout);
}

void page_data_print(const View *view, Runs *runs) {
    const Plan *plan = view->plan;
    const bool on_paper = plan_on_paper(plan);
    printf("{\"steps\":%zu,\"sampled\":%d,\"predict\":%d,\"header\":%" PRIu64,
           workload_length(&plan->workload), is_sampled(plan), view->predict, plan->layout.header);
    quote_member("title", view->title);
    quote_member("kind", kind_name(plan));
    quote_member("holeWord", plan->kind.hole);
    wording_print(runs, !is_sampled(plan));
    if (plan->kind.buddies)
        print_halves(plan);
    EACH_RUN(run, runs)
        printf("%s\"%s\"", run == runs->at ? ",\"strategies\":[" : ",", run->label);

    fputs("],\"frames\":[", stdout);
    Answer answer;
    if (on_paper)
        answer_start(&answer, runs);
    for (size_t frames = 0; on_paper ? answer_next(&answer) : runs_next_all(runs);)
        print_frame(runs, &frames);

    fputs("],\"tables\":[", stdout);
    if (!on_paper)
        tables_print_heap(runs);
    else if (answer.length > 0)
        tables_print_answer(&answer, !is_sampled(plan));
    putchar(']');
    quote_buffer("conclusion",
                 on_paper ? conclusion(&answer, "The working") : ranking_of_children(runs));
    putchar('}');
    if (on_paper)
        answer_free(&answer);
}

Detail page_data_detail(const View *view) {
    return (Detail){.level = is_sampled(view->plan) ? LEVEL_FRAMES : LEVEL_BLOCKS,
                    .snapshots = SNAPSHOTS};
}
