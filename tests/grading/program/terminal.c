#ifndef _XOPEN_SOURCE
#define _XOPEN_SOURCE 700
#endif
#define _DARWIN_C_SOURCE 1 /* for the window's size */

#include "terminal.h"

#include "../limit/confine.h"

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/msg.h>
#include <sys/resource.h>
#include <sys/select.h>
#include <sys/sem.h>
#include <sys/shm.h>
#include <sys/wait.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

enum { QUIET_MICROSECONDS = 3000, TICK_MS = 100, OUTPUT_AFTER_INPUT = 1 << 18 };

typedef struct Terminal {
    int ours, theirs; /* its two ends */
    Table *table;
    Input input;
    char typed[LONGEST_LINE + 2]; /* and not read yet */
} Terminal;

static volatile sig_atomic_t group;

static void kill_and_exit(int status) {
    if (group > 0)
        kill(-group, SIGKILL);
    _exit(status);
}

static void require(bool is_done, const char *what) {
    if (is_done)
        return;
    perror(what);
    kill_and_exit(EXIT_FAILURE);
}

/* Without echo: a line is typed ahead, and enters the transcript only if it is read. */
static void open_terminal(Terminal *terminal) {
    terminal->ours = posix_openpt(O_RDWR | O_NOCTTY);
    require(terminal->ours >= 0 && grantpt(terminal->ours) == 0 && unlockpt(terminal->ours) == 0,
            "no pseudo-terminal");
    terminal->theirs = open(ptsname(terminal->ours), O_RDWR | O_NOCTTY);
    struct termios modes = {0};
    require(terminal->theirs >= 0 && tcgetattr(terminal->theirs, &modes) == 0, "no terminal modes");
    modes.c_iflag = modes.c_oflag = 0;
    modes.c_lflag = ICANON;
    modes.c_cc[VEOF] = END_OF_INPUT;
    require(tcsetattr(terminal->theirs, TCSANOW, &modes) == 0 &&
                ioctl(terminal->theirs, TIOCSWINSZ, &(struct winsize){24, 80, 0, 0}) == 0 &&
                fcntl(terminal->ours, F_SETFL, O_NONBLOCK) == 0,
            "no terminal modes");
}

static long now_in_ms(void) {
    struct timespec now = {0};
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (long)(now.tv_sec % 1000000) * 1000 + now.tv_nsec / 1000000;
}

