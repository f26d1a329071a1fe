/*    {header, title, problem..., frames: [{step, request, runs: [{blocks, why...}, ...]}, ...],
 *     tables: [{caption, rows}, ...], conclusion}
 *
 * Every decision and sentence about the memory is made here, so that the page only draws. */
#include "data.h"

#include "../show/answer/parts.h"
#include "../show/explain.h"
#include "../show/metrics.h"
#include "../show/quote.h"
#include "../show/ranking.h"
#include "strip.h"

#include <inttypes.h>
#include <string.h>

enum { SNAPSHOTS = 40, DUMP_ROWS = 60, TABLE_WIDTH = 120, BUDDY_WIDTH = 72 };

static bool is_sampled(const Plan *plan) {
    return workload_length(&plan->workload) > PAGE_MOST_STEPS;
}

static void print_buffer(const char *key, Buffer text) {
    quote_member(key, text.length > 0 ? text.text : "");
    buffer_free(&text);
}

/* ---- The problem ---- */

static const char *kind_name(const Plan *plan) {
    if (!plan_on_paper(plan))
        return "heap";
    return plan->kind.timed                            ? "times"
           : plan->kind.numbered || plan->kind.buddies ? plan->kind.name
                                                       : "map";
}

static Buffer state_problem(const Plan *plan) {
    const Layout *layout = &plan->layout;
    Buffer text = {0};
    if (!plan_on_paper(plan)) {
        buffer_add(&text, "Heap: %" PRIu64 " bytes%s; header %" PRIu64 ", align %" PRIu64,
                   layout->size, layout->max_size > layout->size ? ", growing" : "", layout->header,
                   layout->align);
        return text;
    }
    Words kind = {""};
    say(&kind, "%s", plan->kind.name);
    Buffer given = given_text(plan, is_sampled(plan));
    text = given_notes(plan);
    buffer_add(&text, "%s %s", terms_capital(kind).text, given.text);
    buffer_free(&given);
    for (size_t i = 0; i < workload_length(&plan->workload) && !is_sampled(plan); i++)
        buffer_add(&text, "%s%s%s", i == 0 ? "\nThen: " : ", ",
                   placements_label(plan, plan_step(plan, i)).text, terms_job(plan, i).text);
    return text;
}

/* The sizes at each depth of a buddy system's tree. */
static void print_halves(const Plan *plan) {
    uint64_t span = plan->layout.size;
    printf(",\"halves\":[\"%s\"", terms_size(plan, span).text);
    while (span % 2 == 0)
        printf(",\"%s\"", terms_size(plan, span /= 2).text);
    putchar(']');
}

/* ---- The frames ---- */

static void print_dump(const Snapshot *snapshot) {
    const char *end = snapshot->dump;
    for (size_t line = 0; line <= snapshot->blocks.count && line <= DUMP_ROWS; line++)
        end = strchr(end, '\n') + 1;
    fputs(",\"dump\":", stdout);
    quote_json(snapshot->dump, (size_t)(end - snapshot->dump), true);
}

/* With fewer than two holes there is nothing to choose. */
static void print_question(const Plan *plan, const Run *run) {
    size_t holes = 0;
    EACH_BLOCK(block, &run->before.blocks)
        holes += block->is_free;
    if (holes < 2 || !strip_shows_choice(plan, run))
        return;
    fputs(",\"question\":{\"blocks\":", stdout);
    strip_print_before(plan, run);
    quote_member("rule", explain_rule(plan, frame_strategy(&run->frame, run->strategy)).text);
    quote_member("tie", explain_tie(plan));
    putchar('}');
}

static void print_job(const Plan *plan, const Frame *frame) {
    printf(",\"job\":{\"arrives\":%s,\"loaded\":%s,\"ends\":%s,\"offset\":%" PRIu64
           ",\"span\":%" PRIu64,
           terms_time(frame->times.arrives).text, terms_time(frame->times.loaded).text,
           terms_time(frame->times.ends).text, frame->block.offset,
           plan->layout.header + frame->block.size);
    quote_member("name", terms_name(plan, frame->step.name));
    putchar('}');
}

