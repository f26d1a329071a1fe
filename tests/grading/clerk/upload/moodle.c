#include "moodle.h"

#include "../score/feedback.h"
#include "../zip/zip.h"
#include "common.h"

/* Moodle takes a comment as HTML, and a backslash in CSV as an escape. */
static const char *comment_as_html(const Score *score) {
    Buffer html = {0};
    for (const char *c = feedback_comment(score); *c != '\0'; c++) {
        if (*c == '&' || *c == '<' || *c == '>' || *c == '\\')
            add(&html, "&%s;", *c == '&' ? "amp" : *c == '<' ? "lt" : *c == '>' ? "gt" : "#92");
        else
            add_bytes(&html, c, 1);
    }
    return text_of(html);
}

/* Moodle reads only the id. */
static void add_feedback(ZipWriter *zip, const Submission *submission, const char *id) {
    const char *person = joined(split(submission->label.person, "_/\\"), " ");
    zip_add(zip, format("%s_%s_assignsubmission_file_/feedback.txt", person, id),
            feedback_text(&submission->score, submission->name), false);
}

static void finish_feedback(Uploads *uploads, ZipWriter *zip) {
    if (zip->count > 0)
        uploads->files[MOODLE_ZIP] = zip_finish(zip);
}

/* In a team assignment Moodle reads the id as a group's, and otherwise as a participant's. The ids
 * in its download are of the right kind, but the worksheet has only participants' ids. */
static const char *feedback_id(const Label *label, Fit fit, const Worksheet *sheet,
                               bool has_groups) {
    if (label->platform == MOODLE)
        return fit.is_group || !has_groups ? label->id : "";
    return sheet->has_no_teams ? sheet->students.at[fit.students.at[0]].id : "";
}

static void pack_feedback(Uploads *uploads, const Class *class, const Worksheet *sheet,
                          Matching matching) {
    bool has_groups = false, *is_matched = allocate(class->count * sizeof *is_matched);
    for (size_t i = 0; i < sheet->students.count; i++) {
        const size_t owner = matching.owners[i];
        if (owner >= class->count)
            continue;
        is_matched[owner] = true;
        has_groups |= matching.fits[owner].is_group && class->at[owner].label.platform == MOODLE;
    }
    ZipWriter zip = {0};
    Strings left_out = {0};
    for (size_t i = 0; i < class->count; i++) {
        if (!is_matched[i])
            continue;
        const char *id = feedback_id(&class->at[i].label, matching.fits[i], sheet, has_groups);
        if (*id != '\0')
            add_feedback(&zip, &class->at[i], id);
        else
            APPEND(left_out, class->at[i].name);
    }
    finish_feedback(uploads, &zip);
    note_list(&uploads->notes,
              "moodle-feedback.zip has no feedback for these submissions. In a team assignment,\n"
              "Moodle needs the group's id, and the download does not give it",
              left_out);
}

void moodle_fill(Uploads *uploads, const Class *class, const Worksheet *sheet, Matching matching) {
    const Table *table = &sheet->table;
    for (size_t row = table->head, student = 0; row < table->count; row++) {
        const bool is_student =
            student < sheet->students.count && sheet->students.at[student].row == row;
        const Score *score = is_student ? score_for(class, matching, student++) : NULL;
        if (score != NULL)
            count_mark(uploads, score);
        else if (row != table->head) /* Moodle would store the flattened comment of such a row */
            continue;
        Strings cells = {0};
        for (size_t column = 0; column < table->at[table->head].cells.count; column++) {
            const char *cell = cell_as_written(table, row, column);
            if (score != NULL && column == sheet->grade_column)
                cell = scaled_total(score, sheet);
            if (score != NULL && column == sheet->comment_column)
                cell = comment_as_html(score);
            APPEND(cells, csv_cell(cell));
        }
        add(&uploads->files[MOODLE_CSV], "%s\n", joined(cells, ","));
    }
    if (sheet->comment_column == NONE)
        add(&uploads->notes,
            "\nThe grader found no column for feedback comments in the worksheet,\n"
            "so moodle.csv has only the marks.\n");
    pack_feedback(uploads, class, sheet, matching);
}

/* Only the default group has no id. If it is there, the other ids are groups' too. */
void moodle_from_labels(Uploads *uploads, const Class *class) {
    Buffer rows = {0};
    ZipWriter zip = {0};
    bool has_groups = false;
    for (size_t i = 0; i < class->count; i++)
        has_groups |= class->at[i].label.platform == MOODLE && *class->at[i].label.id == '\0';
    for (size_t i = 0; i < class->count; i++) {
        const Label *label = &class->at[i].label;
        const Score *score = &class->at[i].score;
        if (label->platform != MOODLE || *label->id == '\0')
            continue;
        add_feedback(&zip, &class->at[i], label->id);
        if (!score->has_mark || has_groups)
            continue;
        count_mark(uploads, score);
        add(&rows, "Participant %s,%s,%g,-,%s\n", label->id, csv_text(printable(label->person)),
            score_total(score), csv_text(comment_as_html(score)));
    }
    finish_feedback(uploads, &zip);
    if (has_groups) {
        add(&uploads->notes, "\nThis is a team assignment, so moodle.csv needs a WORKSHEET.\n");
    } else if (rows.length > 0) {
        add(&uploads->files[MOODLE_CSV],
            "Identifier,Full name,Grade,Last modified (grade),Feedback comments\n%s", rows.bytes);
        add(&uploads->notes,
            "\nWarning: without WORKSHEET, moodle.csv is unsafe for groups: a group's mark\n"
            "would go to another student. It also needs an English Moodle, the marks are\n"
            "not scaled, and Moodle skips students who have a grade.\n");
    }
}