static Table *share_table(void) {
    static Table empty;
    char number[16];
    const int file = probe_temporary_file();
    empty.salt = ((uint32_t)getpid() * 2654435761U ^ (uint32_t)now_in_ms()) >> 2 | 1U << 30;
    snprintf(number, sizeof number, "%d", file);
    require(write(file, &empty, sizeof empty) == sizeof empty &&
                setenv(TABLE_VARIABLE, number, 1) == 0,
            "no temporary file");
    Table *table = mmap(NULL, sizeof empty, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
    require(table != MAP_FAILED, "no shared memory");
    return table;
}

/* The terminal is not the program's controlling one. Otherwise, children that outlive the first
 * process would get SIGHUP. */
static void start(const Terminal *terminal, const char *program) {
#ifdef __linux__ /* in a container, nobody else may collect a child that outlives its parent */
    prctl(PR_SET_CHILD_SUBREAPER, 1);
#endif
    group = fork();
    require(group >= 0, "no process");
    if (group > 0)
        return;
    close(terminal->ours);
    setpriority(PRIO_PROCESS, 0, 10); /* a hundred busy ones must not starve another's checks */
    signal(SIGPIPE, SIG_DFL);
    probe_enter_limits((Limits){CHECK_MS, CHECK_MIB, terminal->theirs}, terminal->theirs);
    probe_fix_addresses();
    if (setsid() >= 0)
        execl(program, "./main", (char *)NULL);
    _exit(1);
}

/* poll does not work on a Mac's terminals. */
static bool can_read(int file, int microseconds) {
    fd_set files;
    FD_ZERO(&files);
    FD_SET(file, &files);
    return select(file + 1, &files, NULL, NULL, &(struct timeval){0, microseconds}) > 0;
}

static void transcribe(Seen *seen, const char *bytes, size_t count) {
    for (size_t i = 0; i < count && seen->length < TRANSCRIPT_BYTES; i++)
        seen->transcript[seen->length++] = (char)(bytes[i] != '\0' ? bytes[i] : '?');
}

static void type_ahead(Terminal *terminal, const Seen *seen) {
    size_t end = seen->length;
    while (end > 0 && seen->transcript[end - 1] == '\n')
        end--;
    while (end > 0 && seen->transcript[end - 1] != '\n')
        end--;
    if (!input_next(&terminal->input, seen->transcript + end, terminal->typed))
        snprintf(terminal->typed, sizeof terminal->typed, "%c", END_OF_INPUT);
    require(write(terminal->ours, terminal->typed, strlen(terminal->typed)) > 0, "cannot type");
}

static void note_reading(Terminal *terminal, Seen *seen) {
    if (*terminal->typed == '\0' || can_read(terminal->theirs, 0))
        return;
    if (*terminal->typed != END_OF_INPUT) {
        transcribe(seen, terminal->typed, strcspn(terminal->typed, (char[]){END_OF_INPUT, 0}));
        seen->reading = terminal->input.file != NULL ? READ_ITS_OWN : READ_A_GUESS;
    } else if (seen->reading != READ_PAST_THE_END) {
        seen->reading = READ_PAST_THE_END;
        seen->length_at_the_end = seen->length;
    }
    *terminal->typed = '\0';
}

static void note_output(const Terminal *terminal, Seen *seen) {
    char bytes[1 << 14];
    const ssize_t count = read(terminal->ours, bytes, sizeof bytes);
    if (count <= 0)
        return;
    transcribe(seen, bytes, (size_t)count);
    seen->printed += (size_t)count;
    if (seen->printed > OUTPUT_BYTES ||
        (seen->reading == READ_PAST_THE_END &&
         seen->length - seen->length_at_the_end > OUTPUT_AFTER_INPUT))
        seen->stop = TOO_MUCH_OUTPUT;
}

static void note_death(Seen *seen, bool is_child, int signal) {
    if (signal == SIGXCPU || signal == SIGPROF) {
        seen->stop = OUT_OF_TIME;
    } else if (signal == SIGXFSZ) {
        seen->stop = TOO_MUCH_OUTPUT;
    } else if (seen->crash.signal == 0) {
        seen->crash.signal = signal;
        seen->crash.is_child = is_child;
        seen->crash.reading = seen->reading;
        seen->crash.length = seen->length;
    }
}

/* Collects the processes that have ended. Returns whether any other is left. */
static bool note_ends(Terminal *terminal, Seen *seen) {
    static bool has_first_ended;
    int status = 0;
    for (pid_t pid; (pid = waitpid(-1, &status, WNOHANG)) > 0;) {
        if (pid != group)
            continue;
        has_first_ended = true;
        require(WIFSIGNALED(status) || terminal->table->has_started, "the program did not start");
        note_reading(terminal, seen);
        if (WIFSIGNALED(status))
            note_death(seen, false, WTERMSIG(status));
        else
            seen->status = WEXITSTATUS(status);
    }
    return !has_first_ended || kill(-group, 0) == 0;
}

/* It counts only the ticks in which no process of the program wants the processor. A pause of the
 * grader itself, as after Ctrl+Z, is one tick. */
static bool has_waited_too_long(void) {
    static long last_tick, ticks, waited_ms;
    if (labs(now_in_ms() - last_tick) < TICK_MS)
        return false;
    last_tick = now_in_ms();
    if (ticks++ < 3 || !probe_group_is_running(group))
        waited_ms += TICK_MS;
    return waited_ms > (long)PATIENCE * CHECK_MS || ticks > 3000;
}

static void look_once(Terminal *terminal, Seen *seen) {
    const bool is_over = !note_ends(terminal, seen);
    const bool is_quiet = !can_read(terminal->ours, QUIET_MICROSECONDS);
    note_reading(terminal, seen);
    note_output(terminal, seen);
    for (int i = 0; i <= MOST_FORKS; i++)
        if (terminal->table->processes[i].signal != 0)
            note_death(seen, i > 0, terminal->table->processes[i].signal);
    if (terminal->table->forks > MOST_FORKS)
        seen->stop = TOO_MANY_FORKS;
    if (is_quiet && *terminal->typed == '\0')
        type_ahead(terminal, seen);
    if (seen->stop == RUNNING && (is_over ? is_quiet : has_waited_too_long()))
        seen->stop = is_over ? ENDED : STILL_WAITING;
}

static void remove_objects(const Table *table) {
    for (const Object *object = table->objects; object < table->objects + MOST_OBJECTS; object++)
        if (object->kind == SEGMENT)
            shmctl(object->id, IPC_RMID, NULL);
        else if (object->kind == SEMAPHORES)
            semctl(object->id, 0, IPC_RMID);
        else if (object->kind == QUEUE)
            msgctl(object->id, IPC_RMID, NULL);
}

void run_on_terminal(const char *program, Input input, Seen *seen) {
    Terminal terminal = {.input = input, .table = share_table()};
    signal(SIGINT, kill_and_exit);
    signal(SIGTERM, kill_and_exit);
    signal(SIGHUP, kill_and_exit);
    open_terminal(&terminal);
    start(&terminal, program);
    while (seen->stop == RUNNING)
        look_once(&terminal, seen);
    kill(-group, SIGKILL);
    close(terminal.ours); /* a Mac does not let a process end while its output is unread */
    while (waitpid(-group, NULL, 0) > 0)
        continue;
    memcpy(&seen->table, terminal.table, sizeof seen->table);
    remove_objects(&seen->table);
}
