/* A question is one run's choice for one request. It has these keys:
 *
 *    when         questions are asked in the order of this text; equal ones together
 *    request      what is asked, in words
 *    facts        what else the student must know, a line for each
 *    blocks       the memory before, marked by what each hole is to the request
 *    waits        no hole is the answer
 *    rule, tie    for a wrong choice
 *    why          the working, which tells nothing that a later question asks */
#include "../show/answer/parts.h"
#include "../show/explain.h"
#include "../show/quote.h"
#include "parts.h"
#include "strip.h"

#include <inttypes.h>

/* Without times, one hole leaves nothing to choose. With them, the job may have to wait. */
static bool has_choice(const Plan *plan, const Blocks *before) {
    size_t holes = 0;
    EACH_BLOCK(block, before)
        holes += block->is_free;
    return holes >= (plan->kind.timed ? 1 : 2) && before->count <= STRIP_MOST_BLOCKS;
}

static bool has_waited(const Run *run) {
    return run->wait.found.count > 0;
}

static Buffer facts_of(const Plan *plan, const Run *run) {
    const Frame *frame = &run->frame;
    Buffer text = {0};
    if (plan->workload.parts > 0)
        buffer_add(&text, "%s.\n", wording_step(plan, frame->step).text);
    if (frame->result == RESULT_PLACED && has_waited(run)) {
        explain_ended(&text, plan, run);
        buffer_add(&text, "\n");
    } else if (run->wait.behind != NULL_NAME) {
        buffer_add(&text, "%s is waiting already.\n", terms_name(plan, run->wait.behind));
    }
    if (plan->layout.order != ORDER_ADDRESS) {
        buffer_add(&text, "Free list, front first: ");
        lists_add_holes(&text, plan, &run->before.blocks);
        buffer_add(&text, ".\n");
    }
    return text;
}

static Words request_of(const Plan *plan, const Run *run) {
    const Frame *frame = &run->frame;
    const bool is_late = frame->result == RESULT_PLACED && has_waited(run);
    Words words = {""};
    if (plan->kind.timed)
        say(&words, "Time %s: %s%s. Where does it go, or does it wait?",
            terms_time(frame->times.loaded).text, wording_step(plan, frame->step).text,
            is_late ? " again" : "");
    else if (plan->workload.parts > 0)
        say(&words, "Each strategy has its own request. Where does it go?");
    else
        say(&words, "%s. Where does it go?", wording_step(plan, frame->step).text);
    return words;
}

/* Frees `why`. */
static void print_question(const Plan *plan, const Run *run, Buffer why) {
    const Frame *frame = &run->frame;
    const bool waits = frame->result == RESULT_FAILED;
    printf("{\"when\":\"%020" PRIu64 " %010" PRIu32 " %020" PRIu64 " %010" PRIu32 "\"",
           frame->times.loaded, run->wait.round, frame->times.arrives, frame->number);
    printf(",\"waits\":%d,\"blocks\":", waits);
    strip_print_before(plan, run);
    quote_member("request", request_of(plan, run).text);
    quote_buffer("facts", facts_of(plan, run));
    quote_member("rule", waits ? explain_queue(plan)
                               : explain_rule(plan, frame_strategy(frame, run->strategy)).text);
    quote_member("tie", explain_tie(plan));
    quote_buffer("why", why);
    putchar('}');
}

/* To the job, its arrival was a request that failed. */
static void print_arrival(const Plan *plan, const Run *run) {
    Run arrival = *run;
    arrival.before.blocks = run->wait.found;
    arrival.frame.result = RESULT_FAILED;
    arrival.frame.reason.rover = run->wait.rover;
    arrival.frame.times.loaded = run->frame.times.arrives;
    arrival.wait.round = 0;
    Buffer why = {0};
    buffer_add(&why, "%s", explain_wait(plan, run).text);
    print_question(plan, &arrival, why);
}

void quiz_print(const Plan *plan, const Run *run) {
    const bool asks_arrival = has_waited(run) && has_choice(plan, &run->wait.found);
    fputs(",\"questions\":[", stdout);
    if (asks_arrival)
        print_arrival(plan, run);
    if (strip_shows_choice(plan, run) && has_choice(plan, &run->before.blocks)) {
        fputs(asks_arrival ? "," : "", stdout);
        print_question(plan, run, explain_fully(plan, run));
    }
    putchar(']');
}
