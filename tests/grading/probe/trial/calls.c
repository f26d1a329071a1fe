#include "calls.h"

#include <string.h>

Block probe_live[MOST_LIVE];
int probe_live_count;
const char *probe_origin;

bool probe_verifies = true;
char *const *probe_asked;

static int blocks_made;

bool probe_asks(const char *check) {
    for (char *const *name = probe_asked; *name != NULL; name++)
        if (strcmp(*name, check) == 0)
            return true;
    return false;
}

static char filling(Block block) {
    return (char)(0x41 + block.number % 61);
}

/* The part of a block that is safe to write. */
static Block writable(Block block) {
    const Writes writes = probe_facts.writes;
    const long skip = writes == WRITES_NOTHING       ? block.size
                      : writes == WRITES_PAST_HEADER ? SLACK
                                                     : 0;
    const long end = writes == WRITES_ALL ? block.size : block.size / 8 * 8;
    return (Block){block.start + skip, end > skip ? end - skip : 0, block.number, block.is_filled};
}

/* A write and a read are steps with the same text: memset's arguments. */
static void add_access(Deed deed, Block block) {
    Step step = {.deed = deed, .block = block.number};
    const Block bytes = writable(block);
    char skip[32] = "";
    if (bytes.start != block.start)
        snprintf(skip, sizeof skip, " + %ld", (long)(bytes.start - block.start));
    snprintf(step.text, sizeof step.text, "p%d%s, 0x%X, %ld", block.number, skip,
             (unsigned)filling(block), bytes.size);
    probe_add_step(step);
    if (deed == DEED_WRITE)
        probe_tell("memset(%s)\n", step.text);
}

const Block *probe_changed_block(void) {
    for (int i = 0; i < probe_live_count; i++) {
        const Block bytes = writable(probe_live[i]);
        if (bytes.is_filled && bytes.size > 0 &&
            (bytes.start[0] != filling(bytes) ||
             memcmp(bytes.start, bytes.start + 1, (size_t)bytes.size - 1) != 0)) {
            add_access(DEED_FIND_CHANGED, probe_live[i]);
            return &probe_live[i];
        }
    }
    return NULL;
}

static void verify(void) {
    const Block *block = probe_verifies ? probe_changed_block() : NULL;
    if (block != NULL)
        probe_harm("a block keeps its bytes until it is freed", "the bytes of p%d changed",
                   block->number);
}

const Call *probe_call_for(Role role, int strategy) {
    const bool may_be_own =
        (role == ALLOC || role == FREE) && strategy >= BEST && strategy < STRATEGIES;
    const Call *call = &probe_course.calls[role];
    return may_be_own && call[1 + strategy].name != NULL ? &call[1 + strategy] : call;
}

const char *probe_name(Role role) {
    return probe_call_for(role, probe_strategy)->name;
}

long probe_call(Role role, Arguments arguments) {
    const Call *call = probe_call_for(role, probe_strategy);
    if (call->run == NULL)
        probe_give_up("%s is not written", call->name);
    probe_add_step((Step){DEED_CALL, role, arguments.block, arguments.fit, arguments.size, ""});
    return call->run(arguments);
}

/* A strategy outside the four stands for itself. */
static long call_with(Role role, long size, int strategy, int block) {
    char text[16];
    snprintf(text, sizeof text, "%d", strategy);
    const bool known = strategy >= BEST && strategy < STRATEGIES;
    return probe_call(
        role, (Arguments){.size = size,
                          .block = block,
                          .fit = strategy,
                          .strategy = known ? probe_course.strategies[strategy].number : strategy,
                          .strategy_text = known ? probe_course.strategies[strategy].name : text});
}

/* Without the call, a submission may still make its heap at the first request. */
int probe_init(long size) {
    if (probe_course.calls[INIT].run == NULL)
        return 0;
    const int result = (int)call_with(INIT, size, probe_strategy, 0);
    const bool is_void = probe_course.calls[INIT].returns == RETURNS_VOID;
    probe_tell(is_void ? "\n" : "  -> %d\n", result);
    verify();
    return is_void ? 0 : result;
}

