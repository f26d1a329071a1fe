/* Works out what the dump's rows should have been after a split or a free. This is only shown to
 * the student as advice. No verdict depends on it. */
#include "rules.h"

#include <string.h>

static const char *word_for(const Change *c, bool is_hole) {
    for (int side = 0; side < 2; side++) {
        const Rows *rows = side == 0 ? &c->before.rows : &c->after.rows;
        for (const Row *row = rows->at; row < rows->at + rows->count; row++)
            if (row->is_hole == is_hole && row->word[0] != '\0')
                return row->word;
    }
    return is_hole ? "Free" : "Allocated";
}

/* The block keeps the size that the dump gave it, if that is near the request. */
static bool split(const Change *c, Rows *rows) {
    Row holes[2];
    if (probe_facts.descends || probe_holes_only_in(&c->before.rows, &c->after.rows, holes) != 1)
        return false;
    Row *hole = rows->at + (probe_row_at(rows, holes->at) - rows->at);
    const Row *shown = probe_row_at(&c->after.rows, hole->at);
    if (shown == NULL || shown->at != hole->at || shown->size < c->move.size ||
        shown->size > c->move.size + probe_margin() || rows->count == MOST_ROWS)
        return false;
    const int64_t span = shown->size + probe_layout.extra;
    hole->is_hole = false;
    if (hole->size - span <= shown->size - c->move.size) /* the rest is too small for a header */
        return true;
    memmove(hole + 1, hole, (size_t)(rows->at + rows->count++ - hole) * sizeof *hole);
    hole[1] = (Row){hole->at + span, hole->size - span, true, hole->is_hex, ""};
    hole->size = shown->size;
    return true;
}

static bool free_and_merge(const Change *c, Rows *rows) {
    const int64_t at = (int64_t)(uintptr_t)c->block.start - c->shift;
    const Row *freed = probe_row_at(rows, at);
    if (freed == NULL || freed->at != at || freed->size > c->block.size + probe_margin())
        return false;
    rows->at[freed - rows->at].is_hole = true;
    int kept = 0;
    for (const Row *row = rows->at; row < rows->at + rows->count; row++)
        if (kept > 0 && row->is_hole && rows->at[kept - 1].is_hole)
            rows->at[kept - 1].size = row->at + row->size - rows->at[kept - 1].at;
        else
            rows->at[kept++] = *row;
    rows->count = kept;
    return true;
}

void probe_advise(const Change *c, char better[VIEW_BYTES]) {
    static Rows rows;
    rows = c->before.rows;
    if (probe_layout.extra < 0 || probe_layout.gives_end || c->move.role == INIT ||
        probe_course.heap == HEAP_GROWS || c->block.start == NULL ||
        !(c->move.role == ALLOC ? split(c, &rows)
                                : probe_layout.lists_used && free_and_merge(c, &rows)))
        return;
    int length = 0;
    for (const Row *row = rows.at; row < rows.at + rows.count && length < VIEW_BYTES; row++)
        length += snprintf(better + length, (size_t)(VIEW_BYTES - length),
                           row->is_hex ? "%#-6" PRIx64 " %-4" PRId64 " %s\n"
                                       : "%-4" PRId64 " %-4" PRId64 " %s\n",
                           row->at, row->size, word_for(c, row->is_hole));
}
