/* Works out a plan's layout and first blocks from the flags and the workload. */
#include "settle.h"

enum { DEFAULT_HEAP = 8192, GROWING_HEAP = 4096, DEFAULT_ALIGN = 16, MOST_ALIGN = 4096 };
#define TOO_LARGE "the addresses would not fit in 63 bits"

static uint64_t either(uint64_t first, uint64_t second) {
    return first != 0 ? first : second;
}

/* ---- The settings ---- */

static Layout overlay(Layout flags, Layout layout) {
    layout.max_size = either(flags.max_size, layout.max_size < flags.size ? 0 : layout.max_size);
    layout.size = either(flags.size, layout.size);
    layout.size_hundredths = flags.size != 0 ? 0 : layout.size_hundredths;
    layout.align = either(flags.align, layout.align);
    layout.min_split = either(flags.min_split, layout.min_split);
    layout.header = flags.has_header ? flags.header : layout.header;
    layout.base = flags.has_base ? flags.base : layout.base;
    layout.merge = flags.merge != CHOICE_AUTO ? flags.merge : layout.merge;
    layout.hex |= flags.hex;
    layout.has_header |= flags.has_header;
    layout.has_base |= flags.has_base;
    return layout;
}

/* An alignment of 1 rounds nothing, in either grain. */
static Problem apply_grain(Plan *plan) {
    const Workload *workload = &plan->workload;
    Layout *layout = &plan->layout;
    const uint64_t grain = plan->grain = workload->so_far.has_decimals ? 100 : 1;
    uint64_t sizes = layout->size | layout->base | layout->smallest;
    for (size_t i = 0; grain > 1 && i < workload->so_far.steps; i++)
        sizes |= workload->steps[i].size;
    for (size_t i = 0; i < workload->so_far.regions; i++)
        sizes |= workload->regions[i].size;
    if (sizes > MOST_ADDRESS / grain)
        return TOO_LARGE;
    layout->align *= layout->align > 1 ? grain : 1;
    layout->min_split *= layout->min_split > 1 ? grain : 1;
    layout->size = round_up(layout->size * grain + layout->size_hundredths, layout->align);
    layout->max_size *= grain;
    layout->header *= grain;
    layout->base *= grain;
    layout->smallest *= grain;
    return NULL;
}

static Problem settle_layout(Plan *plan) {
    const Workload *workload = &plan->workload;
    Layout *layout = &plan->layout;
    const bool has_align = layout->align != 0;
    const uint64_t align = layout->align =
        either(layout->align, plan_on_paper(plan) ? 1 : DEFAULT_ALIGN);
    if (!layout->has_header && !plan_on_paper(plan))
        layout->header = round_up(DEFAULT_ALIGN, align);
    layout->min_split = either(layout->min_split, align);
    layout->smallest = either(layout->smallest, 1);
    if (align > MOST_ALIGN || (align & (align - 1)) != 0)
        return "align must be a power of two from 1 to 4096";
    if (layout->header % align == 0)
        layout->min_split = round_up(layout->min_split, align);
    else if (!plan_on_paper(plan))
        return problem("header must be a multiple of align%s",
                       has_align ? "" : " (align is 16 unless you set it)");
    if (layout->size == 0 && workload->so_far.regions == 0) {
        layout->max_size = either(layout->max_size, workload->grows ? MAX_HEAP : 0);
        layout->size = workload->grows ? GROWING_HEAP : DEFAULT_HEAP;
        if (layout->max_size != 0 && layout->max_size < layout->size)
            layout->size = layout->max_size;
    }
    if (plan->kind.numbered && layout->has_base)
        return "holes and partitions have no addresses: drop the base, or use 'map'";
    if (plan->kind.numbered && layout->size != 0)
        return problem("'%s' sizes the heap itself: give the heap no other size", plan->kind.name);
    if (layout->start == START_RANGES && layout->has_base)
        return "these holes have their addresses: drop the base";
    return apply_grain(plan);
}

/* ---- The blocks ---- */

