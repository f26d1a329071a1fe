/* demo -i: each step typed goes down a pipe to the waiting children. To undo a step or change the
 * heap, new children replay the steps so far. */
#include "../read/lines.h"
#include "../read/script.h"
#include "../read/words.h"
#include "../render/render.h"
#include "../render/summary.h"
#include "modes.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

static const char help[] =
    "  alloc NAME SIZE [STRATEGY]     or: a\n"
    "  realloc NAME SIZE [STRATEGY]   or: r\n"
    "  free NAME                      or: f\n"
    "  heap SIZE, holes SIZE SIZE...  before the first step; also header N, align N\n"
    "  undo                           take back the last step\n"
    "  save FILE                      write the steps so far as a script\n"
    "  quit                           or Ctrl-D: show the summary and leave\n";

typedef struct Console {
    Job *job;
    Crew crew;
    char saved[4096]; /* the one existing file that `save` may replace: its own */
    bool done;
} Console;

static void start(Console *console) {
    crew_start(&console->crew, console->job, (Orders){.detail = DETAIL_DUMPS, .interactive = true});
    for (size_t i = 0; i <= console->job->workload.count; i++)
        crew_hear_all(&console->crew);
    if (console->job->workload.count == 0)
        table_print_heap(console->job);
    table_print_step(&console->crew);
}

static Problem undo(Console *console) {
    Workload *workload = &console->job->workload;
    if (workload->count == 0 && workload->hole_count == 0)
        return "there is nothing to undo";
    crew_finish(&console->crew);
    if (workload->count > 0)
        workload_drop_last(workload);
    else
        workload->hole_count = 0;
    if (job_settle(console->job) != NULL) { /* settings that only made sense with the holes */
        workload->heap = (MyHeapOptions){0};
        job_settle(console->job);
    }
    puts("Undone.");
    start(console);
    return NULL;
}

static Problem save(Console *console, char *path) {
    path += strspn(path, " ");
    for (size_t length = strlen(path); length > 0 && path[length - 1] == ' ';)
        path[--length] = '\0';
    if (*path == '\0')
        return "save needs a file name";
    FILE *file = fopen(path, strcmp(path, console->saved) == 0 ? "w" : "wx");
    if (file == NULL)
        return problem("cannot save to %s: %s", path, strerror(errno));
    snprintf(console->saved, sizeof console->saved, "%s", path);
    script_write(console->job, file);
    const bool failed = ferror(file) != 0;
    if (fclose(file) != 0 || failed)
        return problem("cannot save to %s: %s", path, strerror(errno));
    printf("Saved to %s.\n", path);
    return NULL;
}

static Problem play(Console *console, char *statement) {
    Job *job = console->job;
    Workload *workload = &job->workload;
    const Workload before = *workload;
    Problem error = script_read_statement(workload, statement);
    if (error != NULL)
        return error;
    if (workload->count > before.count) {
        crew_tell_all(&console->crew, workload->steps[before.count]);
        crew_hear_all(&console->crew);
        table_print_step(&console->crew);
    } else if ((error = job_settle(job)) == NULL) {
        crew_finish(&console->crew);
        start(console);
    } else {
        workload->heap = before.heap;
        workload->hole_count = before.hole_count;
        job_settle(job);
    }
    return error;
}

static Problem obey(Console *console, char *statement) {
    char verb[16] = "";
    int length = 0;
    if (sscanf(statement, "%15s%n", verb, &length) != 1)
        return NULL;
    if (word_in(verb, "undo"))
        return undo(console);
    if (word_in(verb, "save"))
        return save(console, statement + length);
    if (word_in(verb, "for"))
        return "'for' works in scripts only";
    if (word_in(verb, "help ?"))
        fputs(help, stdout);
    else if (word_in(verb, "quit exit q"))
        console->done = true;
    else
        return play(console, statement);
    return NULL;
}

static bool prompt(Lines *lines) {
    if (isatty(STDIN_FILENO))
        fputs("\nstep> ", stdout);
    fflush(stdout);
    return lines_next(lines);
}

int mode_interactive(Job *job) {
    if (job->workload.parts > 0)
        die(EXIT_BAD_INPUT, "-i cannot add to a workload where each strategy has its own steps");
    Console console = {.job = job};
    Lines lines = {.file = stdin};
    puts("Type a step, such as 'alloc A 1024' or 'free A', or 'help'.");
    start(&console);
    while (!console.done && prompt(&lines)) {
        Problem error = lines.error;
        char *rest = lines.text;
        for (char *statement;
             error == NULL && !console.done && (statement = next_word(&rest, ";")) != NULL;)
            error = obey(&console, statement);
        fflush(stdout);
        if (error != NULL)
            fprintf(stderr, "stdin:%zu: %s\n", lines.number, error);
    }
    crew_finish(&console.crew);
    job->tenths = false; /* the children never knew the run's length */
    summary_print(console.crew.children, console.crew.count);
    lines_free(&lines);
    return lines.hopeless ? EXIT_BAD_INPUT : EXIT_RAN;
}