Block probe_request(long size, int strategy) {
    Block block = {.size = size, .number = ++blocks_made};
    probe_tell("p%d = ", block.number);
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    block.start = (char *)call_with(ALLOC, size, strategy, block.number);
    probe_origin = probe_origin != NULL ? probe_origin : block.start;
    if (block.start == NULL)
        probe_tell("  -> NULL\n");
    else
        probe_tell("  -> at %ld\n", (long)(block.start - probe_origin));
    verify();
    return block;
}

static void expect_taken(Block block) {
    static const char expected[] = "a block lies within memory that was taken from the system";
    const Region *chunk = probe_region_at(block.start);
    if (probe_taken.chunks == 0 || probe_has_lost_count())
        return;
    if (chunk == NULL)
        probe_harm(expected, "p%d lies outside all of that", block.number);
    if (block.start + block.size > chunk->end)
        probe_harm(expected, "p%d overruns its chunk: it ends %ld bytes past what the system gave",
                   block.number, (long)(block.start + block.size - chunk->end));
}

Block probe_take(long size, int strategy) {
    const Block block = probe_request(size, strategy);
    if (block.start == NULL)
        return block;
    for (const Block *other = probe_live; other < probe_live + probe_live_count; other++)
        if (block.start < other->start + other->size && other->start < block.start + size)
            probe_harm("blocks in use never overlap", "p%d overlaps p%d", block.number,
                       other->number);
    if (probe_course.heap == HEAP_GROWS && !probe_facts.overruns)
        expect_taken(block);
    if (probe_live_count == MOST_LIVE)
        probe_fail("NULL once the heap is used up", "it gave %d blocks", MOST_LIVE);
    return probe_live[probe_live_count++] = block;
}

void probe_write(Block block) {
    if (block.start == NULL || writable(block).size == 0)
        return;
    add_access(DEED_WRITE, block);
    memset(writable(block).start, filling(block), (size_t)writable(block).size);
    for (int i = 0; i < probe_live_count; i++)
        probe_live[i].is_filled |= probe_live[i].number == block.number;
}

Block probe_write_untold(Block block) {
    const size_t mark = probe_mark();
    probe_write(block);
    probe_sum_up(mark, "");
    return block;
}

Block probe_try(long size, int strategy) {
    return probe_write_untold(probe_take(size, strategy));
}

Block probe_alloc(long size) {
    const Block block = probe_try(size, probe_strategy);
    if (block.start == NULL)
        probe_fail("a block, as there is room for it", "NULL");
    return block;
}

void probe_expect_null(long size, int strategy, const char *because) {
    char expected[200];
    snprintf(expected, sizeof expected, "NULL, as %s", because);
    if (probe_request(size, strategy).start != NULL)
        probe_fail(expected, "it returned a pointer");
}

bool probe_free_has_result(void) {
    const Returns returns = probe_call_for(FREE, probe_strategy)->returns;
    return probe_course.bad_free == BAD_FREE_RETURNS
               ? returns != RETURNS_VOID
               : probe_course.bad_free == BAD_FREE_EITHER && returns == RETURNS_VALUE;
}

static int give_back(void *ptr, const char *what, int block) {
    const int result =
        (int)probe_call(FREE, (Arguments){.ptr = ptr, .ptr_text = what, .block = block});
    probe_tell(probe_free_has_result() ? "  -> %d\n" : "\n", result);
    verify();
    return probe_free_has_result() ? result : 0;
}

int probe_free_pointer(void *ptr, const char *what) {
    return give_back(ptr, what, 0);
}

int probe_free_as(Block block, const char *name) {
    for (int i = 0; i < probe_live_count; i++)
        if (probe_live[i].number == block.number)
            probe_live[i] = probe_live[--probe_live_count];
    return give_back(block.start, name, block.number);
}

int probe_free(Block block) {
    char name[16];
    snprintf(name, sizeof name, "p%d", block.number);
    return probe_free_as(block, name);
}
