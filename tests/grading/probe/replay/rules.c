/* The rules that one call is judged by. The table near the end lists them.
 *
 * They use no reference allocator, and accept each choice that an assignment leaves to the student.
 * A rule's function returns true only if the rule is certainly broken. */
#include "rules.h"

#include <stdarg.h>
#include <string.h>
#include <unistd.h>

Replay *probe_replayed;
char probe_block_names[MOST_MOVES + 1][NAME_BYTES];

static int new_block; /* the number of the one that this call gave, whose name is not shown yet */

/* Says what was seen, unless the course does not ask for that check. */
PRINTF_LIKE(2) static bool broken(const char *check, const char *format, ...) {
    if (check != NULL && !probe_asks(check))
        return false;
    probe_replayed->judgement.check = check;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(probe_replayed->seen, sizeof probe_replayed->seen, format, arguments);
    va_end(arguments);
    if (strncmp(probe_replayed->seen, "the new", 7) == 0)
        probe_replayed->seen[0] = 'T';
    return true;
}

static const char *name_of(Block block) {
    return block.number == new_block ? "the new block" : probe_block_names[block.number];
}

static bool gave_block(const Change *c) {
    return c->move.role == ALLOC && c->block.start != NULL;
}

static unsigned traits(void) {
    return probe_replayed->judgement.traits;
}

/* ---- From the pointers ---- */

static bool makes_a_heap(const Change *c) {
    const Call *init = &probe_course.calls[INIT];
    if (c->move.role == INIT && init->name != NULL && init->run == NULL &&
        !probe_facts.cuts[probe_strategy])
        return broken(NULL, "%s is not written", init->name);
    return c->move.role == INIT && c->result != 0 &&
           broken(NULL, "It returned %ld, not 0", c->result);
}

static bool lies_within_memory(const Change *c) {
    const Region *region = gave_block(c) ? probe_region_at(c->block.start) : NULL;
    if (region == NULL)
        return gave_block(c) && c->before.count > 0 && !probe_has_lost_count() &&
               probe_region_at(c->before.blocks[0].start) != NULL &&
               broken(NULL, "%s lies outside the memory that your code took", name_of(c->block));
    const long beyond = c->block.size - (region->end - c->block.start);
    if (beyond <= 0)
        return false;
    const bool grows = probe_course.heap == HEAP_GROWS;
    const bool has_gained = !grows && c->before.count == 0 && (c->earlier_traits & MERGED) != 0;
    probe_replayed->judgement.is_exact = has_gained && c->move.size > probe_usual_room;
    broken(NULL, "%s ends %ld bytes past the end of the memory that your code took",
           name_of(c->block), beyond);
    probe_replayed->judgement.check = grows ? "growth" : has_gained ? "merge_all" : "exhaustion";
    return true;
}

static bool overlaps_no_block(const Change *c) {
    const Block block = c->block, *others = c->before.blocks;
    for (const Block *other = others; gave_block(c) && other < others + c->before.count; other++)
        if (block.start < other->start + other->size && other->start < block.start + block.size)
            return broken(
                NULL, "%s overlaps %s, which is at %ld, has %ld bytes and is still in use",
                name_of(block), name_of(*other), (long)(other->start - probe_origin), other->size);
    return false;
}

static bool bytes_stay(const Change *c) {
    (void)c;
    const Block *block = probe_changed_block();
    return block != NULL &&
           broken(NULL, "It changed the bytes of %s, which is still in use", name_of(*block));
}

static const char *check_for_null(const Change *c) {
    if (!probe_facts.cuts[c->move.strategy])
        return NULL;
    return c->move.strategy == NEXT                         ? "next_fit_wraps"
           : (traits() & MERGED) != 0                       ? "merge_all"
           : (traits() & FREED) == 0 && c->before.count > 0 ? "split"
                                                            : "reuse";
}

/* An empty heap counts as a new one here, so this also finds that it is not as it was. */
static bool uses_a_gap_that_fits(const Change *c) {
    const bool is_null = c->move.role == ALLOC && c->block.start == NULL;
    const bool is_new_memory = gave_block(c) && c->grew && c->block.start >= probe_taken.start &&
                               c->block.start < probe_taken.start + probe_taken.last;
    for (int gap = 0; (is_null || is_new_memory) && gap <= c->before.count; gap++)
        if (c->before.sure[gap] >= c->move.size)
            return broken(is_null ? check_for_null(c) : "reuse",
                          "It %s, but the %s has room for at least %ld bytes",
                          is_null ? "returned NULL" : "took more memory from the system",
                          c->before.count == 0 ? "heap is empty, and" : "heap has a hole that",
                          c->before.sure[gap]);
    return is_null && probe_course.heap == HEAP_GROWS && c->move.size <= 4 << 20 &&
           broken("growth", "It returned NULL, but the heap can grow");
}

