/* Books differ on what a partition is, and on where next fit goes on. If the other reading would
 * change the answer, the answer says so, and gives the line to type. */
#include "../formats.h"
#include "parts.h"

#include <inttypes.h>

/* ---- Holes or partitions ---- */

enum { MOST_STEPS_TO_TYPE = 20 };

void readings_compare_kind(Buffer *text, const Answer *answer) {
    if (answer->runs->others[OTHER_KIND] == NULL)
        return;
    Answer other;
    answer_read(&other, answer->runs->others[OTHER_KIND]);
    bool others_wait = false;
    bool go_elsewhere = false;
    for (size_t step = 1; step <= answer->length; step++)
        for (size_t run = 0; run < answer->runs->count; run++) {
            const Frame *here = answer_frame(answer, run, step);
            const Frame *there = answer_frame(&other, run, step);
            others_wait |= (here->result == RESULT_FAILED) != (there->result == RESULT_FAILED) ||
                           here->times.loaded != there->times.loaded;
            go_elsewhere |= here->block.hole != there->block.hole;
        }
    if (others_wait || go_elsewhere) {
        const bool is_whole =
            answer->plan->workload.was_question || answer->length <= MOST_STEPS_TO_TYPE;
        buffer_add(text, "\nIf your book %s, the %s differ. %s:\n" TEXT_TO_TYPE,
                   other.plan->kind.partitions ? "puts only one job in each"
                                               : "reuses what a job leaves",
                   others_wait ? "waits" : "places",
                   is_whole ? "Type this instead" : "Replace the list with");
        save_line(other.plan, is_whole, text);
    }
    answer_free(&other);
}

/* ---- Where next fit goes on ---- */

/* The place inside a numbered hole is not shown, so it is no difference. */
static bool look_alike(const Plan *plan, const Frame *here, const Frame *there) {
    Frame placed = *there;
    if (plan->kind.numbered && here->block.hole == there->block.hole &&
        here->reason.hole.size == there->reason.hole.size)
        placed.block.offset = here->block.offset;
    return !op_is_request(here->step.op) || answer_frames_agree(here, &placed);
}

static void add_difference(Buffer *text, const Plan *plan, const Frame *here, const Frame *there) {
    const char *name = terms_name(plan, there->step.name);
    if (plan->kind.timed)
        buffer_add(text, "give %s another place or time", name);
    else if (!frame_holds(there))
        buffer_add(text, "not place %s", name);
    else if (plan->kind.numbered)
        buffer_add(text, "put %s in %shole %" PRIu32, name,
                   here->block.hole == there->block.hole ? "another part of " : "",
                   there->block.hole);
    else
        buffer_add(text, "put %s at %s", name, terms_address(plan, &there->block).text);
}

void readings_compare_rover(Buffer *text, const Answer *answer) {
    if (answer->runs->others[OTHER_ROVER] == NULL)
        return;
    Answer other;
    answer_read(&other, answer->runs->others[OTHER_ROVER]);
    size_t run = 0;
    while (answer->runs->at[run].strategy != FIT_NEXT)
        run++;
    size_t step = 1;
    while (step <= answer->length &&
           look_alike(answer->plan, answer_frame(answer, run, step), answer_frame(&other, 0, step)))
        step++;
    if (step <= answer->length) {
        const uint64_t here = answer_frame(answer, run, answer->length)->failures;
        const uint64_t there = answer_frame(&other, 0, answer->length)->failures;
        buffer_add(text, "\nWith 'resume %s', next fit would ",
                   other.plan->layout.resumes_after ? "after" : "inside");
        add_difference(text, answer->plan, answer_frame(answer, run, step),
                       answer_frame(&other, 0, step));
        buffer_add(text, here == there  ? "."
                         : there == 0   ? ", and place every request."
                         : there < here ? ", and fewer would wait."
                                        : ", and more would wait.");
    }
    answer_free(&other);
}
