/* Makes the results.json that Gradescope reads. */
#include "feedback.h"

static const char *json_string(const char *text) {
    Buffer json = {0};
    for (; *text != '\0'; text++) {
        if (*text == '\n')
            add(&json, "\\n");
        else if (*text == '\\' || *text == '"')
            add(&json, "\\%c", *text);
        else
            add_bytes(&json, (unsigned char)*text < ' ' ? " " : text, 1);
    }
    return format("\"%s\"", text_of(json));
}

/* The score is that of the required checks, so an extra one is shown without points. */
static const char *json_test(const Score *score, size_t i) {
    const Item *item = &score->rubric->at[i];
    const Finding *finding = &score->record.findings[i];
    const char *name =
        format("%s%s: %s", item->kind == EXTRA ? "(extra) " : "", item->name, finding->about);
    const char *points =
        format(", \"score\": %g, \"max_score\": %g", score_earned(score, i), item->points);
    return format(
        "\n  {\"name\": %s, \"status\": \"%s\", \"output\": %s%s}", json_string(name),
        finding->verdict == VERDICT_PASSED ? "passed" : "failed",
        json_string(format("%s%s", feedback_reason(score, i), feedback_details(score, i))),
        item->kind == REQUIRED ? points : "");
}

/* Gradescope has no way to leave a score open. */
Buffer feedback_for_gradescope(const Score *score) {
    const char *output = format("%s%s%s", feedback_preface(score), feedback_start(score),
                                feedback_on_program(score));
    output += *output == '\n';
    Strings tests = {0};
    if (score->record.build == BUILD_UNGRADED) {
        output = format("%sThe 0 is not a mark. Ask the course staff to grade it.\n", output);
        APPEND(tests,
               format("\n  {\"name\": \"Not graded\", \"status\": \"failed\", \"output\": %s}",
                      json_string(joined(score->reviews, "; "))));
    } else {
        for (size_t i = 0; i < score->record.order.count; i++)
            APPEND(tests, json_test(score, score->record.order.at[i]));
    }
    Buffer json = {0};
    add(&json,
        "{\"score\": %g, \"output_format\": \"text\", \"test_output_format\": \"text\",\n"
        " \"output\": %s,\n \"tests\": [%s]}\n",
        score->sums[REQUIRED], json_string(output), joined(tests, ","));
    return json;
}
