/* Prints the summary of a class: the marks, the most failed checks and what to review. */
#include "../score/feedback.h"
#include "reports.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { BANDS = 11, LONGEST_BAR = 60, MOST_FAILED = 5 };

typedef struct Failures {
    const char *check;
    size_t count;
} Failures;

static int compare_marks(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static int compare_failures(const void *a, const void *b) {
    const Failures *first = a, *second = b;
    if (first->count != second->count)
        return first->count > second->count ? -1 : 1;
    return strcmp(first->check, second->check);
}

static void print_bands(const double *marks, size_t count, double full) {
    size_t bands[BANDS] = {0};
    for (size_t i = 0; i < count && full > 0; i++)
        bands[(size_t)(marks[i] * 10 / full + 1e-9)]++;
    for (size_t band = BANDS; band-- > 0;) {
        if (bands[band] == 0)
            continue;
        printf("  %-9s %4zu ",
               band == 10 ? "100%" : format("%zu to %zu%%", band * 10, band * 10 + 9), bands[band]);
        size_t bar =
            count > LONGEST_BAR ? 1 + bands[band] * (LONGEST_BAR - 1) / count : bands[band];
        while (bar-- > 0)
            putchar('#');
        putchar('\n');
    }
}

static void print_spread(const Class *class, double full) {
    double *marks = allocate(class->count * sizeof *marks), sum = 0;
    size_t count = 0;
    for (size_t i = 0; i < class->count; i++)
        if (class->at[i].score.has_mark)
            sum += marks[count++] = score_total(&class->at[i].score);
    qsort(marks, count, sizeof *marks, compare_marks);
    if (count > 0)
        printf("\n%zu marked out of %g: lowest %g, median %g, mean %.1f, highest %g\n", count, full,
               marks[0], (marks[(count - 1) / 2] + marks[count / 2]) / 2, sum / (double)count,
               marks[count - 1]);
    print_bands(marks, count, full);
    if (count < class->count)
        printf("\n%zu could not be graded, and got no mark.\n", class->count - count);
}

static void print_lacking(const Class *class) {
    size_t count = 0;
    const char *call = "";
    for (size_t i = 0; i < class->count; i++) {
        const char *lacks = class->at[i].score.record.lacks;
        count += lacks != NULL;
        call = lacks != NULL ? lacks : call;
    }
    if (count > 0)
        printf(
            "\n%zu of them do%s not call %s, which the sheet asks for. Their feedback says so.\n",
            count, count == 1 ? "es" : "", call);
}

static void print_programs(const Class *class) {
    size_t sound = 0, failed = 0, open = 0, missing = 0;
    for (size_t i = 0; i < class->count; i++) {
        const ProgramResult result = program_result(&class->at[i].score);
        sound += result.is_sound;
        failed += result.has_failed;
        open += result.is_open && !result.has_failed;
        missing += result.is_missing;
    }
    if (sound + failed + open + missing > 0)
        printf(
            "\nTheir own main: %zu ok, %zu with a fault, %zu for a person to run, %zu missing.\n",
            sound, failed, open, missing);
}

static void print_most_failed(const Class *class, const Rubric *rubric) {
    Failures *failures = allocate(rubric->check_count * sizeof *failures);
    for (size_t item = 0; item < rubric->check_count; item++) {
        failures[item].check = rubric->at[item].name;
        for (size_t i = 0; i < class->count && rubric->at[item].kind == REQUIRED; i++) {
            const Record *record = &class->at[i].score.record;
            failures[item].count +=
                record->build == BUILD_BUILT && record->findings[item].verdict == VERDICT_FAILED;
        }
    }
    qsort(failures, rubric->check_count, sizeof *failures, compare_failures);
    for (size_t i = 0; i < MOST_FAILED && i < rubric->check_count && failures[i].count > 0; i++)
        printf("%s  %-18s %4zu\n", i == 0 ? "\nMost failed\n" : "", failures[i].check,
               failures[i].count);
}

static void print_reviews(const Class *class) {
    for (size_t i = 0, shown = 0; i < class->count; i++) {
        Submission submission = class->at[i];
        submission.stale.count = 0; /* the run's last lines have these */
        const char *review = submission_review(&submission, false);
        if (*review != '\0')
            printf("%s  %s: %s\n", shown++ == 0 ? "\nTo review\n" : "",
                   printable(class->at[i].name), review);
    }
}

void print_summary(const Class *class, const Rubric *rubric) {
    print_spread(class, rubric_full_mark(rubric));
    print_lacking(class);
    print_programs(class);
    print_most_failed(class, rubric);
    print_reviews(class);
}
