/* The checks of the dump. They accept any layout, and look only at its numbers, its words for a
 * block's status, and how it changes after a free. */
#include "check.h"

#include <ctype.h>
#include <limits.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MOST_BYTES = 16384, BLOCKS_SHOWN = 5 };
#define LEAD SCALED(16384)

typedef unsigned long long Number;
typedef char Text[MOST_BYTES];

static Block blocks[BLOCKS_SHOWN];

/* Without colours, whose codes have digits in them. */
static void simplify(char *text) {
    char *out = text;
    for (const char *c = text; *c != '\0'; c++) {
        if (c[0] == '\033' && c[1] == '[' && c[2 + strspn(c + 2, "0123456789;")] != '\0')
            c += 2 + strspn(c + 2, "0123456789;");
        else
            *out++ = (char)tolower((unsigned char)*c);
    }
    *out = '\0';
    for (char *nil; (nil = strstr(text, "(nil)")) != NULL;) /* how glibc prints a %p of 0 */
        memcpy(nil, "0x000", 5); // NOLINT(bugprone-not-null-terminated-result): mid-string
}

static void capture(char *text) {
    probe_setting_up(false);
    probe_printed();
    probe_call(DUMP, (Arguments){.stream = stdout});
    probe_tell("\n");
    snprintf(text, MOST_BYTES, "%s", probe_printed());
    probe_quote(text);
    probe_tell("%s", *text == '\0' ? "  (it printed nothing)\n" : "");
    simplify(text);
}

/* ---- Numbers ---- */

static bool starts_number(const char *text, const char *c, int base) {
    const char *digits = base == 10 ? "0123456789" : "0123456789abcdef";
    const char *start = c;
    while (start > text && isxdigit((unsigned char)start[-1]))
        start--;
    return strchr(digits, *c) != NULL && (c == text || !strchr(digits, c[-1])) &&
           !(start - text >= 2 && start[-1] == 'x' && start[-2] == '0');
}

static Number number_at(const char *c, int base) {
    return strtoull(c, NULL, strncmp(c, "0x", 2) == 0 ? 16 : base);
}

static const char *find_number(const char *text, int base, Number least, Number most) {
    for (const char *c = text; *c != '\0'; c++)
        if (starts_number(text, c, base) && number_at(c, base) >= least &&
            number_at(c, base) <= most)
            return c;
    return NULL;
}

static const char *line_of(const char *text, const char *c) {
    while (c > text && c[-1] != '\n')
        c--;
    return c;
}

/* A row that gives a start and an end. */
static const char *find_range(const char *text, Number least, Number most) {
    for (const char *c = text; *c != '\0'; c++) {
        if (!starts_number(text, c, 10))
            continue;
        const char *end =
            find_number(line_of(text, c), 10, number_at(c, 10) + least, number_at(c, 10) + most);
        if (end != NULL && end > c && line_of(text, end) == line_of(text, c) &&
            number_at(c, 10) > (Number)LEAD)
            return c;
    }
    return NULL;
}

/* With or without its header; NULL if it is not there. */
static const char *size_in(const char *text, Block block, bool may_be_range) {
    const Number least = (Number)(block.size - SLACK);
    const Number most = (Number)block.size + 2 * (Number)SLACK;
    const char *found = find_number(text, 10, least, most);
    found = found != NULL ? found : find_number(text, 16, least, most);
    return found != NULL || !may_be_range ? found : find_range(text, least, most);
}

/* Offsets or addresses, of headers or payloads: all lie as far apart as the pointers do. Is `c`
 * the place of blocks[first], in that every second block after it has its place too? */
static bool is_place(const char *text, const char *c, int base, int first) {
    bool all = starts_number(text, c, base);
    for (int i = first + 2; i < BLOCKS_SHOWN && all; i += 2) {
        const Number place = number_at(c, base) + (Number)(blocks[i].start - blocks[first].start);
        all = find_number(text, base, place, place) != NULL;
    }
    return all;
}

static bool has_places(const char *text, int first) {
    for (const char *c = text; *c != '\0'; c++)
        if (is_place(text, c, 10, first) || is_place(text, c, 16, first))
            return true;
    return false;
}

static void expect_rows(const char *text, int first, bool may_be_range) {
    for (int i = first; i < BLOCKS_SHOWN; i += 2)
        if (size_in(text, blocks[i], may_be_range) == NULL)
            probe_fail(may_be_range ? "a row with the size or the end of each hole"
                                    : "a row with the size of each block",
                       "none has the size of p%d", blocks[i].number);
    if (!has_places(text, first))
        probe_fail("each block's offset or address",
                   "no two numbers lie %ld apart, as p%d and p%d do",
                   labs(blocks[first + 2].start - blocks[first].start), blocks[first].number,
                   blocks[first + 2].number);
}

/* 1 if the row's words say free, -1 if they say allocated, and 0 if they are others, or negated. */
static int stated_freedom(const char *text, Block block) {
    const char *size = size_in(text, block, false);
    if (size == NULL)
        return 0;
    const char *start = line_of(text, size);
    char row[200];
    snprintf(row, sizeof row, "%.*s", (int)strcspn(start, "\n"), start);
    if (strstr(row, "no") || strstr(row, "un") || strstr(row, "false"))
        return 0;
    return (strstr(row, "free") || strstr(row, "empty")) -
           (strstr(row, "alloc") || strstr(row, "full") || strstr(row, "used"));
}

/* ---- The checks ---- */

/* Holes and allocated blocks take turns, as neighbours that are both allocated may share a row.
 * The middle hole is left for the caller to make. */
