/* Reads the lines of a dump as rows, each with an address, a size and a status. */
#include "rules.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_NUMBERS = 8 };

Layout probe_layout;

typedef struct Line {
    int numbers, statuses;
    int64_t number[MOST_NUMBERS];
    bool is_hex[MOST_NUMBERS], is_total, is_negated;
    Row row;
} Line;

/* A status may be a question that the next word answers, as in "free: 0" or "used=true". */
static bool is_denied(const char *after, const Line *line) {
    const char *answer = after + strspn(after, ":=? \t");
    if (*answer == '0' && !isalnum((unsigned char)answer[1]))
        return line->numbers != probe_layout.at_column && line->numbers != probe_layout.size_column;
    return strncasecmp(answer, "false", 5) == 0 ||
           (strncasecmp(answer, "no", 2) == 0 && !isalpha((unsigned char)answer[2]));
}

static void add_number(Line *line, int64_t number, bool is_hex) {
    if (line->numbers < MOST_NUMBERS) {
        line->number[line->numbers] = number;
        line->is_hex[line->numbers] = is_hex;
    }
    line->numbers++;
}

static const char *read_word(const char *c, Line *line) {
    char word[sizeof line->row.word] = "";
    for (size_t length = 0; isalpha((unsigned char)*c); c++)
        if (length + 1 < sizeof word)
            word[length++] = *c;
    const bool says_hole = is_among(word, " free isfree empty hole available unallocated unused ");
    if (says_hole || is_among(word, " allocated alloc full used use busy occupied taken ")) {
        const bool is_hole = says_hole != (line->is_negated || is_denied(c, line));
        line->statuses += line->statuses == 0 || is_hole != line->row.is_hole;
        line->row.is_hole = is_hole;
        snprintf(line->row.word, sizeof word, "%s", is_hole == says_hole ? word : "");
    } else if (is_among(word, " nil null ")) { /* how %p prints 0 */
        add_number(line, 0, true);
    }
    line->is_total |= is_among(word, " total ") && line->numbers == 0;
    line->is_negated = is_among(word, " not ") || (line->is_negated && is_among(word, " in "));
    return c;
}

static const char *read_line(const char *start, Line *line) {
    const char *c = start;
    *line = (Line){0};
    while (*c != '\0' && *c != '\n') {
        if (isdigit((unsigned char)*c)) {
            char *end;
            const bool is_hex = strncasecmp(c, "0x", 2) == 0;
            const bool has_minus = c - start >= 2 && c[-1] == '-' && strchr(" \t:=", c[-2]) != NULL;
            add_number(line, (int64_t)strtoull(c - has_minus, &end, is_hex ? 16 : 10), is_hex);
            c = end;
        } else {
            c = isalpha((unsigned char)*c) ? read_word(c, line) : c + 1;
        }
    }
    return c + (*c == '\n');
}

/* A damaged list may give any number. This limit keeps the rules' sums from overflowing. */
static int64_t within_limit(int64_t number) {
    const int64_t limit = INT64_C(1) << 56;
    return number > limit ? limit : number < -limit ? -limit : number;
}

/* If one line is in doubt, the whole dump is not read. */
void probe_read_rows(const char *text, Rows *rows) {
    const Layout layout = probe_layout;
    rows->count = 0;
    rows->is_read = layout.numbers > 0 || strpbrk(text, "0123456789") == NULL;
    while (*text != '\0' && rows->is_read) {
        Line line;
        text = read_line(text, &line);
        if (line.numbers < 2 || line.is_total ||
            (layout.has_status ? line.statuses == 0 && line.numbers != layout.numbers
                               : line.numbers != layout.numbers))
            continue;
        rows->is_read = rows->count < MOST_ROWS && line.numbers == layout.numbers &&
                        (layout.has_status ? line.statuses == 1 : line.statuses == 0);
        if (!rows->is_read)
            return;
        Row row = line.row;
        row.at = within_limit(line.number[layout.at_column]);
        row.size = within_limit(line.number[layout.size_column]) - (layout.gives_end ? row.at : 0);
        row.is_hex = line.is_hex[layout.at_column];
        row.is_hole |= !layout.has_status;
        if (!row.is_hole && (layout.skips_used || row.size == 0))
            continue;
        int i = rows->count++;
        for (; i > 0 && rows->at[i - 1].at > row.at; i--)
            rows->at[i] = rows->at[i - 1];
        rows->at[i] = row;
    }
}

int probe_holes_only_in(const Rows *rows, const Rows *others, Row holes[2]) {
    int count = 0;
    for (const Row *row = rows->at; row < rows->at + rows->count; row++) {
        bool is_shared = false;
        for (const Row *other = others->at; other < others->at + others->count; other++)
            is_shared |= other->is_hole && other->at == row->at && other->size == row->size;
        if (row->is_hole && !is_shared && count++ < 2)
            holes[count - 1] = *row;
    }
    return count;
}

const Row *probe_row_at(const Rows *rows, int64_t at) {
    const Row *found = NULL;
    for (const Row *row = rows->at; row < rows->at + rows->count && row->at <= at; row++)
        found = row;
    return found;
}