static uint64_t end_so_far(const Plan *plan) {
    const Blocks *blocks = &plan->blocks;
    return blocks->count > 0 ? layout_end(&plan->layout, &blocks->at[blocks->count - 1]) : 0;
}

/* Free neighbours in a map are one hole. */
static void append(Plan *plan, Block block) {
    Blocks *blocks = &plan->blocks;
    Block *last = blocks->count > 0 ? &blocks->at[blocks->count - 1] : NULL;
    block.offset = end_so_far(plan);
    if (last != NULL && last->is_free && block.is_free && block.hole == 0 &&
        plan->layout.merge != CHOICE_NO)
        last->size += plan->layout.header + block.size;
    else
        blocks_add(blocks, block);
}

/* On a real heap, only an allocated block can keep two holes apart. */
static Problem lay_out_regions(Plan *plan) {
    const Workload *workload = &plan->workload;
    for (uint32_t i = 0; i < workload->so_far.regions; i++) {
        const Region region = workload->regions[i];
        const Layout *layout = &plan->layout;
        uint64_t asked = region.size * plan->grain + region.hundredths;
        if (layout->start == START_RANGES &&
            (asked <= layout->header || asked % layout->align != 0))
            return "each hole and gap must hold a header, and start at a multiple of align";
        asked -= layout->start == START_RANGES ? layout->header : 0;
        const uint64_t size = layout_payload(layout, asked);
        if (i > 0 && !plan_on_paper(plan))
            append(plan, (Block){.size = plan->layout.align});
        if (size > MOST_ADDRESS || end_so_far(plan) > MOST_ADDRESS - size)
            return TOO_LARGE;
        append(plan, (Block){.size = size,
                             .waste = region.name != NULL_NAME ? size - asked : 0,
                             .name = region.name,
                             .hole = plan->kind.numbered ? i + 1 : 0,
                             .is_free = region.name == NULL_NAME});
        if (region.name != NULL_NAME && region.name == workload->so_far.last)
            plan->rover = end_so_far(plan);
    }
    return NULL;
}

/* What the regions leave of the memory is a hole, if it is large enough for one. */
static Problem lay_out_rest(Plan *plan) {
    Layout *layout = &plan->layout;
    Blocks *blocks = &plan->blocks;
    const uint64_t end = end_so_far(plan);
    layout->size = either(layout->size, end);
    if (layout->size < end)
        return "the map is larger than the memory";
    const uint64_t rest = layout->size - end;
    if (blocks->count == 0 && rest <= layout->header)
        return "the heap's size must hold a header and a payload";
    if (layout->start == START_RANGES && rest > 0) {
        if (rest <= layout->header)
            return "the gap after the last hole must hold a header";
        append(plan,
               (Block){.size = rest - layout->header, .name = workload_gap_name(&plan->workload)});
    } else if (blocks->count == 0 || rest >= layout->header + layout->min_split) {
        append(plan, (Block){.size = rest - layout->header, .is_free = true});
    } else {
        Block *last = &blocks->at[blocks->count - 1];
        last->size += rest;
        last->waste += last->is_free ? 0 : rest;
    }
    return NULL;
}

Problem plan_settle(Plan *plan) {
    Layout *layout = &plan->layout;
    plan->blocks.count = 0;
    plan->rover = 0;
    plan->lacks_times = false;
    *layout = overlay(plan->flags, plan->workload.so_far.layout);
    plan->kind = plan_kind(plan);
    Problem error = settle_layout(plan);
    if (error != NULL || (error = lay_out_regions(plan)) != NULL ||
        (error = lay_out_rest(plan)) != NULL)
        return error;
    layout->max_size = round_up(either(layout->max_size, layout->size), layout->align);
    if (layout->max_size < layout->size)
        return "the max size must be at least the heap's size";
    if (plan_on_paper(plan))
        return rules_settle(plan);
    if (layout->size > MAX_HEAP)
        return problem("the holes need more than the %lu bytes that a heap holds", MAX_HEAP);
    if (plan->blocks.count > 1 && plan->blocks.at[plan->blocks.count - 1].size < layout->min_split)
        return "the last hole is smaller than the min split, so no split can leave it";
    return NULL;
}
