/* Seeded calls on many layouts, against paper and then list against index. */
#include "../../demo/model/settle.h"
#include "../../demo/paper/step.h"
#include "case.h"

typedef struct Slot {
    char *ptr;
    size_t size;
} Slot;

static MyHeapOptions random_layout(void) {
    static const size_t layouts[][2] = {{16, 16}, {16, 16}, {16, 16}, {0, 1},  {2, 1},
                                        {8, 8},   {24, 1},  {24, 8},  {40, 4}, {0, 16},
                                        {64, 64}, {16, 2},  {48, 16}};
    const size_t *layout = RANDOM_ITEM(layouts);
    return (MyHeapOptions){.header = layout[0] != 0 ? layout[0] : MY_HEAP_NO_HEADER,
                           .align = layout[1],
                           .min_split = random_below(4) == 0 ? 1 + random_below(100) : 0};
}

/* One strategy alone, for the paths that only such a heap takes; or a mix that sets in late. */
static int random_strategy(uint64_t seed, int step) {
    return (int)(seed % 8 < 4 || step < 100 ? seed % 4 : random_below(4));
}

static size_t random_size(void) {
    static const size_t limits[] = {8, 64, 64, 300, 300, 1000, 5000};
    const size_t limit = RANDOM_ITEM(limits);
    return 1 + random_below(limit);
}

enum { SLOTS = 48 };

/* A slot's name on paper is its key plus one. */
typedef struct Pair {
    MyHeap *heap;
    Slot slots[SLOTS];
    Plan plan;
    Memory memory;
    Blocks blocks;
    size_t seen;
} Pair;

static long long on_paper(Pair *pair, Op op, size_t key, size_t size, int strategy) {
    Frame frame = {.step = {size, (uint32_t)key + 1, (uint8_t)op, OWN_STRATEGY, 0}};
    step_work(&pair->memory, &frame, (Strategy)strategy);
    return frame_holds(&frame) ? (long long)frame.block.offset : -1;
}

static void copy_block(const MyHeapBlock *block, void *context) {
    Pair *pair = context;
    uint32_t key = 0;
    while (!block->is_free && pair->slots[key].ptr != block->payload)
        key++;
    if (block->is_free)
        memory_add_hole(&pair->memory, (Block){block->offset, block->size, .is_free = true});
    else
        memory_add_block(&pair->memory, (Block){block->offset, block->size,
                                                block->size - block->requested, .name = key + 1});
}

/* Paper has no aligned requests. It names the hole for the padded size, and then copies the heap.
 */
static void step_aligned(Pair *pair, size_t key, size_t size, int strategy) {
    const Layout *layout = &pair->plan.layout;
    const size_t alignment = (size_t)layout->align << (1 + random_below(5));
    const uint64_t least_gap = layout->header + layout->min_split;
    const uint64_t size_before = pair->memory.size;
    const long long hole = on_paper(
        pair, OP_ALLOC, key, (size_t)(size + alignment + least_gap - layout->align), strategy);
    char *ptr = MyHeapAllocAligned(pair->heap, alignment, size, strategy);
    const MyHeapCounters counters = stats_of(pair->heap).counters;
    uint64_t gap = 0;
    while (hole >= 0 &&
           (((uintptr_t)counters.start + hole + gap + layout->header) % alignment != 0 ||
            (gap > 0 && gap < least_gap)))
        gap++;
    EXPECT(hole < 0 || pair->memory.size > size_before ||
           offset_of(pair->heap, ptr) == hole + (long long)gap);
    EXPECT((uintptr_t)ptr % alignment == 0 && (ptr != NULL || hole < 0));
    pair->slots[key] = (Slot){ptr, ptr != NULL ? size : 0};
    pair->memory.holes.count = pair->memory.used.count = pair->memory.slots[key + 1] = 0;
    pair->memory.size = counters.size;
    pair->memory.rover = counters.rover;
    MyHeapWalk(pair->heap, copy_block, pair);
}

