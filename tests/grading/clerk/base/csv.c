#include "csv.h"

#include "unicode.h"

#include <stdlib.h>
#include <string.h>

/* Every line ends in \n. DOS's end-of-file character is dropped. */
static const char *with_plain_line_ends(const char *text) {
    Buffer plain = {0};
    for (; *text != '\0'; text++) {
        const size_t returns = strspn(text, "\r");
        if (returns > 0 && text[returns] == '\n')
            text += returns;
        if (*text != '\032')
            add_bytes(&plain, *text == '\r' ? "\n" : text, 1);
    }
    add(&plain, "\n");
    return plain.bytes;
}

/* Stops at the separator or the line's end; or at the text's end, inside quotation marks. */
static const char *read_cell(const char **text, char separator, size_t *line) {
    Buffer cell = {0};
    const char *at = *text;
    if (at[strspn(at, " ")] == '"') {
        for (at += strspn(at, " ") + 1; *at != '\0' && (*at != '"' || *++at == '"'); at++) {
            *line += *at == '\n';
            add_bytes(&cell, at, 1);
        }
    }
    const size_t length = strcspn(at, (const char[]){separator, '\n', '\0'});
    add_bytes(&cell, at, length);
    *text = at + length;
    return cell.bytes;
}

/* Returns the line of a row whose quotation mark is never closed, or 0. */
static size_t read_rows(Table *table, const char *text, char separator) {
    table->count = 0;
    for (size_t line = 1; *text != '\0'; line++) {
        Row row = {.line = line};
        bool is_filled = false;
        do {
            const char *cell = read_cell(&text, separator, &line);
            if (*text == '\0')
                return row.line;
            is_filled = is_filled || *trimmed(cell) != '\0';
            APPEND(row.cells, cell);
        } while (*text++ == separator);
        if (is_filled)
            APPEND(*table, row);
    }
    return 0;
}

/* Finds a row with more cells than the heading. Its cells may be in the wrong columns. */
static Problem find_long_row(const Table *table) {
    for (size_t row = table->head + 1; row < table->count; row++)
        for (size_t i = table->at[table->head].cells.count; i < table->at[row].cells.count; i++)
            if (*cell_at(table, row, i) != '\0')
                return table_problem(table, row,
                                     "this row has more cells than the heading. If a cell has a "
                                     "comma, put that cell in quotation marks");
    return NULL;
}

Problem table_read(Table *table, const char *title, Buffer bytes, HeadFinder *find_head) {
    const Encoding encoding = encoding_of(bytes);
    *table = (Table){.title = title, .head = NONE, .encoding_is_a_guess = encoding == WINDOWS_1252};
    if (starts_with(text_of(bytes), "PK\3\4") || starts_with(text_of(bytes), "\xD0\xCF\x11\xE0"))
        return table_problem(table, NONE, "it is in a format like .xlsx: save it as CSV");
    const char *text = decoded(bytes, encoding);
    if (text == NULL)
        return table_problem(table, NONE, "it is not text: save it as CSV UTF-8");
    text = with_plain_line_ends(text);
    for (const char *separator = ",;\t|"; *separator != '\0'; separator++) {
        const size_t open_line = read_rows(table, text, *separator);
        table->separator = *separator;
        table->head = find_head(table);
        if (table->head != NONE && open_line != 0)
            return format("%s:%zu: a quotation mark is never closed", title, open_line);
        if (table->head != NONE)
            return find_long_row(table);
    }
    return NULL;
}

Problem table_problem(const Table *table, size_t row, const char *text) {
    if (row == NONE)
        return format("%s: %s", table->title, text);
    return format("%s:%zu: %s", table->title, table->at[row].line, printable(text));
}

const char *cell_as_written(const Table *table, size_t row, size_t column) {
    const Strings cells = table->at[row].cells;
    return column < cells.count ? cells.at[column] : "";
}

const char *cell_at(const Table *table, size_t row, size_t column) {
    return trimmed(cell_as_written(table, row, column));
}

size_t column_named(const Table *table, size_t row, const char *headings) {
    for (size_t column = 0; column < table->at[row].cells.count; column++)
        if (is_one_of(lowercase(cell_at(table, row, column)), headings))
            return column;
    return NONE;
}

bool read_number(const char *text, double *number) {
    if (!matches(text, "^[-+]?([0-9]{1,15}([.,][0-9]*)?|[.,][0-9]+)$", NULL))
        return false;
    *number = strtod(joined(split(text, ","), "."), NULL) + 0.0; /* which makes -0 a 0 */
    return true;
}

const char *csv_quoted(const char *text) {
    return format("\"%s\"", joined(split(text, "\""), "\"\""));
}

const char *csv_cell(const char *text) {
    return strpbrk(text, "\",; \t\n") != NULL ? csv_quoted(text) : text;
}

const char *csv_text(const char *text) {
    const bool is_misread = matches(text, "^[-=+@ \t\r\n]|^[0-9][-0-9.,:eE]*$", NULL);
    return *text == '\0' ? "" : csv_quoted(format("%s%s", is_misread ? "'" : "", text));
}
