#include "marks.h"

#include "../base/accents.h"
#include "../base/unicode.h"

#include <string.h>

typedef struct MarksReader {
    const Table *table;
    Class *class;
    const Rubric *rubric;
    Index typed, by_number;
    bool is_to_mark; /* it began as to-mark.csv, so no person typed its names */
} MarksReader;

static size_t find_marks_head(const Table *table) {
    for (size_t row = 0; row < table->count; row++)
        if (column_named(table, row, "name") != NONE && column_named(table, row, "item") != NONE &&
            column_named(table, row, "points") != NONE)
            return row;
    return NONE;
}

static const char *as_typed(const char *name) {
    return decomposed(trimmed(printable(as_utf8(name))));
}

/* What a spreadsheet leaves of a name that it takes for a number; or "". */
static const char *as_number(const char *name) {
    const char *parts[MOST_PARTS];
    return matches(name, "^0*([1-9][0-9]*|0)$", parts) ? parts[1] : "";
}

/* The gradebook has an apostrophe before some names, and a spreadsheet may keep it or not. Without
 * it, 007 becomes 7, which may be another student's name. */
static Numbers submissions_named(const MarksReader *reader, const char *name) {
    const char *typed = as_typed(name);
    Numbers found = index_find(&reader->class->by_name, name);
    if (found.count == 0)
        found = index_find(&reader->typed, typed);
    if (found.count == 0 && *typed == '\'') {
        const char *bare = strchr(name, '\'') + 1;
        found = index_find(&reader->class->by_name, bare);
        return found.count > 0 ? found : submissions_named(reader, bare);
    }
    const Numbers alike = index_find(&reader->by_number, typed);
    return found.count == 0 || (reader->is_to_mark && alike.count > 1) ? alike : found;
}

static Problem wrong_name(const MarksReader *reader, const char *name, Numbers found) {
    const char *advice = "";
    if (found.count > 1 && *as_number(name) != '\0')
        advice = ".\nWrite it as in the gradebook, with the apostrophe and any leading zeros";
    else if (reader->table->encoding_is_a_guess || strchr(name, '?') != NULL)
        advice = ".\nIf a letter is wrong, type it again, and save the file as CSV UTF-8";
    return format("'%s' %s of the gradebook%s", name,
                  found.count == 0 ? "is not a name" : "fits more than one name", advice);
}

static const char *on_one_line(const char *comment) {
    const Strings lines = split(comment, "\n\t");
    Strings filled = {0};
    for (size_t i = 0; i < lines.count; i++)
        if (*lines.at[i] != '\0')
            APPEND(filled, lines.at[i]);
    return filled.count > 0 ? printable(joined(filled, " ")) : NULL;
}

static const char *cell_under(const Table *table, size_t row, const char *heading) {
    return cell_at(table, row, column_named(table, table->head, heading));
}

/* to-mark.csv has an apostrophe before an item that is a number. No item's own name has one. */
static const char *item_of_row(const Table *table, size_t row) {
    const char *item = lowercase(printable(cell_under(table, row, "item")));
    return item + (*item == '\'');
}

/* A spreadsheet takes "-2 for style" for a formula, unless an apostrophe stands before it. */
static Problem mend_comment(const char **comment) {
    if (matches(*comment, "^(#[^ a-z]+[?!]|#N/A|Err:[0-9]+)$", NULL))
        return format("'%s' is a spreadsheet's error.\n"
                      "Type the comment again, with an apostrophe before it",
                      *comment);
    *comment += matches(*comment, "^'[-=+@]", NULL);
    return NULL;
}

/* A spreadsheet may save 10% as 0.1, so a bare number below 1 could be either. */
static Problem read_penalty(const char *text, Decisions *decided) {
    const char *parts[MOST_PARTS];
    double *number = &decided->penalty.points;
    decided->is_percent = strchr(text, '%') != NULL;
    if (!matches(lowercase(text), "^% ?([0-9.,]+)$|^([0-9.,]+) ?(%|points?)?$", parts) ||
        !read_number(*parts[1] != '\0' ? parts[1] : parts[2], number) ||
        (decided->is_percent && *number > 100))
        return format("'%s' is not a penalty.\n"
                      "Write points to take off, as in 5, or a percentage up to 100, as in 10%%",
                      text);
    if (*number > 0 && *number < 1 && !decided->is_percent && *parts[3] == '\0')
        return format("the penalty '%s' is not clear.\n"
                      "It may have been a percentage in a spreadsheet. Write '%g%%' or '%s points'",
                      text, *number * 100, text);
    return NULL;
}

static Problem read_points(const char *text, const Item *item, double *points) {
    if (read_number(text, points) && *points >= 0 && *points <= item->points)
        return NULL;
    return format("'%s' is not a number of points from 0 to %s, for %s%s", text,
                  item->points_as_written, item->name,
                  equal(item->name, PENALTY)
                      ? ".\nTo take points off, rename the rubric's item 'penalty'"
                      : "");
}

static bool looks_like_points(const char *text) {
    return matches(text, "^-?[0-9]+([.,][0-9]+)? ?%?$", NULL);
}

