#include "../rule.h"
#include "parts.h"

#include <inttypes.h>

typedef enum Measure { MEMORY_WAIT, WAIT, TURNAROUND, DONE, MEASURES } Measure;

Words schedule_key(const Plan *plan) {
    Words words = {""};
    say(&words, "A job is shown as %s: when it is loaded - when it ends.", plan->kind.place);
    return words;
}

static uint64_t count_failed(const Answer *answer, size_t run) {
    return answer_frame(answer, run, answer->length)->failures;
}

static bool all_jobs_run(const Answer *answer) {
    for (size_t run = 0; run < answer->runs->count; run++)
        if (count_failed(answer, run) > 0)
            return false;
    return true;
}

/* Over the jobs that ran. A mean that takes more than two decimals is rounded, and says so. */
static Words measure(const Answer *answer, size_t run, Measure measure) {
    const uint64_t count = answer->length - count_failed(answer, run);
    Words words = {""};
    uint64_t whole = 0;
    uint64_t rest = 0;
    for (size_t step = 1; step <= answer->length; step++) {
        const Frame *frame = answer_frame(answer, run, step);
        const uint64_t until[] = {frame->times.loaded, frame->times.starts, frame->times.ends,
                                  frame->times.ends};
        if (frame->result == RESULT_PLACED) {
            whole += (until[measure] - frame->times.arrives) / count;
            rest += (until[measure] - frame->times.arrives) % count;
        }
    }
    if (count == 0)
        say(&words, "-");
    else if (measure == DONE)
        say(&words, "%s", terms_time(answer_last_end(answer, run)).text);
    else
        say(&words, "%s%s", rest % count != 0 ? "about " : "",
            terms_time(whole + (2 * rest + count) / (2 * count)).text);
    return words;
}

static Words job_cell(const Plan *plan, const Frame *frame) {
    Words words = {""};
    if (frame->result != RESULT_PLACED)
        say(&words, frame->failure == FAILURE_TOO_LARGE ? "too large" : "never loaded");
    else if (frame->block.hole > 0)
        say(&words, "%" PRIu32, frame->block.hole);
    else
        say(&words, "%s", terms_address(plan, &frame->block).text);
    if (frame->result == RESULT_PLACED)
        say(&words, ": %s-%s", terms_time(frame->times.loaded).text,
            terms_time(frame->times.ends).text);
    return words;
}

static Grid fill(const Answer *answer, Columns columns) {
    static const char *const names[] = {"mean wait for memory", "mean wait", "mean turnaround",
                                        "all done at"};
    const Plan *plan = answer->plan;
    Grid grid = answer_grid(answer, &columns);
    for (size_t step = 1; step <= answer->length; step++) {
        Words label = placements_label(plan, plan_step(plan, step - 1));
        say(&label, "%s", terms_job(plan, step - 1).text);
        grid_add(&grid, NULL, label.text);
        for (size_t i = 0; i < columns.count; i++) {
            const Frame *frame = answer_frame(answer, columns.runs[i], step);
            grid_add(&grid, frame->result == RESULT_FAILED ? RED : NULL,
                     job_cell(plan, frame).text);
        }
    }
    grid_end_row(&grid);
    for (Measure row = plan->layout.cpus > 0 ? MEMORY_WAIT : WAIT; row < MEASURES; row++) {
        grid_add(&grid, NULL,
                 row == DONE && !all_jobs_run(answer) ? "the last ends at" : names[row]);
        for (size_t i = 0; i < columns.count; i++)
            grid_add(&grid, NULL, measure(answer, columns.runs[i], row).text);
    }
    return grid;
}

Grid schedule_grid(const View *view, const Answer *answer) {
    Grid grid = fill(answer, answer_columns(answer, false));
    if (grid_width(&grid) <= view->width)
        return grid;
    grid_free(&grid);
    return fill(answer, answer_columns(answer, true));
}

