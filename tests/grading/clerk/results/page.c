/* Makes index.html, a table of the class in which the submissions that need a person come first. */
#include "../base/files.h"
#include "../score/feedback.h"
#include "links.h"
#include "reports.h"
#include "to_mark.h"

#include <string.h>

/* A submission with a higher sum of these flags is listed earlier. Each flag but the first means
 * that it has a row in to-mark.csv. */
enum { HAS_NOTICES = 1, TO_DECIDE = 2, UNCHECKED_POINTS = 4, NO_MARK = 8, MOST_NEEDS = 15 };

static const char page_start[] =
    "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
    "<meta http-equiv=\"Content-Security-Policy\" "
    "content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
    "<meta name=\"viewport\" content=\"width=device-width\">\n<title>The class</title>\n<style>\n"
    ":root { color-scheme: light dark }\n"
    "body { font: 13px/1.4 system-ui, sans-serif; margin: 1.5em }\n"
    "table { border-collapse: collapse; width: 100% }\n"
    "th, td { padding: .3em .5em; border-bottom: 1px solid #8885; text-align: left;\n"
    "  vertical-align: top }\n"
    "thead th { position: sticky; top: 0; background: Canvas }\n"
    "tbody th { min-width: 12em }\n.number { text-align: right; white-space: nowrap }\n"
    ".needs th { border-left: 4px solid #d80 }\n"
    ".line, summary { max-width: 9.5em; overflow: hidden; text-overflow: ellipsis;\n"
    "  white-space: nowrap }\n"
    ".wide { min-width: 14em }\nh1 { margin: 0 }\n"
    "summary { cursor: pointer }\ndetails { max-width: 44em }\n"
    "pre { font-size: 12px; overflow-x: auto }\n"
    "</style>\n<h1>The class</h1>\n";

static const char *notices_of(const Submission *submission) {
    const char *review = submission_review(submission, false);
    return !program_result(&submission->score).is_open
               ? review
               : format("%s%sits own main could not be judged", review,
                        *review != '\0' ? "; " : "");
}

static unsigned needs_of(const Submission *submission) {
    const Score *score = &submission->score;
    const unsigned notices = *notices_of(submission) != '\0' ? HAS_NOTICES : 0U;
    if (open_rows_of(submission).count == 0)
        return notices;
    const bool is_only_unchecked = score_count_open(score, REQUIRED) > 0 &&
                                   score_count_open(score, BY_HAND) == 0 &&
                                   !is_penalty_open(submission);
    return notices | (is_only_unchecked ? 0U : TO_DECIDE) | (score->has_mark ? 0U : NO_MARK) |
           (score_count_open(score, REQUIRED) > 0 ? UNCHECKED_POINTS : 0U);
}

/* A cell has two lines at most, until a reader opens what is folded. */
static const char *folded(const char *summary, const char *html) {
    return format("<details><summary>%s</summary>%s</details>", summary, html);
}

static const char *html_list(Strings items, const char *noun) {
    return items.count > 2 ? folded(format("%zu %s", items.count, noun), joined(items, "<br>"))
                           : format("<div class=\"line\">%s</div>",
                                    joined(items, "</div><div class=\"line\">"));
}

static const char *html_sentence(const char *text, size_t most) {
    return strlen(text) > most ? folded(html_text(text), html_text(text)) : html_text(text);
}

static const char *failed_checks(const Score *score) {
    const Build build = score->record.build;
    Strings names = {0};
    if (build != BUILD_BUILT)
        return build == BUILD_EMPTY ? "no code" : build == BUILD_FAILED ? "does not build" : "";
    for (size_t i = 0; i < score->rubric->check_count; i++)
        if (score->rubric->at[i].kind == REQUIRED && score_standing(score, i) == FAILED)
            APPEND(names, score->rubric->at[i].name);
    return html_list(names, "checks");
}

/* A TA decides unchecked points from "Start here". */
static const char *left_to_decide(const Submission *submission) {
    const OpenRows rows = open_rows_of(submission);
    const Strings start = submission->score.record.start;
    Strings items = {0}, lines = {0};
    for (size_t i = 0; i < rows.count; i++)
        APPEND(items, equal(rows.at[i].item, UNCHECKED) ? format("%s " UNCHECKED, rows.at[i].out_of)
                                                        : rows.at[i].item);
    for (size_t i = 0; i < start.count && score_count_open(&submission->score, REQUIRED) > 0; i++)
        APPEND(lines, html_text(start.at[i]));
    return format(
        "<b>%s</b>%s", html_sentence(joined(items, ", "), 40),
        lines.count > 0 ? folded("Start here", format("<pre>%s</pre>", joined(lines, "\n"))) : "");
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
    add(html, "<tr%s><th>%s", needs_of(submission) >= TO_DECIDE ? " class=\"needs\"" : "",
        html_link(format("%s.txt", name), name));
    add_mark_cells(html, score);
    add(html, "<td class=\"wide\">%s<td>%s<td>%s", left_to_decide(submission),
        html_sentence(notices_of(submission), 24), failed_checks(score));
    if (score->rubric->has_program)
        add(html, "<td>%s %s", html_sentence(program_result(score).text, 4),
            kind_of(path_in(results, transcript)) == PLAIN_FILE
                ? html_link(transcript, "transcript")
                : "");
    const char *no_report = score->record.build == BUILD_UNGRADED ? "not known" : "no report found";
    add(html, "<td>%s<td>%s</tr>\n",
        files.reports.count > 0 ? html_list(files.reports, "files") : no_report,
        html_list(files.sources, "files"));
}

static void add_page_heading(Buffer *html, const Rubric *rubric) {
    const char *start = "<th class=\"number\">";
    add(html, "<thead><tr><th>Student%sTotal<br>of %g%sRequired<br>of %g", start,
        rubric_full_mark(rubric), start, rubric->possible[REQUIRED]);
    if (rubric->count > rubric->check_count)
        add(html, "%sBy hand<br>of %g", start, rubric->possible[BY_HAND]);
    add(html,
        "%sExtra<br>of %g<th>To decide<th>Notices"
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
        "%s<p>Submissions that need a person come first: %zu of %zu. Click a name for feedback.\n"
        "Each item under \"To decide\" has a row in to-mark.csv. Notices have no row.\n<table>\n",
        page_start, class->count - by_needs[0].count - by_needs[HAS_NOTICES].count, class->count);
    add_page_heading(&html, rubric);
    for (size_t needs = MOST_NEEDS + 1; needs-- > 0;)
        for (size_t i = 0; i < by_needs[needs].count; i++)
            add_page_row(&html, &class->at[by_needs[needs].at[i]], results);
    add(&html, "</table>\n</html>\n");
    return html;
}
