#include "timeline.h"

#include "minima.h"
#include "step.h"

#include <stdlib.h>

#define NEVER ABSENT

/* A job's place in `arrivals` is also its place in the queue. Its place in `loads` is its turn to
 * start. */
typedef struct Timeline {
    const Plan *plan;
    Strategy strategy;
    Detail detail;
    Memory memory;
    uint64_t now, largest_at_start;
    uint32_t round;
    Blocks ended;              /* the jobs that left in this round */
    Story **arrivals, **loads; /* the jobs, in each of these orders */
    size_t count, arrived, loaded, started, running;
    size_t untold;  /* the jobs before this place in `arrivals` have all their failed tries noted */
    Minima needs;   /* the size that each waiting job needs, by its place in `arrivals` */
    Minima endings; /* the time at which each running job ends, by its place in `loads` */
} Timeline;

static int by_arrival(const void *a, const void *b) {
    const Frame *first = &(*(Story *const *)a)->frame;
    const Frame *second = &(*(Story *const *)b)->frame;
    if (first->times.arrives != second->times.arrives)
        return first->times.arrives < second->times.arrives ? -1 : 1;
    return first->number < second->number ? -1 : 1;
}

static void list_blocks(const Timeline *timeline, const Story *job, Blocks *blocks) {
    if (detail_wants_blocks(timeline->detail, timeline->plan, &job->frame))
        memory_list(&timeline->memory, blocks);
}

static void refuse(Timeline *timeline, Story *job, Failure why) {
    step_fail(&timeline->memory, &job->frame);
    job->frame.failure = why;
    job->frame.rover = timeline->memory.rover;
    list_blocks(timeline, job, &job->before);
    list_blocks(timeline, job, &job->after);
}

static void let_leave(Timeline *timeline) {
    timeline->ended.count = 0;
    for (size_t i; (i = minima_first(&timeline->endings, timeline->now)) != NOWHERE;) {
        Frame leaving = {.step = {.op = OP_FREE, .name = timeline->loads[i]->frame.step.name}};
        step_work(&timeline->memory, &leaving, timeline->strategy);
        blocks_add(&timeline->ended, leaving.block);
        minima_set(&timeline->endings, i, ABSENT);
        timeline->running--;
    }
}

static uint64_t next_arrival(const Timeline *timeline) {
    return timeline->arrived < timeline->count
               ? timeline->arrivals[timeline->arrived]->frame.times.arrives
               : NEVER;
}

static void let_arrive(Timeline *timeline) {
    for (; next_arrival(timeline) == timeline->now; timeline->arrived++) {
        Story *job = timeline->arrivals[timeline->arrived];
        const uint64_t need = layout_payload(&timeline->plan->layout, job->frame.step.size);
        if (need > timeline->largest_at_start)
            refuse(timeline, job, FAILURE_TOO_LARGE);
        else
            minima_set(&timeline->needs, timeline->arrived, need);
    }
}

static void note_try(const Timeline *timeline, Story *job, bool is_loaded, uint32_t behind) {
    Tries *tries = &job->tries;
    if (timeline->detail.level != LEVEL_BLOCKS)
        return;
    tries->at = reserve(tries->at, &tries->capacity, tries->count + 1, sizeof(Try));
    Try *try = &tries->at[tries->count++];
    *try =
        (Try){timeline->now, timeline->round, behind, is_loaded, .rover = timeline->memory.rover};
    list_blocks(timeline, job, &try->found);
    blocks_copy(&try->ended, &timeline->ended);
}

static void load(Timeline *timeline, Story *job) {
    note_try(timeline, job, true, NULL_NAME);
    list_blocks(timeline, job, &job->before);
    step_work(&timeline->memory, &job->frame, timeline->strategy);
    list_blocks(timeline, job, &job->after);
    job->frame.times.loaded = timeline->now;
    timeline->loads[timeline->loaded++] = job;
}

static size_t queue_front(const Timeline *timeline) {
    return minima_first(&timeline->needs, ABSENT - 1);
}

