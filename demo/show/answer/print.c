/* An exercise's answer: the memory as given, the placements, what is left, and the conclusion. */
#include "../explain.h"
#include "../formats.h"
#include "parts.h"

static bool shows_working(const View *view) {
    return view->steps && !view->brief;
}

static void print_text(const View *view, Buffer text, size_t indent) {
    if (text.length > 0)
        text_wrap(view, text.text, indent);
    buffer_free(&text);
}

static void print_working(const View *view, const Runs *runs, bool *told_of_rover) {
    if (runs->at->frame.number == 0 || runs->at->frame.step.op == OP_STAT)
        return;
    explain_heading(view, runs);
    EACH_RUN(run, runs) {
        text_label(view, run);
        print_text(view, explain_fully(view->plan, run), LABEL_WIDTH);
        Buffer holes = {0};
        lists_add_holes(&holes, view->plan, &run->now.blocks);
        print_text(view, holes,
                   (size_t)printf("%*sfree%s: ", LABEL_WIDTH, "",
                                  view->plan->layout.order != ORDER_ADDRESS ? " list" : ""));
    }
    explain_rover(view, runs, told_of_rover);
}

static void print_key(const View *view, const char *key) {
    text_style(view, DIM);
    text_wrap(view, key, 0);
    text_style(view, NULL);
}

static void print_placements(const View *view, const Answer *answer) {
    const bool with_steps = view->steps || view->brief;
    if (with_steps && answer->length > 0)
        print_key(view, placements_key(view->plan).text);
    else
        putchar('\n');
    placements_print(view, answer, with_steps);
}

static void print_schedule(const View *view, const Answer *answer) {
    Grid grid = schedule_grid(view, answer);
    print_key(view, schedule_key(view->plan).text);
    grid_print(view, &grid, view->steps || view->brief ? 1 : answer->length + 2, grid_rows(&grid));
    grid_free(&grid);
}

static void show(const View *view, Runs *runs) {
    const Plan *plan = view->plan;
    Answer answer;
    bool told_of_rover = false;
    print_text(view, given_notes(plan), 0);
    /* After a question, "Read as" has listed the holes, unless a header or rounding changes them.
     */
    if (!plan->workload.was_question || plan->layout.header > 0 || plan->layout.align > 1)
        print_text(view, given_text(plan, view->brief), (size_t)printf("%-9s ", plan->kind.name));
    answer_start(&answer, runs);
    while (answer_next(&answer))
        if (shows_working(view))
            print_working(view, runs, &told_of_rover);
    if (shows_working(view))
        putchar('\n');
    if (plan->kind.timed)
        print_schedule(view, &answer);
    else if (plan->kind.buddies)
        buddies_print(view, &answer);
    else
        print_placements(view, &answer);
    if (!plan->kind.timed && answer.length > 0)
        ending_print(view, &answer);
    print_text(view, conclusion(&answer, "--steps"), 0);
    answer_free(&answer);
}

static Detail detail(const View *view) {
    const bool every_step = shows_working(view) || (view->steps && view->plan->kind.buddies);
    return (Detail){.level = every_step ? LEVEL_BLOCKS : LEVEL_FRAMES, .snapshots = 1};
}

const Format format_answer = {detail, show};
