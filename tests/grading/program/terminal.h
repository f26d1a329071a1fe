/* Runs the student's program on a pseudo-terminal, under limits, and notes what is seen. */
#ifndef PROGRAM_TERMINAL_H
#define PROGRAM_TERMINAL_H

#include "input.h"
#include "table.h"

enum { TRANSCRIPT_BYTES = 1 << 20 };

typedef enum Stop {
    RUNNING,
    ENDED, /* all of its processes ended by themselves */
    OUT_OF_TIME,
    TOO_MUCH_OUTPUT,
    TOO_MANY_FORKS,
    STILL_WAITING
} Stop;

/* What the program has read so far: only the student's input.txt, numbers that the grader guessed,
 * or the end of the input. A failure counts against the student only in the first case. */
typedef enum Reading { READ_ITS_OWN, READ_A_GUESS, READ_PAST_THE_END } Reading;

typedef struct Seen {
    Stop stop;
    Reading reading;
    Table table; /* as it was at the end */
    int status;  /* of the first process, if it exited */
    struct {
        int signal; /* 0 if nothing crashed */
        bool is_child;
        Reading reading; /* what it had read when it crashed */
        size_t length;   /* the transcript's length when it crashed */
    } crash;
    char transcript[TRANSCRIPT_BYTES + 1]; /* what it printed and what it read */
    size_t length, printed;
    size_t length_at_the_end; /* the transcript's length when the input ran out */
} Seen;

/* When this returns, no process of the program is left. If the machine fails, it exits. */
void run_on_terminal(const char *program, Input input, Seen *seen);

#endif
