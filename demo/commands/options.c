#include "options.h"

#include "../generate/generator.h"
#include "../read/grammar/grammar.h"
#include "usage.h"

#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

typedef enum FlagId {
    SCRIPT,
    OPERATIONS,
    INTERACTIVE,
    WORKLOAD,
    SEED,
    KIND,
    SHEET_COUNT,
    KEY,
    LIST_WORKLOADS,
    STRATEGY,
    SETTING,
    TEXTBOOK,
    MERGE,
    SEARCH,
    VERBOSE,
    SHOW_STEPS,
    SHOW_SUMMARY,
    FORMAT,
    SHOW_TENTHS,
    SMALL_HOLE,
    ADDRESSES,
    COLOR,
    RACE,
    OUTPUT,
    CHILDREN,
    HELP,
    VERSION
} FlagId;

typedef struct Flag {
    const char *name;
    char letter;
    bool takes_value;
    FlagId id;
    int commands;
} Flag;

enum { MOST_PROBLEMS = 1000 };

enum {
    SCRIPT_COMMANDS = COMMAND_COMPARE | COMMAND_SOLVE,
    LAYOUT_COMMANDS = SCRIPT_COMMANDS | COMMAND_SHARED,
    HEAP_COMMANDS = LAYOUT_COMMANDS | COMMAND_RUN | COMMAND_RECORD,
    ALL_COMMANDS = HEAP_COMMANDS | COMMAND_PRACTICE
};

static const Flag flags[] = {
    {"", 'e', true, SCRIPT, SCRIPT_COMMANDS},
    {"", 'A', true, OPERATIONS, SCRIPT_COMMANDS},
    {"interactive", 'i', false, INTERACTIVE, SCRIPT_COMMANDS},
    {"workload", 0, true, WORKLOAD, SCRIPT_COMMANDS},
    {"seed", 0, true, SEED, SCRIPT_COMMANDS | COMMAND_PRACTICE},
    {"kind", 0, true, KIND, COMMAND_PRACTICE},
    {"count", 0, true, SHEET_COUNT, COMMAND_PRACTICE},
    {"key", 0, false, KEY, COMMAND_PRACTICE},
    {"list-workloads", 0, false, LIST_WORKLOADS, SCRIPT_COMMANDS},
    {"strategy", 's', true, STRATEGY, HEAP_COMMANDS},
    {"heap", 0, true, SETTING, LAYOUT_COMMANDS},
    {"max-heap", 0, true, SETTING, LAYOUT_COMMANDS},
    {"header", 0, true, SETTING, LAYOUT_COMMANDS},
    {"align", 0, true, SETTING, LAYOUT_COMMANDS},
    {"min-split", 0, true, SETTING, LAYOUT_COMMANDS},
    {"textbook", 0, false, TEXTBOOK, LAYOUT_COMMANDS},
    {"base", 0, true, SETTING, COMMAND_SOLVE},
    {"merge", 0, true, MERGE, SCRIPT_COMMANDS},
    {"verbose", 'v', false, VERBOSE, SCRIPT_COMMANDS},
    {"search", 0, true, SEARCH, SCRIPT_COMMANDS},
    {"steps", 0, false, SHOW_STEPS, SCRIPT_COMMANDS | COMMAND_PRACTICE},
    {"summary", 0, false, SHOW_SUMMARY, SCRIPT_COMMANDS},
    {"format", 0, true, FORMAT, SCRIPT_COMMANDS | COMMAND_PRACTICE},
    {"tenths", 0, false, SHOW_TENTHS, SCRIPT_COMMANDS},
    {"small-hole", 0, true, SMALL_HOLE, SCRIPT_COMMANDS},
    {"addresses", 0, false, ADDRESSES, LAYOUT_COMMANDS},
    {"color", 0, true, COLOR, LAYOUT_COMMANDS | COMMAND_PRACTICE},
    {"race", 0, false, RACE, COMMAND_SHARED},
    {"output", 'o', true, OUTPUT, COMMAND_RECORD},
    {"children", 0, false, CHILDREN, COMMAND_RECORD},
    {"help", 'h', false, HELP, ALL_COMMANDS},
    {"version", 0, false, VERSION, ALL_COMMANDS},
};

