/* What a correct allocator must do, seen from outside.
 *
 * No check knows a header's size or which end of a hole is used. Holes differ by more than SLACK,
 * so there are no ties, and what is expected follows from the addresses that were returned. */
#include "probe.h"

#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum { HEAP = 65536, TILE = 1024, REQUEST = 768, HOLES = 8 };

static int by_address(const void *a, const void *b) {
    const char *left = ((const Block *)a)->start;
    const char *right = ((const Block *)b)->start;
    return (left > right) - (left < right);
}

/* Leaves no room for a REQUEST, so that only what a check frees can serve one. */
static void fill_the_rest(void) {
    probe_begin_aside();
    for (long size = HEAP; size >= REQUEST - 256; size /= 2)
        for (int count = 0; count < 4 && probe_try(size, FIRST).start != NULL; count++)
            continue;
    probe_sum_up("(more blocks fill the rest of the heap)\n");
}

/* A full heap with `count` neighbours of one size, in address order. */
static void lay_tiles(Block *tiles, int count) {
    char summary[80];
    probe_init(HEAP * (1L + count / 40));
    probe_begin_aside();
    for (int i = 0; i < count; i++)
        tiles[i] = probe_alloc(TILE, FIRST);
    snprintf(summary, sizeof summary, "p1 to p%d = MyMalloc(%d, FIRST_FIT)\n", count, TILE);
    if (count > 5)
        probe_sum_up(summary);
    qsort(tiles, (size_t)count, sizeof *tiles, by_address);
    fill_the_rest();
}

/* A full heap with these holes. Whichever way they run, each strategy has a different answer. */
static void dig_holes(Block *holes) {
    static const long sizes[HOLES] = {256, 2048, 1024, 2560, 4096, 2304, 3072, 256};
    probe_init(HEAP);
    probe_tell("(a 128-byte block follows each of the next %d)\n", HOLES);
    for (int i = 0; i < HOLES; i++) {
        holes[i] = probe_alloc(sizes[i], FIRST);
        probe_begin_aside();
        probe_alloc(128, FIRST);
        probe_sum_up("");
    }
    fill_the_rest();
    qsort(holes, HOLES, sizeof *holes, by_address);
    for (int i = HOLES - 1; i >= 0; i--)
        probe_free(holes[i]);
}

static bool lies_in(Block block, Block hole) {
    return block.start >= hole.start - SLACK / 2 && block.start < hole.start + hole.size;
}

static int hole_of(const Block *holes, long size) {
    int i = 0;
    while (holes[i].size != size)
        i++;
    return i;
}

static void expect_hole(const Block *holes, int wanted, long size, int strategy, const char *why) {
    char expected[200];
    snprintf(expected, sizeof expected, "the %ld-byte hole that p%d left, %s", holes[wanted].size,
             holes[wanted].number, why);
    const Block block = probe_try(size, strategy);
    if (block.start == NULL)
        probe_fail(expected, "NULL");
    if (lies_in(block, holes[wanted]))
        return;
    for (int i = 0; i < HOLES; i++)
        if (lies_in(block, holes[i]))
            probe_fail(expected, "it took the %ld-byte hole that p%d left", holes[i].size,
                       holes[i].number);
    probe_fail(expected, "the block lies in none of the holes");
}

static void init_rounding(void) {
    const long page = sysconf(_SC_PAGESIZE);
    const int result = probe_init(page + 1);
    if (result != 0)
        probe_fail("0, for success", "%d", result);
    if (probe_try(page + 256, FIRST).start == NULL)
        probe_fail("a block, as the heap is rounded up to two pages", "NULL");
    probe_expect_null(2 * page, FIRST, "the heap is two pages");
}

static void expect_init_refused(long size) {
    const int result = probe_init(size);
    if (result >= 0)
        probe_fail("-1", "%d", result);
}

static void init_bad_size(void) {
    expect_init_refused(0);
    expect_init_refused(-1);
    expect_init_refused(-HEAP);
}

static void init_twice(void) {
    probe_init(HEAP);
    probe_alloc(TILE, FIRST);
    expect_init_refused(HEAP);
    probe_alloc(TILE, FIRST);
}

/* A child makes the calls. Here, where InitMyMalloc never ran, its block must not be mapped. */
static void mmap_only(void) {
    int ends[2];
    if (pipe(ends) != 0)
        probe_fail("the grader gets a pipe", "it did not");
    if (fork() == 0) {
        probe_init(HEAP);
        const Block block = probe_alloc(TILE, FIRST);
        probe_free(block);
        if (probe_forbidden_call != NULL)
            probe_fail("all memory comes from mmap", "%s was called", probe_forbidden_call);
        _exit(write(ends[1], &block.start, sizeof block.start) < 0);
    }
    close(ends[1]);
    char *start = NULL;
    if (read(ends[0], &start, sizeof start) != sizeof start)
        _exit(1); /* the child has told the story */
    if (msync(start - (uintptr_t)start % (uintptr_t)sysconf(_SC_PAGESIZE), 1, MS_ASYNC) == 0)
        probe_fail("the block lies in memory that InitMyMalloc mapped",
                   "that memory was there before: a static array?");
}

