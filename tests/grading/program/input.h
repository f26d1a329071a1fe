/* What is typed to the student's program, a line at a time. */
#ifndef PROGRAM_INPUT_H
#define PROGRAM_INPUT_H

#include <stdbool.h>
#include <stdio.h>

/* A Mac's terminal holds only 1024 bytes, so a longer line is typed in pieces. END_OF_INPUT is
 * Ctrl+D. After some bytes, it sends them without a line end. On its own, it ends the input. */
enum { LONGEST_LINE = 1000, END_OF_INPUT = 4 };

typedef struct Input {
    FILE *file; /* the submission's input.txt; without one, numbers are guessed */
    unsigned lines, strategies;
} Input;

/* The next line or piece, with its end. `prompt` is the last line that the program printed.
 * False at the end of the input. */
bool input_next(Input *input, const char *prompt, char line[LONGEST_LINE + 2]);

#endif
