#include "class.h"

#include "../base/files.h"

#include <string.h>

const char *submission_review(const Submission *submission, bool has_all_lateness) {
    const bool tells_lateness =
        has_all_lateness || submission->score.is_stale || !submission->decided.penalty.has_points;
    const Strings parts[] = {
        submission->stale, submission->score.reviews, submission->score.record.advice,
        tells_lateness ? submission->lateness : (Strings){0}, submission->remarks};
    Strings all = {0};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        if (parts[i].count > 0)
            APPEND(all, joined(parts[i], "; "));
    return joined(all, "; ");
}

bool is_penalty_open(const Submission *submission) {
    return submission->lateness.count > 0 && !submission->decided.penalty.has_points &&
           rubric_find(submission->score.rubric, PENALTY) == NONE;
}

static Submission *submission_for(Class *class, Label label) {
    const char *key = format("%d %s", (int)label.platform, label.key);
    if (!index_has(&class->by_key, key)) {
        const char *name = index_has(&class->by_name, label.name) ? label.key : label.name;
        while (index_has(&class->by_name, name))
            name = format("%s+", name);
        index_add(&class->by_key, key, class->count);
        index_add(&class->by_name, name, class->count);
        APPEND(*class, (Submission){.name = name, .label = label});
    }
    return &class->at[index_find(&class->by_key, key).at[0]];
}

static void keep_latest_attempt(Submission *submission) {
    Strings attempts = {0};
    const Label *latest = &submission->parts.at[0].label;
    bool is_ordered = true;
    for (size_t i = 0; i < submission->parts.count; i++) {
        const Label *label = &submission->parts.at[i].label;
        append_once(&attempts, label->attempt);
        is_ordered &= *label->time != '\0';
        latest = strcmp(label->time, latest->time) > 0 ? label : latest;
    }
    if (attempts.count == 1)
        return;
    if (!is_ordered) {
        submission->no_mark = format("it is not clear which attempt is the latest: %s",
                                     printable(joined(attempts, " or ")));
        return;
    }
    const char *time = latest->time;
    APPEND(submission->remarks, format("only the latest of its %zu attempts was graded: %s",
                                       attempts.count, printable(latest->attempt)));
    submission->no_zero = "an earlier attempt may have the code";
    size_t kept = 0;
    for (size_t i = 0; i < submission->parts.count; i++)
        if (equal(submission->parts.at[i].label.time, time))
            submission->parts.at[kept++] = submission->parts.at[i];
    submission->parts.count = kept;
}

/* The id is certain if the name of at least one file can be read in only one way. */
static void sum_up_labels(Submission *submission) {
    Label *label = &submission->label;
    for (size_t i = 0; i < submission->parts.count; i++) {
        label->is_late |= submission->parts.at[i].label.is_late;
        label->id_is_a_guess &= submission->parts.at[i].label.id_is_a_guess;
    }
    if (label->is_late)
        APPEND(submission->lateness, "handed in late");
    if (label->id_is_a_guess)
        APPEND(
            submission->remarks,
            format("its Canvas id, %s, is a guess: the file's name has other numbers", label->id));
}

Class class_enrol(Strings paths, const Worksheet *sheet, bool is_from_archive) {
    Label *labels = allocate(paths.count * sizeof *labels);
    bool has[BRIGHTSPACE + 1] = {false};
    for (size_t i = 0; i < paths.count; i++) {
        labels[i] = label_read(paths.at[i], sheet);
        has[labels[i].platform] = true;
    }
    Class class = {0};
    for (size_t i = 0; i < paths.count; i++) {
        if (has[BRIGHTSPACE] && equal(name_of(paths.at[i]), "index.html"))
            continue;
        Submission *submission = submission_for(&class, labels[i]);
        if (labels[i].platform != NO_PLATFORM)
            APPEND(submission->parts, (Part){paths.at[i], labels[i]});
        else if (is_from_archive && kind_of(paths.at[i]) == LINK_OR_DEVICE)
            submission->no_mark = "it is a link, and was left out";
        else
            submission->path = paths.at[i];
    }
    for (size_t i = 0; i < class.count; i++) {
        Submission *submission = &class.at[i];
        if (submission->label.platform == BLACKBOARD && has[NO_PLATFORM])
            submission->no_zero = "the download has files without a student's name";
        sum_up_labels(submission);
        if (submission->parts.count > 0)
            keep_latest_attempt(submission);
    }
    return class;
}
