/* The probe is the program that runs the checks. It is linked with one submission, so each of its
 * global names starts with probe_, to avoid a clash.
 *
 *    main.c, charge.c   what to run, and which check pays for a seeded run that went wrong
 *       |          |
 *    checks/    replay/   the checks, each with a heap of its own; steps judged by general rules
 *       |          |
 *       +- trial/ -+      one try of the submission in a new process, and the calls that it makes
 *
 * It is run in the folder that it was built in, and writes to the file `told` there, because the
 * submission may print before main. CHECK... are the checks that the rubric lists.
 *
 *    probe                          does nothing, which shows that it starts
 *    probe grade CHECK...           writes "Start here", then the checks' part of a record
 *    probe why NAME CHECK...        writes the part for the check NAME, and its calls into steps.c
 *    probe compare WIDTH CHECK...   plays the file `steps`, or else the built-in scenario
 *    probe play                     plays the file `steps` with no rules, for a course's own check
 */
#include "charge.h"
#include "checks/check.h"
#include "replay/replay.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { EXIT_BAD_STEPS = 2, EXIT_NO_RETURN = 3, EXIT_BROKE = 4 };

static bool has_fault; /* the pointers broke a rule in a seeded run, or a split or merge is wrong */

static void print_lines(FILE *out, const char *field, const char *text) {
    for (int length; *text != '\0'; text += length + (text[length] == '\n')) {
        length = (int)strcspn(text, "\n");
        fprintf(out, "%s: %.*s\n", field, length, text);
    }
}

static void print_result(FILE *out, const char *name) {
    const Result *result = probe_judge(name);
    fprintf(out, "check: %s\n", name);
    print_lines(out,
                result->verdict == PASSES  ? "remark"
                : result->verdict == FAILS ? "story"
                                           : "reason",
                result->text);
    fprintf(out, "verdict: %s\n",
            result->verdict == PASSES  ? "passed"
            : result->verdict == FAILS ? "failed"
                                       : "unchecked");
}

static void prepare(void) {
    FILE *symbols = fopen("symbols", "r");
    if (symbols != NULL) {
        probe_read_arrays(symbols);
        fclose(symbols);
    }
    probe_learn();
    has_fault = probe_explore();
    probe_warn_checks();
}

/* The dump or a counter is to blame if its own check fails, while the heap breaks no rule. */
static unsigned choose_looks(unsigned *culprits) {
    unsigned failing = 0;
    for (char *const *name = probe_asked; *name != NULL; name++) {
        const Result *result = probe_judge(*name);
        failing |= result->verdict == FAILS ? LOOK(result->entry->call) : 0;
        has_fault |= result->verdict == FAILS && result->entry->need == HOLES_TOO;
    }
    *culprits = has_fault ? 0 : failing & (LOOK(DUMP) | COUNTERS);
    const unsigned looks = probe_learn_dump(has_fault || (failing & LOOK(DUMP)) != 0);
    probe_facts.writes = WRITES_ALL;
    return looks | LOOK(INIT);
}

static bool judge_all(void) {
    bool all_pass = true;
    for (char *const *name = probe_asked; *name != NULL; name++)
        if (probe_judge(*name)->verdict == FAILS)
            probe_offer_trial();
    probe_charge(NULL);
    for (char *const *name = probe_asked; *name != NULL; name++)
        all_pass &=
            probe_judge(*name)->verdict == PASSES || probe_judge(*name)->verdict == IS_NOT_ASKED;
    return all_pass;
}

static int grade(FILE *out) {
    unsigned culprits;
    prepare();
    if (!judge_all()) {
        const unsigned looks = choose_looks(&culprits);
        probe_show_start(out, looks, culprits);
    }
    for (char *const *name = probe_asked; *name != NULL; name++)
        print_result(out, *name);
    if (probe_is_unsteady)
        fputs("unsteady: yes\n", out);
    return EXIT_SUCCESS;
}

static bool write_steps(void) {
    FILE *file = fopen("steps.c", "w");
    if (file != NULL)
        probe_write_program(file);
    return file != NULL && fclose(file) == 0;
}

static int explain(FILE *out, const char *name) {
    prepare();
    const Result *result = probe_judge(name);
    if (result->verdict == PASSES)
        probe_charge(name);
    const bool is_written = write_steps();
    fprintf(out, "trouble: %d\n", (int)probe_last->trouble);
    print_result(out, name);
    return is_written ? EXIT_SUCCESS : EXIT_BROKE;
}

/* Returns NULL, and says why, if the file `steps` has a mistake. */
static Script *read_script(FILE *out) {
    static Script script;
    static char text[1 << 16];
    FILE *file = fopen("steps", "r");
    const size_t length = file != NULL ? fread(text, 1, sizeof text - 1, file) : 0;
    const char *mistake = strlen(text) < length || length == sizeof text - 1
                              ? "it is not a short text file"
                              : probe_read_steps(file != NULL ? text : NULL, &script);
    if (file != NULL)
        fclose(file);
    if (mistake != NULL)
        fprintf(out, "%s\n", mistake);
    return mistake == NULL ? &script : NULL;
}

static int compare(FILE *out, Script *script, int width) {
    unsigned culprits;
    prepare();
    const unsigned looks = choose_looks(&culprits);
    probe_show_comparison(out, script, looks, culprits, width);
    return EXIT_SUCCESS;
}

static int run_command(FILE *out, char **words) {
    probe_asked = words + 1 + (strcmp(words[0], "why") == 0 || strcmp(words[0], "compare") == 0);
    if (strcmp(words[0], "grade") == 0)
        return grade(out);
    if (strcmp(words[0], "why") == 0)
        return explain(out, words[1]);
    Script *script = read_script(out);
    if (script == NULL)
        return EXIT_BAD_STEPS;
    if (strcmp(words[0], "play") == 0)
        return probe_play(out, script) ? EXIT_SUCCESS : EXIT_NO_RETURN;
    return compare(out, script, (int)strtol(words[1], NULL, 10));
}

static int run(char **words) {
    FILE *out = fopen("told", "w");
    const int status = out != NULL ? run_command(out, words) : EXIT_BROKE;
    return out != NULL && fclose(out) == 0 ? status : EXIT_BROKE;
}

int main(int argc, char **argv) {
    _exit(argc > 1 ? run(argv + 1) : EXIT_SUCCESS); /* the submission's exit handlers do not run */
}
