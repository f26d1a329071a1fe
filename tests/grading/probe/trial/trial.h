/* A trial is one run of some calls of the submission, in a new process and under limits. It leaves
 * a story, which is the text of its calls for the student to read, and the same steps as data. */
#ifndef PROBE_TRIAL_H
#define PROBE_TRIAL_H

#include "../../limit/confine.h"
#include "facts.h"

#include <stddef.h>
#include <stdio.h>

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof *(array)))
#define PRINTF_LIKE(position) __attribute__((format(printf, position, (position) + 1)))

typedef void Check(void);

/* The kinds of step: a call, a write to a block, the discovery that a block's bytes have changed,
 * and a reset of the address that offsets are counted from. The story may leave out some steps. */
typedef enum Deed { DEED_CALL, DEED_WRITE, DEED_FIND_CHANGED, DEED_MOVE_ORIGIN } Deed;

typedef struct Step {
    Deed deed;
    Role role;    /* of a call */
    int block;    /* the number of the block that it makes, frees, writes or reads; or 0 */
    int strategy; /* of a request */
    long size;
    char text[120];
} Step;

enum { MOST_STEPS = 16384, STORY_BYTES = 1 << 20 };

/* Runs after a trial that failed, outside any trial, and may change the outcome. */
typedef Outcome Review(Outcome outcome, int strategy);

/* What a trial leaves for its parent, however it ends. */
typedef struct Trial {
    bool has_outcome; /* false if it ended early, so that exit(0) in a submission does not pass */
    Outcome outcome;
    bool died; /* its last step crashed, exited or broke a limit */
    Trouble trouble;
    bool rehearsed, has_read_output, setting_up;
    int mmap_error;       /* the errno of the submission's last mmap, if that failed */
    char last_words[200]; /* the last line that it printed, if it aborted or exited */
    int rounds;
    long result;
    Review *review;
    char ending[400]; /* one line that says how the trial ended */
    unsigned lost_ms; /* the time that an endless loop took */
    long output_read; /* how much of its output probe_printed has returned */
    int step_count;
    size_t length;
    char story[STORY_BYTES];
    Step steps[MOST_STEPS];
} Trial;

/* The trial that is running, or else the last one. */
extern Trial *probe_last;

/* The strategy that this trial was started with. probe_alloc and the set-ups use it. */
extern int probe_strategy;

/* ---- Outside a trial ---- */

/* Returns zeroed memory that this process shares with its trials. */
void *probe_share(size_t bytes);

/* Runs `check` once, with that much processor time. */
Outcome probe_brief_trial(Check *check, int strategy, unsigned milliseconds);

/* probe_set_aside saves the last trial. After other trials, probe_take_back restores it. */
void probe_set_aside(void);
void probe_take_back(void);

/* program.c: writes the last trial's steps as a C program's main. */
void probe_write_program(FILE *file);

/* ---- Inside a trial ---- */

/* Sets the note that the student sees if the trial passes. */
PRINTF_LIKE(1) void probe_remark(const char *format, ...);

/* Hands a number to the parent, which gets it from probe_result. */
void probe_report(long result);
long probe_result(void);

/* Adds to the story. */
PRINTF_LIKE(1) void probe_tell(const char *format, ...);

/* probe_add_step adds a step. probe_tell_step then sets its text, and adds that to the story. */
void probe_add_step(Step step);
PRINTF_LIKE(1) void probe_tell_step(const char *format, ...);
extern char *probe_call_text; /* if this is not NULL, it gets a copy of that text */

/* Removes the last step, so that `make why` does not repeat it. The story is not changed. */
void probe_forget_step(void);

/* probe_mark returns the story's length. probe_sum_up replaces all that was added since then by a
 * summary. So those calls are shown in full only if one of them fails. */
size_t probe_mark(void);
void probe_sum_up(size_t mark, const char *summary);

/* Marks the start or the end of a set-up. A failure during a set-up gives UNTRIED. */
void probe_setting_up(bool is_set_up);

/* What the submission has printed since the last call of this. */
const char *probe_printed(void);
void probe_quote(const char *text);

/* These end the trial: with a wrong answer, with harm, or with no verdict. */
PRINTF_LIKE(2) _Noreturn void probe_fail(const char *expected, const char *happened, ...);
PRINTF_LIKE(2) _Noreturn void probe_harm(const char *expected, const char *happened, ...);
PRINTF_LIKE(1) _Noreturn void probe_give_up(const char *because, ...);

#endif