/* Next fit may go on from either side of its last block, or from beyond that block's hole. */
static bool comes_before(const Change *c, int gap) {
    const int count = c->before.count + 1, start = c->last + 2;
    if (c->move.strategy == FIRST)
        return gap < c->gap;
    const int turn = (gap - start + 2 * count) % count,
              taken = (c->gap - start + 2 * count) % count;
    return c->last >= 0 && turn < taken && taken < count - 2;
}

/* A free list may have an order of its own. So first and next fit are judged only if their checks
 * have failed, or if the course has no headers to keep such a list in. */
static bool is_better_gap(const Change *c, int gap) {
    const Heap *heap = &c->before;
    const int strategy = c->move.strategy;
    if (strategy == BEST)
        return probe_gap_length(heap, gap) < heap->sure[c->gap];
    if (strategy == WORST)
        return heap->sure[gap] > probe_gap_length(heap, c->gap);
    return (probe_facts.harmless[strategy] > probe_facts.sound[strategy] || probe_margin() == 0) &&
           comes_before(c, gap);
}

/* Some allocators put off their merges, and then their holes are not known. */
static bool takes_the_strategys_hole(const Change *c) {
    static const char *const checks[] = {"best_fit", "worst_fit", "first_fit", "next_fit"};
    static const char *const words[] = {"is smaller", "is larger", "is lower",
                                        "comes sooner after the last block"};
    if (!gave_block(c) || probe_course.any_strategy || c->grew || (traits() & MERGED) != 0)
        return false;
    for (int gap = 0; gap <= c->before.count; gap++)
        if (gap != c->gap && c->before.sure[gap] >= c->move.size && is_better_gap(c, gap))
            return broken(checks[c->move.strategy],
                          "It put %s at %ld. The hole %s %s fits too, and %s", name_of(c->block),
                          (long)(c->block.start - probe_origin), gap > 0 ? "after" : "before",
                          name_of(c->before.blocks[gap > 0 ? gap - 1 : 0]),
                          words[c->move.strategy]);
    return false;
}

static bool good_free_succeeds(const Change *c) {
    return c->move.role == FREE && c->result != 0 &&
           broken("reuse", "It returned %ld, not 0, but %s is a block in use", c->result,
                  name_of(c->block));
}

/* ---- From the dump ---- */

static const char *address(const Row *row, int64_t at) {
    static char texts[4][24];
    static int turn;
    char *text = texts[turn++ % 4];
    snprintf(text, sizeof *texts, row->is_hex ? "0x%" PRIx64 : "%" PRId64, at);
    return text;
}

static int64_t end_of(const Row *row) {
    return row->at + row->size + (probe_layout.extra > 0 ? probe_layout.extra : 0);
}

/* A hole that comes out too large will give away bytes that are not free. */
static bool ends_elsewhere(const Change *c, const char *what, const Row *row, int64_t due) {
    Judgement *judgement = &probe_replayed->judgement;
    const bool is_merge = c->move.role == FREE && (traits() & MERGED) != 0;
    const int64_t excess = end_of(row) - due;
    if (excess == 0 && row->size >= 0)
        return false;
    if (row->size < 0)
        broken(NULL, "%s has a size of %" PRId64 ". As an unsigned number, that is huge", what,
               row->size);
    else
        broken(NULL, "%s at %s ends at %s, but it should end at %s. It is %" PRId64 " bytes too %s",
               what, address(row, row->at), address(row, end_of(row)), address(row, due),
               excess > 0 ? excess : -excess, excess > 0 ? "large" : "small");
    judgement->is_exact = (is_merge || gave_block(c)) && row->is_hole &&
                          (excess > 0 || row->size < 0) && (c->earlier_traits & TIGHT) == 0;
    judgement->check = is_merge ? "merge_all" : c->is_tight ? "small_remainder" : "split";
    return true;
}

