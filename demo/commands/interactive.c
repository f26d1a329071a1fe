/* demo -i sends each typed step down a pipe to the waiting children. To undo a step or change the
 * heap, it starts new children, which repeat the steps so far. solve -i solves the whole exercise
 * again after each line. */
#include "interactive.h"

#include "../children/children.h"
#include "../model/settle.h"
#include "../read/grammar/grammar.h"
#include "../read/script.h"
#include "../show/heap/steps.h"
#include "../show/metrics.h"
#include "../show/ranking.h"
#include "load.h"
#include "pipeline.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char heap_help[] =
    "  alloc NAME SIZE [STRATEGY]     or: a\n"
    "  realloc NAME SIZE [STRATEGY]   or: r\n"
    "  free NAME                      or: f\n"
    "  heap SIZE, holes SIZE SIZE...  before the first step; also header N, align N\n";
static const char exercise_help[] =
    "  holes SIZE..., partitions SIZE..., memory SIZE, or map NAME SIZE, free SIZE...\n"
    "  buddy SIZE, base SIZE, last NAME, merge off, order lifo    before any request\n"
    "  resume after                   next fit goes on from the next hole\n"
    "  requests SIZE..., alloc NAME SIZE, free NAME, compact; or RQ, RL, C, STAT, X\n"
    "  times TIME..., arrivals TIME..., queue strict, cpus N; or alloc A 9 at 0 for 3\n";
static const char common_help[] =
    "  undo                           take back the last step\n"
    "  reset                          take back everything, and start again\n"
    "  save FILE                      write the steps so far as a script\n"
    "  quit                           or Ctrl-D\n";

typedef struct Console {
    Plan *plan;
    Workload *workload;
    const View *view;
    Runs runs;
    Checkpoint *history; /* before each statement */
    size_t depth, capacity;
    char saved[4096];  /* the one existing file that `save` may replace: its own */
    const char *fault; /* the place of a problem in the line */
    bool done, changed;
} Console;

static void start(Console *console) {
    const size_t steps = console->workload->so_far.steps;
    children_start(&console->runs, console->plan,
                   (Detail){.level = LEVEL_BLOCKS, .with_means = true}, true);
    for (size_t i = 0; i <= steps; i++)
        runs_next_all(&console->runs);
    if (steps == 0)
        steps_print_heap(console->view);
    steps_print(console->view, &console->runs);
}

/* Brings the screen up to date, when the first `done` steps still stand. */
static void show(Console *console, size_t done) {
    const Workload *workload = console->workload;
    console->changed = true;
    if (plan_on_paper(console->plan))
        return;
    if (done >= workload->so_far.steps) {
        children_dismiss(&console->runs);
        runs_free(&console->runs);
        start(console);
    }
    for (; done < workload->so_far.steps; done++) {
        children_tell(&console->runs, workload->steps[done]);
        runs_next_all(&console->runs);
        steps_print(console->view, &console->runs);
    }
}

static Problem go_back(Console *console, Checkpoint earlier, const char *said) {
    workload_rewind(console->workload, earlier);
    pipeline_settle(console->plan);
    puts(said);
    show(console, SIZE_MAX);
    return NULL;
}

static Problem undo(Console *console) {
    Checkpoint earlier = console->workload->so_far;
    if (console->depth > 0)
        earlier = console->history[--console->depth];
    else if (earlier.steps-- == 0)
        return "there is nothing to undo";
    return go_back(console, earlier, "Undone.");
}

static Problem reset(Console *console) {
    console->depth = 0;
    return go_back(console, workload_nothing, "Starting again.");
}

static Problem save(Console *console, char *path) {
    path += strspn(path, " ");
    for (size_t length = strlen(path); length > 0 && path[length - 1] == ' ';)
        path[--length] = '\0';
    if (console->plan->lacks_times)
        return "give every request its run time first";
    if (*path == '\0')
        return "save needs a file name";
    FILE *file = fopen(path, strcmp(path, console->saved) == 0 ? "w" : "wx");
    if (file == NULL)
        return problem("cannot save to %s: %s", path, strerror(errno));
    snprintf(console->saved, sizeof console->saved, "%s", path);
    save_script(console->plan, file);
    const bool failed = ferror(file) != 0;
    if (fclose(file) != 0 || failed)
        return problem("cannot save to %s: %s", path, strerror(errno));
    printf("Saved to %s.\n", path);
    return NULL;
}

