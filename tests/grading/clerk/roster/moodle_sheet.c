/* The headings are in the teacher's language. English ones are found by name, and the others by
 * their order, which is fixed. A column in brackets may be missing:
 *
 *    Identifier  [Full name]  [Username]  [ID number]  [Email address]  [Department...]  Status
 *    [dates...]  [Group]  [Marker]  Grade  Maximum grade  [Workflow]  Grade can be changed
 *    [Last modified (submission)]  [Online text]  Last modified (grade)  [Comments]  [Outcomes]
 *
 * Only the heading can distinguish Group from Marker, or Comments from Outcomes. */
#include "moodle_sheet.h"

#include <string.h>

#define GROUP_HEADINGS                                                                                          \
    "group|gruppe|groupe|grupo|gruppo|groep|grup|grupa|grupp|skupina|csoport|ryhmä|Группа|Группы|" \
    "小组|グループ"
#define COMMENT_WORDS "[ck]omm?ent|feedback|yorum|palaute|омм?ент|反馈|コメント"
#define IDENTIFIER "^(.*[^0-9])([0-9]+)$"

typedef bool CellTest(const char *cell);

static size_t filled_cells(const Table *table, size_t row) {
    size_t count = 0;
    for (size_t column = 0; column < table->at[row].cells.count; column++)
        count += *cell_at(table, row, column) != '\0';
    return count;
}

/* In another language, it is the fullest row above the first student. */
size_t moodle_find_head(const Table *table) {
    enum { LEAST_CELLS = 4 };
    size_t head = NONE, most = LEAST_CELLS - 1;
    for (size_t row = 0; row < table->count; row++)
        if (column_named(table, row, "identifier") != NONE &&
            column_named(table, row, "grade") != NONE)
            return row;
    for (size_t row = 0; row < table->count; row++) {
        const size_t filled = filled_cells(table, row);
        if (filled >= LEAST_CELLS && matches(cell_at(table, row, 0), IDENTIFIER, NULL))
            return head;
        if (filled > most) {
            most = filled;
            head = row;
        }
    }
    return NONE;
}

static bool all_cells(const Worksheet *sheet, size_t column, CellTest *test) {
    for (size_t i = 0; i < sheet->students.count; i++)
        if (!test(cell_at(&sheet->table, sheet->students.at[i].row, column)))
            return false;
    return true;
}

static bool is_grade(const char *cell) {
    return *cell == '\0' || read_number(cell, &(double){0});
}

static bool is_words(const char *cell) {
    return !is_grade(cell);
}

static bool is_date(const char *cell) {
    return equal(cell, "-") || matches(cell, "[0-9].*[0-9][:.h ]+[0-9][0-9]|[0-9]時 ?[0-9]", NULL);
}

static bool is_one_word(const char *cell) {
    return strchr(cell, ' ') == NULL;
}

static bool is_no_address(const char *cell) {
    return strchr(cell, '@') == NULL;
}

/* The first row whose cell is not the same maximum as the rows above; or NONE. */
static size_t row_without_maximum(const Worksheet *sheet, size_t column) {
    double first = 0, points = 0;
    for (size_t i = 0; i < sheet->students.count; i++) {
        const size_t row = sheet->students.at[i].row;
        if (!read_number(cell_at(&sheet->table, row, column), &points) || points <= 0 ||
            (i > 0 && points != first))
            return row;
        first = points;
    }
    return NONE;
}

/* Returns the column of the maximum, or NONE. */
static size_t find_columns_by_name(Worksheet *sheet) {
    static const char *const identities[] = {"username", "id number", "email address"};
    const Table *table = &sheet->table;
    for (size_t i = 0; i < COUNT_OF(identities); i++)
        APPEND(sheet->identity_columns, column_named(table, table->head, identities[i]));
    sheet->grade_column = column_named(table, table->head, "grade");
    sheet->comment_column = column_named(table, table->head, "feedback comments");
    sheet->has_no_teams = sheet->group_column == NONE;
    return column_named(table, table->head, "maximum grade");
}

