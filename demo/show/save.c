/* Writes the workload as a script. Flags that set the memory's size or rules become statements. */
#include "formats.h"
#include "text/terms.h"

#include <inttypes.h>
#include <string.h>

static void write_ranges(const Plan *plan, Buffer *out) {
    const char *before = "holes";
    EACH_BLOCK(block, &plan->blocks)
        if (block->is_free) {
            buffer_add(out, "%s %s-%s", before, terms_position(plan, block->offset).text,
                       terms_position(plan, layout_end(&plan->layout, block)).text);
            before = ",";
        }
}

static void write_regions(const Plan *plan, Buffer *out) {
    const Workload *workload = &plan->workload;
    const bool in_map = plan->layout.start == START_MAP;
    const char *verb = in_map ? "map" : plan->kind.name;
    for (size_t i = 0; i < workload->so_far.regions; i++) {
        const Region region = workload->regions[i];
        buffer_add(out, "%s", i == 0 ? verb : in_map ? "," : "");
        if (in_map)
            buffer_add(out, " %s",
                       region.name != NULL_NAME ? terms_name(plan, region.name) : "free");
        buffer_add(out, " %s",
                   terms_size(plan, region.size * plan->grain + region.hundredths).text);
    }
}

static void write_memory(const Plan *plan, Buffer *out) {
    const Checkpoint *read = &plan->workload.so_far;
    const Layout *layout = &plan->layout;
    if (read->regions == 0 || (read->layout.size | plan->flags.size) != 0)
        buffer_add(out, "%s %s\n", plan_on_paper(plan) ? plan->kind.name : "heap",
                   terms_size(plan, layout->size).text);
    if (layout->start == START_RANGES)
        write_ranges(plan, out);
    else
        write_regions(plan, out);
    buffer_add(out, "%s", read->regions > 0 ? "\n" : "");
    if (read->layout.smallest > 0)
        buffer_add(out, "smallest %s\n", terms_size(plan, layout->smallest).text);
    if (layout->max_size > layout->size)
        buffer_add(out, "max-heap %" PRIu64 "\n", layout->max_size / plan->grain);
    if (layout->base > 0)
        buffer_add(out, "base %s\n", terms_position(plan, 0).text);
    if (read->last != NULL_NAME)
        buffer_add(out, "last %s\n", terms_name(plan, read->last));
}

static void write_rules(const Plan *plan, Buffer *out) {
    const Layout *layout = &plan->layout;
    const uint64_t grain = plan->grain;
    if (!plan_on_paper(plan) || layout->header > 0 || layout->min_split > 1 || layout->align > 1)
        buffer_add(out, "header %" PRIu64 "\nalign %" PRIu64 "\nmin-split %" PRIu64 "\n",
                   layout->header / grain, (layout->align + grain - 1) / grain,
                   (layout->min_split + grain - 1) / grain);
    if (layout->merge == CHOICE_NO)
        buffer_add(out, "merge off\n");
    if (layout->order != ORDER_ADDRESS)
        buffer_add(out, "order %s\n", order_name(layout->order));
    if (layout->resumes_after)
        buffer_add(out, "resume after\n");
    if (layout->strict)
        buffer_add(out, "queue strict\n");
    if (layout->cpus > 0)
        buffer_add(out, "cpus %" PRIu64 "\n", layout->cpus);
}

void save_script(const Plan *plan, FILE *out) {
    const Workload *workload = &plan->workload;
    const size_t length = workload_length(workload);
    Buffer start = {0};
    write_memory(plan, &start);
    write_rules(plan, &start);
    fputs(start.text, out);
    buffer_free(&start);
    for (Strategy part = FIT_BEST; part < (workload->parts > 0 ? STRATEGIES : 1); part++) {
        if (workload->parts > 0)
            fprintf(out, "for %s\n", strategy_word(part));
        for (size_t i = 0; i < length && !ferror(out); i++)
            fprintf(out, "%s%s\n", terms_step(plan, plan_step(plan, part * length + i)).text,
                    terms_job(plan, i).text);
    }
}

static void write_times(const Plan *plan, Buffer *out) {
    for (TimeKind kind = ARRIVAL; kind < TIME_KINDS; kind++)
        for (size_t i = 0;
             i < workload_length(&plan->workload) && plan->workload.so_far.times[kind] > 0; i++)
            buffer_add(out, "%s %s",
                       i > 0             ? ""
                       : kind == ARRIVAL ? "\narrivals"
                                         : "\ntimes",
                       terms_time(plan->jobs[i].time[kind]).text);
}

void save_line(const Plan *plan, bool with_steps, Buffer *text) {
    const Checkpoint *read = &plan->workload.so_far;
    Buffer lines = {0};
    bool is_list = true; /* the steps are P1, P2, ..., so one "requests" can say them all */
    for (size_t i = 0; i < read->steps; i++) {
        const Step step = plan_step(plan, i);
        is_list &= step.op == OP_ALLOC && step.strategy == OWN_STRATEGY &&
                   strcmp(terms_name(plan, step.name), formatted("P%zu", i + 1)) == 0;
    }
    write_memory(plan, &lines);
    if (with_steps)
        write_rules(plan, &lines);
    for (size_t i = 0; with_steps && i < read->steps; i++)
        if (is_list)
            buffer_add(&lines, "%s %s", i == 0 ? "requests" : "",
                       terms_size(plan, plan_step(plan, i).size).text);
        else
            buffer_add(&lines, "%s%s\n", terms_step(plan, plan_step(plan, i)).text,
                       terms_job(plan, i).text);
    if (with_steps && is_list && plan->kind.timed)
        write_times(plan, &lines);
    for (const char *c = lines.text; *c != '\0'; c++)
        if (*c != '\n' || c[1] != '\0')
            buffer_add(text, *c != '\n' ? "%c" : "; ", *c);
    buffer_free(&lines);
}

static void show(const View *view, Runs *runs) {
    (void)runs;
    save_script(view->plan, stdout);
}

const Format format_script = {NULL, show};
