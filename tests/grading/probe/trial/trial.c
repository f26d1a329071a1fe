#include "trial.h"

#include <signal.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum { FENCE_BYTES = 1 << 24 };

Facts probe_facts;
Trial *probe_last;
int probe_strategy;
char *probe_call_text;

static Trial aside;
static Check *current;

/* It lies between fences, as the submission's heap is mapped next to it and may be overrun. */
void *probe_share(size_t bytes) {
    char *start =
        mmap(NULL, bytes + 2 * (size_t)FENCE_BYTES, PROT_NONE, MAP_SHARED | MAP_ANON, -1, 0);
    if (start == MAP_FAILED || mprotect(start + FENCE_BYTES, bytes, PROT_READ | PROT_WRITE))
        abort();
    return start + FENCE_BYTES;
}

/* ---- Inside a trial ---- */

void probe_tell(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(probe_last->story + probe_last->length, STORY_BYTES - probe_last->length, format,
              arguments);
    probe_last->length += strlen(probe_last->story + probe_last->length);
    va_end(arguments);
}

#define FORMAT_INTO(text, format)                                                                  \
    va_list arguments;                                                                             \
    va_start(arguments, format);                                                                   \
    vsnprintf(text, sizeof(text), format, arguments);                                              \
    va_end(arguments)

void probe_add_step(Step step) {
    if (probe_last->step_count == MOST_STEPS)
        probe_give_up("it takes more than %d steps", MOST_STEPS);
    probe_last->steps[probe_last->step_count++] = step;
}

void probe_forget_step(void) {
    probe_last->step_count--;
}

void probe_tell_step(const char *format, ...) {
    Step *step = &probe_last->steps[probe_last->step_count - 1];
    FORMAT_INTO(step->text, format);
    probe_tell("%s", step->text);
    if (probe_call_text != NULL)
        memcpy(probe_call_text, step->text, sizeof step->text);
}

size_t probe_mark(void) {
    return probe_last->length;
}

void probe_sum_up(size_t mark, const char *summary) {
    probe_last->length = mark;
    probe_tell("%s", summary);
}

void probe_setting_up(bool is_set_up) {
    probe_last->setting_up = is_set_up;
}

void probe_report(long result) {
    probe_last->result = result;
}

const char *probe_printed(void) {
    static char text[16384];
    probe_last->has_read_output = true;
    fflush(NULL);
    const ssize_t size = pread(STDOUT_FILENO, text, sizeof text - 1, probe_last->output_read);
    text[size > 0 ? size : 0] = '\0';
    probe_last->output_read = lseek(STDOUT_FILENO, 0, SEEK_END);
    return text;
}

void probe_quote(const char *text) {
    for (int shown = 0; shown < 12 && *text != '\0'; shown++) {
        const size_t length = strcspn(text, "\n");
        probe_tell("  | %.*s\n", (int)length, text);
        text += length + (text[length] == '\n');
    }
}

/* The story's last line is the call that went wrong. */
static void conclude(Outcome outcome, const char *expected, const char *happened) {
    probe_last->length -=
        probe_last->length > 0 && probe_last->story[probe_last->length - 1] == '\n';
    size_t start = probe_last->length;
    while (start > 0 && probe_last->story[start - 1] != '\n')
        start--;
    const int call = (int)strcspn(probe_last->story + start, ")\n") + 1;
    snprintf(probe_last->ending, sizeof probe_last->ending,
             probe_last->setting_up ? "its set-up failed at %.*s: %s" : "%.*s%s",
             probe_last->setting_up ? call : 0, probe_last->story + start, happened);
    probe_tell("%s", probe_last->length > 0 ? "\n" : "");
    probe_quote(probe_last->last_words);
    probe_tell("expected: %s\nhappened: %s\n", expected, happened);
    probe_last->outcome = probe_last->setting_up ? UNTRIED : outcome;
    probe_last->has_outcome = true;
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
    FORMAT_INTO(probe_last->ending, format);
}

void probe_give_up(const char *because, ...) {
    FORMAT_INTO(probe_last->ending, because);
    probe_last->step_count = 0; /* no call went wrong */
    probe_last->outcome = UNTRIED;
    probe_last->has_outcome = true;
    _exit(1);
}

/* ---- Around it ---- */

void probe_set_aside(void) {
    aside = *probe_last;
}

void probe_take_back(void) {
    *probe_last = aside;
}

long probe_result(void) {
    return probe_last->result;
}

static void play(void) {
    current();
    probe_last->has_outcome = true;
}

static const char *what_was_due(void) {
    const bool wrote = probe_last->step_count > 0 &&
                       probe_last->steps[probe_last->step_count - 1].deed == DEED_WRITE;
    return wrote ? "the caller can write every byte of its block"
                 : "that last call returns to its caller";
}

/* An assertion that fails prints its line, and so does most code that gives up. */
static void keep_last_words(int output) {
    char text[400] = "";
    const off_t end = lseek(output, 0, SEEK_END), tail = end - (off_t)sizeof text + 1;
    ssize_t length = pread(output, text, sizeof text - 1,
                           tail > probe_last->output_read ? tail : probe_last->output_read);
    while (length > 0 && (text[length - 1] == '\n' || text[length - 1] == '\r'))
        text[--length] = '\0';
    const char *line = strrchr(text, '\n') != NULL ? strrchr(text, '\n') + 1 : text;
    line += strncmp(line, "probe: ", 7) == 0 ? 7 : 0; /* assert names the program */
    snprintf(probe_last->last_words, sizeof probe_last->last_words, "%.190s", line);
}

/* On a full disk, a right dump would seem to print nothing. Then the grader stops. */
static void require_room(void) {
    static const char block[4096];
    static int spare = -1;
    spare = spare >= 0 ? spare : probe_temporary_file();
    if (pwrite(spare, block, sizeof block, 0) != sizeof block || ftruncate(spare, 0) != 0)
        abort();
}

Outcome probe_brief_trial(Check *check, int strategy, unsigned milliseconds) {
    static int output = -1;
    probe_last = probe_last != NULL ? probe_last : probe_share(sizeof(Trial));
    output = output >= 0 ? output : probe_temporary_file();
    if (ftruncate(output, 0) != 0)
        abort();
    lseek(output, 0, SEEK_SET);
    memset(probe_last, 0, offsetof(Trial, story) + 1);
    current = check;
    probe_strategy = strategy;

    const Ending ending = probe_confine(play, (Limits){milliseconds, CHECK_MIB, output});
    if (ending.status == CONFINE_BROKE)
        abort();
    if (probe_last->has_read_output)
        require_room();
    probe_last->lost_ms = ending.lost_ms;
    if (!probe_last->has_outcome || probe_last->outcome == PASSED)
        probe_last->trouble = ending.kind;
    probe_last->died =
        !probe_last->has_outcome || (probe_last->outcome == PASSED && ending.trouble != NULL);
    if (probe_last->died && (ending.trouble == NULL || ending.signal == SIGABRT))
        keep_last_words(output);
    if (probe_last->died)
        conclude(HARMFUL, what_was_due(),
                 ending.trouble != NULL ? ending.trouble : "it ended the program");
    return probe_last->outcome;
}
