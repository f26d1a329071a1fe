/* mymem.h and mem.h. The pool's cases run for $STRATEGY, or else for all four. */
#include "case.h"
#include "compat/mem.h"
#include "compat/mymem.h"

static void for_each_strategy(void (*run)(strategies)) {
    char *only = getenv("STRATEGY");
    const bool all = only == NULL || *only == '\0' || strcmp(only, "all") == 0;
    EXPECT(all || strategyFromString(only) != NotSet);
    for (strategies strategy = Best; strategy <= Next; strategy++)
        if (all || strategy == strategyFromString(only)) {
            puts(strategy_name(strategy));
            run(strategy);
        }
}

static void fill_bytewise(strategies strategy) {
    initmem(strategy, 100);
    char *pool = mem_pool();
    for (int i = 0; i < 100; i++)
        EXPECT(mymalloc(1) == pool + i);
    EXPECT(mymalloc(1) == NULL && mem_holes() == 0 && mem_largest_free() == 0);
    for (int i = 1; i < 100; i += 2)
        myfree(pool + i);
    EXPECT(mem_holes() == 50 && mem_allocated() == 50 && mem_free() == 50 && mem_total() == 100);
    EXPECT(mem_small_free(1) == 50 && mem_small_free(0) == 0 && mem_small_free(-1) == 0);
}

CASE(pool_of_single_bytes) {
    for_each_strategy(fill_bytewise);
}

static void choose_a_hole(strategies strategy) {
    const bool reuses = strategy == Best || strategy == First;
    initmem(strategy, 100);
    char *first = mymalloc(10);
    mymalloc(1);
    myfree(first);
    EXPECT_EQUAL((char *)mymalloc(1) - (char *)mem_pool(), reuses ? 0 : 11);
    EXPECT_EQUAL(mem_largest_free(), reuses ? 89 : 88);
    EXPECT_EQUAL(mem_small_free(9), reuses ? 1 : 0);
}

CASE(pool_choice) {
    for_each_strategy(choose_a_hole);
}

static void start_over(strategies strategy) {
    initmem(strategy, 300);
    char *hole = mymalloc(70);
    char *block = mymalloc(130);
    myfree(hole);
    for (char *byte = hole - 1; byte <= hole + 300; byte++)
        EXPECT_EQUAL(mem_is_alloc(byte), byte >= block && byte < block + 130);
    initmem(strategy, 7);
    EXPECT(mem_total() == 7 && mem_allocated() == 0 && mem_holes() == 1);
    EXPECT(mymalloc(0) == NULL && mymalloc(8) == NULL && mymalloc(7) == mem_pool());
}

CASE(pool_starts_over) {
    EXPECT(mymalloc(1) == NULL && mem_total() == 0 && mem_pool() == NULL && !mem_is_alloc(NULL));
    for_each_strategy(start_over);
}

static void expect_stats(uintptr_t size, uintptr_t free_bytes, uintptr_t holes) {
    uintptr_t got[3];
    get_mem_stats(&got[0], &got[1], &got[2]);
    EXPECT_EQUAL(got[0], size);
    EXPECT_EQUAL(got[1], free_bytes);
    EXPECT_EQUAL(got[2], holes);
    check_heap();
}

CASE(getmem_grows_splits_merges) {
    EXPECT(getmem(0) == NULL);
    expect_stats(0, 0, 0);
    char *first = getmem(100);
    char *second = getmem(10000);
    EXPECT((uintptr_t)first % 16 == 0 && second == first + 128 && getmem(UINTPTR_MAX) == NULL);
    expect_stats(12288, 12288 - 128 - 10016, 1);
    freemem(first);
    EXPECT(getmem(112 - MEM_SPLIT_THRESHOLD + 1) == first);
    expect_stats(12288, 2144, 1);
    freemem(first);
    EXPECT(getmem(112 - MEM_SPLIT_THRESHOLD) == first);
    expect_stats(12288, 2144 + MEM_SPLIT_THRESHOLD, 2);
    freemem(first);
    freemem(second);
    freemem(NULL);
    expect_stats(12288, 12288, 1);
}