static Problem read_strategies(Plan *plan, char *list) {
    plan->strategy_count = 0;
    for (const char *word; (word = next_word(&list, ", ")) != NULL;) {
        int strategy;
        const Problem error = read_strategy(word, &strategy);
        if (error != NULL)
            return error;
        for (size_t i = 0; i < plan->strategy_count; i++)
            if ((int)plan->strategies[i] == strategy)
                return problem("%s is listed twice", MyHeapStrategyName(strategy));
        plan->strategies[plan->strategy_count++] = (Strategy)strategy;
    }
    return plan->strategy_count == 0 ? "the list is empty" : NULL;
}

static _Noreturn void done(void) {
    fflush(stdout);
    check_output();
    exit(EXIT_RAN);
}

static Problem apply_value(Options *options, const Flag *flag, char *value) {
    uint64_t size = 0;
    Problem error = NULL;
    if (flag->id <= WORKLOAD &&
        (options->script != NULL || options->operations != NULL || options->generator != NULL))
        return "give one workload only";
    switch (flag->id) {
    case SCRIPT:
        options->script = value;
        return NULL;
    case OPERATIONS:
        options->operations = value;
        return NULL;
    case WORKLOAD:
        options->generator = value;
        return NULL;
    case FORMAT:
        options->format = value;
        return NULL;
    case KIND:
        options->kind = value;
        return NULL;
    case SHEET_COUNT:
        return read_count(value, &options->count) != NULL || options->count == 0 ||
                       options->count > MOST_PROBLEMS
                   ? problem("a sheet has 1 to %d problems", MOST_PROBLEMS)
                   : NULL;
    case OUTPUT:
        options->output = value;
        return NULL;
    case MERGE:
        return read_choice(value, "on", "off", &options->plan.flags.merge);
    case SEED:
        options->seed_given = true;
        return read_count(value, &options->seed);
    case STRATEGY:
        options->strategies_given = true;
        return read_strategies(&options->plan, value);
    case SEARCH:
        return read_choice(value, "list", "index", &options->list_search);
    case COLOR:
        return read_choice(value, "always", "never", &options->color);
    case SMALL_HOLE:
        error = read_size(value, &size);
        options->plan.small_hole = size < MY_HEAP_MAX_SIZE ? (size_t)size : MY_HEAP_MAX_SIZE;
        return error;
    default:
        error = read_size(value, &size);
        options->plan.flags.hex |= word_in(flag->name, "base") && same_letters(value, "0x", 2);
        return error != NULL ? error
                             : layout_set(&options->plan.flags, flag->name, size,
                                          options->command == COMMAND_SOLVE);
    }
}

static void apply_switch(Options *options, FlagId id) {
    options->interactive |= id == INTERACTIVE;
    options->verbose |= id == VERBOSE;
    options->key |= id == KEY;
    options->race |= id == RACE;
    options->children |= id == CHILDREN;
    options->view.tenths |= id == SHOW_TENTHS;
    options->plan.addresses |= id == ADDRESSES;
    if (id == SHOW_STEPS || id == SHOW_SUMMARY)
        options->steps = id == SHOW_STEPS ? CHOICE_YES : CHOICE_NO;
    if (id == TEXTBOOK) { /* --header and --align win, before it or after */
        options->plan.flags.has_header = true;
        options->plan.flags.align += options->plan.flags.align == 0;
    }
    if (id == LIST_WORKLOADS)
        generator_list();
    if (id == HELP || id == VERSION)
        fputs(id == HELP ? usage : "MyMalloc demo " MY_MALLOC_VERSION "\n", stdout);
    if (id == LIST_WORKLOADS || id == HELP || id == VERSION)
        done();
}

static _Noreturn void refuse_flag(const char *argument, size_t length) {
    Buffer names = {0};
    for (size_t i = 0; i < COUNT_OF(flags); i++)
        buffer_add(&names, "%s ", flags[i].name);
    const char *name = formatted("%.*s", (int)length, argument) + 1 + (argument[1] == '-');
    if (word_in(name, "buddy"))
        die(EXIT_BAD_INPUT, BUDDY_HINT);
    const char *nearest = nearest_word(name, names.text);
    buffer_free(&names);
    if (nearest != NULL)
        die(EXIT_BAD_INPUT, "unknown option '%s'. Did you mean --%s?", argument, nearest);
    die(EXIT_BAD_INPUT, "unknown option '%s': see --help", argument);
}

