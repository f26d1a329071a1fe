#include "feedback.h"

#define INDENT "      "

static void add_lines(Buffer *text, const char *start, Strings lines) {
    for (size_t i = 0; i < lines.count; i++)
        add(text, "%s%s\n", start, lines.at[i]);
}

const char *feedback_preface(const Score *score) {
    static const char *const openings[] = {[BUILD_UNGRADED] = "Not graded",
                                           [BUILD_BUILT] = "Please note",
                                           [BUILD_FAILED] = "It does not build",
                                           [BUILD_EMPTY] = "It has no code"};
    const Record *record = &score->record;
    Buffer text = {0};
    Strings reviews = {0};
    for (size_t i = 0; i < record->reviews.count; i++)
        APPEND(reviews, record->reviews.at[i]);
    if (record->build == BUILD_BUILT && score->unchecked > 0) /* the checks give the reasons */
        APPEND(reviews, format("%g points not checked", score->unchecked));
    if (record->build != BUILD_BUILT || reviews.count > 0) {
        add(&text, "\n%s: %s.\n",
            record->build == BUILD_UNGRADED && score->has_mark ? "The checks could not run"
                                                               : openings[record->build],
            joined(reviews, "; "));
        add_lines(&text, INDENT, record->messages);
    }
    if (record->fixes.count > 0)
        add(&text, "\nTo build it, the grader fixed these in a copy:\n");
    add_lines(&text, "  - ", record->fixes);
    if (record->seen != NULL)
        add(&text, "\n%s.\n", record->seen);
    return text_of(text);
}

const char *feedback_start(const Score *score) {
    const Record *record = &score->record;
    return record->build == BUILD_BUILT && record->start.count > 0
               ? format("\n%s\n", joined(record->start, "\n"))
               : "";
}

const char *feedback_unchecked(const Score *score) {
    return score->decided.unchecked.has_points && score->uncheckable > 0
               ? format("%g of the %g points that could not be checked",
                        score->decided.unchecked.points, score->uncheckable)
               : "";
}

static bool is_left_open(const Score *score, size_t item) {
    return score->record.build == BUILD_BUILT &&
           score->record.findings[item].verdict == VERDICT_UNCHECKED;
}

const char *feedback_reason(const Score *score, size_t item) {
    return is_left_open(score, item)
               ? format(INDENT "not checked, because %s\n", score->record.findings[item].reason)
               : "";
}

const char *feedback_details(const Score *score, size_t item) {
    const Finding *finding = &score->record.findings[item];
    const Decision *decision = &score->decided.items[item];
    Buffer text = {0};
    if (score->record.build == BUILD_BUILT)
        add_lines(&text, INDENT, finding->story);
    if (score->record.build == BUILD_BUILT && finding->verdict == VERDICT_FAILED &&
        !starts_with(score->rubric->at[item].name, "main_"))
        add(&text, INDENT "to see it call by call: make why CHECK=%s\n",
            score->rubric->at[item].name);
    if (decision->has_points && score->rubric->at[item].kind != BY_HAND)
        add(&text, INDENT "a person gave these points\n");
    if (decision->comment != NULL)
        add(&text, INDENT "comment: %s\n", decision->comment);
    return text_of(text);
}

/* Returns the reason that most unchecked checks share, worded by feedback_reason; or "". */
static const char *usual_reason(const Score *score) {
    const char *usual = "";
    for (size_t i = 0, most = 1; i < score->rubric->check_count; i++) {
        const char *reason = score->record.findings[i].reason;
        size_t count = 0;
        for (size_t j = i; j < score->rubric->check_count && is_left_open(score, i); j++)
            count += is_left_open(score, j) && equal(score->record.findings[j].reason, reason);
        if (count > most) {
            most = count;
            usual = feedback_reason(score, i);
        }
    }
    return usual;
}