/* In a row of to-mark.csv without points, finds a number that was typed into the wrong column. An
 * item that is a number is no mistake if the rubric has an item of that name. */
static Problem find_stray_points(const Table *table, size_t row, const Rubric *rubric) {
    static const char *const headings[] = {"item", "comment", "why"};
    const bool has_item = rubric_find(rubric, item_of_row(table, row)) != NONE;
    for (size_t i = has_item ? 1 : 0; i < COUNT_OF(headings); i++)
        if (looks_like_points(cell_under(table, row, headings[i])))
            return format("'%s' is in the column '%s', and the column 'points' is empty.\n"
                          "Move it to 'points', or remove it",
                          cell_under(table, row, headings[i]), headings[i]);
    return NULL;
}

/* This is only a remark, as the rubric may have changed since the row was written. */
static void remark_on_out_of(const MarksReader *reader, size_t row, const char *item,
                             Submission *submission) {
    const char *out_of = printable(cell_under(reader->table, row, "out_of"));
    const size_t found = rubric_find(reader->rubric, item);
    double number;
    if (*out_of != '\0' && (found == NONE || !read_number(out_of, &number) ||
                            number != reader->rubric->at[found].points))
        APPEND(submission->remarks,
               format("line %zu of MARKS has no points for %s, but '%s' under out_of",
                      reader->table->at[row].line, item, out_of));
}

/* Where the decision on this item goes; or NULL, if there is no such item. */
static Decision *decision_on(const char *name, Submission *submission, const Rubric *rubric) {
    const size_t item = rubric_find(rubric, name);
    if (item == NONE)
        return equal(name, PENALTY)     ? &submission->decided.penalty
               : equal(name, UNCHECKED) ? &submission->decided.unchecked
                                        : NULL;
    if (submission->decided.items == NULL)
        submission->decided.items = allocate(rubric->count * sizeof(Decision));
    return &submission->decided.items[item];
}

static Problem read_decision(const MarksReader *reader, size_t row) {
    const Table *table = reader->table;
    const char *name = cell_as_written(table, row, column_named(table, table->head, "name"));
    const char *item = item_of_row(table, row);
    const char *points = printable(cell_under(table, row, "points"));
    const Decision fresh = {.line = table->at[row].line,
                            .has_points = *points != '\0',
                            .comment = on_one_line(cell_under(table, row, "comment|comments")),
                            .out_of = printable(cell_under(table, row, "out_of")),
                            .note = printable(cell_under(table, row, "why"))};
    const bool is_open_row = reader->is_to_mark && !fresh.has_points;
    const Problem stray = is_open_row ? find_stray_points(table, row, reader->rubric) : NULL;
    if (stray != NULL)
        return stray;
    const Numbers found = submissions_named(reader, name);
    if (found.count != 1)
        return is_filled_in(fresh) ? wrong_name(reader, printable(trimmed(name)), found) : NULL;
    Submission *submission = &reader->class->at[found.at[0]];
    Decision *decision = decision_on(item, submission, reader->rubric);
    if (decision == NULL)
        return is_filled_in(fresh) ? format("'%s' is not a line of the rubric", item) : NULL;
    if (is_filled_in(*decision))
        return is_filled_in(fresh) ? format("line %zu has the same name and item", decision->line)
                                   : NULL;
    *decision = fresh;
    if (is_open_row && decision != &submission->decided.unchecked)
        remark_on_out_of(reader, row, item, submission);
    const Problem problem =
        reader->is_to_mark && fresh.comment != NULL ? mend_comment(&decision->comment) : NULL;
    if (problem != NULL || !fresh.has_points)
        return problem;
    if (decision == &submission->decided.penalty)
        return read_penalty(points, &submission->decided);
    const double required = reader->rubric->possible[REQUIRED];
    if (decision == &submission->decided.unchecked)
        return read_points(points, &(Item){UNCHECKED, REQUIRED, required, format("%g", required)},
                           &decision->points);
    return read_points(points, &reader->rubric->at[rubric_find(reader->rubric, item)],
                       &decision->points);
}

Problem marks_read(Table *table, const char *title, Buffer bytes, Class *class,
                   const Rubric *rubric) {
    Problem problem = table_read(table, title, bytes, find_marks_head);
    if (problem != NULL)
        return problem;
    if (table->head == NONE)
        return table_problem(table, NONE,
                             "it needs a heading with the columns name, item, points and comment");
    MarksReader reader = {table, class, rubric,
                          .is_to_mark = column_named(table, table->head, "out_of") != NONE};
    for (size_t i = 0; i < class->count; i++) {
        const char *name = as_typed(class->at[i].name);
        index_add(&reader.typed, name, i);
        if (*as_number(name) != '\0')
            index_add(&reader.by_number, as_number(name), i);
    }
    for (size_t row = table->head + 1; row < table->count; row++) {
        problem = read_decision(&reader, row);
        if (problem != NULL)
            return format("%s:%zu: %s", title, table->at[row].line, problem);
    }
    return NULL;
}
