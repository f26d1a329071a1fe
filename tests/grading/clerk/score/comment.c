/* Makes the one-line comment that is uploaded beside a student's mark. */
#include "feedback.h"

static const char *item_with(const Item *item, double points) {
    return format("%s (%g)", item->name, points);
}

static void add_sentence(Strings *sentences, const char *start, const char *rest) {
    if (*rest != '\0')
        APPEND(*sentences, format("%s: %s%s", start, rest, ends_with(rest, ".") ? "" : "."));
}

const char *feedback_comment(const Score *score) {
    const Rubric *rubric = score->rubric;
    const Build build = score->record.build;
    Strings sentences = {0}, lost = {0}, unchecked = {0}, unmarked = {0};
    for (size_t i = 0; i < rubric->count; i++) {
        const Item *item = &rubric->at[i];
        const Standing standing = score_standing(score, i);
        const double short_by = item->points - score_earned(score, i);
        if (item->kind == EXTRA || standing == COVERED)
            continue;
        if (standing == OPEN && item->kind == BY_HAND)
            APPEND(unmarked, item_with(item, item->points));
        else if (standing == OPEN)
            APPEND(unchecked, item_with(item, item->points));
        else if (short_by > 0 && (build == BUILD_BUILT || standing == DECIDED))
            APPEND(lost, item_with(item, short_by));
    }
    if (build == BUILD_FAILED || build == BUILD_EMPTY)
        APPEND(sentences, build == BUILD_EMPTY ? "It has no code." : "It does not build.");
    add_sentence(&sentences, "Points lost", joined(lost, ", "));
    add_sentence(
        &sentences,
        format("%g points could not be checked, and are not in this mark", score->unchecked),
        joined(unchecked, ", "));
    add_sentence(&sentences, "Given by a person", feedback_unchecked(score));
    if (score->decided.unchecked.comment != NULL)
        add_sentence(&sentences, "About the unchecked points", score->decided.unchecked.comment);
    add_sentence(&sentences, "Not marked yet", joined(unmarked, ", "));
    for (size_t i = 0; i < rubric->count; i++)
        if (score->decided.items[i].comment != NULL)
            add_sentence(&sentences, rubric->at[i].name, score->decided.items[i].comment);
    add_sentence(&sentences, "Penalty", feedback_penalty(score));
    if (score->decided.penalty.comment != NULL)
        add_sentence(&sentences, "About the penalty", score->decided.penalty.comment);
    return joined(sentences, " ");
}
