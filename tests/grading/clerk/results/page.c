#include "../base/files.h"
#include "../score/feedback.h"
#include "links.h"
#include "reports.h"

#include <string.h>

/* Why a submission needs a person. The higher the sum, the nearer the top. */
enum { TO_LOOK_AT = 1, TO_DECIDE = 2, UNCHECKED_POINTS = 4, NO_MARK = 8, MOST_NEEDS = 15 };

static const char page_start[] =
    "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
    "<meta http-equiv=\"Content-Security-Policy\" "
    "content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
    "<meta name=\"viewport\" content=\"width=device-width\">\n<title>The class</title>\n<style>\n"
    ":root { color-scheme: light dark }\n"
    "body { font: 14px/1.4 system-ui, sans-serif; margin: 1.5em }\n"
    "table { border-collapse: collapse; width: 100% }\n"
    "th, td { padding: .4em .6em; border-bottom: 1px solid #8885; text-align: left;\n"
    "  vertical-align: top }\n"
    "thead th { position: sticky; top: 0; background: Canvas }\n"
    ".wide { width: 22% }\ntbody th { min-width: 11em }\n"
    ".number { text-align: right; white-space: nowrap }\n"
    ".needs th { border-left: 4px solid #d80 }\n"
    "summary { cursor: pointer; white-space: nowrap }\n"
    "</style>\n<h1>The class</h1>\n";

static unsigned needs_of(const Submission *submission) {
    const Score *score = &submission->score;
    const bool has_remarks = score->record.reviews.count + submission->remarks.count > 0;
    return (score->has_mark ? 0U : NO_MARK) |
           (score_count_open(score, REQUIRED) > 0 ? UNCHECKED_POINTS : 0U) |
           (score_count_open(score, BY_HAND) > 0 || is_penalty_open(submission) ? TO_DECIDE : 0U) |
           (has_remarks || program_result(score).is_open ? TO_LOOK_AT : 0U);
}

/* A long list is folded under its length. */
static const char *html_list(Strings items, size_t most, const char *noun, const char *separator) {
    if (items.count <= most)
        return joined(items, separator);
    return format("<details><summary>%zu %s</summary>%s</details>", items.count, noun,
                  joined(items, separator));
}

static const char *failed_checks(const Score *score) {
    const Build build = score->record.build;
    Strings names = {0};
    if (build != BUILD_BUILT)
        return build == BUILD_EMPTY ? "no code" : build == BUILD_FAILED ? "does not build" : "";
    for (size_t i = 0; i < score->rubric->check_count; i++)
        if (score->rubric->at[i].kind == REQUIRED && score_standing(score, i) == FAILED)
            APPEND(names, score->rubric->at[i].name);
    return html_list(names, 4, "checks", ", ");
}

static const char *left_to_a_person(const Submission *submission) {
    const Score *score = &submission->score;
    const char *review = submission_review(submission);
    Strings open = {0}, lines = {0};
    if (score_count_open(score, REQUIRED) > 0)
        APPEND(open, format("%g unchecked", score->unchecked));
    for (size_t i = score->rubric->check_count; i < score->rubric->count; i++)
        if (score_standing(score, i) == OPEN)
            APPEND(open, score->rubric->at[i].name);
    if (is_penalty_open(submission))
        APPEND(open, PENALTY);
    if (open.count > 0)
        APPEND(lines, format("<b>%s</b>", joined(open, ", ")));
    if (*review != '\0')
        APPEND(lines, html_text(review));
    if (program_result(score).is_open)
        APPEND(lines, "its own main could not be judged");
    return joined(lines, "<br>");
}

static void add_mark_cells(Buffer *html, const Score *score) {
    const bool has_hand_lines = score->rubric->count > score->rubric->check_count;
    const double taken = score_taken_off(score);
    add(html, "<td class=\"number\"><b>%s</b>%s<td class=\"number\">%s",
        score->has_mark ? format("%g", score_total(score)) : "no mark",
        score->has_mark && taken > 0 ? format("<br>penalty %g", taken) : "",
        score_shown(score, score->sums[REQUIRED]));
    if (has_hand_lines)
        add(html, "<td class=\"number\">%s",
            score->has_hand_marks ? format("%g", score->sums[BY_HAND]) : "");
    add(html, "<td class=\"number\">%s", score_shown(score, score->sums[EXTRA]));
}

static void add_page_row(Buffer *html, const Submission *submission, const char *results) {
    const Score *score = &submission->score;
    const char *name = submission->name, *transcript = format("runs/%s.txt", name);
    const HandedIn files = links_to_files(results, path_in("sources", name));
    add(html, "<tr%s><th>%s", needs_of(submission) > 0 ? " class=\"needs\"" : "",
        html_link(format("%s.txt", name), name));
    add_mark_cells(html, score);
    add(html, "<td>%s<td>%s", left_to_a_person(submission), failed_checks(score));
    if (score->rubric->has_program)
        add(html, "<td>%s %s", html_text(program_result(score).text),
            kind_of(path_in(results, transcript)) == PLAIN_FILE
                ? html_link(transcript, "transcript")
                : "");
    const char *no_report = score->record.build == BUILD_UNGRADED
                                ? "not known: look in the download"
                                : "no report found";
    add(html, "<td>%s<td>%s</tr>\n",
        files.reports.count > 0 ? html_list(files.reports, 3, "files", "<br>") : no_report,
        html_list(files.sources, 1, "files", "<br>"));
}

static void add_page_heading(Buffer *html, const Rubric *rubric) {
    const char *start = "<th class=\"number\">";
    add(html, "<thead><tr><th>Student%sTotal<br>of %g%sRequired<br>of %g", start,
        rubric_full_mark(rubric), start, rubric->possible[REQUIRED]);
    if (rubric->count > rubric->check_count)
        add(html, "%sBy hand<br>of %g", start, rubric->possible[BY_HAND]);
    add(html,
        "%sExtra<br>of %g<th class=\"wide\">For a person"
        "<th>Failed checks%s<th>Report<th>Sources</thead>\n",
        start, rubric->possible[EXTRA], rubric->has_program ? "<th>Own main" : "");
}

Buffer page_of(const Class *class, const Rubric *rubric, const char *results) {
    Numbers by_needs[MOST_NEEDS + 1] = {{0}};
    for (size_t i = 0; i < class->count; i++) {
        Numbers *alike = &by_needs[needs_of(&class->at[i])];
        APPEND(*alike, i);
    }
    Buffer html = {0};
    add(&html,
        "%s<p>Submissions that need a person come first: %zu of %zu. A name opens the feedback.\n"
        "What is <b>bold</b> under \"For a person\" has a row in to-mark.csv.\n<table>\n",
        page_start, class->count - by_needs[0].count, class->count);
    add_page_heading(&html, rubric);
    for (size_t needs = MOST_NEEDS + 1; needs-- > 0;)
        for (size_t i = 0; i < by_needs[needs].count; i++)
            add_page_row(&html, &class->at[by_needs[needs].at[i]], results);
    add(&html, "</table>\n</html>\n");
    return html;
}
