/* judge PROGRAM INPUT DOUBT FORKS TRANSCRIPT: runs the student's program, and prints the record's
 * lines for each check of main except main_builds. INPUT is a file to type from, and DOUBT is a
 * reason why a failure may not be the student's fault. Both may be empty. FORKS is "never" if the
 * code cannot fork.
 *
 * A check passes if it was seen to work. Otherwise it fails only if the program is the only
 * possible cause, and is "unchecked" if there is any doubt. */
#include "../limit/confine.h"
#include "processes.h"
#include "terminal.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>

enum { LINES_SHOWN = 10, KEPT_AFTER_INPUT = 200 };

static Seen seen;
static char excerpt[TRANSCRIPT_BYTES + 1]; /* the transcript, up to a crash */

static bool has_failed_fork(void) {
    for (int i = 1; i < process_count(&seen.table) && seen.stop == ENDED; i++)
        if (seen.table.processes[i].pid == 0)
            return true;
    return false;
}

static bool has_allocated(void) {
    for (int i = 0; i < process_count(&seen.table); i++)
        if (seen.table.processes[i].calls[CALL_ALLOC] > 0)
            return true;
    return false;
}

static const char *doubt_after(Reading reading, const char *given) {
    if (seen.table.starts_programs)
        return "it starts other programs, which the grader cannot follow";
    if (reading == READ_PAST_THE_END)
        return "it wanted more input than the grader had";
    if (reading == READ_A_GUESS)
        return "its input was guessed: hand in an input.txt";
    if (seen.crash.signal == SIGKILL)
        return "something killed it";
    if (has_failed_fork())
        return "this machine did not let it fork";
    if (seen.table.misses_a_variable)
        return "it asked for an environment variable that the grader does not set";
    return *given != '\0' ? given : NULL;
}

/* Why a check that did not pass may be no fault of the program; or NULL. */
static const char *find_doubt(const char *given) {
    const char *doubt = doubt_after(seen.reading, given);
    if (doubt == NULL && seen.stop == STILL_WAITING)
        return "it was still waiting when its time was up";
    if (doubt == NULL && seen.stop == ENDED && seen.status != 0 && !has_allocated())
        return "it gave up at the start: it may need something";
    return doubt;
}

/* How it went wrong, or NULL. */
static const char *ending(void) {
    static char text[200];
    if (seen.crash.signal != 0)
        snprintf(text, sizeof text, "%s crashed: %s",
                 seen.crash.is_child ? "a child process" : "the first process",
                 strsignal(seen.crash.signal));
    else if (seen.stop == OUT_OF_TIME)
        snprintf(text, sizeof text, "a process ran for more than %d seconds", CHECK_MS / 1000);
    else if (seen.stop == TOO_MUCH_OUTPUT)
        return "it went on printing, and was stopped";
    else if (seen.stop == TOO_MANY_FORKS)
        snprintf(text, sizeof text, "it forked more than %d times, and was stopped", MOST_FORKS);
    else if (seen.stop == STILL_WAITING)
        snprintf(text, sizeof text, "it was stopped after it had waited for %d seconds",
                 PATIENCE * CHECK_MS / 1000);
    else if (seen.table.starts_programs)
        return "the programs that it asked for were not started";
    return *text != '\0' ? text : NULL;
}

/* Colours are dropped, and other control characters cannot reach the TA's terminal. */
static void clean(char *text) {
    char *end = text;
    for (const char *c = text; *c != '\0'; c++) {
        const size_t digits = *c == '\033' && c[1] == '[' ? strspn(c + 2, "0123456789;") : SIZE_MAX;
        if (digits != SIZE_MAX && c[2 + digits] != '\0')
            c += 2 + digits;
        else if (*c != '\r')
            *end++ = (char)((unsigned char)*c < ' ' && *c != '\n' && *c != '\t' ? '?' : *c);
    }
    *end = '\0';
}

static bool save_transcript(const char *path) {
    FILE *file = fopen(path, "w");
    if (file == NULL)
        return false;
    fputs(seen.transcript, file);
    if (seen.length == TRANSCRIPT_BYTES)
        fputs("\n[The grader keeps only the first MiB.]", file);
    if (ending() != NULL)
        fprintf(file, "\n[The grader: %s.]\n", ending());
    const bool is_written = !ferror(file);
    return fclose(file) == 0 && is_written;
}