/* "at 21 under next fit, and 25 under best, worst and first fit", for those of `runs`. */
static void add_endings(Buffer *text, const Answer *answer, RunSet runs) {
    for (const char *gap = " at"; runs != 0; gap = ", and at") {
        uint64_t soonest = UINT64_MAX;
        RunSet group = 0;
        for (size_t run = 0; run < answer->runs->count; run++) {
            const uint64_t done = answer_last_end(answer, run);
            if (!(runs >> run & 1) || done > soonest)
                continue;
            group = (done == soonest ? group : 0) | 1U << run;
            soonest = done;
        }
        buffer_add(text, "%s %s", gap, terms_time(soonest).text);
        if (answer->runs->count > 1)
            buffer_add(text, " under %s", terms_runs(answer->runs, group).text);
        runs &= ~group;
    }
    buffer_add(text, ".");
}

static void add_failures(Buffer *text, const Answer *answer) {
    size_t too_large = 0;
    bool never = false;
    const char *first = NULL;
    for (size_t step = 1; step <= answer->length; step++)
        for (size_t run = 0; run < answer->runs->count; run++) {
            const Frame *frame = answer_frame(answer, run, step);
            if (frame->result == RESULT_FAILED && frame->failure != FAILURE_TOO_LARGE)
                never = true;
            else if (frame->result == RESULT_FAILED && run == 0 && too_large++ == 0)
                first = terms_name(answer->plan, frame->step.name);
        }
    if (too_large > 0) {
        buffer_add(text, too_large > 1 ? " %s and %zu more fit" : " %s fits", first, too_large - 1);
        buffer_add(text, " in no %s, and hold%s up nobody.", answer->plan->kind.hole,
                   too_large > 1 ? "" : "s");
    }
    if (never)
        buffer_add(text, " A job that is never loaded still waits when nothing is left to happen.");
    if (never || too_large > 0)
        buffer_add(text, " The figures count the jobs that ran.");
}

static void add_other_rule(Buffer *text, const Answer *answer) {
    const bool strict = answer->plan->layout.strict;
    Answer other;
    answer_read(&other, answer->runs->others[OTHER_QUEUE]);
    RunSet end_otherwise = 0;
    bool differs = false;
    for (size_t run = 0; run < answer->runs->count; run++) {
        end_otherwise |= (RunSet)(answer_last_end(answer, run) != answer_last_end(&other, run))
                         << run;
        for (size_t step = 1; step <= answer->length; step++)
            differs |= !answer_frames_agree(answer_frame(answer, run, step),
                                            answer_frame(&other, run, step));
    }
    buffer_add(text, " %s", rule_of_queue(answer->plan));
    buffer_add(text, " With 'queue %s'%s", strict ? "overtake" : "strict",
               end_otherwise != 0 ? (all_jobs_run(&other) ? ", all would be done"
                                                          : ", the jobs that run would be done")
               : differs ? ", some jobs would have other times or places, but the last would end "
                           "at the same time."
                         : " the answer is the same.");
    if (end_otherwise != 0)
        add_endings(text, &other, end_otherwise);
    answer_free(&other);
}

Buffer schedule_conclusion(const Answer *answer) {
    Buffer text = {0};
    bool some_ran = false;
    EACH_RUN(run, answer->runs)
        some_ran |= run->frame.failures < answer->length;
    buffer_add(&text, all_jobs_run(answer) ? "All is done"
                      : some_ran           ? "The jobs that run are done"
                                           : "No job is loaded.");
    if (some_ran)
        add_endings(&text, answer, terms_every_run(answer->runs));
    add_failures(&text, answer);
    if (answer->plan->layout.cpus > 0)
        buffer_add(&text, " %s A wait lasts until the start.",
                   rule_of_processors(answer->plan).text);
    add_other_rule(&text, answer);
    readings_compare_kind(&text, answer);
    readings_compare_rover(&text, answer);
    lists_add(&text, answer);
    return text;
}
