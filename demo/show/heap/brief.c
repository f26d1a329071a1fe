/* The default output. A step on which the strategies agree gets one line, and any other step is
 * shown in full. At the end come the figures that differ, and what they mean. */
#include "../explain.h"
#include "../formats.h"
#include "../metrics.h"
#include "../ranking.h"
#include "bar.h"
#include "steps.h"

#include <inttypes.h>

typedef struct Told {
    bool agreed; /* on the step before, so that its snapshot is still owed */
    bool key, rover;
} Told;

static bool all_agree(const Runs *runs) {
    const Run *first = runs->at;
    const Step step = first->frame.step;
    EACH_RUN(run, runs) {
        const Step own = run->frame.step;
        if (!blocks_same(&run->now.blocks, &first->now.blocks) ||
            !blocks_same(&run->before.blocks, &first->before.blocks) || own.op != step.op ||
            own.name != step.name || own.size != step.size || own.strategy != step.strategy)
            return false;
    }
    return true;
}

static void print_agreed_step(const View *view, const Run *run) {
    enum { STEP_WIDTH = 14 };
    Words words = terms_step(view->plan, run->frame.step);
    const size_t width = text_width(words.text);
    say(&words, "%*s %s", width < STEP_WIDTH ? (int)(STEP_WIDTH - width) : 0, "",
        explain_place(view->plan, run).text);
    text_wrap(view, words.text, (size_t)printf("Step %" PRIu32 ": ", run->frame.number));
}

static void print_agreed_heap(const View *view, const Run *run, const Snapshot *heap, Told *told) {
    printf("\nEvery child's heap is now%s\n  all   ",
           told->key ? ":" : " (NAME=== is a block, ... is free):");
    bar_print(view, run, &heap->blocks,
              layout_end(&view->plan->layout, &heap->blocks.at[heap->blocks.count - 1]));
    printf("\n%s", heap->dump);
    told->key = true;
}

static void print_step(const View *view, const Runs *runs, Told *told) {
    const Run *first = runs->at;
    const bool agree = all_agree(runs);
    if (agree && (!told->agreed || first->frame.number == 1))
        puts("\nThe strategies agree on these steps:");
    if (agree) {
        print_agreed_step(view, first);
    } else {
        if (told->agreed)
            print_agreed_heap(view, first, &first->before, told);
        steps_print_reasons(view, runs);
        explain_rover(view, runs, &told->rover);
        steps_print_heaps(view, runs);
    }
    told->agreed = agree;
}

static void print_opening(const View *view, const Runs *runs) {
    const size_t length = workload_length(&view->plan->workload);
    Words words = {""};
    say(&words, "One child process for each of %s plays %s%zu step%s on a heap of its own.%s",
        terms_list(runs, terms_every_run(runs)).text,
        view->plan->workload.parts == 0 ? "the same " : "", length, length == 1 ? "" : "s",
        view->steps ? " Where they part ways, you see each one's reason and its DumpFreeList."
                    : "");
    text_wrap(view, words.text, 0);
    steps_print_heap(view);
}

static void show(const View *view, Runs *runs) {
    Told told = {.agreed = view->steps};
    Grid by_hole = grid_of_figures("By original hole", runs);
    print_opening(view, runs);
    while (runs_next_all(runs)) {
        if (view->steps && runs->at->frame.number > 0)
            print_step(view, runs, &told);
        steps_note_holes(runs, &by_hole);
    }
    if (told.agreed)
        print_agreed_heap(view, runs->at, &runs->at->now, &told);

    metrics_print_differences(view, runs);
    grid_print_figures(view, &by_hole);
    Buffer text = ranking_of_children(runs);
    putchar('\n');
    text_wrap(view, text.text, 0);
    text_wrap(view,
              view->steps ? "--verbose shows every step in full, and --summary every figure."
                          : "--summary shows every figure, and --steps every step.",
              0);
    buffer_free(&text);
}

const Format format_brief = {steps_detail, show};
