#include "common.h"

#include <string.h>

void note_list(Buffer *notes, const char *title, Strings items) {
    if (items.count > 0)
        add(notes, "\n%s:\n", title);
    for (size_t i = 0; i < items.count; i++)
        add(notes, "  %s\n", printable(items.at[i]));
}

const Score *score_for(const Class *class, Matching matching, size_t student) {
    const size_t owner = matching.owners[student];
    return owner < class->count && class->at[owner].score.has_mark ? &class->at[owner].score : NULL;
}

void count_mark(Uploads *uploads, const Score *score) {
    uploads->marks++;
    uploads->has_open_points |=
        score_count_open(score, REQUIRED) + score_count_open(score, BY_HAND) > 0;
    uploads->unfinished += score_is_unfinished(score);
}

const char *scaled_total(const Score *score, const Worksheet *sheet) {
    const double full = rubric_full_mark(score->rubric);
    double maximum = 0;
    read_number(sheet->maximum, &maximum);
    char *text = format("%.2f", full > 0 ? score_total(score) * maximum / full : 0);
    char *point = text + strlen(text) - 3;
    *point = strchr(sheet->maximum, ',') != NULL ? ',' : '.';
    if (point[2] == '0')
        point[point[1] == '0' ? 0 : 2] = '\0';
    return text;
}
