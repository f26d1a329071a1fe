#include "hook.h"

#include <dirent.h>
#include <errno.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define LIBRARY_NAME "libmymalloc-preload.so"
enum { PATH_BYTES = 4096, NOT_EXECUTABLE = 126, NOT_FOUND = 127, KILLED = 128 };

extern char **environ;
static char folder[PATH_BYTES];
static volatile sig_atomic_t program;

static void remove_folder(void) {
    DIR *entries = opendir(folder);
    if (entries == NULL)
        return;
    for (const struct dirent *entry; (entry = readdir(entries)) != NULL;)
        unlinkat(dirfd(entries), entry->d_name, 0);
    closedir(entries);
    rmdir(folder);
}

static void make_folder(void) {
    const char *temporary = getenv("TMPDIR");
    if (temporary == NULL || *temporary != '/') /* the program may change directory */
        temporary = "/tmp";
    snprintf(folder, sizeof folder, "%s/mymalloc-XXXXXX", temporary);
    if (mkdtemp(folder) == NULL)
        die(EXIT_BROKE, "cannot make a folder in %s: %s", temporary, strerror(errno));
    atexit(remove_folder);
}

/* Relative to this program, so that a checkout or an installation can be moved. */
static const char *find_library(void) {
    static const char *const places[] = {".", "../build", "../lib"};
    char self[PATH_BYTES] = "";
#ifndef __linux__
    die(EXIT_BROKE, "run and record need Linux: they replace malloc through LD_PRELOAD");
#endif
    if (readlink("/proc/self/exe", self, sizeof self - 1) < 0)
        die(EXIT_BROKE, "cannot find this program's folder: %s", strerror(errno));
    *strrchr(self, '/') = '\0';
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        const char *path = formatted("%s/%s/" LIBRARY_NAME, self, places[i]);
        if (access(path, R_OK) == 0)
            return path;
    }
    die(EXIT_BROKE, "cannot find " LIBRARY_NAME " near %s: run make", self);
}

static void set_variable(const char *name, const char *value) {
    if (setenv(name, value, 1) != 0)
        die(EXIT_BROKE, "cannot set %s: %s", name, strerror(errno));
}

static void set_preload(void) {
    const char *library = find_library();
    if (strpbrk(library, " :") != NULL) { /* LD_PRELOAD splits at both, and has no quoting */
        const char *link = formatted("%s/" LIBRARY_NAME, folder);
        if (strpbrk(link, " :") != NULL || symlink(library, link) != 0)
            die(EXIT_BROKE, "LD_PRELOAD cannot name %s: set TMPDIR to a plain path", library);
        library = link;
    }
    const char *others = getenv("LD_PRELOAD");
    set_variable("LD_PRELOAD", others != NULL ? formatted("%s:%s", library, others) : library);
}

/* A terminal's signals reach the program by themselves. One sent to the demo alone is passed on. */
static void pass_on(int number, siginfo_t *info, void *context) {
    (void)context;
    if (program > 0 && info->si_code == SI_USER)
        kill(program, number);
}

static pid_t spawn(char *const *command) {
    static const int passed[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM};
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    signal(SIGCHLD, SIG_DFL);

    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigmask(&attributes, &before);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);
    pid_t pid = 0;
    const int error = posix_spawnp(&pid, command[0], NULL, &attributes, command, environ);
    posix_spawnattr_destroy(&attributes);
    if (error != 0) {
        fprintf(stderr, "demo: cannot run '%s': %s\n", command[0],
                error == ENOENT ? "command not found" : strerror(error));
        exit(error == ENOENT ? NOT_FOUND : NOT_EXECUTABLE);
    }

    program = pid;
    const struct sigaction action = {.sa_sigaction = pass_on, .sa_flags = SA_SIGINFO | SA_RESTART};
    for (size_t i = 0; i < COUNT_OF(passed); i++)
        sigaction(passed[i], &action, NULL);
    sigprocmask(SIG_SETMASK, &before, NULL);
    return pid;
}

Hooked hook_run(const Options *options) {
    const Plan *plan = &options->plan;
    if (options->operands[0] == NULL)
        die(EXIT_BAD_INPUT, "name a command after '--': see --help");
    if (options->strategies_given && plan->strategy_count > 1)
        die(EXIT_BAD_INPUT, "--strategy: a program runs with one strategy");

    Hooked hooked = {.strategy = (int)plan->strategies[0], .folder = folder};
    make_folder();
    set_preload();
    set_variable(LOG_STRATEGY, MyHeapStrategyName(hooked.strategy));
    set_variable(LOG_FOLDER, folder);
    set_variable(LOG_PARENT, formatted("%ld", options->children ? 0 : (long)getpid()));
    set_variable(LOG_EVENTS, formatted("%d", options->command == COMMAND_RECORD ? MAX_STEPS : 0));
    hooked.pid = spawn(options->operands);
    waitpid(hooked.pid, &hooked.status, 0);
    program = 0;
    signal(SIGPIPE, SIG_IGN); /* a closed stderr must not replace the program's status */

    LogHeader header;
    FILE *log = hook_open_log(&hooked, hooked.pid, &header);
    if (log == NULL)
        die(EXIT_BROKE,
            "'%s' %s: LD_PRELOAD cannot hook a static or setuid program, one built with a "
            "sanitizer such as ASan, or one built for another C library",
            options->operands[0],
            hooked.status == 0 ? "ran, but not on MyMalloc"
                               : "failed, and never started on MyMalloc");
    if (header.allocations == 0 && !options->children)
        fprintf(stderr,
                "demo: no call reached MyMalloc: '%s' made none, or it has its own malloc, as a "
                "program built with a sanitizer does\n",
                options->operands[0]);
    fclose(log);
    return hooked;
}

FILE *hook_open_log(const Hooked *hooked, pid_t pid, LogHeader *header) {
    FILE *log = fopen(formatted("%s/%ld", hooked->folder, (long)pid), "rb");
    if (log == NULL ||
        (fread(header, sizeof *header, 1, log) == 1 && fseek(log, LOG_CHUNK_BYTES, SEEK_SET) == 0))
        return log;
    fclose(log);
    return NULL;
}

int hook_exit_status(const Hooked *hooked, const char *command) {
    if (!WIFSIGNALED(hooked->status))
        return WEXITSTATUS(hooked->status);
    const int number = WTERMSIG(hooked->status);
    fprintf(stderr, "demo: '%s' was killed by signal %d (%s)\n", command, number,
            strsignal(number));
    if (number == SIGINT) { /* or a shell's loop would go on after Ctrl-C */
        remove_folder();
        signal(SIGINT, SIG_DFL);
        raise(SIGINT);
    }
    return KILLED + number;
}
