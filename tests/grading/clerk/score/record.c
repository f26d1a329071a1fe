#include "record.h"

#include "../base/files.h"

#include <string.h>

const char *const program_checks[PROGRAM_CHECKS] = {
    "main_builds",   "main_ends",       "main_forks", "main_dumps",
    "main_children", "main_strategies", "main_served"};

typedef struct RecordReader {
    Record record;
    const Rubric *rubric;
    Finding *finding; /* of the check whose lines these are */
    bool has_build;
} RecordReader;

/* The place of `word` among the choices, which bars separate; or NONE. */
static size_t place_among(const char *word, const char *choices) {
    const Strings words = split(choices, "|");
    for (size_t i = 0; i < words.count; i++)
        if (equal(words.at[i], word))
            return i;
    return NONE;
}

static bool read_build_field(RecordReader *reader, const char *field, const char *value) {
    Record *record = &reader->record;
    const size_t build = place_among(value, "ungraded|built|failed|empty");
    if (equal(field, "fixed")) {
        APPEND(record->fixes, value);
    } else if (is_one_of(field, "review|ungraded")) {
        append_once(&record->reviews, value);
        record->is_in_doubt |= equal(field, "ungraded");
    } else if (equal(field, "advice")) {
        append_once(&record->advice, value);
    } else if (equal(field, "message")) {
        APPEND(record->messages, value);
    } else if (equal(field, "seen")) {
        record->seen = value;
    } else if (equal(field, "lacks")) {
        record->lacks = value;
    } else if (equal(field, "print")) {
        record->fingerprint = value;
    } else if (equal(field, "build") && build != NONE) {
        record->build = (Build)build;
        record->is_in_doubt |= record->build == BUILD_UNGRADED;
        reader->has_build = true;
    } else {
        return false;
    }
    return true;
}

static bool start_check(RecordReader *reader, const char *name) {
    const size_t item = rubric_find(reader->rubric, name);
    for (size_t i = 0; i < PROGRAM_CHECKS; i++)
        if (equal(name, program_checks[i]))
            reader->finding = &reader->record.program[i];
    if (reader->finding == NULL && item < reader->rubric->check_count) {
        APPEND(reader->record.order, item);
        reader->finding = &reader->record.findings[item];
    }
    if (reader->finding == NULL || reader->finding->about != NULL)
        return false;
    *reader->finding = (Finding){.about = "", .reason = ""};
    return true;
}

static bool read_between_checks(RecordReader *reader, const char *field, const char *value) {
    if (equal(field, "start"))
        APPEND(reader->record.start, value);
    else if (equal(field, "process"))
        APPEND(reader->record.processes, value);
    else if (equal(field, "unsteady"))
        reader->record.is_in_doubt = true;
    else
        return equal(field, "check") && start_check(reader, value);
    return true;
}

static bool read_check_field(RecordReader *reader, const char *field, const char *value) {
    Finding *finding = reader->finding;
    const size_t verdict = place_among(value, "broke|passed|failed|unchecked|unrun");
    if (finding == NULL)
        return read_between_checks(reader, field, value);
    if (equal(field, "about")) {
        finding->about = value;
    } else if (is_one_of(field, "story|remark")) {
        APPEND(finding->story, value);
    } else if (equal(field, "reason")) {
        finding->reason = value;
    } else if (equal(field, "verdict") && verdict != NONE) {
        finding->verdict = (Verdict)verdict;
        reader->finding = NULL;
    } else {
        return false;
    }
    return true;
}

static bool read_line(RecordReader *reader, const char *line) {
    const char *colon = strstr(line, ": ");
    if (colon == NULL)
        return false;
    const char *field = first_bytes(line, (size_t)(colon - line));
    return (reader->has_build ? read_check_field : read_build_field)(reader, field, colon + 2);
}

/* Those that the rubric lists count like any other. */
static void take_program_findings(Record *record, const Rubric *rubric) {
    for (size_t i = 0; i < PROGRAM_CHECKS; i++) {
        const size_t item = rubric_find(rubric, program_checks[i]);
        record->is_in_doubt |= rubric->has_program && record->program[i].verdict == VERDICT_BROKE;
        if (item >= rubric->check_count || record->program[i].about == NULL)
            continue;
        APPEND(record->order, item);
        record->findings[item] = record->program[i];
        if (record->program[i].verdict == VERDICT_UNRUN)
            record->findings[item].verdict = VERDICT_FAILED;
    }
}

static Problem find_broken_check(const Record *record, const Rubric *rubric) {
    for (size_t i = 0; i < rubric->check_count; i++) {
        const Finding *finding = &record->findings[i];
        const bool has_reason = finding->reason != NULL && *finding->reason != '\0';
        if (finding->verdict == VERDICT_BROKE)
            return format("the grader itself failed in the check %s%s%s", rubric->at[i].name,
                          has_reason ? ": " : "", has_reason ? finding->reason : "");
    }
    return NULL;
}

Record record_read(const char *path, const Rubric *rubric) {
    RecordReader reader = {.record.findings = allocate(rubric->count * sizeof(Finding)),
                           .rubric = rubric};
    Buffer bytes;
    bool is_understood = read_file(path, &bytes);
    const Strings lines = split(text_of(bytes), "\n");
    for (size_t i = 0; i + 1 < lines.count && is_understood; i++)
        is_understood = read_line(&reader, lines.at[i]);
    take_program_findings(&reader.record, rubric);
    const Problem broken = find_broken_check(&reader.record, rubric);
    if (!is_understood || !reader.has_build)
        record_withhold(&reader.record, "the grader itself failed on it");
    else if (reader.record.build != BUILD_UNGRADED && broken != NULL)
        record_withhold(&reader.record, broken);
    return reader.record;
}

void record_withhold(Record *record, const char *reason) {
    record->build = BUILD_UNGRADED;
    record->is_in_doubt = true;
    append_once(&record->reviews, reason);
}
