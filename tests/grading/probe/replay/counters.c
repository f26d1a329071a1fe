/* The rule for counters, the calls that count a heap's bytes or holes. Their answers must agree
 * with the blocks in use, and with the memory that was taken from the system. */
#include "rules.h"

/* A right answer is left out of the story. */
static size_t mark;

static long ask(Role role, const char *check, Arguments arguments) {
    probe_replayed->judgement.source = role;
    probe_replayed->judgement.check = check;
    mark = probe_mark();
    return probe_call(role, arguments);
}

static void expect(const char *check, const char *what, long figure, long least, long most) {
    char due[60];
    snprintf(due, sizeof due, least == most ? "%ld" : "%ld to %ld", least, most);
    if ((figure >= least && figure <= most) || !probe_asks(check))
        return;
    probe_tell("  -> %ld\n", figure);
    snprintf(probe_replayed->seen, sizeof probe_replayed->seen,
             "%s gives %ld%s. With the blocks that are in use, it should be %s",
             probe_last->steps[probe_last->step_count - 1].text, figure, what, due);
    probe_replayed->judgement.check = check;
    probe_end_replay(probe_replayed->judgement.source, due);
}

static void forget(void) {
    probe_forget_step();
    probe_sum_up(mark, "");
    probe_replayed->judgement.source = ALLOC;
    probe_replayed->judgement.check = NULL;
}

static void expect_figure(unsigned looks, Role role, const char *check, long size, long least,
                          long most) {
    if ((looks & LOOK(role)) == 0 || probe_course.calls[role].run == NULL || !probe_asks(check))
        return;
    expect(check, "", (int)ask(role, check, (Arguments){.size = size}), least, most);
    forget();
}

static void expect_status(Block block, long offset, bool is_allocated) {
    char name[NAME_BYTES + 24];
    snprintf(name, sizeof name, "%s + %ld", probe_block_names[block.number], offset);
    const char said = (char)ask(IS_ALLOCATED, "is_allocated",
                                (Arguments){.ptr = block.start + offset, .ptr_text = name});
    expect("is_allocated", "", said != 0, is_allocated, is_allocated);
    forget();
}

/* With no headers and no rounding, the holes are just the gaps. Sheets differ on whether a hole of
 * exactly the given size is a small one. */
static void judge_pool(const Change *c, long used, unsigned looks) {
    const Heap *heap = &c->after;
    const long size = c->block.size + 1;
    long holes = 0, largest = 0, smaller = 0, not_larger = 0;
    for (int gap = 0; gap <= heap->count; gap++) {
        const long length = heap->sure[gap];
        holes += length > 0;
        largest = length > largest ? length : largest;
        smaller += length > 0 && length < size;
        not_larger += length > 0 && length <= size;
    }
    expect_figure(looks, HOLES, "count_holes", 0, holes, holes);
    expect_figure(looks, ALLOCATED_BYTES, "count_allocated", 0, used, used);
    expect_figure(looks, FREE_BYTES, "count_free", 0, heap->size - used, heap->size - used);
    expect_figure(looks, LARGEST_HOLE, "largest_hole", 0, largest, largest);
    expect_figure(looks, SMALL_HOLES, "count_small_holes", size, smaller, not_larger);
    if ((looks & LOOK(IS_ALLOCATED)) == 0 || probe_course.calls[IS_ALLOCATED].run == NULL ||
        c->move.role == INIT || c->block.start == NULL)
        return;
    expect_status(c->block, 0, c->move.role == ALLOC);
    expect_status(c->block, c->block.size - 1, c->move.role == ALLOC);
    if (c->move.role == ALLOC && heap->sure[c->gap + 1] > 0)
        expect_status(c->block, c->block.size, false);
}

/* A chunk's own header may or may not be counted. */
static void judge_stats(const Heap *heap, long used) {
    uintptr_t total = 0, unused = 0, holes = 0;
    long sure_holes = 0, sure_bytes = 0;
    for (int gap = 0; gap <= heap->count; gap++) {
        sure_holes += heap->sure[gap] > 0;
        sure_bytes += heap->sure[gap] > 0 ? heap->sure[gap] : 0;
    }
    const long taken = probe_taken.bytes + 64 * probe_taken.chunks;
    ask(STATS, "stats_total", (Arguments){.total = &total, .free = &unused, .holes = &holes});
    expect("stats_total", " as the total", (long)total, used + sure_bytes, taken);
    expect("stats_free", " as the free bytes", (long)unused, sure_bytes, taken - used);
    expect("stats_holes", " as the number of holes", (long)holes, sure_holes,
           heap->count + probe_taken.chunks);
    forget();
}

void probe_judge_counters(const Change *c, unsigned looks) {
    long used = 0;
    for (int i = 0; i < c->after.count; i++)
        used += c->after.blocks[i].size;
    if (probe_margin() == 0)
        judge_pool(c, used, looks);
    if ((looks & LOOK(STATS)) != 0 && probe_course.calls[STATS].run != NULL &&
        probe_taken.chunks > 0 && probe_taken.mapped == 0 && !probe_taken.has_crumbs)
        judge_stats(&c->after, used);
}
