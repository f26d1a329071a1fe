/* Every step with the strategies side by side, then the whole summary. */
#include "steps.h"
#include "../explain.h"
#include "../formats.h"
#include "../metrics.h"
#include "bar.h"

#include <inttypes.h>

void steps_print_heap(const View *view) {
    const Layout *layout = &view->plan->layout;
    printf("Heap: %" PRIu64 " bytes%s; header %" PRIu64 ", align %" PRIu64 ", min split %" PRIu64
           "%s\n",
           layout->size, layout->max_size > layout->size ? ", growing" : "", layout->header,
           layout->align, layout->min_split, layout->merge != CHOICE_NO ? "" : "; no merging");
    if (!view->plan->kind.numbered)
        return;
    size_t column = (size_t)printf("Holes:");
    for (uint32_t hole = 1; hole <= view->plan->workload.so_far.regions; hole++) {
        if (column + 11 > view->width)
            column = (size_t)printf("\n      ");
        column += (size_t)printf(" %" PRIu64, plan_hole_size(view->plan, hole));
    }
    printf("\nAn allocated %" PRIu64 "-byte separator (|) keeps each two from merging.\n",
           layout->align);
}

void steps_print_reasons(const View *view, const Runs *runs) {
    explain_heading(view, runs);
    EACH_RUN(run, runs) {
        text_label(view, run);
        if (view->plan->workload.parts > 0) {
            text_wrap(view, terms_step(view->plan, run->frame.step).text, LABEL_WIDTH);
            text_repeat(' ', LABEL_WIDTH);
        }
        text_style(view, run->frame.result == RESULT_FAILED ? RED : NULL);
        text_wrap(view, explain_step(view->plan, run).text, LABEL_WIDTH);
        text_style(view, NULL);
    }
}

void steps_print_heaps(const View *view, const Runs *runs) {
    puts(runs->at->frame.number == 0 ? "\nBefore the first step (NAME=== is a block, ... is free)"
                                     : "");
    uint64_t scale = 1;
    EACH_RUN(run, runs)
        scale = run->frame.heap_size > scale ? run->frame.heap_size : scale;
    EACH_RUN(run, runs) {
        text_label(view, run);
        bar_print(view, run, &run->now.blocks, scale);
    }
    dumps_print(view, runs);
}

void steps_print(const View *view, const Runs *runs) {
    if (runs->at->frame.number > 0)
        steps_print_reasons(view, runs);
    steps_print_heaps(view, runs);
}

static bool goes_by_hole(const Plan *plan) {
    return plan->kind.numbered && plan->workload.parts == 0;
}

void steps_note_holes(const Runs *runs, Grid *grid) {
    const Plan *plan = runs->plan;
    if (!goes_by_hole(plan) || runs->at->frame.step.size == 0)
        return;
    const Words step = terms_step(plan, runs->at->frame.step);
    size_t room = FIGURE_LABEL_WIDTH - 2;
    grid_add(grid, NULL, formatted("  %.*s", (int)text_clip(step.text, &room), step.text));
    EACH_RUN(run, runs) {
        const uint32_t hole = run->frame.block.hole;
        grid_add(grid, NULL,
                 hole > 0 ? terms_size(plan, plan_hole_size(plan, hole)).text
                 : run->frame.result == RESULT_FAILED ? "fails"
                                                      : "new space");
    }
}

Detail steps_detail(const View *view) {
    return (Detail){.level = view->steps                ? LEVEL_BLOCKS
                             : goes_by_hole(view->plan) ? LEVEL_FRAMES
                                                        : LEVEL_SUMMARY,
                    .with_means = !view->brief || view->plan->strategy_count == 1};
}

static void show(const View *view, Runs *runs) {
    Grid by_hole = grid_of_figures("By original hole", runs);
    steps_print_heap(view);
    while (runs_next_all(runs)) {
        if (view->steps)
            steps_print(view, runs);
        steps_note_holes(runs, &by_hole);
    }
    metrics_print(view, runs);
    grid_print_figures(view, &by_hole);
}

const Format format_table = {steps_detail, show};
