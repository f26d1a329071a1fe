#include "worksheet.h"

#include "../base/accents.h"
#include "canvas_sheet.h"
#include "moodle_sheet.h"

#include <string.h>

const char *name_key(const char *name) {
    Buffer key = {0};
    for (name = trimmed(name); *name != '\0'; name++) {
        const bool is_space = *name == '_' || *name == ' ';
        const bool is_repeat = is_space && key.length > 0 && key.bytes[key.length - 1] == ' ';
        if (!is_repeat && strchr("&<>\"`|':\\/", *name) == NULL)
            add_bytes(&key, is_space ? " " : name, 1);
    }
    return decomposed(trimmed(text_of(key)));
}

const char *folder_key(const char *name) {
    return name_key(joined(split(name, "?*"), "_"));
}

/* Moodle writes a group's name as HTML before it drops the signs that a folder cannot have. */
static const char *as_moodle_html(const char *name) {
    name = joined(split(name, "&"), "&amp;");
    return joined(split(joined(split(name, "<"), "&lt;"), ">"), "&gt;");
}

static void file_student(Index *index, const char *key, size_t student) {
    if (*key != '\0')
        index_add(index, key, student);
}

static void index_students(Worksheet *sheet) {
    for (size_t i = 0; i < sheet->students.count; i++) {
        const Student *student = &sheet->students.at[i];
        file_student(&sheet->by_id, student->id, i);
        file_student(&sheet->by_group, name_key(student->group), i);
        file_student(&sheet->by_group_folder, folder_key(student->group), i);
        file_student(&sheet->by_group_folder, folder_key(as_moodle_html(student->group)), i);
        file_student(&sheet->by_identity, name_key(student->name), i);
        for (size_t j = 0; j < sheet->identity_columns.count; j++) {
            const char *cell = cell_at(&sheet->table, student->row, sheet->identity_columns.at[j]);
            file_student(&sheet->by_identity, name_key(cell), i);
        }
    }
}

static size_t find_worksheet_head(const Table *table) {
    const size_t head = canvas_find_head(table);
    return head != NONE ? head : moodle_find_head(table);
}

Problem worksheet_read(Worksheet *sheet, const char *title, Buffer bytes, const char *assignment) {
    *sheet = (Worksheet){.comment_column = NONE};
    Problem problem = table_read(&sheet->table, title, bytes, find_worksheet_head);
    if (problem != NULL)
        return problem;
    if (sheet->table.head == NONE)
        return table_problem(&sheet->table, NONE,
                             "this is neither Moodle's grading worksheet nor Canvas's gradebook");
    sheet->platform = canvas_find_head(&sheet->table) != NONE ? CANVAS : MOODLE;
    problem = sheet->platform == CANVAS ? canvas_read(sheet, assignment) : moodle_read(sheet);
    if (problem == NULL)
        index_students(sheet);
    return problem;
}