static void print_step(const Plan *plan, const Run *run) {
    const Frame *frame = &run->frame;
    print_buffer("why", explain_fully(plan, run));
    if (!plan->kind.buddies)
        quote_member("uses", strategy_word(frame_strategy(frame, run->strategy)));
    if (plan->workload.parts > 0)
        quote_member("request", terms_step(plan, frame->step).text);
    if (frame->result == RESULT_FAILED)
        fputs(",\"failed\":1", stdout);
    if (plan->kind.timed && frame->result == RESULT_PLACED)
        print_job(plan, frame);
    print_question(plan, run);
}

static void print_run(const Plan *plan, const Run *run) {
    const bool is_step = !is_sampled(plan) && run->frame.number > 0;
    printf("{\"heap\":%" PRIu64 ",\"blocks\":", run->frame.heap_size);
    strip_print_after(plan, run, is_step);
    if (run->now.dump != NULL)
        print_dump(&run->now);
    if (is_step)
        print_step(plan, run);
    else if (is_sampled(plan))
        printf(",\"why\":\"size %s, in %zu blocks; %" PRIu64 " failed requests so far\"",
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
                                    : problem("%s%s", terms_step(plan, frame->step).text,
                                              terms_job(plan, frame->number - 1).text));
    EACH_RUN(run, runs) {
        fputs(run == runs->at ? ",\"runs\":[" : ",", stdout);
        print_run(plan, run);
    }
    fputs("]}", stdout);
}

/* ---- The tables ---- */

/* Frees the grid. Row `start` + N is step N, unless `start` is negative. */
static void print_table(const char *caption, Grid grid, int start) {
    printf("{\"start\":%d", start);
    quote_member("caption", caption);
    for (size_t row = 0; row < grid_rows(&grid); row++) {
        fputs(row == 0 ? ",\"rows\":[" : ",", stdout);
        for (size_t column = 0; column < grid.columns; column++) {
            const char *text = grid_text(&grid, row, column);
            putchar(column == 0 ? '[' : ',');
            quote_json(text, strlen(text), true);
        }
        putchar(']');
    }
    fputs("]}", stdout);
    grid_free(&grid);
}

static void print_answer(const Answer *answer) {
    const Plan *plan = answer->plan;
    const View view = {.plan = plan, .width = TABLE_WIDTH};
    const bool with_steps = !is_sampled(plan);
    if (plan->kind.timed)
        print_table(schedule_key(plan).text, schedule_grid(&view, answer), with_steps ? 0 : -1);
    else if (plan->kind.buddies)
        print_table("", buddies_grid(&(View){.plan = plan, .width = BUDDY_WIDTH}, answer),
                    with_steps ? 1 : -1);
    else
        print_table(with_steps ? placements_key(plan) : "",
                    placements_grid(&view, answer, with_steps), with_steps ? 0 : -1);
    if (!plan->kind.timed && plan->kind.numbered) {
        putchar(',');
        print_table("", remains_grid(answer), -1);
    }
    if (!plan->kind.timed) {
        putchar(',');
        print_table("", figures_grid(answer), -1);
    }
}

void page_data_print(const View *view, Runs *runs) {
    const Plan *plan = view->plan;
    const bool on_paper = plan_on_paper(plan);
    printf("{\"steps\":%zu,\"sampled\":%d,\"predict\":%d,\"header\":%" PRIu64,
           workload_length(&plan->workload), is_sampled(plan), view->predict, plan->layout.header);
    quote_member("title", view->title);
    quote_member("kind", kind_name(plan));
    quote_member("holeWord", plan->kind.hole);
    print_buffer("problem", state_problem(plan));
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
        print_table("Utilization is the peak live bytes over the peak heap bytes.",
                    metrics_grid(runs), -1);
    else if (answer.length > 0)
        print_answer(&answer);
    putchar(']');
    print_buffer("conclusion",
                 on_paper ? conclusion(&answer, "The working") : ranking_of_children(runs));
    putchar('}');
    if (on_paper)
        answer_free(&answer);
}

Detail page_data_detail(const View *view) {
    return (Detail){.level = is_sampled(view->plan) ? LEVEL_FRAMES : LEVEL_BLOCKS,
                    .snapshots = SNAPSHOTS};
}
