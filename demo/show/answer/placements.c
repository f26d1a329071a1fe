#include "../rule.h"
#include "parts.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

enum { LONGEST_NAME = 12, SCREEN_ROWS = 17 }; /* that a screen of 24 lines has room for */

typedef struct Shape {
    const Answer *answer;
    size_t steps;
    Columns columns;
    bool tight;
} Shape;

Words placements_name(const Plan *plan, uint32_t name) {
    Words words = {""};
    size_t columns = LONGEST_NAME;
    const char *text = terms_name(plan, name);
    const size_t bytes = text_clip(text, &columns);
    say(&words, "%.*s%s", (int)bytes, text, text[bytes] != '\0' ? "~" : "");
    return words;
}

Words placements_label(const Plan *plan, Step step) {
    if (step.op > OP_FREE)
        return terms_step(plan, step);
    Words words = {""};
    if (step.op != OP_ALLOC || isdigit((unsigned char)*terms_name(plan, step.name)))
        say(&words, "%s ", op_name(step.op));
    say(&words, "%s", placements_name(plan, step.name).text);
    if (op_is_request(step.op))
        say(&words, " %s", terms_size(plan, step.size).text);
    if (step.strategy != OWN_STRATEGY)
        say(&words, " %s", strategy_word((Strategy)step.strategy));
    return words;
}

Words placements_key(const Plan *plan) {
    Words words = {""};
    if (plan->kind.partitions)
        say(&words, "%s Each is shown as partition: its size -> its waste.", rule_of_partitions());
    else
        say(&words, "A placement is shown as %s -> what is left of it.",
            plan->kind.numbered ? "hole: its size" : "address: the hole's size");
    return words;
}

static Words step_cell(const Plan *plan, const Frame *frame, const char *space) {
    static const char *const plain[] = {
        [RESULT_STAYED] = "stays", [RESULT_SKIPPED] = "skipped", [RESULT_FAILED] = "must wait"};
    const Reason *reason = &frame->reason;
    const bool in_partition = plan->kind.partitions && frame->block.hole > 0;
    Words words = {""};
    if (frame->step.op == OP_FREE_SIZE && frame->result == RESULT_FREED)
        say(&words, "%s: ", placements_name(plan, frame->block.name).text);
    if (frame->result == RESULT_PLACED) {
        if (frame->block.hole > 0)
            say(&words, "%" PRIu32, frame->block.hole);
        else
            say(&words, "%s", terms_address(plan, &frame->block).text);
        say(&words, ":%s%s%s->%s%s", space, terms_size(plan, reason->hole.size).text, space, space,
            terms_size(plan, in_partition ? frame->block.waste : reason->left).text);
    } else if (plain[frame->result] != NULL) {
        say(&words, "%s", plain[frame->result]);
    } else if (in_partition) {
        say(&words, "empties %" PRIu32, frame->block.hole);
    } else {
        say(&words, reason->hole.size > 0 ? "hole of %s" : "-",
            terms_size(plan, reason->hole.size).text);
    }
    return words;
}

static Words block_cell(const Plan *plan, const Blocks *blocks, size_t position) {
    Words words = {""};
    if (position < blocks->count) {
        const Block *block = &blocks->at[position];
        say(&words, "%-*s %s %s",
            (int)strlen(terms_address(plan, &blocks->at[blocks->count - 1]).text),
            terms_address(plan, block).text,
            block->is_free ? "free" : placements_name(plan, block->name).text,
            terms_size(plan, block->size).text);
    }
    return words;
}

static void add_memory(Grid *grid, const Shape *shape) {
    const Answer *answer = shape->answer;
    size_t rows = 0;
    for (size_t run = 0; run < answer->runs->count; run++)
        if (answer_blocks(answer, run, answer->length)->count > rows)
            rows = answer_blocks(answer, run, answer->length)->count;
    if (shape->steps > 0 && shape->steps + rows < SCREEN_ROWS)
        grid_end_row(grid);
    for (size_t row = 0; row < rows; row++) {
        grid_add(grid, NULL, row == 0 ? "memory" : "");
        for (size_t i = 0; i < shape->columns.count; i++) {
            const Blocks *end = answer_blocks(answer, shape->columns.runs[i], answer->length);
            grid_add(grid, NULL, block_cell(answer->plan, end, row).text);
        }
    }
}

