/* demo practice: makes an exercise from a seed, or a sheet of exercises, or the sheet's answers. */
#include "../generate/puzzles.h"
#include "../read/grammar/words.h"
#include "commands.h"
#include "pipeline.h"

#include <inttypes.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

/* As it was called, if that is short and safe to paste. */
static const char *own_name(const char *program) {
    if (strcmp(program, "./demo") == 0 || strcmp(program, "demo/demo") == 0)
        return program;
    return strstr(program, "mymalloc-demo") != NULL ? "mymalloc-demo" : "demo";
}

static void print_question(const View *view, const Puzzle *puzzle) {
    text_wrap(view, puzzle->story.text, 0);
    putchar('\n');
    text_wrap(view, puzzle->question, 0);
}

static void print_puzzle(const Options *options, Puzzle puzzle) {
    printf("Exercise (seed %" PRIu64 ")\n\n", options->seed);
    print_question(&options->view, &puzzle);
    printf("\nTo see the answer:\n");
    size_t column = (size_t)printf("%s solve -e '", own_name(options->program));
    char *rest = puzzle.script.text;
    for (const char *line; (line = next_word(&rest, "\n")) != NULL;) {
        column += (size_t)printf("%s%s", line, *rest == '\0' ? "'\n" : ";");
        if (*rest != '\0' && column + strcspn(rest, "\n") + 2 > options->view.width)
            column = (size_t)printf("\n") - 1;
        else if (*rest != '\0')
            column += (size_t)printf(" ");
    }
}

/* Only the key names the seed, with which a student could print it. */
static void print_sheet(Options *options, const char *kind) {
    View view = options->view;
    view.steps = true;
    view.brief = options->steps != CHOICE_YES;
    if (options->key) {
        printf("Key to the sheet (%s, seed %" PRIu64 ")\n", kind, options->seed);
    } else {
        puts("Memory allocation\n");
        text_wrap(&view, puzzle_rules(kind), 0);
    }
    for (uint64_t number = 1; number <= options->count; number++) {
        const Puzzle puzzle = puzzle_for_sheet(kind, options->seed, number, &options->plan);
        printf("\nProblem %" PRIu64 "\n\n", number);
        if (options->key)
            pipeline_show(&view, &format_answer);
        else
            print_question(&view, &puzzle);
    }
}

int command_practice(Options *options) {
    const char *kind = options->kind != NULL ? options->kind : "holes";
    if (!word_in(options->format, "table script html"))
        die(EXIT_BAD_INPUT, "--format: practice gives a table, script or html");
    if (!word_in(kind, PUZZLE_KINDS))
        die(EXIT_BAD_INPUT, "--kind: '%.40s' is not holes, partitions, map, buddy or times", kind);
    if (options->operands[0] != NULL)
        die(EXIT_BAD_INPUT, "practice takes no '%.40s': choose with --kind and --seed",
            options->operands[0]);
    if (options->steps == CHOICE_YES && !options->key)
        die(EXIT_BAD_INPUT,
            "--steps adds the working to a sheet's key: give --count and --key too");
    if (options->key && options->count == 0)
        die(EXIT_BAD_INPUT, "--key answers a sheet: give the sheet's --count too");
    if (options->count > 0 && !word_in(options->format, "table"))
        die(EXIT_BAD_INPUT, "--format: a sheet is plain text; drop --format or --count");
    if (options->count > 0) { /* its seed is 1 unless given, so that the same line finds its key */
        print_sheet(options, kind);
        return EXIT_RAN;
    }
    if (!options->seed_given)
        options->seed = 1 + mix((uint64_t)time(NULL) << 24 ^ (uint64_t)getpid()) % 999999;

    const Puzzle puzzle = puzzle_make(kind, options->seed, &options->plan);
    Words title = {""};
    say(&title, "practice, seed %" PRIu64, options->seed);
    View view = options->view;
    view.title = title.text;
    view.predict = view.steps = view.brief = true;
    if (word_in(options->format, "html"))
        pipeline_show(&view, &format_html);
    else if (word_in(options->format, "script"))
        printf("# %s\n%s", title.text, puzzle.script.text);
    else
        print_puzzle(options, puzzle);
    return EXIT_RAN;
}
