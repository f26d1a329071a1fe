/* Words the exercise as a textbook would, and lists every rule that its answer depends on. */
#include "../show/answer/parts.h"
#include "../show/quote.h"
#include "../show/rule.h"
#include "parts.h"

#include <inttypes.h>

/* ---- The problem ---- */

static void add_holes(Buffer *text, const Plan *plan) {
    const size_t count = plan->blocks.count;
    buffer_add(text, "Memory has %zu %s%s%s ", count,
               plan->kind.partitions ? "fixed partition" : "hole", count > 1 ? "s" : "",
               count > 1 ? ", numbered in address order:" : ", of");
    EACH_BLOCK(hole, &plan->blocks)
        buffer_add(text, "%s%s", terms_joint(hole->hole - 1, count),
                   terms_size(plan, hole->size).text);
    buffer_add(text, ".");
}

static void add_map(Buffer *text, const Plan *plan) {
    const Blocks *blocks = &plan->blocks;
    buffer_add(text, "From address %s, memory holds: ", terms_position(plan, 0).text);
    EACH_BLOCK(block, blocks) {
        const Figure size = terms_size(plan, block->size - block->waste);
        buffer_add(text, "%s", terms_joint((size_t)(block - blocks->at), blocks->count));
        if (block->is_free)
            buffer_add(text, "a hole of %s", size.text);
        else
            buffer_add(text, "%s (%s)", terms_name(plan, block->name), size.text);
    }
    buffer_add(text, ".");
    if (plan->workload.so_far.last != NULL_NAME)
        buffer_add(text, " %s was placed last.", terms_name(plan, plan->workload.so_far.last));
}

static void add_memory(Buffer *text, const Plan *plan) {
    const Layout *layout = &plan->layout;
    const Figure size = terms_size(plan, layout->size);
    if (!plan_on_paper(plan)) {
        buffer_add(text, "The heap has %s bytes, with header %" PRIu64 " and align %" PRIu64 ".",
                   size.text, layout->header, layout->align);
    } else if (plan->kind.numbered) {
        add_holes(text, plan);
    } else if (plan->workload.so_far.regions > 0) {
        add_map(text, plan);
    } else {
        buffer_add(text, "%s has %s", plan->kind.buddies ? "A buddy system" : "Memory", size.text);
        if (layout->base > 0)
            buffer_add(text, " from address %s", terms_position(plan, 0).text);
        buffer_add(text, ", all free%s.",
                   layout->header > 0 && !plan->kind.buddies ? " but for the hole's header" : "");
    }
    if (plan->kind.buddies && plan->workload.so_far.layout.smallest > 0)
        buffer_add(text, " Its smallest block is %s.", terms_size(plan, layout->smallest).text);
    if (layout->max_size > layout->size)
        buffer_add(text, " It grows when nothing fits.");
}

Words wording_step(const Plan *plan, Step step) {
    const char *name = terms_name(plan, step.name);
    const Figure size = terms_size(plan, step.size);
    Words words = {""};
    if (op_is_request(step.op))
        say(&words, step.op == OP_ALLOC ? "%s asks for %s" : "%s is resized to %s", name,
            size.text);
    else if (step.op == OP_FREE)
        say(&words, "%s is freed", name);
    else if (step.op == OP_FREE_SIZE)
        say(&words, "The oldest block of %s is freed", size.text);
    else
        say(&words, step.op == OP_COMPACT ? "Memory is compacted" : "Memory is shown");
    if (step.strategy != OWN_STRATEGY)
        say(&words, ", by %s fit", strategy_word((Strategy)step.strategy));
    return words;
}

static void add_steps(Buffer *text, const Plan *plan) {
    for (size_t i = 0; i < workload_length(&plan->workload); i++) {
        buffer_add(text, "%s%s", i == 0 ? "\n" : " ", wording_step(plan, plan_step(plan, i)).text);
        if (plan->kind.timed)
            buffer_add(text, " at time %s, and runs for %s",
                       terms_time(plan->jobs[i].time[ARRIVAL]).text,
                       terms_time(plan->jobs[i].time[RUN_TIME]).text);
        buffer_add(text, ".");
    }
}

/* ---- Its rules, a line for each ---- */

static bool uses(const Runs *runs, Strategy strategy) {
    const Workload *workload = &runs->plan->workload;
    bool is_used = false;
    EACH_RUN(run, runs)
        is_used |= run->strategy == strategy;
    for (size_t i = 0; i < workload->so_far.steps; i++)
        is_used |= workload->steps[i].strategy == (int)strategy;
    return is_used;
}