static bool is_stat(const Answer *answer, size_t step) {
    return answer_frame(answer, 0, step)->step.op == OP_STAT;
}

static Grid fill(const Shape *shape) {
    const Answer *answer = shape->answer;
    const Plan *plan = answer->plan;
    Grid grid = answer_grid(answer, &shape->columns);
    for (size_t step = 1; step <= shape->steps; step++) {
        grid_add(&grid, NULL, placements_label(plan, plan_step(plan, step - 1)).text);
        for (size_t i = 0; i < shape->columns.count; i++) {
            const Frame *frame = answer_frame(answer, shape->columns.runs[i], step);
            grid_add(&grid, frame->result == RESULT_FAILED ? RED : NULL,
                     step_cell(plan, frame, shape->tight ? "" : " ").text);
        }
    }
    return grid;
}

Grid placements_steps(const Answer *answer) {
    return fill(&(Shape){answer, answer->length, answer_columns(answer, false), false});
}

/* To fit the width, strategies that agree share a column; then the cells lose their spaces. */
static Grid fit_grid(const View *view, const Answer *answer, bool with_steps) {
    for (int attempt = 0;; attempt++) {
        const Shape shape = {answer, with_steps ? answer->length : 0,
                             answer_columns(answer, attempt % 2), attempt / 2 == 1};
        Grid grid = fill(&shape);
        if (!answer->plan->kind.numbered && !is_stat(answer, shape.steps))
            add_memory(&grid, &shape);
        if (attempt == 4 || grid_width(&grid) <= view->width)
            return grid;
        grid_free(&grid);
    }
}

static Figure exact_address(const Plan *plan, uint64_t offset) {
    return plan->layout.hex ? terms_position(plan, offset)
                            : terms_bytes(plan, plan->layout.base + offset);
}

/* In the form of the project in Silberschatz, Galvin and Gagne. */
static void print_stat(const Plan *plan, const Blocks *blocks) {
    const Layout *layout = &plan->layout;
    EACH_BLOCK(block, blocks) {
        if (block->hole > 0)
            printf("In %s %" PRIu32 ": %s ", plan->kind.hole, block->hole,
                   terms_size(plan, block->size).text);
        else
            printf("Addresses [%s:%s] ", exact_address(plan, block->offset).text,
                   exact_address(plan, layout_end(layout, block) - 1).text);
        printf(block->is_free ? "Unused\n" : "Process %s\n", terms_name(plan, block->name));
    }
    putchar('\n');
}

static void print_stats(const Answer *answer, size_t step) {
    RunSet shown = 0;
    for (size_t run = 0; run < answer->runs->count; run++) {
        const Blocks *blocks = answer_blocks(answer, run, step);
        if (shown >> run & 1)
            continue;
        RunSet alike = 0;
        for (size_t other = run; other < answer->runs->count; other++)
            alike |= (RunSet)blocks_same(blocks, answer_blocks(answer, other, step)) << other;
        printf("STAT under %s\n", terms_runs(answer->runs, alike).text);
        print_stat(answer->plan, blocks);
        shown |= alike;
    }
}

void placements_print(const View *view, const Answer *answer, bool with_steps) {
    Grid grid = fit_grid(view, answer, with_steps);
    size_t from = 1;
    for (size_t step = 1; with_steps && step <= answer->length; step++) {
        if (!is_stat(answer, step))
            continue;
        if (from < step)
            grid_print(view, &grid, from, step);
        print_stats(answer, step);
        from = step + 1;
    }
    if (from < grid_rows(&grid))
        grid_print(view, &grid, from, grid_rows(&grid));
    grid_free(&grid);
}
