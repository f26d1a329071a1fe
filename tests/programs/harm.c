/* Says whether a slip is harmful, with no help from the grader: it fails if the allocator that it
 * is linked with breaks a required line of the sheet. It knows the exact layout of the model
 * answer, or with TAGS that of the solution with tags. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

int InitMyMalloc(int size);
void *MyMalloc(size_t size, int strategy);
int MyFree(void *ptr);
void DumpFreeList(void);

#ifdef TAGS
enum { HEADER = 8, SHOWN = 8 }; /* its sizes include the header */
#define READ_ROW(line, row, word)                                                                  \
    sscanf(line, "[%lx] %15[A-Za-z], size=%ld", &(row).at, word, &(row).size)
#else
enum { HEADER = 16, SHOWN = 0 };
#define READ_ROW(line, row, word) sscanf(line, "%lu %ld %15s", &(row).at, &(row).size, word)
#endif
#define REQUIRE(holds) ((holds) ? (void)0 : (fprintf(report, "%s\n", #holds), exit(1)))

enum { SLOTS = 12, LOOSE = 128 /* the most that rounding and an unsplit rest may add */ };

static struct Row {
    unsigned long at;
    long size;
    int is_free;
} rows[4 * SLOTS];
static struct {
    char *start;
    long size;
} blocks[SLOTS];
static int count;
static long taken_for[1 << 17]; /* the size of the row that each request got last */
static unsigned long heap_end;
static char *base;
static FILE *report, *dump;

static void read_dump(void) {
    char line[200], word[16];
    unsigned long end = 0;
    fflush(stdout);
    fseek(dump, 0, SEEK_END);
    const long from = ftell(dump);
    DumpFreeList();
    fflush(stdout);
    fseek(dump, from, SEEK_SET);
    for (count = 0; fgets(line, sizeof line, dump) != NULL;) {
        struct Row row;
        if (READ_ROW(line, row, word) != 3)
            continue;
        row.size -= SHOWN;
        row.is_free = strcmp(word, "Free") == 0 || strcmp(word, "Empty") == 0;
        REQUIRE(count < 4 * SLOTS && row.at == end && row.size >= 0);
        REQUIRE(count == 0 || !row.is_free || !rows[count - 1].is_free);
        end = row.at + HEADER + row.size;
        rows[count++] = row;
    }
    REQUIRE(count > 0 && (heap_end == 0 || end == heap_end));
    heap_end = end;
}

static void compare_dump_with_blocks(void) {
    int used = 0;
    read_dump();
    for (int i = 0; i < count; i++)
        used += !rows[i].is_free;
    for (int slot = 0; slot < SLOTS; slot++) {
        const char *start = blocks[slot].start;
        if (start == NULL)
            continue;
        for (long i = 0; i < blocks[slot].size; i++)
            REQUIRE(start[i] == 'a' + slot);
        for (int i = 0; i < count && base == NULL; i++)
            base = rows[i].is_free ? NULL : blocks[slot].start - rows[i].at;
        for (int i = 0; i < count; i++)
            if (!rows[i].is_free && base + rows[i].at == start) {
                REQUIRE(rows[i].size >= blocks[slot].size &&
                        rows[i].size <= blocks[slot].size + HEADER + LOOSE);
                taken_for[blocks[slot].size] = rows[i].size;
                used--;
            }
    }
    REQUIRE(used == 0);
}

/* Ties, rounding and where next fit resumes are the student's to choose. */
static void request(int slot, long size, int strategy) {
    char *start = MyMalloc(size, strategy);
    const struct Row *taken = NULL;
    for (const struct Row *row = rows; row < rows + count && base != NULL && start != NULL; row++)
        taken = start >= base + row->at ? row : taken;
    for (const struct Row *row = rows; row < rows + count; row++)
        if (row->is_free &&
            (row->size >= size + LOOSE || (taken_for[size] > 0 && row->size >= taken_for[size]))) {
            REQUIRE(start != NULL);
            REQUIRE(taken == NULL || strategy != 0 || taken->size <= row->size);
            REQUIRE(taken == NULL || strategy != 1 || taken->size >= row->size);
            REQUIRE(taken == NULL || strategy != 2 || taken <= row);
        }
    blocks[slot].size = size;
    if ((blocks[slot].start = start) != NULL)
        memset(start, 'a' + slot, size);
}

static void release(int slot) {
    REQUIRE(MyFree(blocks[slot].start) == 0);
    blocks[slot].start = NULL;
}

static void make_heap(int size) {
    const long page = sysconf(_SC_PAGESIZE);
    REQUIRE(InitMyMalloc(0) == -1 && InitMyMalloc(-1) == -1);
    REQUIRE(InitMyMalloc(size) == 0);
    REQUIRE(InitMyMalloc(size) == -1);
    read_dump();
    REQUIRE(count == 1 && rows[0].is_free);
    REQUIRE((long)heap_end + 2048 >= (size + page - 1) / page * page &&
            (long)heap_end < size + 2048 + page);
    MyFree(NULL);
}

static void play(unsigned seed) {
    srand(seed);
    make_heap(1 + (int)sysconf(_SC_PAGESIZE));
    for (int step = 0; step < 150; step++) {
        const int slot = rand() % SLOTS;
        const long edge = rand() % 2 ? blocks[slot].size : rows[rand() % count].size - rand() % 40;
        if (blocks[slot].start != NULL)
            release(slot);
        else
            request(slot, rand() % 3 == 0 && edge > 0 ? edge : 1 + rand() % 900,
                    seed % 5 < 4 ? seed % 5 : rand() % 4);
        compare_dump_with_blocks();
    }
}

/* Of three holes, next fit fills the middle one. Then it must take the highest. */
static void go_on(void) {
    make_heap(1);
    for (int slot = 0; slot < 8; slot++) {
        request(slot, slot == 7 ? rows[SHOWN ? 0 : count - 1].size - 8 : slot == 3 ? 1000 : 300, 2);
        compare_dump_with_blocks();
    }
    char *highest = blocks[SHOWN ? 1 : 5].start;
    for (int slot = 1; slot <= 5; slot += 2)
        release(slot);
    REQUIRE(MyMalloc(1000, 3) != NULL && MyMalloc(300, 3) == highest);
}

int main(void) {
    report = fdopen(dup(STDOUT_FILENO), "w");
    for (unsigned seed = 0; seed < 20; seed++) {
        int status = 0;
        if (fork() == 0) {
            alarm(2);
            dump = tmpfile();
            dup2(fileno(dump), STDOUT_FILENO);
            seed > 0 ? play(seed) : go_on();
            exit(0);
        }
        if (wait(&status) < 0 || status != 0)
            return 1;
    }
    return 0;
}