/* The first waiting job that fits, unless a strict queue has another before it; or NOWHERE. */
static size_t next_to_load(const Timeline *timeline) {
    const size_t first =
        minima_first(&timeline->needs, blocks_totals(&timeline->memory.holes).largest_hole);
    return timeline->plan->layout.strict && first != queue_front(timeline) ? NOWHERE : first;
}

static bool needs_failed_try(const Timeline *timeline, size_t place) {
    return timeline->detail.level == LEVEL_BLOCKS &&
           minima_get(&timeline->needs, place) != ABSENT &&
           timeline->arrivals[place]->tries.count < MOST_FAILED_TRIES;
}

/* Unless a job has ended, only the new jobs, from `first_new` on, can find anything new. */
static void try_queue(Timeline *timeline, size_t first_new) {
    size_t place = timeline->ended.count > 0 ? timeline->untold : first_new;
    for (size_t next = 0; next != NOWHERE;) {
        next = next_to_load(timeline);
        const size_t front = queue_front(timeline);
        for (; place < next && place < timeline->arrived; place++)
            if (needs_failed_try(timeline, place))
                note_try(timeline, timeline->arrivals[place], false,
                         timeline->plan->layout.strict && place > front
                             ? timeline->arrivals[front]->frame.step.name
                             : NULL_NAME);
        if (next != NOWHERE) {
            minima_set(&timeline->needs, next, ABSENT);
            load(timeline, timeline->arrivals[next]);
        }
    }
    while (timeline->untold < timeline->arrived && !needs_failed_try(timeline, timeline->untold))
        timeline->untold++;
}

static void let_start(Timeline *timeline) {
    const uint64_t cpus = timeline->plan->layout.cpus;
    for (; timeline->started < timeline->loaded && (cpus == 0 || timeline->running < cpus);
         timeline->running++) {
        Frame *job = &timeline->loads[timeline->started]->frame;
        job->times.starts = timeline->now;
        job->times.ends = timeline->now + timeline->plan->jobs[job->number - 1].time[RUN_TIME];
        minima_set(&timeline->endings, timeline->started++, job->times.ends);
    }
}

static uint64_t next_moment(const Timeline *timeline) {
    const uint64_t ending = minima_least(&timeline->endings);
    return ending < next_arrival(timeline) ? ending : next_arrival(timeline);
}

Story *timeline_work(const Plan *plan, Strategy strategy, Detail detail) {
    const size_t count = workload_length(&plan->workload);
    Story *stories = allocate_zeroed(count, sizeof *stories);
    Timeline timeline = {plan,
                         strategy,
                         detail,
                         .largest_at_start = blocks_totals(&plan->blocks).largest_hole,
                         .arrivals = allocate_zeroed(count, sizeof(Story *)),
                         .loads = allocate_zeroed(count, sizeof(Story *)),
                         .count = count,
                         .needs = minima_create(count),
                         .endings = minima_create(count)};
    memory_create(&timeline.memory, plan);
    for (uint32_t i = 0; i < count; i++) {
        stories[i].frame = (Frame){.step = plan_step(plan, i),
                                   .number = i + 1,
                                   .heap_size = plan->layout.size,
                                   .times.arrives = plan->jobs[i].time[ARRIVAL]};
        timeline.arrivals[i] = &stories[i];
    }
    qsort(timeline.arrivals, count, sizeof(Story *), by_arrival);

    for (uint64_t last = NEVER; (timeline.now = next_moment(&timeline)) != NEVER;
         last = timeline.now) {
        const size_t first_new = timeline.arrived;
        timeline.round = timeline.now == last ? timeline.round + 1 : 0;
        let_leave(&timeline);
        let_arrive(&timeline);
        try_queue(&timeline, first_new);
        let_start(&timeline);
    }
    for (size_t place = 0; place < count; place++)
        if (minima_get(&timeline.needs, place) != ABSENT)
            refuse(&timeline, timeline.arrivals[place], FAILURE_FULL);
    memory_free(&timeline.memory);
    blocks_free(&timeline.ended);
    free(timeline.arrivals);
    free(timeline.loads);
    free(timeline.needs.tree);
    free(timeline.endings.tree);
    return stories;
}
