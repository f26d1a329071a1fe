#include "../../limit/confine.h"
#include "../probe.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum { QUIET_MS = 300, REHEARSAL_MS = 60 };
enum { STORY_BYTES = 1 << 20, FENCE_BYTES = 1 << 24 };

/* What a trial leaves for its parent, however it ends. */
typedef struct Record {
    bool has_outcome; /* so that a submission earns nothing by calling exit(0) */
    Outcome outcome;
    bool rehearsed, setting_up;
    int rounds;
    long result;
    Check *proof;
    Review *review;
    char cause[200], ending[400];
    unsigned lost_ms;
    int step_count;
    size_t length;
    char story[STORY_BYTES];
    Step steps[MOST_STEPS];
} Record;

int probe_strategy, probe_round;
bool probe_quiet;
long probe_fit;

static Record *record, aside;
static Check *current;
static long candidate; /* in a rehearsal, the request to try; else 0 */

/* Between fences, as the submission's heap is mapped next to it and may be overrun. */
static Record *map_record(void) {
    char *start = mmap(NULL, sizeof(Record) + 2 * (size_t)FENCE_BYTES, PROT_NONE,
                       MAP_SHARED | MAP_ANON, -1, 0);
    if (start == MAP_FAILED ||
        mprotect(start + FENCE_BYTES, sizeof(Record), PROT_READ | PROT_WRITE))
        abort();
    return (Record *)(start + FENCE_BYTES);
}

/* ---- Inside a trial ---- */

void probe_tell(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(record->story + record->length, STORY_BYTES - record->length, format, arguments);
    record->length += strlen(record->story + record->length);
    va_end(arguments);
}

#define FORMAT_INTO(text, format)                                                                  \
    va_list arguments;                                                                             \
    va_start(arguments, format);                                                                   \
    vsnprintf(text, sizeof(text), format, arguments);                                              \
    va_end(arguments)

void probe_add_step(Step step) {
    if (record->step_count == MOST_STEPS)
        probe_give_up("it takes more than %d steps", MOST_STEPS);
    record->steps[record->step_count++] = step;
}

void probe_forget_step(void) {
    record->step_count--;
}

void probe_tell_step(const char *format, ...) {
    Step *step = &record->steps[record->step_count - 1];
    FORMAT_INTO(step->text, format);
    probe_tell("%s", step->text);
}

size_t probe_mark(void) {
    return record->length;
}

void probe_sum_up(size_t mark, const char *summary) {
    record->length = mark;
    probe_tell("%s", summary);
}

void probe_setting_up(bool is_set_up) {
    record->setting_up = is_set_up;
}

void probe_suspect(const char *cause, Check *proof) {
    snprintf(record->cause, sizeof record->cause, "%s", cause != NULL ? cause : "");
    record->proof = proof;
}

void probe_ask_for_review(Review *review) {
    record->review = review;
}

void probe_ask_for_rounds(int rounds) {
    record->rounds = rounds;
}

void probe_report(long result) {
    record->result = result;
}

/* The story's last line is the call that went wrong. */
static void conclude(Outcome outcome, const char *expected, const char *happened) {
    record->length -= record->length > 0 && record->story[record->length - 1] == '\n';
    size_t start = record->length;
    while (start > 0 && record->story[start - 1] != '\n')
        start--;
    const int call = (int)strcspn(record->story + start, ")\n") + 1;
    snprintf(record->ending, sizeof record->ending,
             record->setting_up ? "its set-up failed at %.*s: %s" : "%.*s%s",
             record->setting_up ? call : 0, record->story + start, happened);
    probe_tell("%sexpected: %s\nhappened: %s\n", record->length > 0 ? "\n" : "", expected,
               happened);
    record->outcome = record->setting_up ? UNTRIED : outcome;
    record->has_outcome = true;
}

void probe_fail(const char *expected, const char *happened, ...) {
    char text[300];
    FORMAT_INTO(text, happened);
    conclude(WRONG, expected, text);
    _exit(1);
}

void probe_harm(const char *expected, const char *happened, ...) {
    char text[300];
    FORMAT_INTO(text, happened);
    conclude(HARMFUL, expected, text);
    _exit(1);
}

void probe_remark(const char *format, ...) {
    FORMAT_INTO(record->ending, format);
}

void probe_give_up(const char *because, ...) {
    FORMAT_INTO(record->ending, because);
    record->step_count = 0; /* no call went wrong */
    record->outcome = UNTRIED;
    record->has_outcome = true;
    _exit(1);
}

