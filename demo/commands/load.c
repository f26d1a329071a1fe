#include "load.h"

#include "../generate/generator.h"
#include "../read/grammar/words.h"
#include "../read/script.h"
#include "../show/text/text.h"
#include "pipeline.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_STEPS_SHOWN = 100 };

/* The Makefile makes this array from examples/four-ways.txt. */
extern const unsigned char scenario[];
static const char exercise[] = "holes 100K 500K 200K 300K 600K; requests 212K 417K 112K 426K";

static Problem load_file(Options *options, const char *path) {
    struct stat status;
    const bool exists = stat(path, &status) == 0;
    const char *command = !exists ? nearest_word(path, COMMANDS) : NULL;
    if (command != NULL && options->command == COMMAND_COMPARE)
        return problem("demo: there is no file '%s'. Did you mean 'demo %s'?", path, command);
    if (options->operands[1] != NULL || options->script != NULL || options->operations != NULL ||
        options->generator != NULL)
        return problem("demo: give one workload only: '%s' is one too many%s",
                       options->operands[options->operands[1] != NULL],
                       !exists ? ". Text goes in quotes after -e" : "");
    if (!exists && strchr(path, ' ') != NULL && strpbrk(path, "/.") == NULL)
        return problem("demo: there is no file '%s'. If that is the text itself, put -e before it",
                       path);
    if (exists && status.st_size > MAX_INPUT_BYTES)
        return problem("%s: the input is larger than 1 GiB", path);
    options->view.title = strrchr(path, '/') != NULL ? strrchr(path, '/') + 1 : path;
    options->plan.workload.is_typed = strcmp(path, "-") == 0 && isatty(STDIN_FILENO);
    return script_read_path(&options->plan.workload, path);
}

static Problem load_workload(Options *options) {
    Workload *workload = &options->plan.workload;
    if (options->operands[0] != NULL)
        return load_file(options, options->operands[0]);
    if (options->script != NULL)
        return script_read_text(workload, options->script, "-e");
    if (options->operations != NULL)
        return ostep_read(workload, options->operations);
    if (options->generator != NULL && workload->is_exercise)
        return "demo: solve takes no --workload. 'demo practice' makes exercises";
    if (options->generator != NULL)
        return generator_run(&options->plan, options->generator, options->seed);
    if (options->interactive)
        return NULL;
    if (workload->is_exercise)
        fprintf(stderr, "demo: no exercise was given, so this is an example:\n  -e '%s'\n",
                exercise);
    return script_read_text(workload, workload->is_exercise ? exercise : (const char *)scenario,
                            "built-in");
}

/* What the flags leave open depends on the workload's length. */
static void choose_detail(Options *options, const NamedFormat *format) {
    View *view = &options->view;
    const bool is_short = workload_length(&options->plan.workload) <= MOST_STEPS_SHOWN;
    view->steps = options->steps == CHOICE_AUTO ? is_short : options->steps == CHOICE_YES;
    view->brief = options->steps == CHOICE_AUTO && !options->verbose;
    view->tenths |= options->plan.workload.with_tenths;
    options->plan.walks_list = options->list_search == CHOICE_AUTO
                                   ? options->interactive || (view->steps && format->explains)
                                   : options->list_search == CHOICE_YES;
}

void load_plan(Options *options, const NamedFormat *format) {
    Problem error = load_workload(options);
    if (options->plan.workload.warnings.length > 0)
        fputs(options->plan.workload.warnings.text, stderr);
    if (error != NULL) { /* it starts with its place, where editors look for that */
        text_complain(&options->view, error);
        exit(EXIT_BAD_INPUT);
    }
    choose_detail(options, format);
    if ((error = pipeline_settle(&options->plan)) != NULL) {
        text_complain(&options->view, formatted("demo: %s", error));
        exit(EXIT_BAD_INPUT);
    }
}

void load_warn_of_rounding(const Plan *plan) {
    const Workload *workload = &plan->workload;
    uint64_t sizes = 0;
    for (size_t i = 0; i < workload->so_far.regions; i++)
        sizes |= workload->regions[i].size;
    for (size_t i = 0; i < workload->so_far.steps; i++)
        sizes |= workload->steps[i].size;
    if (!plan_on_paper(plan) && plan->kind.numbered && sizes % plan->layout.align != 0)
        fprintf(stderr,
                "demo: sizes are rounded up to %" PRIu64
                " here; for a textbook's answer, use 'demo solve'\n",
                plan->layout.align);
}

/* The most that the live blocks take at once. */
static uint64_t peak_need(const Plan *plan) {
    const Workload *workload = &plan->workload;
    uint32_t *spans = allocate_zeroed(workload->names.count, sizeof *spans);
    uint64_t live = 0;
    uint64_t peak = 0;
    for (size_t i = 0; i < workload->so_far.steps; i++) {
        const Step step = workload->steps[i];
        const uint64_t size = step.size < INT32_MAX ? step.size : INT32_MAX;
        live -= spans[step.name];
        spans[step.name] =
            size > 0 ? (uint32_t)(plan->layout.header + layout_payload(&plan->layout, size)) : 0;
        live += spans[step.name];
        peak = live > peak ? live : peak;
    }
    free(spans);
    return peak;
}

void load_warn_of_small_heap(const Plan *plan) {
    const bool applies = plan_size_is_default(plan) && plan->workload.parts == 0;
    const uint64_t needed = applies ? peak_need(plan) : 0;
    fflush(stdout);
    if (needed > plan->layout.size)
        fprintf(stderr,
                "demo: this needs at least %" PRIu64
                " bytes at once, but the default heap has %" PRIu64
                ".\n      Let it grow with --max-heap %" PRIu64 "M, or size it with --heap.\n",
                needed, plan->layout.size, needed < 1 << 30 ? (needed >> 19) + 1 : 4095);
}
