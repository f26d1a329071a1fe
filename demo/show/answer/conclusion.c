/* What the results mean, in words that are worked out from them. */
#include "../ranking.h"
#include "parts.h"

#include <inttypes.h>
#include <stdlib.h>

/* A second try is the same request: it has the same name, and the same size. */
static void score_answer(uint64_t *score, const Answer *answer, size_t run) {
    uint64_t *waits_for = allocate_zeroed(answer->plan->workload.names.count, sizeof *waits_for);
    for (size_t step = 1; step <= answer->length; step++) {
        const Frame *frame = answer_frame(answer, run, step);
        const bool fails = frame->result == RESULT_FAILED;
        if (fails || frame_holds(frame)) {
            const bool is_retry = waits_for[frame->step.name] == frame->step.size;
            score[REQUESTS] += !is_retry;
            score[REFUSED] = score[REFUSED] + fails - is_retry;
            score[RETRIED] += is_retry && !fails;
        }
        waits_for[frame->step.name] = fails ? frame->step.size : 0;
    }
    free(waits_for);
    const Totals end = blocks_totals(answer_blocks(answer, run, answer->length));
    score[LARGEST] = end.largest_hole;
    score[USED] = end.used;
    score[WASTE] = end.waste;
    score[HEAP] = answer->runs->at[run].frame.heap_size;
}

static Scores scores_of(const Answer *answer) {
    Scores scores = {.runs = answer->runs};
    for (size_t run = 0; run < answer->runs->count; run++)
        score_answer(scores.of[run], answer, run);
    return scores;
}

static void add_examined(Buffer *text, const Answer *answer) {
    for (size_t run = 0; run < answer->runs->count; run++) {
        uint64_t examined = 0;
        for (size_t step = 1; step <= answer->length; step++)
            examined += answer_frame(answer, run, step)->examined;
        buffer_add(text, "%s %s %" PRIu64, run == 0 ? "\nHoles examined:" : ",",
                   answer->runs->at[run].label, examined);
    }
    buffer_add(text, ".");
}

/* The first request that every run skipped; or NULL. */
static const Frame *never_tried(const Answer *answer) {
    for (size_t step = 1; step <= answer->length; step++) {
        size_t run = 0;
        while (run < answer->runs->count &&
               answer_frame(answer, run, step)->result == RESULT_SKIPPED)
            run++;
        if (run == answer->runs->count)
            return answer_frame(answer, 0, step);
    }
    return NULL;
}

Buffer conclusion(const Answer *answer, const char *working) {
    const Plan *plan = answer->plan;
    if (plan->kind.timed)
        return schedule_conclusion(answer);
    const Scores scores = scores_of(answer);
    const Frame *skipped = never_tried(answer);
    const char *every = skipped != NULL ? "each request that is tried" : "every request";
    Buffer text = {0};
    if (scores.of[0][REQUESTS] > 0)
        ranking_add_winner(&text, &scores, every);
    else
        buffer_add(&text, skipped != NULL
                              ? "No request is tried."
                              : "There is no request yet. Add some, as in: requests 212K 417K");
    if (skipped != NULL)
        buffer_add(&text,
                   " %s asks for %s when it already has a block, so that is skipped: a second "
                   "block needs a name of its own.",
                   terms_name(plan, skipped->step.name), terms_size(plan, skipped->step.size).text);
    waits_explain(&text, answer, working);
    ranking_add_costs(&text, &scores);
    readings_compare_kind(&text, answer);
    readings_compare_rover(&text, answer);
    lists_add(&text, answer);
    if (plan->kind.buddies)
        buddies_ending(&text, answer);
    else if (scores.of[0][REQUESTS] > 0)
        add_examined(&text, answer);
    return text;
}
