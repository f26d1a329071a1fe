/* The clerk does the grader's paperwork: it reads names and tables, adds up, and writes the
 * results.
 *
 *    commands/  one function for each command
 *    results/   the gradebook, the page, to-mark.csv, the summary, and their folder
 *    upload/    the files for Moodle and Canvas
 *    roster/    who handed in what, and who they are in the worksheet
 *    score/     from a record of the checks to points and feedback
 *    zip/       archives
 *    base/      text, encodings, CSV and files
 *
 * A folder uses only those below it in this list. build-tools.sh compiles all but inflate.c as one
 * file, so no two static names may be the same. */
#include "base/text.h"
#include "commands/commands.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const struct {
    const char *name, *arguments;
    Command *run;
} commands[] = {
    {"class", "RUBRIC FOLDER RESULTS WORK SCRIPT KEY COURSE BY_HAND HAS_MAIN", command_class},
    {"score", "RUBRIC RECORD NAME FORMAT HAS_MAIN", command_score},
    {"rubric", "RUBRIC", command_rubric},
    {"zip", "FILE...", command_zip},
    {"measure", "ZIP", command_measure},
    {"unzip", "ZIP FOLDER", command_unzip},
    {"utf8", "FILE...", command_utf8},
};

const char *setting(const char *name) {
    const char *value = getenv(name);
    return value != NULL ? value : "";
}

int main(int argc, char **argv) {
    Buffer usage = {0};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        add(&usage, "\n  clerk %s %s", commands[i].name, commands[i].arguments);
        if (argc < 2 || !equal(argv[1], commands[i].name) ||
            (!ends_with(commands[i].arguments, "...") &&
             (size_t)argc - 2 != split(commands[i].arguments, " ").count))
            continue;
        const int status = commands[i].run(argv + 2);
        if (fflush(stdout) != 0 || ferror(stdout))
            refuse("cannot write the output: %s", strerror(errno));
        return status;
    }
    refuse("usage:%s", usage.bytes);
}
