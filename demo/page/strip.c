/* Prints blocks as JSON. Sizes and addresses to show are text, in the user's unit. The keys are:
 *
 *    span, unused    numbers: its length with the header, and its waste (or a crowd's free bytes)
 *    size            its size without the waste; for a buddy block, the whole power of two
 *    at              its address; missing if the memory has no addresses
 *    name, waste     only for a block in use
 *    hole            the number of the hole or partition that it lies in
 *    rank            a hole's place in the free list, from 1, unless that is in address order
 *    crowd           this entry stands for that many small blocks, drawn as one
 *    mark            its part in the step: chosen, tied, fits, small, changed, freed or merged
 *    rover           where in the block next fit will start, from 0 to 1
 *    depth           its depth in a buddy system's tree
 *    splits          how many times this step halved a block to make it
 *    frees           1 if the exercise can free it by its name */
#include "strip.h"

#include "../show/quote.h"
#include "../show/text/terms.h"

#include <inttypes.h>

bool strip_shows_choice(const Plan *plan, const Run *run) {
    const Frame *frame = &run->frame;
    if (frame->number == 0 || frame->step.op != OP_ALLOC ||
        run->before.blocks.count > STRIP_MOST_BLOCKS)
        return false;
    /* A job with times may fail by the queue's rule, and not by the holes. */
    return frame->result == RESULT_PLACED ? frame->reason.fitting > 0
                                          : frame->result == RESULT_FAILED && !plan->kind.timed;
}

static const char *mark_before(const Plan *plan, const Run *run, const Block *block) {
    const Frame *frame = &run->frame;
    if (!block->is_free)
        return NULL;
    if (block->size < layout_payload(&plan->layout, frame->step.size))
        return "small";
    if (frame->result == RESULT_FAILED) /* a job that is held up by another */
        return "fits";
    if (block->offset == frame->block.offset)
        return "chosen";
    const bool by_size = frame_strategy(frame, run->strategy) <= FIT_WORST;
    return block->size == frame->reason.hole.size && (by_size || plan->kind.buddies) ? "tied"
                                                                                     : "fits";
}

static const char *mark_after(const Plan *plan, const Run *run, const Block *block) {
    const Frame *frame = &run->frame;
    if (frame->result == RESULT_FREED && block->offset == frame->reason.hole.offset)
        return block->size > frame->block.size ? "merged" : "freed";
    if (!strip_shows_choice(plan, run))
        return frame_holds(frame) && block->offset == frame->block.offset ? "changed" : NULL;
    const Block *before = blocks_holding(&run->before.blocks, block->offset);
    return before->offset == block->offset ? mark_before(plan, run, before) : NULL;
}

static int depth_of(const Plan *plan, const Block *block) {
    int depth = 0;
    while (plan->layout.size >> depth > layout_span(&plan->layout, block))
        depth++;
    return depth;
}

static void print_details(const Plan *plan, const Frame *frame, const Block *block) {
    if (!block->is_free)
        quote_member("name", block->name != NULL_NAME ? terms_name(plan, block->name) : "");
    if (!block->is_free && block->waste > 0) {
        printf(",\"unused\":%" PRIu64, block->waste);
        quote_member("waste", terms_size(plan, block->waste).text);
    }
    quote_member("size", block->is_free || plan->kind.buddies
                             ? terms_block_size(plan, block).text
                             : terms_size(plan, block->size - block->waste).text);
    if (!plan_on_paper(plan))
        return;
    if (block->hole > 0)
        printf(",\"hole\":%" PRIu32, block->hole);
    if (block->is_free && plan->layout.order != ORDER_ADDRESS)
        printf(",\"rank\":%" PRIu32, block->rank + 1);
    if (!block->is_free && block->name != NULL_NAME && !plan->kind.timed &&
        workload_can_free(&plan->workload, block->name))
        printf(",\"frees\":1");
    if (!plan->kind.buddies)
        return;
    printf(",\"depth\":%d", depth_of(plan, block));
    if (frame->result == RESULT_PLACED && block->offset == frame->block.offset)
        printf(",\"splits\":%d", depth_of(plan, block) - depth_of(plan, &frame->reason.hole));
}

typedef const char *Marker(const Plan *plan, const Run *run, const Block *block);

static void print_blocks(const Plan *plan, const Run *run, const Blocks *blocks, uint64_t rover,
                         Marker *marker) {
    const Block *end = blocks->at + blocks->count;
    const uint64_t least =
        blocks->count > STRIP_MOST_BLOCKS ? run->frame.heap_size / STRIP_MOST_BLOCKS : 0;
    for (const Block *block = blocks->at, *next; block < end; block = next) {
        uint64_t free_bytes = block->is_free ? block->size : 0;
        for (next = block + 1; next < end && next->offset + next->size - block->offset < 2 * least;
             next++)
            free_bytes += next->is_free ? next->size : 0;
        const uint64_t span = layout_end(&plan->layout, next - 1) - block->offset;
        printf("%s{\"span\":%" PRIu64, block > blocks->at ? "," : "[", span);
        if (plan->kind.addressed)
            quote_member(
                "at",
                terms_as_dumped(plan, &run->frame, block->offset, terms_address(plan, block)).text);
        if (rover >= block->offset && (rover - block->offset < span || next == end))
            printf(",\"rover\":%.3f", (double)(rover - block->offset) / (double)span);
        if (next > block + 1)
            printf(",\"crowd\":%td,\"unused\":%" PRIu64, next - block, free_bytes);
        else
            print_details(plan, &run->frame, block);
        if (next == block + 1 && marker != NULL && marker(plan, run, block) != NULL)
            quote_member("mark", marker(plan, run, block));
        putchar('}');
    }
    putchar(']');
}

void strip_print_after(const Plan *plan, const Run *run, bool with_marks) {
    print_blocks(plan, run, &run->now.blocks, run->frame.rover, with_marks ? mark_after : NULL);
}

void strip_print_found(const Plan *plan, const Run *run, const Try *try) {
    Run tried = *run;
    tried.frame.result = try->is_loaded ? RESULT_PLACED : RESULT_FAILED;
    print_blocks(plan, &tried, &try->found, try->rover, mark_before);
}
