/* The table of the memory at the end. It has the totals that textbooks ask for, and what is left of
 * each numbered hole or partition. */
#include "parts.h"

#include <inttypes.h>
#include <string.h>

typedef enum Total { IN_USE, HEADERS, INTERNAL, FREE_MEMORY, UNUSED, EXTERNAL, TOTALS } Total;

/* Each name is in two parts, so that it can head a narrow column. */
static const char *const names[TOTALS][2] = {
    {"memory", "in use"},          {"", "headers"},
    {"internal", "fragmentation"}, {"free", "memory"},
    {"unused", "in all"},          {"external fragmentation", "(free - largest hole)"}};

static Figure figure_of(const Answer *answer, size_t run, Total total) {
    const Plan *plan = answer->plan;
    const Blocks *end = answer_blocks(answer, run, answer->length);
    const Totals totals = layout_totals(&plan->layout, end);
    const uint64_t headers = end->count - (plan->kind.buddies ? totals.holes : 0);
    const uint64_t values[] = {[IN_USE] = totals.used,
                               [HEADERS] = headers * plan->layout.header,
                               [INTERNAL] = totals.waste,
                               [FREE_MEMORY] = totals.free,
                               [UNUSED] = totals.waste + totals.free,
                               [EXTERNAL] = totals.free - totals.largest_hole};
    return terms_size(plan, values[total]);
}

static bool has_meaning(const Answer *answer, Total total) {
    const Plan *plan = answer->plan;
    bool can_waste = plan->kind.partitions || plan->kind.buddies || plan->layout.align > 1;
    for (size_t run = 0; run < answer->runs->count; run++)
        can_waste |= blocks_totals(answer_blocks(answer, run, answer->length)).waste > 0;
    if (total == IN_USE) /* holes by address do not say where the memory ends */
        return plan->layout.start != START_RANGES ||
               plan->workload.so_far.layout.size + plan->flags.size > 0;
    if (total == HEADERS)
        return plan->layout.header > 0;
    if (total == INTERNAL || total == UNUSED)
        return can_waste;
    return total != EXTERNAL || !plan->kind.partitions;
}

static void add_remains(Grid *grid, const Plan *plan, const Blocks *end, uint32_t hole) {
    const bool by_waste = plan->kind.partitions;
    Buffer cell = {0};
    for (const Block *block = blocks_holding(end, plan->blocks.at[hole - 1].offset);
         block < end->at + end->count && block->hole == hole; block++)
        if (block->is_free != by_waste)
            buffer_add(&cell, "%s%s", cell.length > 0 ? "+" : "",
                       terms_size(plan, by_waste ? block->waste : block->size).text);
    grid_add(grid, NULL, cell.length > 0 ? cell.text : by_waste ? "-" : "0");
    buffer_free(&cell);
}

static uint32_t count_holes(const Plan *plan) {
    return plan->kind.numbered ? (uint32_t)plan->blocks.count : 0;
}

Grid ending_grid(const Answer *answer) {
    const Plan *plan = answer->plan;
    const Runs *runs = answer->runs;
    const bool all_agree = answer_alike(answer, 0) == terms_every_run(runs);
    Grid grid = {.columns = 1 + (all_agree ? 1 : runs->count)};
    grid_add(&grid, NULL, "at the end");
    for (size_t run = 0; run + 1 < grid.columns; run++)
        grid_add(&grid, text_style_of(&runs->at[run]),
                 all_agree && runs->count > 1 ? "every strategy" : runs->at[run].label);
    for (uint32_t hole = 1; hole <= count_holes(plan); hole++) {
        grid_add(&grid, NULL,
                 formatted(plan->kind.partitions ? "wasted in partition %" PRIu32
                                                 : "free in hole %" PRIu32,
                           hole));
        for (size_t run = 0; run + 1 < grid.columns; run++)
            add_remains(&grid, plan, answer_blocks(answer, run, answer->length), hole);
    }
    for (Total total = IN_USE; total < TOTALS; total++) {
        if (!has_meaning(answer, total))
            continue;
        grid_add(
            &grid, NULL,
            formatted("%s%s%s", names[total][0], total != HEADERS ? " " : "", names[total][1]));
        for (size_t run = 0; run + 1 < grid.columns; run++)
            grid_add(&grid, NULL, figure_of(answer, run, total).text);
    }
    return grid;
}

/* ---- The same table in fewer lines: a row for each strategy, and the holes in one column ---- */

/* Column 0 gives the holes' numbers. */
static void add_holes(Grid *turned, const Grid *grid, size_t holes, size_t column) {
    Buffer line = {0};
    for (size_t hole = 1; hole <= holes; hole++) {
        size_t width = 2;
        for (size_t other = 1; other < grid->columns; other++)
            if (strlen(grid_text(grid, hole, other)) > width)
                width = strlen(grid_text(grid, hole, other));
        buffer_add(&line, "%*s", (int)width + (hole > 1),
                   column > 0 ? grid_text(grid, hole, column) : formatted("%zu", hole));
    }
    grid_add(turned, NULL, line.text);
    buffer_free(&line);
}

static Grid turn(const Answer *answer, const Grid *grid) {
    const size_t holes = count_holes(answer->plan);
    Grid turned = {.columns = grid_rows(grid) - holes + 1};
    for (size_t line = 0; line < 2; line++) {
        grid_add(&turned, NULL, line == 0 ? "at the" : "end");
        if (line == 0)
            grid_add(&turned, NULL,
                     answer->plan->kind.partitions ? "wasted in each" : "free in each hole");
        else
            add_holes(&turned, grid, holes, 0);
        for (Total total = IN_USE; total < TOTALS; total++)
            if (has_meaning(answer, total))
                grid_add(&turned, NULL, names[total][line]);
    }
    for (size_t column = 1; column < grid->columns; column++) {
        grid_add(&turned, grid->cells[column].style, grid_text(grid, 0, column));
        add_holes(&turned, grid, holes, column);
        for (size_t row = holes + 1; row < grid_rows(grid); row++)
            grid_add(&turned, NULL, grid_text(grid, row, column));
    }
    return turned;
}

void ending_print(const View *view, const Answer *answer) {
    Grid grid = ending_grid(answer);
    Grid turned = answer->plan->kind.numbered ? turn(answer, &grid) : (Grid){0};
    const Grid *shown = turned.count > 0 && grid_width(&turned) <= view->width ? &turned : &grid;
    grid_print(view, shown, 1, grid_rows(shown));
    grid_free(&turned);
    grid_free(&grid);
}