/* A submission may also make its heap at the first request. */
static bool new_heap_is_one_hole(const Change *c) {
    const Row *row = c->after.rows.at;
    const long page = sysconf(_SC_PAGESIZE), asked = (c->move.size + page - 1) / page * page;
    if (c->move.role != INIT || probe_taken.mapped == 0)
        return false;
    if (c->after.rows.count == 0)
        return broken(NULL,
                      "A new heap is one hole, but %s shows no block. If you have not written that "
                      "function yet, write it next",
                      probe_name(DUMP));
    if (c->after.rows.count != 1 || !row->is_hole)
        return broken(NULL, "A new heap is one hole, but your dump does not show that");
    if (row->size + (probe_layout.extra > 0) > probe_taken.mapped)
        return broken(NULL, "The hole and its header need more than the %ld bytes that are mapped",
                      probe_taken.mapped);
    return row->size < asked - BOOKKEEPING - 2 * probe_margin() &&
           broken("init_rounding",
                  "In whole pages the heap has %ld bytes, but its hole has only %" PRId64, asked,
                  row->size);
}

static bool blocks_are_at_their_pointers(const Change *c) {
    const Rows *rows = &c->after.rows;
    bool has_block[MOST_ROWS] = {false};
    for (int i = 0; i < c->after.count && probe_layout.lists_used; i++) {
        const Block block = c->after.blocks[i];
        const int64_t at = (int64_t)(uintptr_t)block.start - c->shift;
        const Row *row = probe_row_at(rows, at);
        if (row == NULL || row->is_hole ||
            (!probe_layout.is_loose && at + block.size > row->at + row->size))
            return broken(NULL,
                          "%s is in use, but your dump does not show its %ld bytes as allocated",
                          name_of(block), block.size);
        has_block[row - rows->at] = true;
    }
    for (const Row *row = rows->at; row < rows->at + rows->count; row++)
        if (!row->is_hole && !has_block[row - rows->at])
            return broken(NULL, "The row at %s is shown as allocated, but no block in use is there",
                          address(row, row->at));
    return false;
}

static bool request_changes_one_hole(const Change *c) {
    Row old[2], made[2];
    if (c->move.role != ALLOC || c->grew || c->before.rows.count == 0)
        return false;
    const int gone = probe_holes_only_in(&c->before.rows, &c->after.rows, old);
    const int count = probe_holes_only_in(&c->after.rows, &c->before.rows, made);
    if (!gave_block(c))
        return gone + count > 0 && probe_asks("merge_left") &&
               broken(NULL, "It returned NULL, but the holes have changed");
    if (gone != 1 || count > 1)
        return broken(
            NULL, "A request should use one hole, and leave at most one. Holes gone: %d. New: %d",
            gone, count);
    if (count == 0)
        return probe_course.heap != HEAP_GROWS &&
               old->size - c->move.size > 2 * probe_margin() + 64 &&
               broken("split", "It took a whole hole of %" PRId64 " bytes, and left no rest",
                      old->size);
    if (made->at != old->at)
        return ends_elsewhere(c, "The rest of the hole", made, end_of(old));
    return old->size - made->size < c->move.size &&
           broken(NULL, "The hole at %s is still there, and has lost only %" PRId64 " bytes",
                  address(old, old->at), old->size - made->size);
}

static bool free_changes_one_block(const Change *c) {
    Row old[2], made[2];
    if (c->move.role != FREE)
        return false;
    const int gone = probe_holes_only_in(&c->before.rows, &c->after.rows, old);
    const int count = probe_holes_only_in(&c->after.rows, &c->before.rows, made);
    if (count != 1 || gone > 2)
        return broken(NULL,
                      "A free should make one hole, with its neighbours. Holes gone: %d. New: %d",
                      gone, count);
    if (gone > 0 && (made->at > old->at || (gone == 2 && made->at != old->at)))
        return broken(NULL, "The hole at %s is gone, but the new hole starts at %s",
                      address(old, old->at), address(made, made->at));
    return gone > 0 && made->at != old[gone - 1].at &&
           ends_elsewhere(c, "The merged hole", made, end_of(&old[gone - 1]));
}

static bool rows_follow_each_other(const Change *c) {
    const Rows *rows = &c->after.rows, *before = &c->before.rows;
    const bool is_whole = probe_layout.lists_used && probe_course.heap != HEAP_GROWS;
    for (const Row *row = rows->at; row + 1 < rows->at + rows->count; row++)
        if ((end_of(row) > row[1].at ||
             (is_whole && probe_layout.extra >= 0 && (row->is_hole || !probe_layout.is_loose))) &&
            ends_elsewhere(c, row->is_hole ? "A hole" : "A block", row, row[1].at))
            return true;
    if (!is_whole || c->move.role == INIT || before->count == 0 || rows->count == 0)
        return false;
    const Row *last = &rows->at[rows->count - 1], *earlier = &before->at[before->count - 1];
    if (rows->at->at != before->at->at)
        return broken(NULL, "The first row is at %s now, but it was at %s",
                      address(last, rows->at->at), address(last, before->at->at));
    return (!probe_layout.is_loose || (last->is_hole && earlier->is_hole)) &&
           ends_elsewhere(c, "The last row", last, end_of(earlier));
}

