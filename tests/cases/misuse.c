/* Bad pointers and overruns. */
#include "case.h"

enum { SIZE = 4096 };
static char snapshot[SIZE];

static void remember(MyHeap *heap) {
    MyHeapCounters counters;
    MyHeapGetCounters(heap, &counters);
    memcpy(snapshot, counters.start, SIZE);
}

static bool unchanged(MyHeap *heap) {
    MyHeapCounters counters;
    MyHeapGetCounters(heap, &counters);
    return memcmp(snapshot, counters.start, SIZE) == 0;
}

static void expect_bad(MyHeap *heap, void *ptr, MyHeapError reason) {
    const int code = reason == MY_HEAP_DAMAGED ? EFAULT : EINVAL;
    remember(heap);
    EXPECT_REFUSED(MyHeapFree(heap, ptr), reason, code);
    EXPECT_REFUSED(MyHeapRealloc(heap, ptr, 1, BEST_FIT), reason, code);
    EXPECT_REFUSED(MyHeapRealloc(heap, ptr, 0, BEST_FIT), reason, code);
    EXPECT(unchanged(heap));
}

CASE(bad_pointers) {
    static const MyHeapOptions layouts[] = {
        {.size = SIZE}, {.size = SIZE, .header = MY_HEAP_NO_HEADER, .align = 1}};
    for (size_t i = 0; i < COUNT_OF(layouts); i++) {
        MyHeap *heap = case_heap(&layouts[i]);
        char *start = stats_of(heap).counters.start;
        char *blocks[4];
        for (int j = 0; j < 4; j++)
            blocks[j] = MyHeapAlloc(heap, 64, BEST_FIT);
        MyHeapFree(heap, blocks[1]);
        MyHeapFree(heap, blocks[2]); /* merged, so its old header lies inside a hole */
        expect_bad(heap, &heap, MY_HEAP_FOREIGN_POINTER);
        expect_bad(heap, start - 1, MY_HEAP_FOREIGN_POINTER);
        expect_bad(heap, start + SIZE, MY_HEAP_FOREIGN_POINTER);
        expect_bad(heap, MyHeapAlloc(HEAP(.size = 64), 1, BEST_FIT), MY_HEAP_FOREIGN_POINTER);
        for (int byte = 0; byte < 64; byte++) {
            if (byte > 0)
                expect_bad(heap, blocks[3] + byte, MY_HEAP_INTERIOR_POINTER);
            expect_bad(heap, blocks[1] + byte, MY_HEAP_ALREADY_FREE);
            expect_bad(heap, blocks[2] + byte, MY_HEAP_ALREADY_FREE);
        }
        EXPECT_EQUAL(MyHeapCheck(heap, NULL), 0);
    }
}

/* The payload holds the very headers that once stood there, links and all. */
CASE(forged_headers) {
    MyHeap *heap = HEAP(.size = SIZE);
    char *blocks[5];
    char copy[5 * 80 - 16];
    for (int i = 0; i < 5; i++)
        blocks[i] = MyHeapAlloc(heap, 64, FIRST_FIT);
    memcpy(copy, blocks[0], sizeof copy);
    for (int i = 0; i < 5; i++)
        MyHeapFree(heap, blocks[i]);
    EXPECT(memcpy(MyHeapAlloc(heap, sizeof copy, FIRST_FIT), copy, sizeof copy) == blocks[0]);
    expect_bad(heap, blocks[2], MY_HEAP_INTERIOR_POINTER);
    EXPECT_BLOCKS(heap, "0:384 400:3680*");
}

CASE(overrun) {
    static const int fills[] = {0, 'A', 0xFF};
    for (size_t i = 0; i < COUNT_OF(fills) * 16; i++) {
        MyHeap *heap = HEAP(.size = SIZE);
        char *blocks[5];
        for (int j = 0; j < 5; j++)
            blocks[j] = MyHeapAlloc(heap, 64, FIRST_FIT);
        memset(blocks[1], fills[i / 16], 64 + 1 + i % 16);
        for (int j = 1; j <= 3; j++)
            expect_bad(heap, blocks[j], MY_HEAP_DAMAGED);

        MyHeapDamage damage;
        EXPECT_REFUSED(MyHeapCheck(heap, &damage), MY_HEAP_DAMAGED, EFAULT);
        EXPECT_EQUAL(damage.offset, 160);
        char text[1000] = "";
        FILE *out = fmemopen(text, sizeof text, "w");
        EXPECT_REFUSED(MyHeapDump(heap, out), MY_HEAP_DAMAGED, EFAULT);
        fclose(out);
        EXPECT(strstr(text, "80   64   Allocated\nThe block at offset 160 is damaged") != NULL);
    }
}

static void scribble(char *start, char *header) {
    static const uint32_t words[] = {0, 1, 16, 80, SIZE - 16, SIZE, 0x7FFFFFF0, UINT32_MAX};
    const uint32_t word = random_below(2) ? RANDOM_ITEM(words) : 16 * (uint32_t)random_below(256);
    const size_t kind = random_below(4);
    if (kind == 0)
        memmove(header, start, 16);
    else if (kind == 1)
        header[random_below(16)] ^= (char)(1 << random_below(8));
    else
        memcpy(header + 4 * random_below(4), &word, sizeof word);
}

/* Whatever one header is turned into, no call crashes or loops, no refusal changes a byte, and no
 * block's bytes are handed out again. */
CASE(random_damage) {
    char *buffer = aligned_alloc(16, SIZE);
    for (uint64_t seed = 1; seed <= 4000; seed++) {
        random_seed(seed);
        MyHeap *heap = HEAP(.buffer = buffer, .size = SIZE, .search = seed % 5 == 0);
        char *blocks[24] = {0};
        size_t sizes[24] = {0};
        for (int step = 0; step < 120; step++) {
            const size_t key = random_below(COUNT_OF(blocks));
            const size_t size = 1 + random_below(200);
            const int strategy = (int)(seed % 8 < 4 ? seed % 4 : random_below(4));
            MyHeapBlock victim;
            if (step == 60 && MyHeapFindBlock(heap, buffer + random_below(SIZE), &victim) == 0)
                scribble(buffer, buffer + victim.offset);
            remember(heap);
            const bool frees = blocks[key] != NULL && random_below(3) != 0;
            char *ptr = frees ? NULL
                        : blocks[key] == NULL && size % 8 == 0
                            ? MyHeapAllocAligned(heap, 64, size, strategy)
                            : MyHeapRealloc(heap, blocks[key], size, strategy);
            if (frees ? MyHeapFree(heap, blocks[key]) == 0 : ptr != NULL) {
                blocks[key] = ptr;
                sizes[key] = frees ? 0 : size;
                pattern_write(ptr, sizes[key], key);
            } else {
                EXPECT(unchanged(heap));
            }
        }
        for (size_t key = 0; key < COUNT_OF(blocks); key++)
            EXPECT(pattern_holds(blocks[key], sizes[key], key));
        MyHeapCheck(heap, NULL);
        MyHeapDestroy(heap);
    }
    free(buffer);
}
