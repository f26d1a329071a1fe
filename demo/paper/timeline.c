#include "timeline.h"

#include "step.h"

#include <stdlib.h>

#define NEVER UINT64_MAX

typedef struct Line {
    Story **jobs;
    size_t first, end;
} Line;

typedef struct Timeline {
    const Plan *plan;
    Strategy strategy;
    bool with_blocks;
    Memory memory;
    uint64_t now, largest_at_start;
    uint32_t round;
    Blocks ended; /* in this round */
    Line coming, waiting, loaded, running;
} Timeline;

static void join(Line *line, Story *job) {
    line->jobs[line->end++] = job;
}

static int by_arrival(const void *a, const void *b) {
    const Frame *first = &(*(Story *const *)a)->frame;
    const Frame *second = &(*(Story *const *)b)->frame;
    if (first->times.arrives != second->times.arrives)
        return first->times.arrives < second->times.arrives ? -1 : 1;
    return first->number < second->number ? -1 : 1;
}

static void list_blocks(const Timeline *timeline, Blocks *blocks) {
    if (timeline->with_blocks)
        memory_list(&timeline->memory, blocks);
}

static void refuse(Timeline *timeline, Story *job, Failure why) {
    step_fail(&timeline->memory, &job->frame);
    job->frame.failure = why;
    job->frame.rover = timeline->memory.rover;
    list_blocks(timeline, &job->before);
    list_blocks(timeline, &job->after);
}

static void let_leave(Timeline *timeline) {
    Line *running = &timeline->running;
    size_t kept = 0;
    timeline->ended.count = 0;
    for (size_t i = 0; i < running->end; i++) {
        const Frame *job = &running->jobs[i]->frame;
        Frame leaving = {.step = {.op = OP_FREE, .name = job->step.name}};
        if (job->times.ends == timeline->now) {
            step_work(&timeline->memory, &leaving, timeline->strategy);
            blocks_add(&timeline->ended, leaving.block);
        } else {
            running->jobs[kept++] = running->jobs[i];
        }
    }
    running->end = kept;
}

static void let_arrive(Timeline *timeline) {
    Line *coming = &timeline->coming;
    while (coming->first < coming->end &&
           coming->jobs[coming->first]->frame.times.arrives == timeline->now) {
        Story *job = coming->jobs[coming->first++];
        if (layout_payload(&timeline->plan->layout, job->frame.step.size) >
            timeline->largest_at_start)
            refuse(timeline, job, FAILURE_TOO_LARGE);
        else
            join(&timeline->waiting, job);
    }
}

/* Unless a job has ended, a waiting one finds nothing new. */
static void note_try(const Timeline *timeline, Tries *tries, bool is_loaded, uint32_t behind) {
    const bool is_new = tries->count == 0 || timeline->ended.count > 0;
    if (!timeline->with_blocks || !(is_loaded || (is_new && tries->count < MOST_FAILED_TRIES)))
        return;
    tries->at = reserve(tries->at, &tries->capacity, tries->count + 1, sizeof(Try));
    Try *try = &tries->at[tries->count++];
    *try =
        (Try){timeline->now, timeline->round, behind, is_loaded, .rover = timeline->memory.rover};
    list_blocks(timeline, &try->found);
    blocks_copy(&try->ended, &timeline->ended);
}

static void load(Timeline *timeline, Story *job) {
    note_try(timeline, &job->tries, true, NULL_NAME);
    list_blocks(timeline, &job->before);
    step_work(&timeline->memory, &job->frame, timeline->strategy);
    list_blocks(timeline, &job->after);
    job->frame.times.loaded = timeline->now;
    join(&timeline->loaded, job);
}

static void try_queue(Timeline *timeline) {
    const Layout *layout = &timeline->plan->layout;
    Line *waiting = &timeline->waiting;
    uint64_t largest = blocks_totals(&timeline->memory.holes).largest_hole;
    size_t kept = 0;
    for (size_t i = 0; i < waiting->end; i++) {
        Story *job = waiting->jobs[i];
        const bool is_held_up = kept > 0 && layout->strict;
        if (is_held_up || layout_payload(layout, job->frame.step.size) > largest) {
            note_try(timeline, &job->tries, false,
                     is_held_up ? waiting->jobs[0]->frame.step.name : NULL_NAME);
            waiting->jobs[kept++] = job;
            continue;
        }
        load(timeline, job);
        largest = blocks_totals(&timeline->memory.holes).largest_hole;
    }
    waiting->end = kept;
}

static void let_start(Timeline *timeline) {
    const uint64_t cpus = timeline->plan->layout.cpus;
    Line *loaded = &timeline->loaded;
    while (loaded->first < loaded->end && (cpus == 0 || timeline->running.end < cpus)) {
        Story *job = loaded->jobs[loaded->first++];
        job->frame.times.starts = timeline->now;
        job->frame.times.ends =
            timeline->now + timeline->plan->jobs[job->frame.number - 1].time[RUN_TIME];
        join(&timeline->running, job);
    }
}

static uint64_t next_moment(const Timeline *timeline) {
    const Line *coming = &timeline->coming;
    uint64_t next =
        coming->first < coming->end ? coming->jobs[coming->first]->frame.times.arrives : NEVER;
    for (size_t i = 0; i < timeline->running.end; i++)
        if (timeline->running.jobs[i]->frame.times.ends < next)
            next = timeline->running.jobs[i]->frame.times.ends;
    return next;
}

Story *timeline_work(const Plan *plan, Strategy strategy, bool with_blocks) {
    const size_t count = workload_length(&plan->workload);
    Story *stories = allocate_zeroed(count, sizeof *stories);
    Story **room = allocate_zeroed(4 * count, sizeof(Story *));
    Timeline timeline = {plan,
                         strategy,
                         with_blocks,
                         .largest_at_start = blocks_totals(&plan->blocks).largest_hole,
                         .coming.jobs = room,
                         .waiting.jobs = room + count,
                         .loaded.jobs = room + 2 * count,
                         .running.jobs = room + 3 * count};
    memory_create(&timeline.memory, plan);
    for (uint32_t i = 0; i < count; i++) {
        stories[i].frame = (Frame){.step = plan_step(plan, i),
                                   .number = i + 1,
                                   .heap_size = plan->layout.size,
                                   .times.arrives = plan->jobs[i].time[ARRIVAL]};
        join(&timeline.coming, &stories[i]);
    }
    qsort(room, count, sizeof(Story *), by_arrival);

    for (uint64_t last = NEVER; (timeline.now = next_moment(&timeline)) != NEVER;
         last = timeline.now) {
        timeline.round = timeline.now == last ? timeline.round + 1 : 0;
        let_leave(&timeline);
        let_arrive(&timeline);
        try_queue(&timeline);
        let_start(&timeline);
    }
    for (size_t i = 0; i < timeline.waiting.end; i++)
        refuse(&timeline, timeline.waiting.jobs[i], FAILURE_FULL);
    memory_free(&timeline.memory);
    blocks_free(&timeline.ended);
    free(room);
    return stories;
}
