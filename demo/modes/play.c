/* The main job: read a workload, and hand it to a format. */
#include "../read/generator.h"
#include "../read/script.h"
#include "../read/words.h"
#include "../render/render.h"
#include "modes.h"

#include <string.h>

enum { MOST_STEPS_SHOWN = 100 };

static const char scenario[] = "a A 1024; a B 256; a C 2560; a D 256; a E 512; a F 2048;"
                               "f A; f C; f E; a G 512; a H 1280; a I 2560";

typedef struct Format {
    const char *name;
    void (*render)(const Job *job);
    bool explains; /* its steps tell of blocks examined, which takes the list walk */
} Format;

static const Format formats[] = {
    {"table", render_table, true}, {"sequential", render_sequential, true},
    {"csv", render_csv, false},    {"json", render_json, true},
    {"svg", render_svg, false},    {"script", render_script, false},
};

static const Format *format_named(const char *name) {
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (word_in(name, formats[i].name))
            return &formats[i];
    die(EXIT_BAD_INPUT, "--format: '%.40s' is not table, sequential, csv, json, svg or script",
        name);
}

static Problem load(Options *options) {
    Workload *workload = &options->job.workload;
    const char *path = options->operands[0];
    if (path != NULL && (options->operands[1] != NULL || options->script != NULL ||
                         options->operations != NULL || options->generator != NULL))
        return problem("demo: give one workload only: '%s' is one too many",
                       options->operands[options->operands[1] != NULL]);
    if (path != NULL)
        return script_read_path(workload, path);
    if (options->script != NULL)
        return script_read_text(workload, options->script, "-e");
    if (options->operations != NULL)
        return ostep_read(workload, options->operations);
    if (options->generator != NULL)
        return generator_run(&options->job, options->generator, options->seed);
    return options->interactive ? NULL : script_read_text(workload, scenario, "built-in");
}

int mode_play(Options *options) {
    Job *job = &options->job;
    const Format *format = format_named(options->format);
    if (options->interactive && format->render != render_table)
        die(EXIT_BAD_INPUT, "-i shows tables only: drop --format");
    Problem error = load(options);
    if (error != NULL) {
        fprintf(stderr, "%s\n", error); /* "file:line:" first, where editors look for it */
        return EXIT_BAD_INPUT;
    }

    job->steps = options->steps == CHOICE_AUTO ? workload_length(&job->workload) <= MOST_STEPS_SHOWN
                                               : options->steps == CHOICE_YES;
    const bool list = options->list_search == CHOICE_AUTO
                          ? options->interactive || (job->steps && format->explains)
                          : options->list_search == CHOICE_YES;
    job->flags.search = list ? MY_HEAP_SEARCH_LIST : MY_HEAP_SEARCH_INDEX;
    if ((error = job_settle(job)) != NULL)
        die(EXIT_BAD_INPUT, "%s", error);
    if (options->interactive)
        return mode_interactive(job);
    format->render(job);
    return EXIT_RAN;
}
