#include "paper.h"

#include "step.h"
#include "timeline.h"

#include <stdlib.h>

typedef struct Sheet {
    Memory memory;
    Story *stories;  /* with times, where the frames are not in the order of events */
    uint32_t number; /* of the next frame */
} Sheet;

static void tell_story(Run *run, Story *story) {
    run->frame = story->frame;
    blocks_copy(&run->before.blocks, &story->before);
    blocks_copy(&run->now.blocks, &story->after);
    blocks_free(&story->before);
    blocks_free(&story->after);
    run_replace_tries(run, story->tries);
    run->frame.has_blocks = run->now.blocks.count > 0;
}

static void work_step(const Runs *runs, Run *run, Memory *memory, uint32_t number) {
    Frame *frame = &run->frame;
    *frame = (Frame){.number = number, .rover = memory->rover, .heap_size = memory->size};
    if (number > 0) {
        frame->step = plan_step(runs->plan, number - 1);
        step_work(memory, frame, run->strategy);
    }
    frame->has_blocks = detail_wants_blocks(runs->detail, runs->plan, frame);
    if (frame->has_blocks) {
        run_turn_snapshots(run);
        memory_list(memory, &run->now.blocks);
    }
}

static bool next_frame(Runs *runs, Run *run) {
    Sheet *sheet = run->source;
    if (sheet->number > workload_length(&runs->plan->workload)) {
        memory_free(&sheet->memory);
        free(sheet->stories);
        free(sheet);
        run->source = NULL;
        return false;
    }
    const uint64_t failures = run->frame.failures;
    if (sheet->stories != NULL && sheet->number > 0)
        tell_story(run, &sheet->stories[sheet->number - 1]);
    else
        work_step(runs, run, &sheet->memory, sheet->number);
    sheet->number++;
    run->frame.failures = failures + (run->frame.result == RESULT_FAILED);
    if (runs->detail.level == LEVEL_BLOCKS && run->frame.result == RESULT_PLACED)
        frame_survey(&run->frame, &run->before.blocks);
    return true;
}

/* A buddy system is one run, and next fit needs the list in address order. */
static void choose_runs(Runs *runs) {
    const Layout *layout = &runs->plan->layout;
    size_t kept = 0;
    EACH_RUN(run, runs)
        if (run->strategy != FIT_NEXT || layout->order == ORDER_ADDRESS)
            runs->at[kept++] = *run;
    runs->count = layout->start == START_BUDDY ? 1 : kept;
    if (layout->start == START_BUDDY)
        runs->at[0] = (Run){.label = "buddy", .strategy = FIT_BEST};
}

void paper_start(Runs *runs, const Plan *plan, Detail detail) {
    runs_create(runs, plan, detail, next_frame);
    choose_runs(runs);
    EACH_RUN(run, runs) {
        Sheet *sheet = run->source = allocate_zeroed(1, sizeof(Sheet));
        memory_create(&sheet->memory, plan);
        if (plan->jobs != NULL)
            sheet->stories = timeline_work(plan, run->strategy, detail);
    }
}

/* Changes a copy of the plan to that reading. Returns false if the reading does not apply. */
static bool apply_reading(Plan *plan, const Runs *runs, Reading reading) {
    Layout *layout = &plan->layout;
    bool has_next = false;
    EACH_RUN(run, runs)
        has_next |= run->strategy == FIT_NEXT;
    const Kind kind = plan->kind;
    switch (reading) {
    case OTHER_ROVER:
        layout->resumes_after = !layout->resumes_after;
        plan->strategies[0] = FIT_NEXT;
        plan->strategy_count = 1;
        return has_next && !kind.partitions;
    case OTHER_QUEUE:
        layout->strict = !layout->strict;
        return kind.timed;
    default:
        layout->start = kind.partitions ? START_HOLES : START_PARTITIONS;
        plan->kind = plan_kind(plan);
        return kind.partitions || plan->workload.may_be_partitions || (kind.numbered && kind.timed);
    }
}

void paper_start_readings(Readings *readings, const Plan *plan, Detail detail) {
    paper_start(&readings->runs, plan, detail);
    for (Reading reading = OTHER_KIND; reading < READINGS && detail.snapshots > 0; reading++) {
        readings->plans[reading] = *plan;
        if (!apply_reading(&readings->plans[reading], &readings->runs, reading))
            continue;
        readings->runs.others[reading] = &readings->others[reading];
        paper_start(&readings->others[reading], &readings->plans[reading],
                    (Detail){.level = LEVEL_FRAMES, .snapshots = 1});
    }
}
