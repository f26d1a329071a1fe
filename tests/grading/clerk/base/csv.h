/* Reads and writes CSV tables, as Moodle and Canvas export them and as spreadsheets save them. */
#ifndef CLERK_CSV_H
#define CLERK_CSV_H

#include "text.h"

typedef struct Row {
    Strings cells; /* as written */
    size_t line;
} Row;

/* Empty rows are left out. */
typedef struct Table {
    const char *title; /* for messages */
    Row *at;
    size_t count;
    size_t head; /* the row of the headings, or NONE */
    char separator;
    bool encoding_is_a_guess;
} Table;

/* Returns the row that has the headings that the caller wants, or NONE. */
typedef size_t HeadFinder(const Table *table);

/* Tries comma, semicolon, tab and '|' as the separator, until `find_head` finds the headings. If it
 * never does, that is no Problem, but the table's `head` is NONE. */
Problem table_read(Table *table, const char *title, Buffer bytes, HeadFinder *find_head);

/* "TITLE:LINE: text", or without the line if `row` is NONE. */
Problem table_problem(const Table *table, size_t row, const char *text);

/* Both give "" for a column that the row lacks, or for NONE. */
const char *cell_as_written(const Table *table, size_t row, size_t column);
const char *cell_at(const Table *table, size_t row, size_t column); /* trimmed */

/* Returns the first column with one of the `headings`, as in "id|name", in any case; or NONE. */
size_t column_named(const Table *table, size_t row, const char *headings);

/* Reads a number with a decimal point or a decimal comma. */
bool read_number(const char *text, double *number);

const char *csv_quoted(const char *text);
const char *csv_cell(const char *text); /* quoted if need be */

/* Quoted, and after an apostrophe if a spreadsheet would take it for a formula, number or date. */
const char *csv_text(const char *text);

#endif