static void alternate(void) {
    probe_setting_up(true);
    probe_alloc(LEAD); /* so that no offset can pass for one of the sizes */
    for (int i = 0; i < BLOCKS_SHOWN; i++)
        blocks[i] = probe_alloc((2 + i) * TILE);
    probe_alloc(REQUEST); /* with a TILE, two distances would be the same */
    if (probe_facts.reuses) {
        probe_free(blocks[4]);
        probe_free(blocks[0]);
    }
}

static void free_middle(void) {
    probe_setting_up(true);
    if (probe_facts.reuses)
        probe_free(blocks[2]);
}

/* If nothing can be freed, there is one block to show, with any bookkeeping before it. */
static void dump_without_holes(void) {
    static Text text;
    const Block block = probe_alloc(LEAD);
    capture(text);
    if (find_number(text, 10, (Number)LEAD, (Number)LEAD + 2048) == NULL)
        probe_fail("a row with the size of each block", "none has the size of p%d", block.number);
}

static void start(void) {
    if (probe_facts.small && probe_course.heap != HEAP_GROWS)
        probe_give_up("the heap is too small for it");
    probe_new_heap();
}

/* Rounds 1 and 2. A row that is never shown, or always as free, does not change. */
static void dump_an_end(void) {
    static Text before, after;
    Block row[4];
    const End end = probe_round == 1 ? LOW_END : HIGH_END;
    const Block *block = &row[end == LOW_END ? 0 : COUNT_OF(row) - 1];
    if (probe_facts.ends[end] != PASSED)
        return;
    probe_lay_row(row, COUNT_OF(row), end);
    capture(before);
    probe_free(*block);
    capture(after);
    if (strcmp(before, after) == 0)
        probe_fail(end == LOW_END ? "the row of the heap's first block changes"
                                  : "the row of the heap's last block changes",
                   "the dump is the same as before p%d was freed", block->number);
}

CHECK(dump, DUMP, A_HEAP, BUILDER) {
    static Text before, after;
    probe_ask_for_rounds(probe_facts.reuses ? 1 + ENDS : 1);
    if (probe_round > 0) {
        dump_an_end();
        return;
    }
    start();
    if (!probe_facts.reuses) {
        dump_without_holes();
        return;
    }
    alternate();
    capture(before);
    free_middle();
    capture(after);
    expect_rows(after, 0, false);
    expect_rows(after, 1, false);
    if (strcmp(before, after) == 0)
        probe_fail("the status of the freed block changes", "the dump is the same as before");
    if (stated_freedom(after, blocks[2]) < 0 && stated_freedom(after, blocks[1]) > 0)
        probe_fail("a freed block is free, and its neighbour allocated",
                   "the dump says the opposite");
}

CHECK(dump_holes, DUMP, A_HEAP | FREES, BUILDER) {
    static Text text;
    probe_ask_for_rounds(!probe_facts.reuses ? 1 : 1 + ENDS + (probe_course.heap == HEAP_GROWS));
    if (probe_round > ENDS) { /* of a heap with no memory yet, it only has to return */
        probe_init(HEAP);
        capture(text);
    } else if (probe_round > 0) {
        dump_an_end();
    }
    if (probe_round > 0)
        return;
    start();
    probe_facts.reuses = true; /* so that the set-up frees */
    alternate();
    free_middle();
    capture(text);
    expect_rows(text, 0, true);
}

/* How many numbers come before this one in its line. */
static int column_of(const char *text, const char *number) {
    int column = 0;
    for (const char *c = line_of(text, number); c < number; c++)
        column += isdigit((unsigned char)*c) &&
                  (c == text || !(isxdigit((unsigned char)c[-1]) || c[-1] == 'x'));
    return column;
}

static bool has_zero(const char *text, int column) {
    for (const char *c = text; *c != '\0'; c++)
        if (*c == '0' && starts_number(text, c, 16) && number_at(c, 16) == 0 &&
            (column < 0 || column_of(text, c) == column))
            return true;
    return false;
}

/* Behind a block of bookkeeping, the first header's offset from the heap's start is not 0. */
static bool counts_from_mapping(Number place) {
    const long lead =
        (long)(((uintptr_t)blocks[0].start - place) % (uintptr_t)sysconf(_SC_PAGESIZE));
    return probe_facts.writes == WRITES_PAST_HEADER ? lead == 0
                                                    : lead > 0 && lead == probe_facts.overhead;
}

/* A row's number or status may be 0 too, so only a column that may hold the offsets counts. */
CHECK(dump_from_zero, DUMP, A_HEAP, BUILDER) {
    static Text empty, used;
    start();
    capture(empty);
    alternate();
    free_middle();
    capture(used);
    bool has_offsets = false;
    for (const char *c = used; *c != '\0'; c++)
        for (int base = 10; base <= 16; base += 6) {
            if (!is_place(used, c, base, 0) || number_at(c, base) > (Number)probe_facts.room + HEAP)
                continue;
            has_offsets = true;
            if (has_zero(empty, column_of(used, c)) || has_zero(used, column_of(used, c)) ||
                counts_from_mapping(number_at(c, base)))
                return;
        }
    if (!has_offsets && has_places(used, 0))
        probe_fail("the first block's address is 0", "the dump shows the pointers themselves");
    if (has_offsets || !(has_zero(empty, -1) || has_zero(used, -1)))
        probe_fail("the first block's address is 0",
                   has_offsets ? "the column of the addresses has no 0" : "the dump has no 0");
}