static void step_both(Pair *pair, size_t key, int strategy) {
    MyHeap *heap = pair->heap;
    Slot *slot = &pair->slots[key];
    const size_t size = random_size();
    const size_t kind = random_below(8);
    char *ptr = NULL;
    if (slot->ptr == NULL && kind == 0) {
        step_aligned(pair, key, size, strategy);
    } else if (slot->ptr == NULL) {
        ptr = kind == 1 ? MyHeapCalloc(heap, size, 1, strategy) : MyHeapAlloc(heap, size, strategy);
        EXPECT_EQUAL(offset_of(heap, ptr), on_paper(pair, OP_ALLOC, key, size, strategy));
        EXPECT((uintptr_t)ptr % pair->plan.layout.align == 0);
        EXPECT(kind != 1 || ptr == NULL || all_zero(ptr, size));
    } else if (kind < 3) {
        ptr = MyHeapRealloc(heap, slot->ptr, size, strategy);
        EXPECT_EQUAL(offset_of(heap, ptr), on_paper(pair, OP_REALLOC, key, size, strategy));
        EXPECT(ptr == NULL || pattern_holds(ptr, size < slot->size ? size : slot->size, key));
    } else {
        EXPECT_EQUAL(MyHeapFree(heap, slot->ptr), 0);
        EXPECT_EQUAL(MyHeapFree(heap, slot->ptr), -1);
        on_paper(pair, OP_FREE, key, 0, strategy);
        *slot = (Slot){0};
    }
    if (ptr != NULL)
        *slot = (Slot){ptr, size};
    pattern_write(slot->ptr, slot->size, key);
}

static void start_both(Pair *pair) {
    static char buffer[40000];
    MyHeapOptions options = random_layout();
    options.size = 200 + random_below(30000);
    options.search = (MyHeapSearch)(random_below(4) == 0);
    options.locked = random_below(8) == 0;
    if (random_below(4) == 0)
        options.buffer = buffer + random_below(100);
    else if (random_below(2) == 0)
        options.max_size = options.size + random_below(30000);
    const bool merges = random_below(6) > 0;
    *pair = (Pair){.heap = case_heap(&options)};
    if (!merges)
        MyHeapStopMerging(pair->heap);

    plan_create(&pair->plan);
    pair->plan.workload.is_exercise = true;
    for (size_t key = 0; key < SLOTS; key++)
        workload_add_numbered(&pair->plan.workload, OP_ALLOC, key, 1);
    pair->plan.flags =
        (Layout){.size = options.buffer != NULL ? stats_of(pair->heap).counters.size : options.size,
                 .max_size = options.max_size,
                 .header = options.header == MY_HEAP_NO_HEADER ? 0 : options.header,
                 .has_header = true,
                 .align = options.align,
                 .min_split = options.min_split,
                 .merge = merges ? CHOICE_YES : CHOICE_NO};
    EXPECT(plan_settle(&pair->plan) == NULL);
    memory_create(&pair->memory, &pair->plan);
}

static void compare_block(const MyHeapBlock *block, void *context) {
    Pair *pair = context;
    EXPECT(pair->seen < pair->blocks.count);
    const Block *wanted = &pair->blocks.at[pair->seen++];
    EXPECT_EQUAL(block->offset, wanted->offset);
    EXPECT_EQUAL(block->size, wanted->size);
    EXPECT_EQUAL(block->requested, wanted->is_free ? 0 : wanted->size - wanted->waste);
}

