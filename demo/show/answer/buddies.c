#include "parts.h"

void buddies_ending(Buffer *text, const Answer *answer) {
    const Plan *plan = answer->plan;
    const Blocks *end = answer_blocks(answer, 0, answer->length);
    const Totals totals = blocks_totals(end);
    buffer_add(text, "\nFree lists:%s", totals.free > 0 ? "" : " all empty");
    const char *gap = " ";
    for (uint64_t span = plan->layout.smallest; span <= plan->layout.size; span *= 2) {
        size_t listed = 0;
        EACH_BLOCK(block, end) {
            if (!block->is_free || layout_span(&plan->layout, block) != span)
                continue;
            if (listed++ == 0)
                buffer_add(text, "%s%s" TEXT_GLUE "at" TEXT_GLUE, gap, terms_size(plan, span).text);
            buffer_add(text, "%s%s", listed > 1 ? ", " : "",
                       terms_position(plan, block->offset).text);
            gap = "; ";
        }
    }
    gap = ".\nInternal fragmentation in each block: ";
    EACH_BLOCK(block, end)
        if (block->waste > 0) {
            buffer_add(text, "%s%s" TEXT_GLUE "%s", gap, terms_name(plan, block->name),
                       terms_size(plan, block->waste).text);
            gap = ", ";
        }
    buffer_add(text, ".");
}

/* ---- The picture ---- */

static Words block_label(const Plan *plan, const Block *block) {
    Words words = {""};
    if (!block->is_free)
        say(&words, "%s=", placements_name(plan, block->name).text);
    say(&words, "%s", terms_block_size(plan, block).text);
    return words;
}

/* The addresses at which a block of any row starts or ends, with the column of each as its size. */
typedef Blocks Edges;

static uint64_t column_of(const Edges *edges, uint64_t offset) {
    return blocks_holding(edges, offset)->size;
}

/* Each edge is as far left as the labels allow; then what is spare is shared out by address. If the
 * labels need more than `room`, there are no edges, and the rows do not line up. */
static Edges find_edges(const Answer *answer, size_t room) {
    const Plan *plan = answer->plan;
    Edges edges = {0};
    blocks_add(&edges, (Block){0});
    for (size_t step = 0; step <= answer->length && edges.count <= room; step++)
        EACH_BLOCK(block, answer_blocks(answer, 0, step)) {
            const uint64_t end = layout_end(&plan->layout, block);
            const Block *before = blocks_holding(&edges, end);
            if (before->offset != end)
                blocks_insert(&edges, (size_t)(before - edges.at) + 1, (Block){.offset = end});
        }
    for (size_t i = 1; i < edges.count && edges.count <= room; i++) {
        Block *edge = &edges.at[i];
        edge->size = edge[-1].size + 1;
        for (size_t step = 0; step <= answer->length; step++) {
            const Blocks *blocks = answer_blocks(answer, 0, step);
            const Block *block =
                blocks->count > 0 ? blocks_holding(blocks, edge->offset - 1) : NULL;
            if (block == NULL || layout_end(&plan->layout, block) != edge->offset)
                continue;
            const uint64_t least =
                column_of(&edges, block->offset) + 1 + text_width(block_label(plan, block).text);
            edge->size = least > edge->size ? least : edge->size;
        }
    }
    const uint64_t needed = edges.count <= room ? edges.at[edges.count - 1].size + 1 : UINT64_MAX;
    for (size_t i = 1; i < edges.count && needed <= room; i++)
        edges.at[i].size += (uint64_t)((double)(room - needed) *
                                       ((double)edges.at[i].offset / (double)plan->layout.size));
    edges.count = needed <= room ? edges.count : 0;
    return edges;
}

static Buffer draw_row(const Plan *plan, const Blocks *blocks, const Edges *edges) {
    Buffer row = {0};
    EACH_BLOCK(block, blocks) {
        const Words label = block_label(plan, block);
        const size_t spare = edges->count == 0
                                 ? 0
                                 : (size_t)(column_of(edges, layout_end(&plan->layout, block)) -
                                            column_of(edges, block->offset)) -
                                       1 - text_width(label.text);
        buffer_add(&row, edges->count > 0 || block == blocks->at ? "|" : " |");
        for (size_t i = 0; i <= spare; i++) {
            buffer_add(&row, "%s", i == spare / 2 ? label.text : "");
            buffer_add(&row, i == spare ? "" : block->is_free ? "." : " ");
        }
    }
    buffer_add(&row, "|");
    return row;
}

static Grid fill(const Answer *answer, const Edges *edges) {
    const Plan *plan = answer->plan;
    Grid grid = {.columns = BUDDY_FIGURES + 1};
    grid_add(&grid, NULL, "");
    grid_add(&grid, BOLD, "at");
    grid_add(&grid, BOLD, "total waste");
    grid_add(&grid, BOLD, "blocks (NAME= is in use)");
    for (size_t step = 0; step <= answer->length; step++) {
        const Frame *frame = answer_frame(answer, 0, step);
        const Blocks *blocks = answer_blocks(answer, 0, step);
        if (blocks->count == 0)
            continue;
        const bool waits = frame->result == RESULT_FAILED;
        grid_add(&grid, NULL, step > 0 ? placements_label(plan, frame->step).text : "start");
        grid_add(&grid, waits ? RED : NULL,
                 waits                             ? "must wait"
                 : frame->result == RESULT_SKIPPED ? "skipped"
                 : frame->result == RESULT_PLACED  ? terms_address(plan, &frame->block).text
                                                   : "");
        grid_add(&grid, NULL, terms_size(plan, blocks_totals(blocks).waste).text);
        Buffer row = edges != NULL ? draw_row(plan, blocks, edges) : (Buffer){0};
        grid_add(&grid, NULL, edges != NULL ? row.text : "");
        buffer_free(&row);
    }
    return grid;
}

Grid buddies_rows(const Answer *answer) {
    return fill(answer, NULL);
}

void buddies_print(const View *view, const Answer *answer) {
    Grid bare = buddies_rows(answer);
    const size_t taken = grid_width(&bare) - text_width(grid_text(&bare, 0, BUDDY_FIGURES));
    grid_free(&bare);
    Edges edges = find_edges(answer, view->width > taken ? view->width - taken : 0);
    Grid grid = fill(answer, &edges);
    blocks_free(&edges);
    grid_print_wrapped(view, &grid);
    grid_free(&grid);
}
