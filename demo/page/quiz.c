/* Prints the quiz's questions as JSON. Each asks where one run puts one request. Its keys are:
 *
 *    when         a text to sort the questions by; those with the same text are asked together
 *    request      the question, in words
 *    facts        what else the student must know, a line for each
 *    blocks       the memory before the request; each hole is marked chosen, tied, fits or small
 *    waits        1 if the right answer is that the request must wait
 *    rule, tie    the rules to show after a wrong choice
 *    why          the explanation, which does not give away the answer to a later question */
#include "../show/answer/parts.h"
#include "../show/explain.h"
#include "../show/quote.h"
#include "../show/rule.h"
#include "parts.h"
#include "strip.h"

#include <inttypes.h>

/* Without times, one hole leaves nothing to choose. With them, the job may have to wait. */
static bool has_choice(const Plan *plan, const Blocks *before) {
    return blocks_totals(before).holes >= (plan->kind.timed ? 1 : 2) &&
           before->count <= STRIP_MOST_BLOCKS;
}

static Buffer facts_of(const Plan *plan, const Run *run, const Try *try) {
    Buffer text = {0};
    if (plan->workload.parts > 0)
        buffer_add(&text, "%s.\n", wording_step(plan, run->frame.step).text);
    if (try->ended.count > 0) {
        explain_ended(&text, plan, try);
        buffer_add(&text, "\n");
    }
    if (try->behind != NULL_NAME)
        buffer_add(&text, "%s waits ahead of it.\n", terms_name(plan, try->behind));
    if (plan->layout.order != ORDER_ADDRESS) {
        buffer_add(&text, "Free list, front first: ");
        lists_add_holes(&text, plan, &try->found);
        buffer_add(&text, ".\n");
    }
    return text;
}

static Words request_of(const Plan *plan, const Frame *frame, const Try *try) {
    Words words = {""};
    if (plan->kind.timed)
        say(&words, "Time %s: ", terms_time(try->time).text);
    say(&words, "%s",
        plan->workload.parts > 0 ? "Each strategy has its own request"
                                 : wording_step(plan, frame->step).text);
    if (try->time > frame->times.arrives)
        say(&words, ", from the queue");
    say(&words, plan->kind.timed ? ". Where does it go, or does it wait?" : ". Where does it go?");
    return words;
}

static Buffer working_of(const Plan *plan, const Run *run, const Try *try) {
    if (!plan->kind.timed)
        return explain_fully(plan, run);
    Buffer text = {0};
    if (try->is_loaded)
        explain_load(&text, plan, run);
    else
        buffer_add(&text, "%s", explain_wait(plan, run, try).text);
    return text;
}

static void print_question(const Plan *plan, const Run *run, const Try *try) {
    const Frame *frame = &run->frame;
    const Strategy strategy = frame_strategy(frame, run->strategy);
    printf("{\"when\":\"%020" PRIu64 " %010" PRIu32 " %020" PRIu64 " %010" PRIu32 "\"", try->time,
           try->round, frame->times.arrives, frame->number);
    printf(",\"waits\":%d,\"blocks\":", !try->is_loaded);
    strip_print_found(plan, run, try);
    quote_member("request", request_of(plan, frame, try).text);
    quote_buffer("facts", facts_of(plan, run, try));
    quote_member("rule",
                 try->is_loaded ? rule_of_strategy(plan, strategy).text : rule_of_queue(plan));
    quote_member("tie", rule_of_ties(plan));
    quote_buffer("why", working_of(plan, run, try));
    putchar('}');
}

/* A request without times is tried once. */
void quiz_print(const Plan *plan, const Run *run) {
    Try only = {.is_loaded = run->frame.result == RESULT_PLACED,
                .rover = run->frame.reason.rover,
                .found = run->before.blocks};
    const Tries tries =
        plan->kind.timed ? run->tries : (Tries){&only, .count = strip_shows_choice(plan, run)};
    size_t asked = 0;
    fputs(",\"questions\":[", stdout);
    for (size_t i = 0; i < tries.count; i++) {
        if (!has_choice(plan, &tries.at[i].found))
            continue;
        fputs(asked++ > 0 ? "," : "", stdout);
        print_question(plan, run, &tries.at[i]);
    }
    putchar(']');
}