static void print_last_lines(void) {
    const char *line = strchr(excerpt, '\0');
    for (int lines = 0; line > excerpt && lines < LINES_SHOWN;)
        lines += --line > excerpt && line[-1] == '\n';
    if (*line != '\0')
        printf("story: the program's last lines%s:\n",
               seen.crash.signal != 0 ? " before that" : "");
    while (*line != '\0') {
        const int length = (int)strcspn(line, "\n");
        printf("story:   | %.*s\n", length, line);
        line += length + (line[length] == '\n');
    }
}

/* `happened` is NULL if it passed. The transcript's end is shown once, after trouble or a doubt. */
static void print_finding(const char *check, const char *happened, const char *doubt) {
    static bool has_shown_lines;
    printf("check: %s\n", check);
    if (happened != NULL && doubt != NULL)
        printf("reason: %s\n", doubt);
    if (happened != NULL)
        printf("story: happened: %s\n", happened);
    const bool shows_lines = happened != NULL && (doubt != NULL || ending() != NULL);
    if (shows_lines && !has_shown_lines)
        print_last_lines();
    has_shown_lines |= shows_lines;
    printf("verdict: %s\n", happened == NULL ? "passed" : doubt != NULL ? "unchecked" : "failed");
}

static void print_findings(const char *given, bool can_fork) {
    static const struct {
        const char *name;
        Rule *rule;
    } checks[] = {{"main_forks", four_or_more_allocate},
                  {"main_dumps", each_dumps},
                  {"main_children", four_children_are_waited_for},
                  {"main_strategies", each_has_its_strategy},
                  {"main_served", each_is_served}};
    const char *doubt = find_doubt(given);
    print_finding("main_ends", ending(),
                  seen.crash.signal != 0 ? doubt_after(seen.crash.reading, given) : doubt);
    if (doubt == NULL && seen.stop != ENDED)
        doubt = "it was stopped before its end";
    /* Without fork, only main_forks fails. The checks of the children are not run, so they earn
     * nothing. main_served needs no child. */
    const bool has_no_fork = !can_fork && seen.table.forks == 0;
    for (size_t i = 0; i < sizeof checks / sizeof *checks; i++)
        if (!has_no_fork || checks[i].rule == each_is_served)
            print_finding(checks[i].name, checks[i].rule(&seen.table), doubt);
        else if (checks[i].rule == four_or_more_allocate)
            print_finding(checks[i].name, "it has no call of fork", NULL);
        else
            printf("check: %s\nstory: there is no child\nverdict: unrun\n", checks[i].name);
    print_processes(&seen.table);
    if (seen.stop == STILL_WAITING || seen.crash.signal == SIGKILL || has_failed_fork())
        puts("unsteady: yes");
}

int main(int argc, char **argv) {
    if (argc != 6) {
        fputs("usage: judge PROGRAM INPUT DOUBT FORKS TRANSCRIPT\n", stderr);
        return EXIT_FAILURE;
    }
    const Input input = {.file = *argv[2] != '\0' ? fopen(argv[2], "r") : NULL};
    if (*argv[2] != '\0' && input.file == NULL) {
        perror(argv[2]);
        return EXIT_FAILURE;
    }
    run_on_terminal(argv[1], input, &seen);
    if (seen.stop != ENDED && seen.reading == READ_PAST_THE_END && /* a prompt may repeat */
        seen.length > seen.length_at_the_end + KEPT_AFTER_INPUT)
        seen.transcript[seen.length_at_the_end + KEPT_AFTER_INPUT] = '\0';
    memcpy(excerpt, seen.transcript, seen.crash.signal != 0 ? seen.crash.length : seen.length);
    clean(excerpt);
    clean(seen.transcript);
    if (!save_transcript(argv[5])) {
        perror(argv[5]);
        return EXIT_FAILURE;
    }
    print_findings(argv[3], strcmp(argv[4], "never") != 0);
    return fflush(stdout) != 0;
}