static void add_choice_rules(Buffer *text, const Runs *runs) {
    static const char *const orders[] = {
        [ORDER_LIFO] = "A freed hole goes to the front of the free list",
        [ORDER_FIFO] = "A freed hole goes to the back of the free list",
        [ORDER_SIZE] = "The free list is sorted by size, smallest first, and then by address",
        [ORDER_SIZE_DESC] = "The free list is sorted by size, largest first, and then by address"};
    const Plan *plan = runs->plan;
    for (Strategy strategy = FIT_BEST; strategy <= FIT_NEXT; strategy++)
        if (uses(runs, strategy))
            buffer_add(text, "%s\n", rule_of_strategy(plan, strategy).text);
    if (uses(runs, FIT_NEXT))
        buffer_add(text, "%s%s\n", rule_of_rover(plan).text,
                   plan->kind.partitions ? ""
                                         : " If that is inside a hole, this hole comes first.");
    if (plan->layout.order != ORDER_ADDRESS)
        buffer_add(text, "%s.\n", orders[plan->layout.order]);
    buffer_add(text, "%s\n", rule_of_ties(plan));
}

static void add_block_rules(Buffer *text, const Plan *plan) {
    const Layout *layout = &plan->layout;
    if (plan->kind.buddies)
        buffer_add(text, "A block is halved for as long as the request fits in its lower half. "
                         "A freed block merges with its buddy, if that is free.\n");
    else if (plan->kind.partitions)
        buffer_add(text, "%s The rest of it is wasted.\n", rule_of_partitions());
    else
        buffer_add(text, "A request takes the front of its hole, and the rest stays free. %s\n",
                   layout->merge == CHOICE_NO ? "Holes do not merge."
                   : plan->kind.numbered ? "A freed block merges only inside its numbered hole."
                                         : "A freed block merges with the holes beside it.");
    if (layout->header > 0)
        buffer_add(text, "Each block and hole has a header of %s, %s the size that is shown.\n",
                   terms_size(plan, layout->header).text,
                   plan->kind.buddies ? "which is part of" : "besides");
    if (layout->align > 1)
        buffer_add(text, "A block%s is rounded up to a multiple of %s.\n",
                   layout->header > 0 ? ", with its header," : "",
                   terms_size(plan, layout->align).text);
    if (layout->header + layout->min_split > 1 && !plan->kind.buddies && !plan->kind.partitions)
        buffer_add(text, "A rest of less than %s%s goes to the request too.\n",
                   terms_size(plan, layout->header + layout->min_split).text,
                   layout->header > 0 ? ", header included," : "");
}

static void add_step_rules(Buffer *text, const Plan *plan) {
    bool compacts = false;
    for (size_t i = 0; i < plan->workload.so_far.steps; i++)
        compacts |= plan->workload.steps[i].op == OP_COMPACT;
    if (compacts)
        buffer_add(text, "Compaction slides the blocks in use to the lowest addresses, in order. "
                         "Next fit then starts after the last.\n");
    if (plan->kind.timed)
        buffer_add(text,
                   "At each moment, the jobs that end leave first. Then the others are tried, in "
                   "the order in which they arrived. %s\nA job that is larger than any %s at the "
                   "start fails at once, and holds up nobody.\n",
                   rule_of_queue(plan), plan->kind.hole);
    else if (plan_on_paper(plan))
        buffer_add(text, "A request that finds no room is tried again only if it asks again.\n");
    if (plan->layout.cpus > 0)
        buffer_add(text, "%s\n", rule_of_processors(plan).text);
}

/* "A buddy system: Exam 2", where the second part is the text's first comment. */
static const char *heading_of(const Plan *plan) {
    const Kind *kind = &plan->kind;
    const Buffer *comment = &plan->workload.comment;
    const bool has_comment = comment->length > 0 && !plan->workload.was_question;
    return formatted("%s%s%s%.120s",
                     kind->buddies                       ? "A buddy system"
                     : kind->partitions                  ? "Fixed partitions"
                     : kind->numbered                    ? "Holes"
                     : plan->workload.so_far.regions > 0 ? "A map of memory"
                                                         : "An empty memory",
                     kind->timed ? ", with times" : "", has_comment ? ": " : "",
                     has_comment ? comment->text : "");
}

void wording_print(const Runs *runs, bool with_steps) {
    const Plan *plan = runs->plan;
    if (plan_on_paper(plan))
        quote_member("heading", heading_of(plan));
    Buffer problem = plan_on_paper(plan) ? given_notes(plan) : (Buffer){0};
    add_memory(&problem, plan);
    if (with_steps && plan_on_paper(plan))
        add_steps(&problem, plan);
    else if (!with_steps)
        buffer_add(&problem, " There are %zu steps, too many to list.",
                   workload_length(&plan->workload));
    quote_buffer("problem", problem);

    Buffer rules = {0};
    add_choice_rules(&rules, runs);
    add_block_rules(&rules, plan);
    add_step_rules(&rules, plan);
    quote_buffer("rules", rules);
}