static void add_check(Buffer *text, const Score *score, size_t i, const char *usual) {
    static const char *const labels[] = {
        [PASSED] = "ok", [FAILED] = "FAIL", [DECIDED] = "set", [COVERED] = "set", [OPEN] = "??"};
    const Item *item = &score->rubric->at[i];
    const char *details = feedback_details(score, i), *about = score->record.findings[i].about;
    const char *reason = feedback_reason(score, i);
    if (score->record.build == BUILD_BUILT || *details != '\0')
        add(text, "  %-4s %5s  %s\n%s%s", labels[score_standing(score, i)],
            format("%s/%s", score_standing(score, i) == COVERED ? "-" : score_shown_for(score, i),
                   item->points_as_written),
            about != NULL ? about : item->name, equal(reason, usual) ? "" : reason, details);
}

/* In the order in which they ran. A person may also have decided one that never did. */
static void add_checks(Buffer *text, const Score *score, ItemKind kind, const char *title,
                       const char *usual) {
    const Rubric *rubric = score->rubric;
    const Numbers order = score->record.order;
    if (!score->has_mark || rubric->possible[kind] == 0)
        return;
    add(text, "\n%s: %g of %g\n", title, score->sums[kind], rubric->possible[kind]);
    if (kind == REQUIRED && *feedback_unchecked(score) != '\0')
        add(text, "  A person gave %s.\n", feedback_unchecked(score));
    if (kind == REQUIRED && score->decided.unchecked.comment != NULL)
        add(text, INDENT "comment: %s\n", score->decided.unchecked.comment);
    for (size_t i = 0; i < order.count; i++)
        if (rubric->at[order.at[i]].kind == kind)
            add_check(text, score, order.at[i], usual);
    for (size_t i = 0; i < rubric->check_count; i++)
        if (rubric->at[i].kind == kind && score->record.findings[i].about == NULL)
            add_check(text, score, i, usual);
}

static void add_hand_items(Buffer *text, const Score *score) {
    const Rubric *rubric = score->rubric;
    if (rubric->count == rubric->check_count)
        return;
    add(text, "\nMarked by hand: %g of %g\n", score->sums[BY_HAND], rubric->possible[BY_HAND]);
    for (size_t i = rubric->check_count; i < rubric->count; i++) {
        const bool is_marked = score_standing(score, i) == DECIDED;
        add(text, "       %5s  %s%s\n%s",
            format("%s/%s", is_marked ? score_shown_for(score, i) : "-",
                   rubric->at[i].points_as_written),
            rubric->at[i].name, is_marked ? "" : ": not marked yet", feedback_details(score, i));
    }
}

static const char *points_in_words(double points) {
    return format("%g point%s", points, points == 1 ? "" : "s");
}

const char *feedback_penalty(const Score *score) {
    const bool is_percent = score->decided.is_percent;
    const double number = score->decided.penalty.points, taken = score_taken_off(score);
    if (number == 0)
        return "";
    const char *given = is_percent ? format("%g%%", number) : points_in_words(number);
    if (!score->has_mark || equal(given, points_in_words(taken)))
        return format("%s off", given);
    return format(is_percent ? "%s off, which is %s" : "%s off, down to 0, which is %s", given,
                  points_in_words(taken));
}

static void add_total(Buffer *text, const Score *score) {
    const Rubric *rubric = score->rubric;
    const Decision penalty = score->decided.penalty;
    if (penalty.points > 0 || penalty.comment != NULL)
        add(text, "\nPenalty: %s\n", penalty.points > 0 ? feedback_penalty(score) : "none");
    if (penalty.comment != NULL)
        add(text, INDENT "comment: %s\n", penalty.comment);
    if (score->has_mark && (rubric->count > rubric->check_count || penalty.points > 0))
        add(text, "\nTotal: %g of %g\n", score_total(score), rubric_full_mark(rubric));
}

Buffer feedback_text(const Score *score, const char *name) {
    Buffer text = {0};
    const char *usual = usual_reason(score);
    add(&text, "Submission: %s\n%s%s", printable(name), feedback_preface(score),
        feedback_start(score));
    if (*usual != '\0')
        add(&text, "\nEach %s below that gives no reason of its own was\n%s",
            score->decided.unchecked.has_points ? "?? or set" : "??", usual);
    add_checks(&text, score, REQUIRED, "Required", usual);
    add_checks(&text, score, EXTRA, "Extra", usual);
    add(&text, "%s", feedback_on_program(score));
    add_hand_items(&text, score);
    add_total(&text, score);
    return text;
}
