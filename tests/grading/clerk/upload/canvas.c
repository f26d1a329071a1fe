#include "canvas.h"

#include "common.h"

/* Those that the worksheet has, in the one order that Canvas accepts. */
static Numbers canvas_identity_columns(const Table *table) {
    static const char *const headings[] = {
        "student",      "lastname",       "firstname",    "id",     "sis user id",
        "sis login id", "integration id", "root account", "section"};
    Numbers columns = {0};
    for (size_t i = 0; i < COUNT_OF(headings); i++)
        if (column_named(table, table->head, headings[i]) != NONE)
            APPEND(columns, column_named(table, table->head, headings[i]));
    return columns;
}

static void add_canvas_row(Buffer *csv, const Table *table, size_t row, Numbers columns,
                           const char *last) {
    for (size_t i = 0; i < columns.count; i++)
        add(csv, "%s,", csv_cell(cell_as_written(table, row, columns.at[i])));
    add(csv, "%s\n", csv_cell(last));
}

void canvas_fill(Uploads *uploads, const Class *class, const Worksheet *sheet, Matching matching) {
    const Table *table = &sheet->table;
    const Numbers columns = canvas_identity_columns(table);
    Buffer *csv = &uploads->files[CANVAS_CSV];
    add_canvas_row(csv, table, table->head, columns,
                   cell_as_written(table, table->head, sheet->grade_column));
    add_canvas_row(csv, table, sheet->maximum_row, columns, sheet->maximum);
    Strings excused = {0}, groups = {0};
    for (size_t i = 0; i < sheet->students.count; i++) {
        const Student *student = &sheet->students.at[i];
        const Score *score = score_for(class, matching, i);
        if (score == NULL)
            continue;
        const Submission *submission = &class->at[matching.owners[i]];
        const char *mark = cell_at(table, student->row, sheet->grade_column);
        if (is_one_of(lowercase(mark), "ex|n/a")) {
            APPEND(excused, format("%s: %s", student->title, mark));
        } else {
            add_canvas_row(csv, table, student->row, columns, scaled_total(score, sheet));
            count_mark(uploads, score);
        }
        if (!matching.fits[matching.owners[i]].is_group &&
            may_be_canvas_group(&submission->label, student))
            APPEND(groups, submission->name);
    }
    note_list(&uploads->notes,
              "Canvas has these as excused or not assigned. Their marks are not in canvas.csv",
              excused);
    note_list(&uploads->notes,
              "These may be groups, but only one member gets the mark. To mark all members, add\n"
              "a column 'Group' to the worksheet, with each group's name as in the download",
              groups);
}

void canvas_from_labels(Uploads *uploads, const Class *class, const char *assignment) {
    Buffer rows = {0};
    for (size_t i = 0; i < class->count; i++) {
        const Label *label = &class->at[i].label;
        const Score *score = &class->at[i].score;
        if (label->platform == CANVAS && *label->id != '\0' && !label->id_is_a_guess &&
            score->has_mark) {
            add(&rows, "%s,%s,,,,%g\n", csv_text(printable(label->person)), label->id,
                score_total(score));
            count_mark(uploads, score);
        }
    }
    if (rows.length == 0)
        return;
    add(&uploads->files[CANVAS_CSV], "Student,ID,SIS User ID,SIS Login ID,Section,%s\n%s",
        csv_quoted(assignment), rows.bytes);
    add(&uploads->notes,
        "\nWarning: without WORKSHEET, the ids in canvas.csv are read from file names and\n"
        "not checked, the marks are not scaled, and a group has only one member's row.\n");
}
