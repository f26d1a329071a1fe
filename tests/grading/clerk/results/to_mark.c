#include "to_mark.h"

#include "../base/unicode.h"
#include "../roster/marks.h"

#include <string.h>

#define TO_MARK_HEADING "name,item,points,comment,out_of,why"

/* ---- Before the run ---- */

static bool is_covered(Decision entry, Decision used) {
    return (!entry.has_points || (used.has_points && used.points == entry.points)) &&
           (entry.comment == NULL || (used.comment != NULL && equal(used.comment, entry.comment)));
}

/* The line of an entry in `entered` that `used` does not have too; or 0. */
static size_t unused_line(const Submission *entered, const Submission *used, const Rubric *rubric) {
    const Decisions *typed = &entered->decided, *read = &used->decided;
    for (size_t i = 0; typed->items != NULL && i < rubric->count; i++)
        if (!is_covered(typed->items[i], read->items != NULL ? read->items[i] : (Decision){0}))
            return typed->items[i].line;
    if (!is_covered(typed->unchecked, read->unchecked))
        return typed->unchecked.line;
    const bool is_used = is_covered(typed->penalty, read->penalty) &&
                         (!typed->penalty.has_points || typed->is_percent == read->is_percent);
    return is_used ? 0 : typed->penalty.line;
}

ToMark to_mark_open(const char *results, const char *marks, const Class *class,
                    const Rubric *rubric) {
    ToMark file = {.path = path_in(results, TO_MARK)};
    file.is_marks = is_same_file(marks, file.path);
    file.advice = file.is_marks ? "Fill them in, and run the same command again."
                  : *marks != '\0'
                      ? "Add them to the file that you gave as MARKS, and run again."
                      : format("Fill them in, and run again with MARKS=%s", shell_word(file.path));
    if (file.is_marks || kind_of(file.path) == PLAIN_FILE)
        read_file(file.path, &file.bytes);
    Class entered = *class;
    entered.at = allocate(class->count * sizeof *entered.at);
    for (size_t i = 0; i < class->count; i++)
        entered.at[i].name = class->at[i].name;
    Problem problem = marks_read(&file.table, file.path, file.bytes, &entered, rubric);
    for (size_t i = 0; i < class->count && problem == NULL; i++) {
        const size_t line = unused_line(&entered.at[i], &class->at[i], rubric);
        if (line != 0)
            problem = format("%s:%zu: this entry is not in MARKS, so it would not be used",
                             file.path, line);
    }
    if (problem != NULL && file.table.head != NONE)
        refuse("%s.\n%s, or move that file out of RESULTS", problem,
               *marks != '\0' ? "Copy the entries to your MARKS"
                              : format("Give MARKS=%s", shell_word(file.path)));
    return file;
}

/* ---- After it ---- */

static const char *why_open(const Score *score, size_t item) {
    const ItemKind kind = score->rubric->at[item].kind;
    if (kind == BY_HAND)
        return "marked by hand";
    return format("%s%s", kind == EXTRA ? "extra; " : "",
                  score->record.build == BUILD_UNGRADED
                      ? format("not graded: %s", joined(score->reviews, "; "))
                      : format("not checked, because %s", score->record.findings[item].reason));
}

/* One row covers several unchecked checks, unless MARKS has a row for one of them already. */
static bool takes_one_row(const Score *score) {
    for (size_t i = 0; i < score->rubric->check_count; i++)
        if (score_is_uncheckable(score, i) && score->decided.items[i].line != 0 &&
            score->decided.unchecked.line == 0)
            return false;
    return rubric_find(score->rubric, UNCHECKED) == NONE && score_count_open(score, REQUIRED) > 1 &&
           score->unchecked == score->uncheckable;
}

static const char *why_unchecked(const Score *score) {
    Strings reasons = {0};
    for (size_t i = 0; i < score->rubric->check_count; i++)
        if (score_is_uncheckable(score, i))
            append_once(&reasons, why_open(score, i));
    return joined(reasons, "; ");
}

/* Extra points are not uploaded, so they get no row while required ones are unchecked. */
OpenRows open_rows_of(const Submission *submission) {
    const Score *score = &submission->score;
    const bool is_one_row = takes_one_row(score);
    OpenRows rows = {0};
    if (is_one_row)
        APPEND(rows, (OpenRow){submission->name, UNCHECKED, format("%g", score->unchecked),
                               why_unchecked(score), score->decided.unchecked.line != 0});
    for (size_t i = 0; i < score->rubric->count; i++) {
        const Item *item = &score->rubric->at[i];
        if (score_standing(score, i) == OPEN && !(item->kind == REQUIRED && is_one_row) &&
            !(item->kind == EXTRA && score->uncheckable > 0))
            APPEND(rows, (OpenRow){submission->name, item->name, item->points_as_written,
                                   why_open(score, i), score->decided.items[i].line != 0});
    }
    if (is_penalty_open(submission))
        APPEND(rows, (OpenRow){submission->name, PENALTY, "", joined(submission->lateness, "; "),
                               score->decided.penalty.line != 0});
    return rows;
}

