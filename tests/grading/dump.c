/* Judges a dump of any layout, by the numbers in it and by how it changes. */
#include "probe.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MOST_BYTES = 16384, BLOCKS = 3 };

typedef unsigned long long Number;

static void capture(char *text) {
    FILE *file = tmpfile();
    probe_tell("DumpFreeList()\n");
    fflush(stdout);
    if (file == NULL || dup2(fileno(file), STDOUT_FILENO) < 0)
        probe_fail("the grader gets a temporary file", "it did not");
    DumpFreeList();
    fflush(stdout);
    const ssize_t size = pread(fileno(file), text, MOST_BYTES - 1, 0);
    text[size > 0 ? size : 0] = '\0';
    dup2(STDERR_FILENO, STDOUT_FILENO);
    probe_verify();

    const char *line = text;
    for (int shown = 0; shown < 12 && *line != '\0'; shown++) {
        const size_t length = strcspn(line, "\n");
        probe_tell("  | %.*s\n", (int)length, line);
        line += length + (line[length] == '\n');
    }
    for (char *c = text; *c != '\0'; c++)
        *c = (char)tolower((unsigned char)*c);
}

static bool starts_number(const char *text, const char *c, int base) {
    const char *digits = base == 10 ? "0123456789" : "0123456789abcdef";
    return strchr(digits, *c) != NULL && (c == text || (c[-1] != 'x' && !strchr(digits, c[-1])));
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

/* With or without its header. */
static const char *find_size(const char *text, Block block) {
    const char *found = find_number(text, 10, (Number)block.size, (Number)block.size + SLACK);
    if (found == NULL)
        probe_fail("a row with the size of each block, free or allocated, on standard output",
                   "none has the size of p%d", block.number);
    return found;
}

/* Offsets or addresses, of headers or payloads: all lie as far apart as the pointers do. */
static bool shows_places(const char *text, int base, const Block *blocks) {
    for (const char *c = text; *c != '\0'; c++) {
        int found = 0;
        for (int i = 0; i < BLOCKS && starts_number(text, c, base); i++) {
            const Number place = number_at(c, base) + (Number)(blocks[i].start - blocks[0].start);
            found += find_number(text, base, place, place) != NULL;
        }
        if (found == BLOCKS)
            return true;
    }
    return false;
}

/* 1 if the row's words say free, -1 if they say allocated, and 0 if they are others, or negated. */
static int stated_freedom(const char *text, Block block) {
    const char *start = find_size(text, block);
    while (start > text && start[-1] != '\n')
        start--;
    char row[200];
    snprintf(row, sizeof row, "%.*s", (int)strcspn(start, "\n"), start);
    if (strstr(row, "no") || strstr(row, "un"))
        return 0;
    return (strstr(row, "free") || strstr(row, "empty")) -
           (strstr(row, "alloc") || strstr(row, "full") || strstr(row, "used"));
}

void probe_check_dump(void) {
    static char before[MOST_BYTES];
    static char after[MOST_BYTES];
    Block blocks[BLOCKS];
    probe_init(65536);
    probe_alloc(16384, FIRST); /* so that no offset can pass for one of the sizes */
    for (int i = 0; i < BLOCKS; i++)
        blocks[i] = probe_alloc(2048 + 1024L * i, FIRST);

    capture(before);
    for (int i = 0; i < BLOCKS; i++)
        find_size(before, blocks[i]);
    if (!shows_places(before, 10, blocks) && !shows_places(before, 16, blocks))
        probe_fail("each block's offset or address",
                   "no numbers lie as far apart as p2, p3 and p4");

    probe_free(blocks[1]);
    capture(after);
    if (strcmp(before, after) == 0)
        probe_fail("the status of p3 changes", "the dump is the same as before");
    if (stated_freedom(after, blocks[1]) < 0 && stated_freedom(after, blocks[0]) > 0)
        probe_fail("p3 is free and p2 is allocated", "the dump says the opposite");
}
