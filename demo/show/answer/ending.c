/* The figures that books ask for at the end of an exercise. */
#include "parts.h"

typedef enum Total { IN_USE, HEADERS, INTERNAL, FREE_MEMORY, UNUSED, EXTERNAL, TOTALS } Total;

static uint64_t total_of(const Plan *plan, const Blocks *end, Total total) {
    const Totals totals = blocks_totals(end);
    const uint64_t values[] = {[IN_USE] = totals.used,
                               [HEADERS] = end->count * plan->layout.header,
                               [INTERNAL] = totals.waste,
                               [FREE_MEMORY] = totals.free,
                               [UNUSED] = totals.waste + totals.free,
                               [EXTERNAL] = totals.free - totals.largest_hole};
    return values[total];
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

Grid figures_grid(const Answer *answer) {
    static const char *const names[TOTALS] = {"memory in use",
                                              "headers",
                                              "internal fragmentation",
                                              "free memory",
                                              "unused in all (internal + free)",
                                              "external fragmentation (free - largest hole)"};
    const Runs *runs = answer->runs;
    const bool all_agree = answer_alike(answer, 0) == terms_every_run(runs);
    Grid grid = {.columns = 1 + (all_agree ? 1 : runs->count)};
    grid_add(&grid, NULL, "at the end");
    for (size_t run = 0; run + 1 < grid.columns; run++)
        grid_add(&grid, text_style_of(&runs->at[run]),
                 all_agree && runs->count > 1 ? "every strategy" : runs->at[run].label);
    for (Total total = IN_USE; total < TOTALS; total++) {
        if (!has_meaning(answer, total))
            continue;
        grid_add(&grid, NULL, names[total]);
        for (size_t run = 0; run + 1 < grid.columns; run++) {
            const Blocks *end = answer_blocks(answer, run, answer->length);
            grid_add(&grid, NULL,
                     terms_size(answer->plan, total_of(answer->plan, end, total)).text);
        }
    }
    return grid;
}