static bool no_holes_are_neighbours(const Change *c) {
    const Rows *rows = &c->after.rows;
    for (const Row *row = rows->at; row + 1 < rows->at + rows->count; row++)
        if (row->is_hole && row[1].is_hole &&
            row[1].at - end_of(row) <= (probe_layout.extra < 0) * (probe_facts.overhead - 1) &&
            probe_asks("merge_left") && probe_asks("merge_right"))
            return broken(NULL, "The holes at %s and %s are neighbours, but they are not merged",
                          address(row, row->at), address(row, row[1].at));
    return false;
}

/* ---- The table ---- */

static const struct {
    Role source;
    bool (*is_broken)(const Change *);
    const char *expected;
} rules[] = {
    {ALLOC, makes_a_heap, "0, for success"},
    {ALLOC, lies_within_memory, "a block lies within memory that was taken from the system"},
    {ALLOC, overlaps_no_block, "blocks in use never overlap"},
    {ALLOC, bytes_stay, "a block keeps its bytes until it is freed"},
    {ALLOC, uses_a_gap_that_fits, "a block, as there is room for it"},
    {ALLOC, takes_the_strategys_hole, "the hole that this strategy chooses"},
    {ALLOC, good_free_succeeds, "0, for a good pointer"},
    {DUMP, new_heap_is_one_hole, "a new heap is one hole"},
    {DUMP, blocks_are_at_their_pointers, "each block in use has its row"},
    {DUMP, request_changes_one_hole, "a request changes one hole"},
    {DUMP, free_changes_one_block, "a free changes that block alone"},
    {DUMP, rows_follow_each_other, "the rows follow each other, and end where they did"},
    {DUMP, no_holes_are_neighbours, "no two holes are neighbours"},
};

void probe_end_replay(Role source, const char *expected) {
    probe_replayed->judgement.is_wrong = true;
    probe_replayed->judgement.source = source;
    probe_fail(expected, "%s", probe_replayed->seen);
}

void probe_judge_call(const Change *c) {
    new_block = gave_block(c) ? c->block.number : 0;
    const bool has_rows = c->after.rows.is_read && (c->move.role == INIT || c->before.rows.is_read);
    for (int i = 0; i < COUNT_OF(rules); i++)
        if ((rules[i].source != DUMP || has_rows) && rules[i].is_broken(c)) {
            if (rules[i].source == DUMP)
                probe_advise(c, probe_replayed->better);
            probe_end_replay(rules[i].source, rules[i].expected);
        }
}

void probe_judge_write(const Change *c, const Rows *rows) {
    const Rows *earlier = &c->after.rows;
    bool differs = rows->is_read != earlier->is_read || rows->count != earlier->count;
    for (int i = 0; i < rows->count && !differs; i++)
        differs = rows->at[i].at != earlier->at[i].at || rows->at[i].size != earlier->at[i].size ||
                  rows->at[i].is_hole != earlier->at[i].is_hole;
    if (earlier->is_read && differs &&
        broken(NULL,
               "The dump changed when the caller wrote the %ld bytes of %s. So a header "
               "lies among those bytes",
               c->block.size, name_of(c->block)))
        probe_end_replay(DUMP, "the caller can write every byte of its block");
}

/* The first rule of all: the call returns. */
void probe_judge_death(void) {
    const Replay *replay = probe_replayed;
    const Role source = replay->judgement.source;
    const char *check = replay->judgement.check, *ending = probe_last->ending;
    if (probe_last->outcome == UNTRIED)
        broken(NULL, "%s", ending);
    else if (replay->phase == CALLING)
        broken(NULL, "It did not return: %s", ending);
    else if (replay->phase == WRITING)
        broken(NULL, "When the caller wrote the bytes of its new block, %s", ending);
    else
        broken(NULL, "After %s, %s did not return: %s",
               replay->phase == LOOKING || source != DUMP
                   ? "this call"
                   : "the caller wrote the bytes of its new block",
               source == ALLOC ? "reading the blocks" : probe_course.calls[source].name, ending);
    probe_replayed->judgement.check = source > DUMP ? check : NULL;
    probe_replayed->judgement.is_wrong = true;
}
