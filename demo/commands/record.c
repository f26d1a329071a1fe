/* demo record: run a program, then turn each log that it left into a .rep trace. */
#include "commands.h"
#include "hook.h"

#include <dirent.h>
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct Tally {
    uint32_t ids;
    uint64_t steps;
} Tally;

/* Gives each block an id, and prints the steps if there is an `out`. A forked child's log may free
 * or resize a block that it inherited: the first is no step, and the second is an allocation. */
static Tally write_steps(FILE *log, uint64_t events, FILE *out) {
    Tally tally = {0};
    Map ids = {0}; /* by offset; 1 more than the id */
    LogEvent event;
    fseek(log, LOG_CHUNK_BYTES, SEEK_SET);
    while (events-- > 0 && fread(&event, sizeof event, 1, log) == 1) {
        const uint32_t known = *map_at(&ids, event.before);
        if (known == 0 && event.after == 0)
            continue;
        const uint32_t id = known != 0 ? known - 1 : tally.ids++;
        *map_at(&ids, event.before) = 0;
        if (event.after != 0)
            *map_at(&ids, event.after) = id + 1;
        tally.steps++;
        if (out != NULL && event.after == 0)
            fprintf(out, "f %" PRIu32 "\n", id);
        else if (out != NULL)
            fprintf(out, "%c %" PRIu32 " %" PRIu32 "\n", known != 0 ? 'r' : 'a', id, event.size);
    }
    map_free(&ids);
    return tally;
}

static _Noreturn void cannot_write(ExitStatus status, const char *path) {
    die(status, "cannot write %s: %s", path, strerror(errno));
}

static void write_trace(const Hooked *hooked, pid_t pid, const char *output) {
    LogHeader header;
    FILE *log = hook_open_log(hooked, pid, &header);
    if (log == NULL)
        return;
    const char *path = pid == hooked->pid ? output : formatted("%s.%ld", output, (long)pid);
    const Tally tally = write_steps(log, header.events, NULL);
    FILE *out = fopen(path, "w");
    if (out == NULL)
        cannot_write(EXIT_BROKE, path);
    fprintf(out, "1\n%" PRIu32 "\n%" PRIu64 "\n%zu\n", tally.ids, tally.steps,
            header.stats.counters.peak_requested);
    write_steps(log, header.events, out);
    fclose(log);
    if (ferror(out) || fclose(out) != 0)
        cannot_write(EXIT_BROKE, path);
    fprintf(stderr, "demo: recorded %" PRIu64 " steps in %s%s\n", tally.steps, path,
            header.cut_short ? "; there was no room for the rest" : "");
}

/* Before the program spends its time, and without harm to an older trace. */
static void probe(const char *path) {
    const bool existed = access(path, F_OK) == 0;
    FILE *file = fopen(path, "a");
    if (file == NULL)
        cannot_write(EXIT_BAD_INPUT, path);
    fclose(file);
    if (!existed)
        remove(path);
}

int command_record(Options *options) {
    if (options->output == NULL)
        die(EXIT_BAD_INPUT, "record needs -o FILE, for the trace");
    probe(options->output);
    const Hooked hooked = hook_run(options);
    write_trace(&hooked, hooked.pid, options->output);

    DIR *logs = options->children ? opendir(hooked.folder) : NULL;
    for (const struct dirent *entry; logs != NULL && (entry = readdir(logs)) != NULL;) {
        const pid_t pid = (pid_t)strtol(entry->d_name, NULL, 10);
        if (pid > 0 && pid != hooked.pid)
            write_trace(&hooked, pid, options->output);
    }
    if (logs != NULL)
        closedir(logs);
    return hook_exit_status(&hooked, options->operands[0]);
}
