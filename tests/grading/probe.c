/* probe CHECK STORY: runs one check, and tells in the file STORY how it went. */
#include "probe.h"

#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MOST_LIVE = 1024 };

static int story;
static off_t aside;
static Block live[MOST_LIVE];
static int live_count, blocks_made;
static const char *origin; /* the first block: the story gives addresses from there */

void probe_tell(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vdprintf(story, format, arguments);
    va_end(arguments);
}

void probe_begin_aside(void) {
    aside = lseek(story, 0, SEEK_END);
}

void probe_sum_up(const char *summary) {
    if (ftruncate(story, aside) == 0)
        probe_tell("%s", summary);
}

void probe_fail(const char *expected, const char *happened, ...) {
    va_list arguments;
    va_start(arguments, happened);
    probe_tell("expected: %s\nhappened: ", expected);
    vdprintf(story, happened, arguments);
    probe_tell("\n");
    va_end(arguments);
    _exit(1);
}

static char filling(Block block) {
    return (char)(0x41 + block.number % 61);
}

void probe_verify(void) {
    for (const Block *block = live; block < live + live_count; block++)
        if (block->start[0] != filling(*block) ||
            memcmp(block->start, block->start + 1, (size_t)block->size - 1) != 0)
            probe_fail("a block keeps its bytes until it is freed", "the bytes of p%d changed",
                       block->number);
}

int probe_init(long size) {
    probe_tell("InitMyMalloc(%ld)", size);
    const int result = InitMyMalloc(size);
    probe_tell("  -> %d\n", result);
    probe_verify();
    return result;
}

static Block call(long size, int strategy) {
    static const char *const names[] = {"BEST_FIT", "WORST_FIT", "FIRST_FIT", "NEXT_FIT"};
    Block block = {.size = size, .number = ++blocks_made};
    if (strategy >= BEST && strategy <= NEXT)
        probe_tell("p%d = MyMalloc(%ld, %s)", block.number, size, names[strategy]);
    else
        probe_tell("p%d = MyMalloc(%ld, %d)", block.number, size, strategy);
    block.start = MyMalloc(size, strategy);
    origin = origin != NULL ? origin : block.start;
    if (block.start == NULL)
        probe_tell("  -> NULL\n");
    else
        probe_tell("  -> at %ld\n", (long)(block.start - origin));
    probe_verify();
    return block;
}

Block probe_try(long size, int strategy) {
    const Block block = call(size, strategy);
    if (block.start == NULL)
        return block;
    for (const Block *other = live; other < live + live_count; other++)
        if (block.start < other->start + other->size && other->start < block.start + size)
            probe_fail("blocks in use never overlap", "p%d overlaps p%d", block.number,
                       other->number);
    if (live_count == MOST_LIVE)
        probe_fail("NULL once the heap is used up", "it gave %d blocks", MOST_LIVE);

    const off_t before = lseek(story, 0, SEEK_END);
    probe_tell("memset(p%d, ..., %ld)", block.number, size); /* seen only if this crashes */
    memset(block.start, filling(block), (size_t)size);
    if (ftruncate(story, before) == 0)
        live[live_count++] = block;
    return block;
}

Block probe_alloc(long size, int strategy) {
    const Block block = probe_try(size, strategy);
    if (block.start == NULL)
        probe_fail("a block, as there is room for it", "NULL");
    return block;
}

void probe_expect_null(long size, int strategy, const char *because) {
    char expected[200];
    snprintf(expected, sizeof expected, "NULL, as %s", because);
    if (call(size, strategy).start != NULL)
        probe_fail(expected, "it returned a pointer");
}

void probe_free(Block block) {
    for (int i = 0; i < live_count; i++)
        if (live[i].number == block.number)
            live[i] = live[--live_count];
    probe_tell("MyFree(p%d)", block.number);
    MyFree(block.start);
    probe_tell("\n");
    probe_verify();
}

void probe_expect_refusal(void *ptr, const char *what) {
    probe_tell("MyFree(%s)", what);
    const int result = MyFree(ptr);
    probe_tell("  -> %d\n", result);
    if (result == 0)
        probe_fail("-1", "0, as for a good pointer");
    probe_verify();
}

/* build.sh sends the submission's calls of these functions here. */
const char *probe_forbidden_call;

#define WATCH(type, name, parameters, arguments)                                                   \
    type probe_##name parameters {                                                                 \
        probe_forbidden_call = #name;                                                              \
        return name arguments;                                                                     \
    }
WATCH(void *, malloc, (size_t size), (size))
WATCH(void *, calloc, (size_t count, size_t size), (count, size))
WATCH(void *, realloc, (void *ptr, size_t size), (ptr, size))
WATCH(void *, aligned_alloc, (size_t alignment, size_t size), (alignment, size))
WATCH(int, posix_memalign, (void **ptr, size_t alignment, size_t size), (ptr, alignment, size))
WATCH(void *, sbrk, (long bytes), (bytes))

int main(int argc, char **argv) {
    if (argc != 3 || (story = open(argv[2], O_WRONLY | O_CREAT | O_APPEND, 0666)) < 0)
        return 2;
    probe_run(argv[1]);
    probe_tell("passed\n");
    _exit(0); /* the submission's exit handlers are no part of any check */
}
