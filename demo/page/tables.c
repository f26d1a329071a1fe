/* Prints tables as JSON. A table is {caption, rows}. If it has `start`, row `start` + N is step N.
 * If it has `drawn`, the page draws the memory in each step's row. {caption, ends} asks for a
 * drawing of the final memory, once for each group of runs that agree. */
#include "../show/answer/parts.h"
#include "../show/metrics.h"
#include "../show/quote.h"
#include "parts.h"

#include <string.h>

/* Frees the grid. `more` has further members. */
static void print_table(const char *caption, Grid grid, size_t columns, const char *more) {
    for (size_t row = 0; row < grid_rows(&grid); row++) {
        fputs(row == 0 ? "{\"rows\":[" : ",", stdout);
        for (size_t column = 0; column < columns; column++) {
            const char *text = grid_text(&grid, row, column);
            putchar(column == 0 ? '[' : ',');
            quote_json(text, strlen(text), true);
        }
        putchar(']');
    }
    printf("]%s", more);
    quote_member("caption", caption);
    putchar('}');
    grid_free(&grid);
}

static void print_grid(const char *caption, Grid grid, const char *more) {
    print_table(caption, grid, grid.columns, more);
}

static void print_ends(const Answer *answer) {
    const Columns groups = answer_columns(answer, true);
    for (size_t i = 0; i < groups.count; i++) {
        printf("%s{\"run\":%zu", i == 0 ? "{\"ends\":[" : ",", groups.runs[i]);
        quote_member("title", terms_runs(answer->runs, groups.sets[i]).text);
        putchar('}');
    }
    fputs("],\"caption\":\"The memory at the end\"}", stdout);
}

static void print_placements(const Answer *answer) {
    if (answer->plan->kind.buddies)
        print_table("", buddies_rows(answer), BUDDY_FIGURES, ",\"start\":1,\"drawn\":1");
    else
        print_grid(placements_key(answer->plan).text, placements_steps(answer), ",\"start\":0");
}

void tables_print_answer(const Answer *answer, bool with_steps) {
    const Plan *plan = answer->plan;
    if (plan->kind.timed) {
        print_grid(schedule_key(plan).text, schedule_grid(&(View){.width = SIZE_MAX}, answer),
                   with_steps ? ",\"start\":0" : "");
        return;
    }
    if (with_steps) {
        print_placements(answer);
        putchar(',');
    }
    if (!plan->kind.numbered && !(with_steps && plan->kind.buddies)) {
        print_ends(answer);
        putchar(',');
    }
    print_grid("", ending_grid(answer), "");
}

void tables_print_heap(const Runs *runs) {
    print_grid("Utilization is the peak live bytes over the peak heap bytes.", metrics_grid(runs),
               "");
}
