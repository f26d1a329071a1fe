#include "plan.h"

#include <stdlib.h>

void plan_create(Plan *plan) {
    *plan = (Plan){.strategies = {FIT_BEST, FIT_WORST, FIT_FIRST, FIT_NEXT},
                   .strategy_count = STRATEGIES,
                   .small_hole = 100};
    workload_create(&plan->workload);
}

void plan_free(Plan *plan) {
    workload_free(&plan->workload);
    blocks_free(&plan->blocks);
    free(plan->jobs);
}

uint64_t round_up(uint64_t bytes, uint64_t step) {
    return bytes > MOST_ADDRESS ? bytes : (bytes + step - 1) / step * step;
}

uint64_t layout_payload(const Layout *layout, uint64_t request) {
    return request > MOST_ADDRESS
               ? request
               : round_up(layout->header + request, layout->align) - layout->header;
}

uint64_t layout_need(const Layout *layout, uint64_t request) {
    const uint64_t payload = layout_payload(layout, request);
    if (layout->start != START_BUDDY || payload > layout->size - layout->header)
        return payload;
    uint64_t span = layout->size;
    while (span / 2 >= layout->header + payload && span / 2 >= layout->smallest)
        span /= 2;
    return span - layout->header;
}

uint64_t layout_span(const Layout *layout, const Block *block) {
    return layout->header + block->size;
}

uint64_t layout_end(const Layout *layout, const Block *block) {
    return block->offset + layout_span(layout, block);
}

Totals layout_totals(const Layout *layout, const Blocks *blocks) {
    Totals totals = blocks_totals(blocks);
    if (layout->start == START_BUDDY && totals.holes > 0) {
        totals.free += totals.holes * layout->header;
        totals.largest_hole += layout->header;
    }
    return totals;
}

Step plan_step(const Plan *plan, size_t position) {
    Step step = plan->workload.steps[position];
    step.size = step.size * plan->grain + step.hundredths;
    return step;
}

bool plan_on_paper(const Plan *plan) {
    return plan->workload.is_exercise;
}

bool plan_size_is_default(const Plan *plan) {
    const Checkpoint *read = &plan->workload.so_far;
    return (plan->flags.size | plan->flags.max_size | read->layout.size | read->layout.max_size |
            read->regions) == 0 &&
           !plan->workload.grows;
}

Kind plan_kind(const Plan *plan) {
    Kind kind = {.numbered = workload_has_holes(&plan->workload),
                 .partitions = plan->layout.start == START_PARTITIONS,
                 .buddies = plan->layout.start == START_BUDDY,
                 .timed = plan->jobs != NULL};
    kind.addressed = !kind.numbered || !plan_on_paper(plan);
    kind.name = kind.partitions ? "partitions"
                : kind.numbered ? "holes"
                : kind.buddies  ? "buddy"
                                : "memory";
    kind.hole = kind.partitions ? "partition" : "hole";
    kind.place = kind.numbered ? kind.hole : "address";
    return kind;
}

uint32_t plan_hole_at(const Plan *plan, uint64_t offset) {
    const Block *block = blocks_holding(&plan->blocks, offset);
    return offset < layout_end(&plan->layout, block) ? block->hole : 0;
}

uint64_t plan_hole_size(const Plan *plan, uint32_t hole) {
    const size_t blocks_a_hole = plan_on_paper(plan) ? 1 : 2;
    return plan->blocks.at[(hole - 1) * blocks_a_hole].size;
}
