/* Checks an exercise's extra rules: times, the buddy system and the order of the free list. */
#include "settle.h"

#include <stdlib.h>

/* A time with no step of its own is for the request after the one before. */
static Problem deal_times(Plan *plan, TimeKind kind) {
    const Workload *workload = &plan->workload;
    size_t step = 0;
    for (size_t i = 0; i < workload->so_far.times[kind]; i++) {
        const Time time = workload->times[kind][i];
        if (time.step != 0 && time.step <= step)
            return "a job has two times: give it 'for' and 'at', or 'times' and 'arrivals'";
        step = time.step != 0 ? time.step : step + 1;
        if (step > workload->so_far.steps)
            return problem("there are more %s than requests",
                           kind == ARRIVAL ? "arrivals" : "times");
        plan->jobs[step - 1].time[kind] = time.hundredths;
    }
    const bool is_list =
        step > 0 && workload->times[kind][workload->so_far.times[kind] - 1].step == 0;
    if (kind == ARRIVAL && is_list && step < workload->so_far.steps)
        return "there are fewer arrivals than requests";
    return NULL;
}

static Problem check_jobs(const Workload *workload) {
    bool *seen = allocate_zeroed(workload->names.count, sizeof *seen);
    Problem error = NULL;
    for (size_t i = 0; i < workload->so_far.regions; i++)
        seen[workload->regions[i].name] = true;
    for (size_t i = 0; error == NULL && i < workload->so_far.steps; i++) {
        const Step step = workload->steps[i];
        if (step.op != OP_ALLOC)
            error =
                problem("with times, a job leaves when it has run: drop '%s'", op_name(step.op));
        else if (seen[step.name] || step.size + step.hundredths == 0)
            error = problem("with times, each job needs a name of its own and a size: see '%s'",
                            workload_name(workload, step.name));
        seen[step.name] = true;
    }
    free(seen);
    return error;
}

static Problem settle_times(Plan *plan) {
    const Checkpoint *read = &plan->workload.so_far;
    free(plan->jobs);
    plan->jobs = NULL;
    plan->kind.timed = false;
    if (read->times[RUN_TIME] + read->times[ARRIVAL] + read->layout.cpus == 0 &&
        !read->layout.strict)
        return NULL;
    if (plan->layout.max_size > plan->layout.size)
        return "with times, the memory cannot grow: drop max-heap";
    Problem error = check_jobs(&plan->workload);
    if (error != NULL || (read->steps == 0 && read->times[RUN_TIME] == 0))
        return error;
    plan->jobs = allocate_zeroed(read->steps, sizeof(Job));
    plan->kind.timed = plan->lacks_times = true;
    if ((error = deal_times(plan, RUN_TIME)) != NULL || (error = deal_times(plan, ARRIVAL)) != NULL)
        return error;
    if (read->times[RUN_TIME] < read->steps)
        return problem("%zu of the %zu requests have a run time, and all need one. %s",
                       read->times[RUN_TIME], read->steps,
                       read->times[RUN_TIME] > 0 && plan->workload.times[RUN_TIME][0].step != 0
                           ? "Give each its own 'for', as in 'alloc J1 100K for 3'"
                           : "List one for each request after 'times', as in 'times 4 10 2'");
    plan->lacks_times = false;
    return NULL;
}

static Problem settle_buddy(const Plan *plan) {
    const Layout *layout = &plan->layout;
    const uint64_t bytes = layout->size / plan->grain;
    if ((bytes & (bytes - 1)) != 0 || layout->size % plan->grain != 0)
        return "a buddy system's size is a power of two";
    if (layout->smallest > layout->size)
        return "the smallest block is larger than the memory";
    if (layout->merge == CHOICE_NO || layout->resumes_after || layout->order != ORDER_ADDRESS ||
        layout->max_size > layout->size || layout->min_split > layout->align)
        return "a buddy system has rules of its own: drop merge, order, resume, max-heap and "
               "min-split";
    for (size_t i = 0; i < plan->workload.so_far.steps; i++) {
        const Step step = plan->workload.steps[i];
        if (step.op == OP_REALLOC || step.op == OP_COMPACT)
            return problem("a buddy system has no '%s': free a block, and ask for another",
                           op_name(step.op));
        if (step.strategy != OWN_STRATEGY)
            return "a buddy system chooses its own blocks: drop the request's strategy";
    }
    return NULL;
}

static Problem settle_order(const Plan *plan) {
    bool uses_next = plan->layout.resumes_after ||
                     (plan->strategy_count == 1 && plan->strategies[0] == FIT_NEXT);
    for (size_t i = 0; i < plan->workload.so_far.steps; i++)
        uses_next |= plan->workload.steps[i].strategy == FIT_NEXT;
    return uses_next ? "next fit runs only in address order" : NULL;
}

Problem rules_settle(Plan *plan) {
    const Problem error = plan->layout.start == START_BUDDY     ? settle_buddy(plan)
                          : plan->layout.order != ORDER_ADDRESS ? settle_order(plan)
                                                                : NULL;
    return error != NULL ? error : settle_times(plan);
}

const char *rules_doubt(const Plan *plan) {
    const Checkpoint *read = &plan->workload.so_far;
    if (!plan_on_paper(plan) || read->steps == 0)
        return NULL;
    if (plan_size_is_default(plan))
        return "no memory was given, so it is 8192 bytes. Start with 'memory SIZE' or 'holes "
               "SIZE...'";
    if (read->request_units.bare && (read->memory_units.large || read->request_units.large))
        return read->request_units.large ? "some requests have no unit, so they are read as bytes"
                                         : "the requests have no unit, so they are read as bytes";
    if (read->memory_units.bare && read->request_units.large)
        return "the memory has sizes with no unit, so they are read as bytes";
    return NULL;
}