static void best_fit(void) {
    Block holes[HOLES];
    dig_holes(holes);
    expect_hole(holes, hole_of(holes, 1024), REQUEST, BEST, "the smallest that fits");
    expect_hole(holes, hole_of(holes, 3072), 2816, BEST, "the smallest that fits");
    expect_hole(holes, hole_of(holes, 2048), 1536, BEST, "the smallest that fits");
}

static void worst_fit(void) {
    Block holes[HOLES];
    dig_holes(holes);
    expect_hole(holes, hole_of(holes, 4096), 1536, WORST, "the largest");
    expect_hole(holes, hole_of(holes, 3072), REQUEST, WORST, "now the largest");
}

static void first_fit(void) {
    Block holes[HOLES];
    dig_holes(holes);
    expect_hole(holes, 1, REQUEST, FIRST, "the lowest that fits");
    expect_hole(holes, hole_of(holes, 4096), 3840, FIRST, "the only one that fits");
    expect_hole(holes, 1, REQUEST, FIRST, "still the lowest that fits");
}

/* The first request uses up its hole, so it does not matter where in it the search resumes. */
static void next_fit(void) {
    Block holes[HOLES];
    dig_holes(holes);
    expect_hole(holes, hole_of(holes, 4096), 3840, NEXT, "the only one that fits");
    expect_hole(holes, hole_of(holes, 4096) + 1, REQUEST, NEXT, "the next after the last block");
}

static void next_fit_wraps(void) {
    Block holes[HOLES];
    dig_holes(holes);
    expect_hole(holes, hole_of(holes, 4096), 3840, NEXT, "the only one that fits");
    expect_hole(holes, hole_of(holes, 3072), 2816, NEXT, "the only one that fits");
    expect_hole(holes, hole_of(holes, 2560), 2432, NEXT, "the only one that fits");
}

static void split(void) {
    probe_init(HEAP);
    const Block large = probe_alloc(8L * TILE, FIRST);
    if (probe_try(TILE, FIRST).start == NULL)
        probe_fail("a block from what p1 left of the heap", "NULL: did p1 take it all?");
    fill_the_rest();
    probe_free(large);
    for (int strategy = BEST; strategy <= FIRST; strategy++)
        if (probe_try(2L * TILE, strategy).start == NULL)
            probe_fail("three such blocks fit where p1 was", "NULL");
}

static void small_remainder(void) {
    enum { MOST = 72 };
    Block tiles[3 * MOST + 1]; /* every third stays, so that the remainders cannot add up */
    lay_tiles(tiles, 3 * MOST + 1);
    for (long left = 1; left <= MOST; left++) {
        probe_begin_aside();
        probe_free(tiles[3 * left - 2]);
        if (probe_try(TILE - left, FIRST).start == NULL)
            probe_fail("the block just freed, whole if the rest cannot hold a header", "NULL");
        probe_expect_null(2L * TILE, FIRST, "no hole is that large");
        probe_free(tiles[3 * left - 1]); /* was its header overwritten? */
        probe_alloc(TILE, FIRST);
        probe_sum_up("");
    }
}

static void exhaustion(void) {
    const long most = (HEAP + sysconf(_SC_PAGESIZE)) / TILE;
    long count = 0;
    probe_init(HEAP);
    probe_expect_null(4L * HEAP, FIRST, "that is more than the whole heap");
    probe_begin_aside();
    while (count <= most && probe_try(TILE, FIRST).start != NULL)
        count++;
    probe_sum_up("MyMalloc(1024, FIRST_FIT) until it returns NULL\n");
    if (count > most || count < HEAP / (TILE + SLACK) - 4)
        probe_fail("about 60 blocks, and then NULL", "%ld blocks%s", count,
                   count > most ? ", and no NULL yet" : "");
    for (int strategy = BEST; strategy <= NEXT; strategy++)
        probe_expect_null(TILE, strategy, "the heap is full");
}

static void reuse(void) {
    Block tiles[3];
    lay_tiles(tiles, 3);
    for (int strategy = BEST; strategy <= FIRST; strategy++) {
        probe_free(tiles[1]);
        if ((tiles[1] = probe_try(TILE, strategy)).start == NULL)
            probe_fail("the block just freed, which fits exactly", "NULL");
    }
}

