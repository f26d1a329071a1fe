#include "parts.h"

#include <inttypes.h>

enum { LONG_MAP = 8 }; /* blocks: more are shown once, at the end, to fit the screen */

static void add_rounding(Buffer *text, const Plan *plan) {
    bool is_rounded = false;
    EACH_BLOCK(hole, &plan->blocks) {
        const Region *given = &plan->workload.regions[hole->hole - 1];
        is_rounded |= hole->size != given->size * plan->grain + given->hundredths;
    }
    if (!is_rounded)
        return;
    buffer_add(text, "The %ss are rounded up to fit the alignment, and became", plan->kind.hole);
    EACH_BLOCK(hole, &plan->blocks)
        buffer_add(text, "%s %s",
                   hole->hole == 1                   ? ""
                   : hole->hole < plan->blocks.count ? ","
                                                     : " and",
                   terms_size(plan, hole->size).text);
    buffer_add(text, ".\n");
}

/* The blocks of a map, or the whole memory, may have become larger than they were given. */
static void add_growth(Buffer *text, const Plan *plan) {
    const Workload *workload = &plan->workload;
    const Layout *layout = &plan->layout;
    const uint64_t given = plan->flags.size != 0 ? plan->flags.size : workload->so_far.layout.size;
    bool is_rounded = false;
    for (size_t i = 0; i < workload->so_far.regions && layout->start == START_MAP; i++) {
        const uint64_t size =
            workload->regions[i].size * plan->grain + workload->regions[i].hundredths;
        is_rounded |= layout_payload(layout, size) != size;
    }
    if (is_rounded)
        buffer_add(text, "The map's blocks are rounded up to fit the alignment.\n");
    if (given != 0 && layout->align > 1 && layout->size != given * plan->grain)
        buffer_add(text, "The memory is rounded up to fit the alignment, and became %s.\n",
                   terms_size(plan, layout->size).text);
    if (layout->header > 0 && (plan->kind.numbered || layout->start == START_MAP))
        buffer_add(text, "Each %s's header is added to the size that was given for it.\n",
                   plan->kind.numbered ? plan->kind.hole : "block");
}

Buffer given_notes(const Plan *plan) {
    Buffer text = {0};
    if (plan->workload.notes.length > 0)
        buffer_add(&text, "%s", plan->workload.notes.text);
    for (size_t i = 0; i < plan->strategy_count; i++)
        if (plan->strategies[i] == FIT_NEXT && plan->layout.order != ORDER_ADDRESS)
            buffer_add(&text, "Next fit is left out: it runs only in address order.\n");
    if (plan->kind.buddies && plan->strategy_count < STRATEGIES)
        buffer_add(&text,
                   "A buddy system takes no strategy, so the choice of one changes nothing.\n");
    if (plan->kind.numbered)
        add_rounding(&text, plan);
    add_growth(&text, plan);
    return text;
}

static void add_memory(Buffer *text, const Plan *plan, bool brief) {
    const Blocks *blocks = &plan->blocks;
    buffer_add(text, "%s", terms_size(plan, plan->layout.size).text);
    if (plan->layout.base > 0)
        buffer_add(text, " from address %s", terms_position(plan, 0).text);
    if (brief && blocks->count > LONG_MAP)
        buffer_add(text, ", in %zu blocks", blocks->count);
    else if (plan->workload.so_far.regions > 0)
        EACH_BLOCK(block, blocks)
            buffer_add(text, "%s %s" TEXT_GLUE "%s", block == blocks->at ? ":" : ",",
                       block->is_free ? "free" : terms_name(plan, block->name),
                       terms_size(plan, block->size).text);
}

Buffer given_text(const Plan *plan, bool brief) {
    const Layout *layout = &plan->layout;
    Buffer text = {0};
    if (plan->kind.numbered)
        EACH_BLOCK(hole, &plan->blocks)
            buffer_add(&text, "%s%" PRIu32 ":" TEXT_GLUE "%s", hole->hole > 1 ? "   " : "",
                       hole->hole, terms_size(plan, hole->size).text);
    else
        add_memory(&text, plan, brief);
    if (layout->header > 0 || layout->align > 1)
        buffer_add(&text, "  (header %" PRIu64 ", align %" PRIu64 ")", layout->header / plan->grain,
                   (layout->align + plan->grain - 1) / plan->grain);
    if (plan->workload.so_far.layout.smallest > 0)
        buffer_add(&text, "  (smallest block %s)", terms_size(plan, layout->smallest).text);
    if (layout->order != ORDER_ADDRESS)
        buffer_add(&text, "  (order %s)", order_name(layout->order));
    if (layout->resumes_after)
        buffer_add(&text, "  (resume after)");
    if (layout->merge == CHOICE_NO)
        buffer_add(&text, "  (holes do not merge)");
    return text;
}
