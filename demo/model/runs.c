#include "runs.h"

#include <stdlib.h>

void runs_create(Runs *runs, const Plan *plan, Detail detail, bool (*next)(Runs *, Run *)) {
    *runs = (Runs){plan, detail, allocate_zeroed(plan->strategy_count, sizeof(Run)), .next = next};
    for (size_t i = 0; i < plan->strategy_count; i++)
        runs->at[runs->count++] =
            (Run){.label = strategy_word(plan->strategies[i]), .strategy = plan->strategies[i]};
}

void run_turn_snapshots(Run *run) {
    const Snapshot spare = run->before;
    run->before = run->now;
    run->now = spare;
}

void run_replace_tries(Run *run, Tries tries) {
    for (size_t i = 0; i < run->tries.count; i++) {
        blocks_free(&run->tries.at[i].found);
        blocks_free(&run->tries.at[i].ended);
    }
    free(run->tries.at);
    run->tries = tries;
}

bool detail_wants_blocks(Detail detail, const Plan *plan, const Frame *frame) {
    const uint64_t length = workload_length(&plan->workload);
    const uint64_t count = detail.snapshots;
    return detail.level == LEVEL_BLOCKS ||
           (count > 0 && (frame->number == 0 || frame->step.op == OP_STAT ||
                          frame->number * count / length != (frame->number - 1) * count / length));
}

uint32_t detail_band(Detail detail) {
    return (uint32_t)((detail.peak + PICTURE_ROWS - 1) / PICTURE_ROWS);
}

bool runs_next(Runs *runs, Run *run) {
    check_output();
    return run->source != NULL && runs->next(runs, run);
}

bool runs_next_all(Runs *runs) {
    bool more = false;
    EACH_RUN(run, runs)
        more = runs_next(runs, run);
    return more;
}

void runs_finish(Runs *runs) {
    while (runs_next_all(runs))
        continue;
}

void runs_free(Runs *runs) {
    runs_finish(runs);
    EACH_RUN(run, runs) {
        blocks_free(&run->now.blocks);
        blocks_free(&run->before.blocks);
        run_replace_tries(run, (Tries){0});
        free(run->now.dump);
        free(run->before.dump);
    }
    free(runs->at);
    for (Reading reading = OTHER_KIND; reading < READINGS; reading++)
        if (runs->others[reading] != NULL)
            runs_free(runs->others[reading]);
}
