#include "step.h"

#include "buddy.h"
#include "place.h"

void step_fail(const Memory *memory, Frame *frame) {
    const Layout *layout = memory->layout;
    const uint64_t size = layout_payload(layout, frame->step.size);
    frame_survey(frame, &memory->holes);
    const uint64_t room = frame->reason.totals.free + memory->holes.count * layout->header +
                          (layout->max_size - memory->size);
    frame->reason.totals = layout_totals(layout, &memory->holes);
    frame->result = RESULT_FAILED;
    frame->failure = size > layout->max_size - layout->header ? FAILURE_TOO_LARGE
                     : room >= layout->header + size          ? FAILURE_FRAGMENTED
                                                              : FAILURE_FULL;
}

static bool has_buddies(const Memory *memory) {
    return memory->layout->start == START_BUDDY;
}

static Block release(Memory *memory, Block block) {
    memory_remove_block(memory, block.name);
    return has_buddies(memory) ? buddy_release(memory, block) : place_release(memory, block);
}

static void request(Memory *memory, Frame *frame, Strategy strategy) {
    Block *old = memory_block(memory, frame->step.name);
    if (old != NULL && place_resize(memory, frame, old)) {
        frame->result = RESULT_STAYED;
        frame->block = *old;
        memory_note_size(memory, old);
    } else if (has_buddies(memory) ? buddy_request(memory, frame)
                                   : place_request(memory, frame, strategy)) {
        frame->result = RESULT_PLACED;
        frame->block.name = frame->step.name;
        frame->block.born = frame->number;
        if (old != NULL)
            release(memory, *old);
        memory_add_block(memory, frame->block);
    } else {
        step_fail(memory, frame);
    }
    frame->moved = old != NULL && frame->result != RESULT_STAYED;
}

void step_work(Memory *memory, Frame *frame, Strategy strategy) {
    const Step step = frame->step;
    const Block *old = step.op == OP_FREE_SIZE ? memory_oldest(memory, step.size)
                                               : memory_block(memory, step.name);
    frame->reason.rover = memory->rover;
    if (step.op == OP_COMPACT) {
        frame->result = RESULT_COMPACTED;
        place_compact(memory, frame);
    } else if (step.op == OP_ALLOC && old != NULL) {
        frame->result = RESULT_SKIPPED;
    } else if (op_is_request(step.op) && step.size > 0) {
        request(memory, frame, frame_strategy(frame, strategy));
    } else if (old != NULL) {
        frame->result = RESULT_FREED;
        frame->block = *old;
        frame->reason.hole = release(memory, *old);
    }
    frame->rover = memory->rover;
    frame->heap_size = memory->size;
}