/* Frees neighbours in this order, and asks for all of them as one block. */
static void merge(const char *order) {
    Block tiles[5];
    lay_tiles(tiles, 5);
    for (const char *tile = order; *tile != '\0'; tile++)
        probe_free(tiles[*tile - '0']);
    if (probe_try((long)strlen(order) * TILE - SLACK, FIRST).start == NULL)
        probe_fail("a block, as the freed neighbours have become one hole", "NULL");
}

static void merge_left(void) {
    merge("12");
}

static void merge_right(void) {
    merge("21");
}

static void merge_both(void) {
    merge("132");
}

static void merge_all(void) {
    enum { COUNT = 31 };
    Block tiles[COUNT];
    lay_tiles(tiles, COUNT);
    probe_begin_aside();
    for (int i = 0; i < COUNT; i++)
        probe_free(tiles[i * 12 % COUNT]);
    probe_sum_up("MyFree on each of those, out of order\n");
    if (probe_try(tiles[COUNT - 1].start - tiles[0].start + TILE - SLACK, FIRST).start == NULL)
        probe_fail("a block, as their bytes and the headers between them are one hole", "NULL");
}

/* In rounds that start short and end with nothing allocated, so that a failure's story is short.
 * The blocks take so little of the heap that some hole always fits. */
static void stress(void) {
    enum { SLOTS = 24 };
    uint32_t random = 1;
    probe_init(2L * HEAP);
    for (int steps = 3; steps < 80; steps++) {
        Block slots[SLOTS] = {{0}};
        probe_begin_aside();
        if (steps > 3)
            probe_tell("(after %d rounds that each freed all their blocks)\n", steps - 3);
        for (int step = 0; step < steps + SLOTS; step++) {
            random = random * 1664525 + 1013904223;
            Block *slot =
                &slots[step < steps ? (int)(random >> 24) % (2 + steps / 4) : step - steps];
            if (slot->start != NULL) {
                probe_free(*slot);
                slot->start = NULL;
            } else if (step < steps) {
                *slot = probe_alloc(1 + (random >> 8) % 1000, (int)(random >> 20 & 3));
            }
        }
        probe_sum_up("");
    }
}

static void alignment(void) {
    probe_init(HEAP);
    for (long size = 1; size < 40; size += 3) {
        const uintptr_t address = (uintptr_t)probe_alloc(size, FIRST).start;
        if (address % 8 != 0)
            probe_fail("a multiple of 8", "%d more than one", (int)(address % 8));
    }
}

static void double_free(void) {
    Block tiles[4];
    lay_tiles(tiles, 4);
    for (int i = 1; i <= 2; i++) { /* the second has merged by then */
        probe_free(tiles[i]);
        probe_expect_refusal(tiles[i].start, "the same again");
    }
    probe_expect_null(3L * TILE, FIRST, "only two blocks were freed");
}

static void invalid_free(void) {
    static long foreign[64];
    Block tiles[3];
    lay_tiles(tiles, 3);
    probe_tell("MyFree(NULL)\n");
    MyFree(NULL);
    probe_expect_refusal(&foreign[32], "a pointer into a static array");
    probe_expect_refusal(tiles[1].start + TILE / 2, "p2 + 512");
    probe_expect_null(REQUEST, FIRST, "nothing was freed");
}

static void unknown_strategy(void) {
    probe_init(HEAP);
    probe_alloc(TILE, FIRST);
    probe_expect_null(TILE, NEXT + 1, "there is no such strategy");
    probe_expect_null(TILE, -1, "there is no such strategy");
}

static void huge_sizes(void) {
    static const long sizes[] = {INT_MAX, INT_MAX - 7, INT_MAX - 24, 0, -1, INT_MIN};
    probe_init(HEAP);
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++)
        probe_expect_null(sizes[i], FIRST, "no block has that size");
    probe_alloc(TILE, FIRST);
}

void probe_run(const char *check) {
    // clang-format off
#define CHECK(name) {#name, name}
    static const struct { const char *name; void (*run)(void); } checks[] = {
        CHECK(init_rounding), CHECK(init_bad_size), CHECK(init_twice), CHECK(mmap_only),
        CHECK(best_fit), CHECK(worst_fit), CHECK(first_fit), CHECK(next_fit), CHECK(next_fit_wraps),
        CHECK(split), CHECK(small_remainder), CHECK(exhaustion), CHECK(reuse),
        CHECK(merge_left), CHECK(merge_right), CHECK(merge_both), CHECK(merge_all),
        CHECK(stress), {"dump", probe_check_dump}, CHECK(alignment), CHECK(double_free),
        CHECK(invalid_free), CHECK(unknown_strategy), CHECK(huge_sizes)};
    // clang-format on
    for (size_t i = 0; i < sizeof checks / sizeof *checks; i++)
        if (strcmp(check, checks[i].name) == 0) {
            checks[i].run();
            return;
        }
    probe_fail("a check that checks.c has", "there is no '%s'", check);
}
