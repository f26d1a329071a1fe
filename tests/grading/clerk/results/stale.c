#include "stale.h"

#include "../base/csv.h"

#include <string.h>

#define HANDINS ".handins"

/* Each line of .handins has a value of 16 characters, a space and a key. The value is a checksum,
 * or the most points that an item had when it was decided. */
typedef struct Handins {
    Strings sums, keys;
    Index by_key;
} Handins;

/* If the key is new, it gets the sum `otherwise`. */
static const char **sum_for(Handins *handins, const char *key, const char *otherwise) {
    if (!index_has(&handins->by_key, key)) {
        index_add(&handins->by_key, key, handins->keys.count);
        APPEND(handins->keys, key);
        APPEND(handins->sums, otherwise);
    }
    return &handins->sums.at[index_find(&handins->by_key, key).at[0]];
}

static Handins read_handins(const char *results) {
    Handins handins = {0};
    Buffer bytes = {0};
    read_file(path_in(results, HANDINS), &bytes);
    const Strings lines = split(text_of(bytes), "\n");
    for (size_t i = 0; i < lines.count; i++)
        if (strlen(lines.at[i]) > 17)
            sum_for(&handins, lines.at[i] + 17, first_bytes(lines.at[i], 16));
    return handins;
}

/* A new or changed row is assumed to be about the files that the last run showed. `most` is 0 for a
 * penalty. */
static void review_decision(Handins *handins, Submission *submission, const char *item,
                            Decision decision, double most) {
    const char *name = printable(submission->name),
               *row = format("line %zu of MARKS", decision.line);
    const char *now = format("%016llx", (unsigned long long)submission->contents);
    double out_of;
    if (!decision.has_points)
        return;
    const char *entry = format("%g/%s/%s", decision.points,
                               decision.comment != NULL ? decision.comment : "", decision.note);
    const char *key = format("%s/%s/%llx", name, item,
                             (unsigned long long)hash_bytes(HASH_START, entry, strlen(entry)));
    const char *worth = trimmed(*sum_for(handins, format("%s/of", key), format("%16g", most)));
    worth = *decision.out_of != '\0' ? decision.out_of : worth;
    if (most > 0 &&
        !(read_number(worth, &out_of) && equal(format("%g", out_of), format("%g", most))))
        APPEND(submission->stale,
               format("%s gives %s %g of %s, but it is out of %g now: check the points, and write "
                      "%g under out_of",
                      row, item, decision.points, worth, most, most));
    if (submission->contents != 0 &&
        !equal(*sum_for(handins, key, *sum_for(handins, name, now)), now))
        APPEND(submission->stale,
               format("it was handed in again after %s decided %s: change that row. To keep the "
                      "decision, write a new note in the row's column 'why'",
                      row, item));
}

static void check_unchecked_row(Submission *submission) {
    const Score *score = &submission->score;
    const Decision row = score->decided.unchecked;
    const char *name = printable(submission->name);
    for (size_t i = 0; i < score->rubric->check_count && row.has_points; i++)
        if (score_is_uncheckable(score, i) && score->decided.items[i].has_points)
            refuse("MARKS: lines %zu (" UNCHECKED ") and %zu (%s) would count the same points of "
                   "%s.\nClear the points cell in one of these lines",
                   row.line, score->decided.items[i].line, score->rubric->at[i].name, name);
    if (row.has_points && score->uncheckable == 0)
        APPEND(submission->stale,
               format("line %zu of MARKS is not counted, as no points are " UNCHECKED
                      " now: clear its points cell",
                      row.line));
    else if (row.points > score->uncheckable + 1e-9)
        refuse("MARKS: line %zu gives %g " UNCHECKED
               " points, but only %g points of %s are unchecked now",
               row.line, row.points, score->uncheckable, name);
}

void review_decisions(Class *class, Results *results) {
    Handins handins = read_handins(results->path);
    for (Submission *submission = class->at; submission < class->at + class->count; submission++) {
        Score *score = &submission->score;
        check_unchecked_row(submission);
        for (size_t i = 0; i < score->rubric->count; i++)
            review_decision(&handins, submission, score->rubric->at[i].name,
                            score->decided.items[i], score->rubric->at[i].points);
        if (score->uncheckable > 0)
            review_decision(&handins, submission, UNCHECKED, score->decided.unchecked,
                            score->uncheckable);
        review_decision(&handins, submission, PENALTY, score->decided.penalty, 0);
        score->is_stale = submission->stale.count > 0;
        const char *now = format("%016llx", (unsigned long long)submission->contents);
        if (submission->contents != 0)
            *sum_for(&handins, printable(submission->name), now) = now;
    }
    Buffer bytes = {0};
    for (size_t i = 0; i < handins.keys.count; i++)
        add(&bytes, "%s %s\n", handins.sums.at[i], handins.keys.at[i]);
    results_write(results, HANDINS, bytes);
}

const char *stale_warning(const Class *class) {
    Buffer lines = {0};
    for (size_t i = 0; i < class->count; i++)
        for (size_t j = 0; j < class->at[i].stale.count; j++)
            add(&lines, "  %s: %s.\n", printable(class->at[i].name), class->at[i].stale.at[j]);
    return lines.length > 0
               ? format("\nWarning: these decisions may be out of date.\n%s", text_of(lines))
               : "";
}