/* Reads "--name", "--name=value", "--name value", "-x", "-xvalue" or "-x value" from args[0], and
 * returns how many arguments that took. */
static int read_flag(Options *options, char **args) {
    const bool is_long = args[0][1] == '-';
    const size_t length = is_long ? strcspn(args[0], "=") : 2;
    const Flag *flag = flags;
    while (flag < flags + COUNT_OF(flags) &&
           !(is_long ? length > 2 && strlen(flag->name) == length - 2 &&
                           strncmp(flag->name, args[0] + 2, length - 2) == 0
                     : flag->letter == args[0][1]))
        flag++;
    if (flag == flags + COUNT_OF(flags))
        refuse_flag(args[0], length);

    const bool attached = args[0][length] != '\0';
    char *value = attached ? args[0] + length + is_long : args[1];
    Problem error = NULL;
    if ((flag->commands & (int)options->command) == 0)
        error = flag->commands == COMMAND_SOLVE ? "is for 'demo solve'"
                                                : "does not apply to this command: see --help";
    else if (flag->takes_value)
        error = value != NULL ? apply_value(options, flag, value) : "needs a value";
    else if (attached)
        error = "takes no value";
    else
        apply_switch(options, flag->id);
    if (error != NULL)
        die(EXIT_BAD_INPUT, "%.*s: %s", (int)length, args[0], error);
    return flag->takes_value && !attached ? 2 : 1;
}

static void look_at_terminal(Options *options) {
    enum { PLAIN_WIDTH = 80, LEAST_WIDTH = 40, MOST_WIDTH = 120 };
    const char *no_color = getenv("NO_COLOR");
    const char *term = getenv("TERM");
    const bool welcome = isatty(STDOUT_FILENO) && (no_color == NULL || *no_color == '\0') &&
                         (term == NULL || strcmp(term, "dumb") != 0);
    options->view.color = options->color == CHOICE_AUTO ? welcome : options->color == CHOICE_YES;
    struct winsize window;
    options->view.width = PLAIN_WIDTH;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col >= LEAST_WIDTH)
        options->view.width = window.ws_col < MOST_WIDTH ? window.ws_col : MOST_WIDTH;
}

static Command command_named(const char *word) {
    char commands[] = COMMANDS;
    char *rest = commands;
    int command = COMMAND_SOLVE;
    for (const char *name; (name = next_word(&rest, " ")) != NULL; command *= 2)
        if (strcmp(word, name) == 0)
            return (Command)command;
    return COMMAND_COMPARE;
}

void options_read(Options *options, int argc, char **argv) {
    *options = (Options){.command = argc > 1 ? command_named(argv[1]) : COMMAND_COMPARE,
                         .view = {.plan = &options->plan},
                         .program = argv[0],
                         .seed = 1,
                         .format = "table",
                         .operands = argv};
    plan_create(&options->plan);
    if (options->command == COMMAND_HELP)
        apply_switch(options, HELP);
    size_t operands = 0;
    bool flags_over = false;
    for (int i = options->command == COMMAND_COMPARE ? 1 : 2; i < argc;) {
        if (!flags_over && strcmp(argv[i], "--") == 0) {
            flags_over = true;
            i++;
        } else if (!flags_over && argv[i][0] == '-' && argv[i][1] != '\0') {
            i += read_flag(options, &argv[i]);
        } else {
            options->operands[operands++] = argv[i++];
            flags_over |= options->command == COMMAND_RUN || options->command == COMMAND_RECORD;
        }
    }
    options->operands[operands] = NULL;
    look_at_terminal(options);
}

const NamedFormat *options_format(const Options *options, const NamedFormat *formats,
                                  const char *wanted) {
    const NamedFormat *format = formats;
    while (format->name != NULL && !word_in(options->format, format->name))
        format++;
    if (format->name == NULL)
        die(EXIT_BAD_INPUT, "--format: '%.40s' is not %s", options->format, wanted);
    if (options->interactive && format != formats)
        die(EXIT_BAD_INPUT, "-i shows tables only: drop --format");
    return format;
}
