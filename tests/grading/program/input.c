#include "input.h"

#include <ctype.h>
#include <string.h>

enum { MOST_GUESSES = 60 };

static bool has_word(const char *prompt, const char *const *words) {
    char lower[200] = "";
    for (size_t i = 0; prompt[i] != '\0' && i + 1 < sizeof lower; i++)
        lower[i] = (char)tolower((unsigned char)prompt[i]);
    while (*words != NULL && strstr(lower, *words) == NULL)
        words++;
    return *words != NULL;
}

#define HAS_WORD(prompt, ...) has_word(prompt, (const char *const[]){__VA_ARGS__, NULL})

/* 1, 2 and 3 will do as a size, a strategy or a choice from a menu. */
static unsigned guess(Input *input, const char *prompt) {
    if (HAS_WORD(prompt, "number of proc", "many proc", "number of child", "many child"))
        return 4;
    if (HAS_WORD(prompt, "heap size", "heapsize", "of the heap", "of heap"))
        return 4096;
    if (HAS_WORD(prompt, "size", "byte", "amount"))
        return 100;
    if (HAS_WORD(prompt, "strateg", " fit"))
        return input->strategies++ % 4;
    return 1 + input->lines % 3;
}

/* A line may end with LF, CR LF or CR. */
static bool read_line(Input *input, char line[LONGEST_LINE + 2]) {
    int c = 0, length = 0;
    while (length < LONGEST_LINE && (c = getc(input->file)) != EOF && c != '\n' && c != '\r') {
        line[length] = (char)c;
        length += c != '\0' && c != END_OF_INPUT;
        if (input->lines == 0 && length == 3 && memcmp(line, "\uFEFF", 3) == 0)
            length = 0;
    }
    line[length] = length == LONGEST_LINE ? END_OF_INPUT : '\n';
    line[length + 1] = '\0';
    const int next = c == '\r' ? getc(input->file) : '\n';
    if (next != '\n')
        ungetc(next, input->file);
    return c != EOF || length > 0;
}

bool input_next(Input *input, const char *prompt, char line[LONGEST_LINE + 2]) {
    if (input->file != NULL ? !read_line(input, line) : input->lines == MOST_GUESSES)
        return false;
    if (input->file == NULL)
        snprintf(line, LONGEST_LINE, "%u\n", guess(input, prompt));
    input->lines++;
    return true;
}
