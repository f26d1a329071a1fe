#include "metrics.h"

enum { COUNT = 0, MEAN = 1, RATIO = 4 }; /* decimals; a table shows a ratio as a percentage */

const MetricInfo metrics[METRICS] = {
    [STEPS] = {"steps", "steps", COUNT},
    [FAILED] = {"failed", "failed requests", COUNT},
    [PEAK_LIVE] = {"peak_live", "peak live bytes", COUNT},
    [PEAK_HEAP] = {"peak_heap", "peak heap bytes", COUNT},
    [UTILIZATION] = {"utilization", "utilization", RATIO},
    [HOLES] = {"holes", "holes", COUNT},
    [LARGEST_FREE] = {"largest_free", "largest hole", COUNT},
    [FREE_BYTES] = {"free", "free bytes", COUNT},
    [LIVE_BLOCKS] = {"live_blocks", "live blocks", COUNT},
    [ALLOCATED] = {"allocated", "allocated bytes", COUNT},
    [OVERHEAD] = {"overhead", "header bytes", COUNT},
    [INTERNAL_FRAGMENTATION] = {"internal_fragmentation", "internal fragmentation", RATIO},
    [EXTERNAL_FRAGMENTATION] = {"external_fragmentation", "external fragmentation", RATIO},
    [MEAN_HOLES] = {"mean_holes", "holes", MEAN},
    [MEAN_SMALL_HOLES] = {"mean_small_holes", "small holes", MEAN},
    [MEAN_HOLE_SIZE] = {"mean_hole_size", "hole size", MEAN},
    [MEAN_LARGEST_FREE] = {"mean_largest_free", "largest hole", MEAN},
    [MEAN_LIVE_BLOCKS] = {"mean_live_blocks", "live blocks", MEAN},
    [MEAN_ALLOCATED] = {"mean_allocated", "allocated bytes", MEAN},
    [MEAN_EXTERNAL_FRAGMENTATION] = {"mean_external_fragmentation", "external fragmentation",
                                     RATIO},
    [EXAMINED] = {"examined", "in all", COUNT},
    [EXAMINED_PER_REQUEST] = {"examined_per_request", "per request", MEAN},
};

bool metric_is_known(const Plan *plan, Metric metric) {
    return plan->walks_list || (metric != EXAMINED && metric != EXAMINED_PER_REQUEST);
}

static void add_metric(Grid *grid, Metric metric, const char *label, const Runs *runs) {
    const int decimals = metrics[metric].decimals;
    grid_add(grid, NULL, label);
    EACH_RUN(run, runs)
        grid_add(grid, NULL,
                 decimals == RATIO ? formatted("%.1f%%", 100 * run->summary.value[metric])
                                   : formatted("%.*f", decimals, run->summary.value[metric]));
}

Grid metrics_grid(const Runs *runs) {
    Grid grid = {.columns = 1 + runs->count};
    grid_add(&grid, NULL, "the whole run");
    EACH_RUN(run, runs)
        grid_add(&grid, NULL, formatted("%s fit", run->label));
    for (Metric metric = FAILED; metric <= UTILIZATION; metric++)
        add_metric(&grid, metric, metrics[metric].label, runs);
    return grid;
}

static void print_tenths(const View *view, const Runs *runs) {
    static const char *const titles[] = {"Bytes acquired", "Bytes free", "Free blocks"};
    for (size_t table = 0; view->tenths && table < COUNT_OF(titles); table++) {
        Grid grid = grid_of_figures(titles[table], runs);
        for (int i = 0; i < TENTHS; i++) {
            grid_add(&grid, NULL, formatted("  at %3d%%", 10 * (i + 1)));
            EACH_RUN(run, runs) {
                const Tenth *tenth = &run->summary.tenths[i];
                const size_t values[] = {tenth->heap, tenth->free, tenth->holes};
                grid_add(&grid, NULL, formatted("%zu", values[table]));
            }
        }
        grid_print_figures(view, &grid);
    }
}

void metrics_print(const View *view, const Runs *runs) {
    static const char *const sections[METRICS] = {[HOLES] = "At the end",
                                                  [MEAN_HOLES] = "Mean over the steps",
                                                  [EXAMINED] = "Blocks examined"};
    Grid grid = grid_of_figures("Summary", runs);
    for (Metric metric = STEPS; metric < METRICS && metric_is_known(view->plan, metric); metric++) {
        if (sections[metric] != NULL) {
            grid_add(&grid, NULL, sections[metric]);
            grid_end_row(&grid);
        }
        add_metric(&grid, metric,
                   formatted(metric == MEAN_SMALL_HOLES ? "  %s (<= %zu)" : "  %s",
                             metrics[metric].label, view->plan->small_hole),
                   runs);
    }
    print_tenths(view, runs);
    grid_print_figures(view, &grid);
}

static bool differs(Metric metric, const Runs *runs) {
    EACH_RUN(run, runs)
        if (run->summary.value[metric] != runs->at->summary.value[metric])
            return true;
    return false;
}

void metrics_print_differences(const View *view, const Runs *runs) {
    static const struct {
        Metric metric;
        const char *label;
    } rows[] = {{FAILED, "failed requests"},
                {PEAK_HEAP, "peak heap bytes"},
                {UTILIZATION, "utilization"},
                {HOLES, "holes at the end"},
                {LARGEST_FREE, "largest hole at the end"},
                {EXAMINED_PER_REQUEST, "blocks examined a request"}};
    const bool grows = view->plan->layout.max_size > view->plan->layout.size;
    Grid grid = grid_of_figures("Summary", runs);
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        if (rows[i].metric == UTILIZATION ? grows : differs(rows[i].metric, runs))
            add_metric(&grid, rows[i].metric, formatted("  %s", rows[i].label), runs);
    print_tenths(view, runs);
    grid_print_figures(view, &grid);
}
