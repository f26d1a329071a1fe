#include "late.h"

#include "match.h"

#include <string.h>

/* In another language, neither the column nor the word is known. But a length of time after a dash
 * is a delay, and an extension's date has a year or an hour. The words are left to the reader. */
static const char *foreign_lateness(const Worksheet *sheet, size_t row) {
    for (size_t column = 1; column < sheet->grade_column; column++) {
        const char *rest = strstr(cell_at(&sheet->table, row, column), " - ");
        const Strings parts = split(rest != NULL && column != sheet->group_column ? rest : "", "-");
        for (size_t i = 0; i < parts.count; i++)
            if (matches(parts.at[i], "[0-9] ?[^0-9 ]", NULL) &&
                !matches(parts.at[i], "[0-9]{4}|[0-9]:[0-9]", NULL))
                return format("it may be late: Moodle says '%s'", printable(trimmed(parts.at[i])));
    }
    return NULL;
}

static const char *lateness_in(const Worksheet *sheet, size_t row) {
    const Table *table = &sheet->table;
    const char *parts[MOST_PARTS];
    if (column_named(table, table->head, "grade") == NONE)
        return foreign_lateness(sheet, row);
    const char *status = cell_at(table, row, column_named(table, table->head, "status"));
    return matches(status, "([0-9][0-9a-z ]* late)($|[^a-z])", parts)
               ? format("handed in %s", parts[1])
               : NULL;
}

void note_lateness(Class *class, const Worksheet *sheet) {
    if (sheet->platform != MOODLE)
        return;
    const Matching matching = match_class(class, sheet);
    for (size_t i = 0; i < sheet->students.count; i++) {
        const char *lateness = lateness_in(sheet, sheet->students.at[i].row);
        if (lateness != NULL && matching.owners[i] < class->count)
            append_once(&class->at[matching.owners[i]].lateness, lateness);
    }
}
