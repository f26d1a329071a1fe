/* The command line. */
#ifndef OPTIONS_H
#define OPTIONS_H

#include "../show/formats.h"

/* One bit for each command. All but the first must be in the same order as in COMMANDS. */
typedef enum Command {
    COMMAND_COMPARE = 1,
    COMMAND_SOLVE = 2,
    COMMAND_PRACTICE = 4,
    COMMAND_SHARED = 8,
    COMMAND_RUN = 16,
    COMMAND_RECORD = 32,
    COMMAND_HELP = 64
} Command;
#define COMMANDS "solve practice shared run record help"

typedef struct Options {
    Command command;
    Plan plan; /* with no workload yet */
    View view;
    const char *program;
    bool strategies_given, seed_given;
    const char *script, *generator; /* -e, --workload */
    char *operations;               /* -A */
    uint64_t seed, count;           /* --seed (1 by default) and --count (0 if not given) */
    const char *format, *kind;
    Choice steps, list_search, color;
    bool interactive, verbose, race, children, key;
    const char *output;
    char **operands; /* ends with NULL */
} Options;

/* Exits after --help and the like, and on bad usage. */
void options_read(Options *options, int argc, char **argv);

typedef struct NamedFormat {
    const char *name; /* NULL ends a table of these */
    const Format *format;
    bool explains; /* its output has sentences, such as the reason for each step */
} NamedFormat;

/* Finds the format that --format names, or exits with "... is not `wanted`". */
const NamedFormat *options_format(const Options *options, const NamedFormat *formats,
                                  const char *wanted);

#endif