static OpenRows open_rows(const Class *class) {
    OpenRows all = {0};
    for (size_t i = 0; i < class->count; i++) {
        const OpenRows rows = open_rows_of(&class->at[i]);
        for (size_t j = 0; j < rows.count; j++)
            APPEND(all, rows.at[j]);
    }
    return all;
}

/* With the columns and the separator of `layout`. */
static void add_open_row(Buffer *csv, const OpenRow *row, const Table *layout) {
    const char *const headings[] = {"name", "item", "out_of", "why"};
    const char *const values[] = {csv_text(as_utf8(row->name)), csv_text(row->item), row->out_of,
                                  csv_text(as_utf8(row->why))};
    for (size_t column = 0; column < layout->at[layout->head].cells.count; column++) {
        if (column > 0)
            add(csv, "%c", layout->separator);
        for (size_t i = 0; i < COUNT_OF(headings); i++)
            if (column == column_named(layout, layout->head, headings[i]))
                add(csv, "%s", values[i]);
    }
}

static void write_anew(Results *results, OpenRows rows) {
    const Table layout = {.at = &(Row){.cells = split(TO_MARK_HEADING, ",")}, .separator = ','};
    Buffer csv = {0};
    add(&csv, TO_MARK_HEADING "\n");
    for (size_t i = 0; i < rows.count; i++) {
        add_open_row(&csv, &rows.at[i], &layout);
        add(&csv, "\n");
    }
    results_write(results, TO_MARK, for_spreadsheet(text_of(csv), UTF_8));
}

/* Counts the empty rows whose check now has a result, as after a student has handed in again.
 * Points in such a row would replace that result. */
static size_t count_outdated(const Class *class) {
    size_t count = 0;
    for (size_t i = 0; i < class->count; i++) {
        const Score *score = &class->at[i].score;
        const Decision row = score->decided.unchecked;
        count += row.line != 0 && !is_filled_in(row) && score->uncheckable == 0;
        for (size_t j = 0; j < score->rubric->check_count; j++)
            count += score->decided.items[j].line != 0 && !is_filled_in(score->decided.items[j]) &&
                     score_standing(score, j) <= FAILED;
    }
    return count;
}

static void add_missing_rows(const ToMark *file, Results *results, OpenRows rows, Buffer *notes) {
    const Encoding encoding = encoding_of(file->bytes);
    const char *text = decoded(file->bytes, encoding);
    const char *line_end = strchr(text, '\r') != NULL ? "\r\n" : "\n";
    Buffer csv = {0};
    size_t added = 0;
    add(&csv, "%s%s", text, ends_with(text, "\n") ? "" : line_end);
    for (size_t i = 0; i < rows.count; i++) {
        if (rows.at[i].is_in_marks)
            continue;
        add_open_row(&csv, &rows.at[i], &file->table);
        add(&csv, "%s", line_end);
        added++;
    }
    if (added > 0 && kind_of(file->path) != PLAIN_FILE) {
        add(notes, "Rows that " TO_MARK " lacks: %zu. It is a link, so it was not changed.\n",
            added);
    } else if (added > 0) {
        results_extend(results, TO_MARK, for_spreadsheet(text_of(csv), encoding));
        add(notes, "Rows added at the end of " TO_MARK ": %zu. Reload it if you have it open.\n",
            added);
    }
}

const char *to_mark_write(const ToMark *file, Results *results, const Class *class) {
    const OpenRows rows = open_rows(class);
    Buffer now, notes = {0};
    if ((file->is_marks || kind_of(file->path) == PLAIN_FILE) && read_file(file->path, &now) &&
        (now.length != file->bytes.length ||
         memcmp(text_of(now), text_of(file->bytes), now.length) != 0))
        return format("Warning: " TO_MARK " was saved during this run, too late for these marks.\n"
                      "Run again with MARKS=%s\n",
                      shell_word(file->path));
    if (file->is_marks && kind_of(file->path) != NO_FILE && !results_is_ours(results, TO_MARK)) {
        add_missing_rows(file, results, rows, &notes);
        if (count_outdated(class) > 0)
            add(&notes,
                "Empty rows of " TO_MARK " whose check now has a result: %zu. Leave them empty.\n"
                "The page index.html shows what is still open.\n",
                count_outdated(class));
    } else {
        write_anew(results, rows);
    }
    if (rows.count > 0)
        add(&notes, "Rows to decide: %zu, in %s\n%s\n", rows.count, file->path, file->advice);
    return text_of(notes);
}
