/* This is linked into the student's program, and notes what each process does. redirect.awk sends
 * the program's calls of the allocator through probe_watch. */
#include "table.h"

#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

static Table *table;
static int32_t own_place;
static _Thread_local int32_t childs_place;

/* At a limit, the process waits for the judge to stop the whole program. If it ended, its parent
 * would go on for a time that depends on the machine. */
static _Noreturn void wait_to_be_stopped(void) {
    for (;;)
        pause();
}

/* Without this, only the student's own parent process would hear of a child's death. */
static void die_aloud(int number) {
    table->processes[own_place].signal = number;
    if (number == SIGXCPU || number == SIGXFSZ)
        wait_to_be_stopped();
    signal(number, SIG_DFL); /* a Mac ignores SA_RESETHAND for SIGILL and SIGTRAP */
    raise(number);
}

/* The handler needs a stack of its own if the program's has overflowed. A Mac's fork drops it. */
static void start_process(void) {
    static char stack[1 << 17];
    sigaltstack(&(stack_t){.ss_sp = stack, .ss_size = sizeof stack}, NULL);
    own_place = childs_place;
    table->processes[own_place].pid = getpid();
}

/* After too many forks, the program is stopped. If fork failed instead, the program might go on to
 * kill(pid), and a pid of -1 means every process. */
static void count_fork(void) {
    const uint32_t place = ++table->forks;
    if (place > MOST_FORKS)
        wait_to_be_stopped();
    table->has_overlap |=
        own_place == 0 && childs_place > 0 && !table->processes[childs_place].is_waited_for;
    childs_place = (int32_t)place;
    table->processes[place].parent = own_place;
}

/* The table is mapped far from the heap, so that an overrun of the heap does not reach it. */
__attribute__((constructor)) static void start_watching(void) {
    static const int deaths[] = {SIGSEGV, SIGBUS,  SIGFPE,  SIGILL, SIGABRT,
                                 SIGTRAP, SIGPIPE, SIGXCPU, SIGXFSZ};
    const char *variable = getenv(TABLE_VARIABLE);
    if (table != NULL || variable == NULL)
        return;
    const int file = (int)strtol(variable, NULL, 10);
    void *far_away = (void *)0x30000000; // NOLINT(performance-no-int-to-ptr)
    table = mmap(far_away, sizeof *table, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
    if (table == MAP_FAILED || close(file) != 0)
        _exit(1);
    table->has_started = true;
    table->fits = probe_fits;
    start_process();
    const struct sigaction action = {.sa_handler = die_aloud, .sa_flags = SA_ONSTACK};
    for (size_t i = 0; i < sizeof deaths / sizeof *deaths; i++)
        sigaction(deaths[i], &action, NULL);
    pthread_atfork(count_fork, NULL, start_process);
}

/* A constructor of the student's may run before the watcher's. */
Table *probe_table(void) {
    start_watching();
    return table;
}

/* After any kind of wait, the children that are gone have been waited for. So has `ended`, which
 * waitid may leave in place. */
void probe_note_waits(int32_t ended) {
    const int error = errno;
    Process *processes = probe_table()->processes;
    for (Process *child = processes + 1; child <= processes + MOST_FORKS; child++)
        if (child->pid > 0 && child->parent == own_place &&
            (child->pid == ended || kill(child->pid, 0) != 0))
            child->is_waited_for = true;
    errno = error;
}

/* The allocator's own requests and frees, as when one fit falls back on another, are not counted.
 */
long probe_watch(CallKind kind, Watched *call, const long *arguments, int size, int fit) {
    static _Thread_local int depth;
    static int heaps_fit = UNKNOWN_FIT;
    Process *process = &probe_table()->processes[own_place];
    const bool counts = depth++ == 0 || kind == CALL_INIT || kind == CALL_DUMP;
    fit = fit == FIT_OF_THE_HEAP ? heaps_fit : fit;
    heaps_fit = kind == CALL_INIT ? fit : heaps_fit;
    process->calls[kind] += counts;
    process->requests[fit] += counts && kind == CALL_ALLOC;
    const bool is_first_init = kind == CALL_INIT && process->calls[kind] == 1;
    process->heap_size = is_first_init ? size : process->heap_size;
    const long result =
        call(arguments[0], arguments[1], arguments[2], arguments[3], arguments[4], arguments[5]);
    process->has_init_failed |= is_first_init && (int)result == -1;
    process->served[fit] += counts && kind == CALL_ALLOC && result != 0;
    depth--;
    return result;
}