/* A block from new memory is no proof of room in the old. */
void probe_rehearse(void) {
    if (candidate == 0)
        return;
    record->rehearsed = true;
    probe_taken.last = 0;
    const char *start = probe_try(candidate, probe_strategy).start;
    const long distance = probe_facts.descends ? probe_origin - start : start - probe_origin;
    const bool grew = probe_course.heap == HEAP_GROWS && probe_taken.last > 0;
    record->has_outcome =
        start != NULL && !grew && distance >= 0 && distance <= probe_facts.room + SLACK;
    _exit(0);
}

/* ---- Around it ---- */

const char *probe_story(void) {
    return record->story;
}

const Step *probe_steps(int *count) {
    *count = record != NULL ? record->step_count : 0;
    return record != NULL ? record->steps : NULL;
}

unsigned probe_lost_ms(void) {
    return record->lost_ms;
}

void probe_set_aside(void) {
    aside = *record;
}

void probe_take_back(void) {
    *record = aside;
}

const char *probe_ending(void) {
    return record->ending;
}

long probe_result(void) {
    return record->result;
}

static void play(void) {
    current();
    record->has_outcome = true;
}

static const char *what_was_due(void) {
    const bool wrote =
        record->step_count > 0 && record->steps[record->step_count - 1].deed == DEED_WRITE;
    return wrote ? "the caller can write every byte of its block"
                 : "that last call returns to its caller";
}

Outcome probe_brief_trial(Check *check, int strategy, unsigned milliseconds) {
    static FILE *output;
    record = record != NULL ? record : map_record();
    output = output != NULL ? output : tmpfile();
    if (output == NULL || ftruncate(fileno(output), 0) != 0)
        abort();
    lseek(fileno(output), 0, SEEK_SET);
    memset(record, 0, offsetof(Record, story) + 1);
    current = check;
    probe_strategy = strategy;

    const Ending ending = probe_confine(play, (Limits){milliseconds, CHECK_MIB, fileno(output)});
    if (ending.status == CONFINE_BROKE)
        abort();
    record->lost_ms = ending.lost_ms;
    if (!record->has_outcome || (record->outcome == PASSED && ending.trouble != NULL))
        conclude(HARMFUL, what_was_due(),
                 ending.trouble != NULL ? ending.trouble : "it ended the program");
    return record->outcome;
}

static long bisect(Check *check, int strategy, long fits, long fails, long step) {
    while (fails - fits >= 2 * step) {
        candidate = (fits + fails) / 2 / step * step;
        const bool passed = probe_brief_trial(check, strategy, REHEARSAL_MS) == PASSED;
        if (!record->rehearsed)
            break;
        *(passed ? &fits : &fails) = candidate;
    }
    candidate = 0;
    return fits;
}

long probe_largest_fit(Check *check, int strategy, long most) {
    const long fits = bisect(check, strategy, 0, most + FIT_STEP, FIT_STEP);
    return fits > 0 && probe_facts.fits_tightly ? bisect(check, strategy, fits, fits + FIT_STEP, 1)
                                                : fits;
}

/* With no proof to run, the cause is for a call that did not return. */
static void test_suspicion(int strategy) {
    probe_set_aside();
    const bool holds = aside.proof != NULL
                           ? probe_brief_trial(aside.proof, strategy, CHECK_MS) == PASSED
                           : strstr(aside.ending, "crashed") != NULL;
    probe_take_back();
    if (holds)
        probe_tell("likely cause: %s\n", aside.cause);
}

/* Those rounds of a check that fill the heap share their set-up, and so its rehearsal. So does a
 * proof. */
Outcome probe_trial(Check *check, int strategy, int round) {
    probe_round = round;
    if (round == 0 || probe_fit == 0)
        probe_fit = probe_largest_fit(check, strategy, probe_facts.room);
    const Outcome outcome = probe_brief_trial(check, strategy, probe_quiet ? QUIET_MS : CHECK_MS);
    if (probe_quiet || !probe_has_failed(outcome))
        return outcome;
    if (record->cause[0] != '\0')
        test_suspicion(strategy);
    return record->review != NULL ? record->review(outcome, strategy) : outcome;
}

Outcome probe_run_rounds(Check *check, int strategy) {
    Outcome outcome = PASSED;
    for (int round = 0, rounds = 1; round < rounds && outcome == PASSED; round++) {
        outcome = probe_trial(check, strategy, round);
        rounds = record->rounds;
    }
    return outcome;
}