static Problem add(Console *console, char *statement) {
    Workload *workload = console->workload;
    const Checkpoint before = workload->so_far;
    Problem error = workload_is_empty(workload) && script_is_prose(statement)
                        ? script_read_text(workload, statement, "question")
                        : statement_read(workload, statement, &console->fault);
    if (error == NULL && (error = pipeline_settle(console->plan)) != NULL &&
        console->plan->lacks_times)
        error = NULL; /* the next line may bring them */
    if (error != NULL) {
        static char cause[1024]; /* settling again may make Problems of its own */
        snprintf(cause, sizeof cause, "%s", error);
        workload_rewind(workload, before);
        pipeline_settle(console->plan);
        return cause;
    }
    console->done = workload->so_far.stopped;
    if (console->done)
        return NULL;
    console->history =
        reserve(console->history, &console->capacity, console->depth + 1, sizeof before);
    console->history[console->depth++] = before;
    if (workload->so_far.regions > before.regions)
        load_warn_of_rounding(console->plan);
    show(console, before.steps);
    return NULL;
}

static Problem obey(Console *console, char *statement) {
    char verb[16] = "";
    int length = 0;
    if (sscanf(statement, "%15s%n", verb, &length) != 1)
        return NULL;
    if (word_in(verb, "undo"))
        return undo(console);
    if (word_in(verb, "reset"))
        return reset(console);
    if (word_in(verb, "save"))
        return save(console, statement + length);
    if (word_in(verb, "for"))
        return "'for' works in scripts only";
    if (word_in(verb, "help ?"))
        printf("%s%s", plan_on_paper(console->plan) ? exercise_help : heap_help, common_help);
    else if (word_in(verb, "quit exit q"))
        console->done = true;
    else
        return add(console, statement);
    return NULL;
}

/* A person knows which line they have just typed. */
static void complain(const Console *console, const Lines *lines, const char *kind,
                     const char *text) {
    Buffer message = {0};
    if (!isatty(STDIN_FILENO))
        buffer_add(
            &message, console->fault != NULL && *kind == '\0' ? "stdin:%zu:%zu: " : "stdin:%zu: ",
            lines->number,
            lines_column(lines->text, console->fault != NULL ? console->fault : lines->text));
    buffer_add(&message, "%s%s", kind, text);
    text_complain(console->view, message.text);
    buffer_free(&message);
}

static bool prompt(Console *console, Lines *lines) {
    const bool solves = plan_on_paper(console->plan);
    if (solves && console->changed && !workload_is_empty(console->workload)) {
        putchar('\n');
        const Problem unfinished = pipeline_settle(console->plan);
        if (unfinished != NULL)
            text_wrap(console->view, formatted("No answer yet: %s.", unfinished), 0);
        else
            pipeline_show(console->view, &format_answer);
        if (unfinished == NULL && rules_doubt(console->plan) != NULL)
            complain(console, lines, "warning: ", rules_doubt(console->plan));
    }
    console->changed = false;
    if (isatty(STDIN_FILENO) && !console->done)
        fputs(solves ? "\nsolve> " : "\nstep> ", stdout);
    fflush(stdout);
    return !console->done && lines_next(lines);
}

static void finish(Console *console) {
    View view = *console->view;
    view.tenths = false; /* the children never knew the run's length */
    children_dismiss(&console->runs);
    if (!view.brief) {
        metrics_print(&view, &console->runs);
    } else if (console->workload->so_far.steps > 0) {
        Buffer text = ranking_of_children(&console->runs);
        metrics_print_differences(&view, &console->runs);
        putchar('\n');
        text_wrap(&view, text.text, 0);
        buffer_free(&text);
    }
    runs_free(&console->runs);
}

int interactive_run(Plan *plan, const View *view) {
    Workload *workload = &plan->workload;
    if (workload->parts > 0)
        die(EXIT_BAD_INPUT, "-i cannot add to a workload where each strategy has its own steps");
    Console console = {.plan = plan, .workload = workload, .view = view, .changed = true};
    Lines lines = {.file = stdin, .typed = true, .as_printed = plan_on_paper(plan)};
    workload->so_far.stopped = false;
    if (plan_on_paper(plan)) {
        puts("Type the exercise, such as 'holes 100K 500K' and 'requests 212K', or 'help'.");
    } else {
        puts("Type a step, such as 'alloc A 1024' or 'free A', or 'help'.");
        start(&console);
    }
    while (prompt(&console, &lines)) {
        Problem error = lines.error;
        char *rest = lines.text;
        for (char *statement;
             error == NULL && !console.done && (statement = next_word(&rest, ";")) != NULL;)
            error = obey(&console, statement);
        if (console.changed)
            lines_note_use(&lines);
        if (workload->warning != NULL)
            complain(&console, &lines, "warning: ", workload->warning);
        workload->warning = NULL;
        if (error != NULL)
            complain(&console, &lines, "", error);
        console.fault = NULL;
    }
    if (!plan_on_paper(plan))
        finish(&console);
    free(console.history);
    lines_free(&lines);
    return lines.hopeless ? EXIT_BAD_INPUT : EXIT_RAN;
}
