/* Makes the short feedback that `make check` prints in the students' kit. "Start here" comes last,
 * because the end of a long text is what stays visible in a terminal. */
#include "feedback.h"

#include <string.h>

enum { LAST_COLUMN = 80, ROW_INDENT = 14 };

static void add_wrapped(Buffer *text, const char *sentence) {
    const Strings words = split(sentence, " ");
    for (size_t i = 0, column = ROW_INDENT - 1; i < words.count; i++) {
        const bool is_full = i > 0 && column + 1 + strlen(words.at[i]) > LAST_COLUMN;
        add(text, "%s%*s%s", is_full ? "\n" : "", is_full ? ROW_INDENT : 1, "", words.at[i]);
        column = (is_full ? ROW_INDENT : column + 1) + strlen(words.at[i]);
    }
    add(text, "\n");
}

/* Unchecked checks of one kind that have the same reason share a row, where the first one is. */
static void add_open_checks(Buffer *text, const Score *score, size_t item) {
    const Finding *findings = score->record.findings;
    Strings names = {0};
    double points = 0;
    for (size_t i = 0; i < score->record.order.count; i++) {
        const size_t other = score->record.order.at[i];
        if (score_standing(score, other) != OPEN ||
            score->rubric->at[other].kind != score->rubric->at[item].kind ||
            !equal(findings[other].reason, findings[item].reason))
            continue;
        if (names.count == 0 && other != item)
            return;
        APPEND(names, score->rubric->at[other].name);
        points += score->rubric->at[other].points;
    }
    add(text, "  ??   %5s ", format("0/%g", points));
    add_wrapped(text,
                format("not checked, because %s [%s]", findings[item].reason, joined(names, ", ")));
}

static void add_brief_row(Buffer *text, const Score *score, size_t i) {
    const Item *item = &score->rubric->at[i];
    const Finding *finding = &score->record.findings[i];
    const char *points = format("%s/%s", score_shown_for(score, i), item->points_as_written);
    const char *about = finding->about;
    if (score_standing(score, i) == OPEN) {
        add_open_checks(text, score, i);
    } else if (score_standing(score, i) == PASSED) {
        add(text, "  ok   %5s  %s\n", points, about);
    } else {
        const bool is_long = ROW_INDENT + strlen(about) + strlen(item->name) + 3 > LAST_COLUMN;
        add(text, "  FAIL %5s  %s [%s]\n", points,
            is_long ? first_bytes(about, strcspn(about, ",")) : about, item->name);
        if (starts_with(item->name, "main_")) /* `make why` does not tell these */
            add(text, "%s", feedback_details(score, i));
    }
}

Buffer feedback_in_brief(const Score *score, const char *name) {
    static const char *const titles[] = {[REQUIRED] = "Required", [EXTRA] = "Extra"};
    const Rubric *rubric = score->rubric;
    Buffer text = {0};
    size_t first = NONE;
    if (score->record.build != BUILD_BUILT)
        return feedback_text(score, name);
    add(&text, "Submission: %s\n%s", printable(name), feedback_preface(score));
    for (ItemKind kind = REQUIRED; kind < BY_HAND; kind++) {
        if (rubric->possible[kind] > 0)
            add(&text, "\n%s: %g of %g\n", titles[kind], score->sums[kind], rubric->possible[kind]);
        for (size_t i = 0; i < score->record.order.count && rubric->possible[kind] > 0; i++) {
            const size_t item = score->record.order.at[i];
            if (rubric->at[item].kind != kind)
                continue;
            add_brief_row(&text, score, item);
            if (first == NONE && score_standing(score, item) == FAILED &&
                !starts_with(rubric->at[item].name, "main_"))
                first = item;
        }
    }
    add(&text, "%s", feedback_on_program(score));
    if (first != NONE)
        add(&text,
            "\nTo see the calls of a failed check, give the name in its brackets:\n  make why "
            "CHECK=%s\n",
            rubric->at[first].name);
    if (first != NONE && score->record.start.count == 0)
        add(&text, "\nThe first check that fails is %s:\n%s", rubric->at[first].name,
            feedback_details(score, first));
    add(&text, "%s", feedback_start(score));
    return text;
}
