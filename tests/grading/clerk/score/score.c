#include "score.h"

bool is_filled_in(Decision decision) {
    return decision.has_points || decision.comment != NULL;
}

static Standing standing_by_checks(const Score *score, size_t item) {
    const Verdict verdict = score->record.findings[item].verdict;
    if (score->rubric->at[item].kind == BY_HAND || score->record.build == BUILD_UNGRADED)
        return OPEN;
    return verdict == VERDICT_PASSED ? PASSED : verdict == VERDICT_FAILED ? FAILED : OPEN;
}

bool score_is_uncheckable(const Score *score, size_t item) {
    return score->rubric->at[item].kind == REQUIRED && standing_by_checks(score, item) == OPEN;
}

Standing score_standing(const Score *score, size_t item) {
    if (score->decided.items[item].has_points)
        return DECIDED;
    return score->decided.unchecked.has_points && score_is_uncheckable(score, item)
               ? COVERED
               : standing_by_checks(score, item);
}

size_t score_count_open(const Score *score, ItemKind kind) {
    size_t count = 0;
    for (size_t i = 0; i < score->rubric->count; i++)
        count += score->rubric->at[i].kind == kind && score_standing(score, i) == OPEN;
    return count;
}

bool score_is_unfinished(const Score *score) {
    return score_count_open(score, REQUIRED) + score_count_open(score, BY_HAND) > 0 ||
           score->is_stale;
}

double score_earned(const Score *score, size_t item) {
    const Standing standing = score_standing(score, item);
    if (standing == DECIDED)
        return score->decided.items[item].points;
    return standing == PASSED ? score->rubric->at[item].points : 0;
}

static double before_penalty(const Score *score) {
    return score->sums[REQUIRED] + score->sums[BY_HAND];
}

/* If only a rounding error would be left, that is taken off too, or it would be shown as 5e-17. */
double score_taken_off(const Score *score) {
    const double earned = before_penalty(score), number = score->decided.penalty.points;
    const double points = score->decided.is_percent ? earned * number / 100 : number;
    return earned - points < 1e-9 ? earned : points;
}

double score_total(const Score *score) {
    return before_penalty(score) - score_taken_off(score);
}

const char *score_shown(const Score *score, double points) {
    return score->has_mark ? format("%g", points) : "";
}

const char *score_shown_for(const Score *score, size_t item) {
    if (score_standing(score, item) == COVERED ||
        (score->record.build == BUILD_UNGRADED && score_standing(score, item) != DECIDED))
        return "";
    return format("%g", score_earned(score, item));
}

static bool is_unchecked(const Score *score, size_t item) {
    return score->rubric->at[item].kind == REQUIRED && score_standing(score, item) == OPEN;
}

/* One line for each reason, with all the points that it holds back. */
static void review_unchecked(Score *score) {
    const Finding *findings = score->record.findings;
    for (size_t i = 0; i < score->rubric->check_count; i++) {
        if (!is_unchecked(score, i))
            continue;
        double points = 0;
        for (size_t j = 0; j < score->rubric->check_count; j++)
            if (is_unchecked(score, j) && equal(findings[j].reason, findings[i].reason))
                points += score->rubric->at[j].points;
        append_once(&score->reviews,
                    format("%g points not checked, because %s", points, findings[i].reason));
    }
}

Score score_of(const Rubric *rubric, Record record, Decisions decided) {
    Score score = {.rubric = rubric, .record = record, .has_mark = record.build != BUILD_UNGRADED};
    score.decided = decided;
    if (decided.items == NULL)
        score.decided.items = allocate(rubric->count * sizeof(Decision));
    for (size_t i = 0; i < rubric->count; i++) {
        const Item *item = &rubric->at[i];
        score.sums[item->kind] += score_earned(&score, i);
        score.unchecked += is_unchecked(&score, i) ? item->points : 0;
        score.uncheckable += score_is_uncheckable(&score, i) ? item->points : 0;
        score.has_mark |= item->kind == REQUIRED && score.decided.items[i].has_points;
        score.has_hand_marks |= item->kind == BY_HAND && score.decided.items[i].has_points;
    }
    if (decided.unchecked.has_points && score.uncheckable > 0) {
        score.sums[REQUIRED] += decided.unchecked.points;
        score.has_mark = true;
    }
    for (size_t i = 0; i < record.reviews.count; i++)
        APPEND(score.reviews, record.reviews.at[i]);
    if (record.build != BUILD_UNGRADED)
        review_unchecked(&score);
    return score;
}
