/* Makes gradebook.csv, with a row of points for each submission. */
#include "../score/feedback.h"
#include "reports.h"

static void add_gradebook_row(Buffer *csv, const Submission *submission, bool has_penalties) {
    const Score *score = &submission->score;
    const Rubric *rubric = score->rubric;
    const Build build = score->record.build;
    const char *built = build == BUILD_BUILT ? "yes" : build == BUILD_UNGRADED ? "" : "no";
    add(csv, "%s,%s,%s,%g,%s,%g", csv_text(submission->name), built,
        score_shown(score, score->sums[REQUIRED]), rubric->possible[REQUIRED],
        score_shown(score, score->sums[EXTRA]), rubric->possible[EXTRA]);
    for (size_t i = 0; i < rubric->check_count; i++)
        add(csv, ",%s", score_shown_for(score, i));
    const bool is_unmarked = rubric->count > rubric->check_count && !score->has_hand_marks;
    add(csv, ",%s,%g,%s,%s", csv_text(submission_review(submission, true)), score->unchecked,
        is_unmarked ? "" : format("%g", score->sums[BY_HAND]),
        score_shown(score, score_total(score)));
    add(csv, "%s%s", rubric->has_program ? "," : "", csv_cell(program_result(score).text));
    const char *comment = score->decided.penalty.comment;
    if (has_penalties)
        add(csv, ",%s,%s", score_shown(score, score_taken_off(score)),
            csv_text(comment != NULL ? comment : ""));
    add(csv, "\n");
}

Buffer gradebook_of(const Class *class, const Rubric *rubric) {
    bool has_penalties = false;
    for (size_t i = 0; i < class->count; i++)
        has_penalties |= is_filled_in(class->at[i].decided.penalty);
    Buffer csv = {0};
    add(&csv, "name,built,required,required_max,extra,extra_max");
    for (size_t i = 0; i < rubric->check_count; i++)
        add(&csv, ",%s", rubric->at[i].name);
    add(&csv, ",review,unchecked,by_hand,total%s%s\n", rubric->has_program ? ",main" : "",
        has_penalties ? ",penalty,penalty_comment" : "");
    for (size_t i = 0; i < class->count; i++)
        add_gradebook_row(&csv, &class->at[i], has_penalties);
    return csv;
}
