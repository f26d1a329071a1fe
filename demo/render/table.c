/* The default format: every step with the strategies side by side, then the summary. */
#include "bar.h"
#include "columns.h"
#include "explain.h"
#include "render.h"
#include "summary.h"
#include "text.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { LABEL_WIDTH = 8 };

void table_print_heap(const Job *job) {
    const MyHeapOptions *heap = &job->heap;
    printf("Heap: %zu bytes%s; header %zu, align %zu, min split %zu\n", heap->size,
           heap->max_size > heap->size ? ", growing" : "", job_header(job), heap->align,
           heap->min_split);
    if (job->workload.hole_count == 0)
        return;
    size_t column = (size_t)printf("Holes:");
    for (size_t hole = 0; hole < job->workload.hole_count; hole++) {
        if (column + 11 > job->width)
            column = (size_t)printf("\n      ");
        column += (size_t)printf(" %zu", job_hole_size(job, hole));
    }
    printf("\nAn allocated %zu-byte separator (|) keeps each two from merging.\n", heap->align);
}

static void print_label(const Child *child) {
    text_style(child->job, text_strategy_style(child->strategy));
    printf("  %-*s", LABEL_WIDTH - 2, MyHeapStrategyName(child->strategy));
    text_style(child->job, NULL);
}

static void print_outcomes(const Crew *crew) {
    const Job *job = crew->job;
    const bool same_request = job->workload.parts == 0;
    text_style(job, BOLD);
    const int indent = printf("Step %" PRIu32 ": ", crew->children->outcome.number);
    text_wrap(job,
              same_request ? explain_request(job, crew->children->outcome.step).text
                           : "each strategy's own",
              (size_t)indent);
    text_style(job, NULL);
    for (const Child *child = crew->children; child < crew->children + crew->count; child++) {
        print_label(child);
        if (!same_request) {
            text_wrap(job, explain_request(job, child->outcome.step).text, LABEL_WIDTH);
            text_repeat(' ', LABEL_WIDTH);
        }
        text_style(job, child->outcome.error != MY_HEAP_OK ? RED : NULL);
        text_wrap(job, explain_outcome(child).text, LABEL_WIDTH);
        text_style(job, NULL);
    }
    putchar('\n');
}

void table_print_step(Crew *crew) {
    putchar('\n');
    if (crew->children->outcome.number == 0)
        puts("Before the first step (NAME=== is a block, ... is free)");
    else
        print_outcomes(crew);

    uint32_t scale = 1;
    for (const Child *child = crew->children; child < crew->children + crew->count; child++)
        scale = child->outcome.heap_size > scale ? child->outcome.heap_size : scale;
    for (Child *child = crew->children; child < crew->children + crew->count; child++) {
        print_label(child);
        bar_print(child, scale, crew->job->width - LABEL_WIDTH - 2);
    }
    columns_print(crew);
}

/* One row of a `holes` exercise's answer: the size of the hole that each strategy chose. */
static void write_answer(const Crew *crew, FILE *out) {
    const Job *job = crew->job;
    const Words request = explain_request(job, crew->children->outcome.step);
    size_t used = SUMMARY_LABEL_WIDTH - 2;
    const size_t bytes = text_clip(request.text, &used);
    fprintf(out, "  %.*s%*s", (int)bytes, request.text, (int)(SUMMARY_LABEL_WIDTH - 2 - used), "");
    for (const Child *child = crew->children; child < crew->children + crew->count; child++) {
        const size_t hole = explain_original_hole(job, child->outcome.placed_at);
        if (hole > 0)
            fprintf(out, " %*zu", SUMMARY_CELL_WIDTH, job_hole_size(job, hole - 1));
        else
            fprintf(out, " %*s", SUMMARY_CELL_WIDTH,
                    child->outcome.error != MY_HEAP_OK ? "fails" : "new space");
    }
    fputc('\n', out);
}

void render_table(const Job *job) {
    const bool exercise = job->workload.hole_count > 0 && job->workload.parts == 0;
    char *answer = NULL;
    size_t answer_size = 0;
    FILE *answers = open_memstream(&answer, &answer_size);
    if (answers == NULL)
        die(EXIT_BROKE, "out of memory");

    Crew crew;
    crew_start(&crew, job,
               (Orders){.detail = job->steps ? DETAIL_DUMPS
                                  : exercise ? DETAIL_OUTCOMES
                                             : DETAIL_PROGRESS});
    table_print_heap(job);
    while (crew_hear_all(&crew)) {
        if (job->steps)
            table_print_step(&crew);
        if (exercise && crew.children->outcome.step.size > 0)
            write_answer(&crew, answers);
    }
    crew_finish(&crew);
    summary_print(crew.children, crew.count);

    fclose(answers);
    if (answer_size > 0) {
        summary_print_heading("By original hole", crew.children, crew.count);
        fputs(answer, stdout);
    }
    free(answer);
}