CASE(paper_agrees) {
    static Pair pair;
    for (uint64_t seed = 1; seed <= 120; seed += seed_step()) {
        random_seed(seed);
        start_both(&pair);
        for (int step = 0; step < 300; step++) {
            const size_t key = random_below(SLOTS);
            step_both(&pair, key, random_strategy(seed, step));
            memory_list(&pair.memory, &pair.blocks);
            pair.seen = 0;
            EXPECT_EQUAL(MyHeapWalk(pair.heap, compare_block, &pair), 0);
            EXPECT_EQUAL(pair.seen, pair.blocks.count);
            EXPECT_EQUAL(stats_of(pair.heap).counters.rover, pair.memory.rover);
            EXPECT_EQUAL(MyHeapCheck(pair.heap, NULL), 0);
            for (size_t i = 0; i < SLOTS; i++)
                EXPECT(pattern_holds(pair.slots[i].ptr, pair.slots[i].size, i));
        }
        MyHeapDestroy(pair.heap);
        memory_free(&pair.memory);
        blocks_free(&pair.blocks);
        plan_free(&pair.plan);
    }
}

static void *step_alone(MyHeap *heap, void **slot, size_t kind, size_t size, int strategy) {
    void *ptr = NULL;
    if (*slot == NULL)
        ptr = MyHeapAllocAligned(heap, kind == 0 ? 256 : 1, size, strategy);
    else if (kind < 3)
        ptr = MyHeapRealloc(heap, *slot, size, strategy);
    else
        EXPECT_EQUAL(MyHeapFree(heap, *slot), 0);
    if (ptr != NULL || kind >= 3)
        *slot = ptr;
    return ptr;
}

/* Megabytes and hundreds of holes, so that the trees have several levels. */
CASE(index_agrees_with_list) {
    for (uint64_t seed = 1; seed <= 24; seed += seed_step()) {
        random_seed(seed);
        MyHeapOptions options = seed <= 8 ? (MyHeapOptions){0} : random_layout();
        options.max_size = seed % 3 == 0 ? 1 << 20 : 1 << 25;
        MyHeap *indexed = case_heap(&options);
        options.search = MY_HEAP_SEARCH_LIST;
        MyHeap *walked = case_heap(&options);
        void *slots[1500][2] = {{0}};
        for (int step = 0; step < 8000; step++) {
            void **slot = RANDOM_ITEM(slots);
            const size_t kind = random_below(12);
            const size_t size = random_below(12) == 0 ? 1 + random_below(40000) : random_size();
            const int strategy = random_strategy(seed, step / 20);
            EXPECT_EQUAL(offset_of(indexed, step_alone(indexed, &slot[0], kind, size, strategy)),
                         offset_of(walked, step_alone(walked, &slot[1], kind, size, strategy)));
            EXPECT(step % 100 != 99 || MyHeapCheck(indexed, NULL) == 0);
        }
        EXPECT(stats_of(walked).counters.examined > 0 && stats_of(indexed).counters.examined == 0);
        MyHeapDestroy(indexed);
        MyHeapDestroy(walked);
    }
}

/* Worst fit starts with no index, and builds one when another hole may be as large as the last. */
CASE(worst_fit_agrees_before_its_index) {
    for (uint64_t seed = 1; seed <= 200; seed += seed_step()) {
        random_seed(seed);
        MyHeapOptions options = seed % 2 == 0 ? (MyHeapOptions){0} : random_layout();
        options.size = 4096 << random_below(5);
        MyHeap *heaps[2] = {case_heap(&options)};
        options.search = MY_HEAP_SEARCH_LIST;
        heaps[1] = case_heap(&options);
        void *slots[12][2] = {{0}};
        for (int step = 0; step < 150; step++) {
            void **slot = RANDOM_ITEM(slots);
            const size_t kind = random_below(12);
            const size_t size = random_size();
            EXPECT_EQUAL(
                offset_of(heaps[0], step_alone(heaps[0], &slot[0], kind, size, WORST_FIT)),
                offset_of(heaps[1], step_alone(heaps[1], &slot[1], kind, size, WORST_FIT)));
            EXPECT_EQUAL(MyHeapCheck(heaps[0], NULL), 0);
        }
        MyHeapDestroy(heaps[0]);
        MyHeapDestroy(heaps[1]);
    }
}
