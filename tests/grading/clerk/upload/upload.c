#include "upload.h"

#include "canvas.h"
#include "common.h"
#include "moodle.h"

const char *const upload_names[UPLOADS] = {"moodle.csv", "canvas.csv", "moodle-feedback.zip"};

static void list_unmatched(Buffer *notes, const Class *class, const Worksheet *sheet,
                           Matching matching) {
    Strings strays = {0}, rows = {0};
    bool *is_used = allocate(class->count * sizeof *is_used);
    for (size_t i = 0; i < sheet->students.count; i++) {
        const char *title = sheet->students.at[i].title;
        const size_t owner = matching.owners[i];
        if (owner == NONE)
            APPEND(rows, title);
        else if (owner == CONTESTED)
            APPEND(rows, format("%s: more than one submission fits it", title));
        else if (!class->at[owner].score.has_mark)
            APPEND(rows, format("%s: %s is not graded", title, class->at[owner].name));
        if (owner < class->count)
            is_used[owner] = true;
    }
    for (size_t i = 0; i < class->count; i++) {
        const Fit *fit = &matching.fits[i];
        const Problem doubt =
            fit->students.count > 0 ? "another submission fits the same row" : fit->doubt;
        if (!is_used[i])
            APPEND(strays,
                   doubt != NULL ? format("%s: %s", class->at[i].name, doubt) : class->at[i].name);
    }
    note_list(notes,
              format("Submissions not matched to a worksheet row. Their marks are not in %s",
                     upload_names[sheet->platform == MOODLE ? MOODLE_CSV : CANVAS_CSV]),
              strays);
    note_list(notes, "Rows of the worksheet that get no mark. They are left as they were", rows);
}

static void list_without_id(Buffer *notes, const Class *class) {
    Strings names = {0};
    for (size_t i = 0; i < class->count; i++) {
        const Label *label = &class->at[i].label;
        if ((label->platform == MOODLE || label->platform == CANVAS) &&
            (*label->id == '\0' || label->id_is_a_guess))
            APPEND(names, class->at[i].name);
    }
    note_list(notes, "The download gives no clear id for these, so they are in no file to upload",
              names);
}

Uploads uploads_make(const Class *class, const Worksheet *sheet, const char *assignment) {
    Uploads uploads = {0};
    if (sheet->platform == NO_PLATFORM) {
        list_without_id(&uploads.notes, class);
        moodle_from_labels(&uploads, class);
        canvas_from_labels(&uploads, class, assignment);
        return uploads;
    }
    const Matching matching = match_class(class, sheet);
    list_unmatched(&uploads.notes, class, sheet, matching);
    (sheet->platform == MOODLE ? moodle_fill : canvas_fill)(&uploads, class, sheet, matching);
    return uploads;
}