static size_t find_maximum_by_place(const Worksheet *sheet) {
    Numbers found = {0};
    for (size_t column = 3; column < sheet->table.at[sheet->table.head].cells.count; column++)
        if (row_without_maximum(sheet, column) == NONE && all_cells(sheet, column - 1, is_grade) &&
            all_cells(sheet, column + 1, is_words) &&
            (all_cells(sheet, column + 2, is_date) || all_cells(sheet, column + 3, is_date)))
            APPEND(found, column);
    return found.count == 1 ? found.at[0] : NONE;
}

/* Returns the column of the maximum, or NONE. */
static size_t find_columns_by_place(Worksheet *sheet) {
    enum { AFTER_NAME = 2, LAST_ADDRESS = 4 };
    const Table *table = &sheet->table;
    const size_t maximum = find_maximum_by_place(sheet);
    if (maximum == NONE)
        return NONE;
    sheet->grade_column = maximum - 1;
    size_t status = AFTER_NAME; /* or a column before it */
    for (size_t column = AFTER_NAME; column <= LAST_ADDRESS && column + 1 < sheet->grade_column &&
                                     status == AFTER_NAME && all_cells(sheet, column, is_one_word);
         column++) {
        APPEND(sheet->identity_columns, column);
        status = all_cells(sheet, column, is_no_address) ? status : column + 1;
    }
    sheet->has_no_teams = sheet->group_column == NONE && sheet->grade_column <= status + 1;
    for (size_t column = table->at[table->head].cells.count - 1; column > maximum + 2; column--)
        if (matches(lowercase(cell_at(table, table->head, column)), COMMENT_WORDS, NULL) &&
            all_cells(sheet, column - 1, is_date))
            sheet->comment_column = column;
    return maximum;
}

/* A row that a person added, such as a sum, has no identifier. */
static void find_moodle_students(Worksheet *sheet, size_t id_column) {
    const Table *table = &sheet->table;
    for (size_t row = table->head + 1; row < table->count; row++) {
        const char *identifier = cell_at(table, row, id_column), *parts[MOST_PARTS];
        if (!matches(identifier, IDENTIFIER, parts) || filled_cells(table, row) < 2 ||
            (sheet->id_word != NULL && !equal(trimmed(parts[1]), sheet->id_word)))
            continue;
        sheet->id_word = trimmed(parts[1]);
        APPEND(sheet->students,
               (Student){row, parts[2], "", cell_at(table, row, sheet->group_column), identifier});
    }
}

static void name_moodle_students(Worksheet *sheet, size_t name_column) {
    for (size_t i = 0; i < sheet->students.count && name_column != NONE; i++) {
        Student *student = &sheet->students.at[i];
        student->name = cell_at(&sheet->table, student->row, name_column);
        student->title = format("%s, %s", student->title, student->name);
    }
}

Problem moodle_read(Worksheet *sheet) {
    const Table *table = &sheet->table;
    const size_t identifier = column_named(table, table->head, "identifier");
    const bool is_english = identifier != NONE && column_named(table, table->head, "grade") != NONE;
    APPEND(sheet->identity_columns, is_english ? identifier : 0);
    sheet->group_column = column_named(table, table->head, GROUP_HEADINGS);
    find_moodle_students(sheet, sheet->identity_columns.at[0]);
    if (sheet->students.count == 0)
        return table_problem(table, NONE,
                             "it has no row with an identifier, as in 'Participant 7'");
    const size_t maximum = is_english ? find_columns_by_name(sheet) : find_columns_by_place(sheet);
    if (maximum == NONE)
        return table_problem(table, NONE,
                             "it needs one column with the maximum grade, where Moodle put it. The "
                             "grade type must be points, not a scale");
    if (row_without_maximum(sheet, maximum) != NONE)
        return table_problem(table, row_without_maximum(sheet, maximum),
                             "the maximum grade must be a number, the same on every row");
    sheet->maximum = cell_at(table, sheet->students.at[0].row, maximum);
    name_moodle_students(sheet, is_english ? column_named(table, table->head, "full name")
                                : sheet->grade_column > 2 ? 1
                                                          : NONE);
    return NULL;
}
