#include "text.h"

#include <regex.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef union Allocation {
    union Allocation *earlier;
    max_align_t alignment;
} Allocation;

static Allocation *latest_allocation;

void refuse(const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    fflush(stdout);
    fputs("grade: ", stderr);
    vfprintf(stderr, pattern, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    exit(2);
}

void *allocate(size_t bytes) {
    Allocation *allocation = bytes < SIZE_MAX / 2 ? calloc(1, sizeof *allocation + bytes) : NULL;
    if (allocation == NULL)
        refuse("out of memory");
    allocation->earlier = latest_allocation;
    latest_allocation = allocation;
    return allocation + 1;
}

void free_everything(void) {
    while (latest_allocation != NULL) {
        Allocation *earlier = latest_allocation->earlier;
        free(latest_allocation);
        latest_allocation = earlier;
    }
}

/* An array is full when its count is a power of two. */
void *grown(void *array, size_t count, size_t size) {
    if (count == 0)
        return allocate(size);
    if ((count & (count - 1)) != 0)
        return array;
    return memcpy(allocate(2 * count * size), array, count * size);
}

void append_once(Strings *strings, const char *text) {
    for (size_t i = 0; i < strings->count; i++)
        if (equal(strings->at[i], text))
            return;
    APPEND(*strings, text);
}

const char *joined(Strings strings, const char *separator) {
    Buffer all = {0};
    for (size_t i = 0; i < strings.count; i++)
        add(&all, "%s%s", i > 0 ? separator : "", strings.at[i]);
    return text_of(all);
}

/* Lengthens the buffer, and returns where the new bytes go. */
static char *extend(Buffer *buffer, size_t count) {
    if (buffer->bytes == NULL || buffer->length + count >= buffer->room) {
        buffer->room = 2 * buffer->length + count + 1;
        buffer->bytes = memcpy(allocate(buffer->room), text_of(*buffer), buffer->length);
    }
    buffer->length += count;
    return buffer->bytes + buffer->length - count;
}

__attribute__((format(printf, 2, 0))) static void add_list(Buffer *buffer, const char *pattern,
                                                           va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    const size_t length = (size_t)vsnprintf(NULL, 0, pattern, arguments);
    vsnprintf(extend(buffer, length), length + 1, pattern, again);
    va_end(again);
}

void add(Buffer *buffer, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    add_list(buffer, pattern, arguments);
    va_end(arguments);
}

void add_bytes(Buffer *buffer, const char *bytes, size_t count) {
    memcpy(extend(buffer, count), bytes, count);
}

const char *text_of(Buffer buffer) {
    return buffer.bytes != NULL ? buffer.bytes : "";
}

char *format(const char *pattern, ...) {
    Buffer buffer = {0};
    va_list arguments;
    va_start(arguments, pattern);
    add_list(&buffer, pattern, arguments);
    va_end(arguments);
    return buffer.bytes;
}

char *first_bytes(const char *text, size_t count) {
    return memcpy(allocate(count + 1), text, count);
}

Strings split(const char *text, const char *separators) {
    Strings pieces = {0};
    do {
        const size_t length = strcspn(text, separators);
        APPEND(pieces, first_bytes(text, length));
        text += length;
    } while (*text++ != '\0');
    return pieces;
}

bool equal(const char *a, const char *b) {
    return strcmp(a, b) == 0;
}

bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

bool ends_with(const char *text, const char *end) {
    return strlen(text) >= strlen(end) && equal(text + strlen(text) - strlen(end), end);
}

bool is_one_of(const char *text, const char *choices) {
    do {
        const size_t length = strcspn(choices, "|");
        if (strncmp(text, choices, length) == 0 && text[length] == '\0')
            return true;
        choices += length;
    } while (*choices++ != '\0');
    return false;
}

static const regex_t *compiled(const char *pattern) {
    static struct {
        const char *pattern;
        regex_t regex;
    } known[64];
    for (size_t i = 0; i < COUNT_OF(known); i++) {
        if (known[i].pattern == NULL && regcomp(&known[i].regex, pattern, REG_EXTENDED) == 0)
            known[i].pattern = pattern;
        if (known[i].pattern == pattern)
            return &known[i].regex;
    }
    refuse("cannot compile the pattern %s", pattern);
}

bool matches(const char *text, const char *pattern, const char *parts[MOST_PARTS]) {
    regmatch_t found[MOST_PARTS] = {{0}};
    const regex_t *regex = compiled(pattern);
    const size_t count = parts != NULL ? regex->re_nsub + 1 : 0;
    if (regexec(regex, text, count, found, 0) != 0)
        return false;
    for (size_t i = 0; parts != NULL && i < MOST_PARTS; i++) {
        const size_t length = (size_t)(found[i].rm_eo - found[i].rm_so);
        parts[i] = length > 0 ? first_bytes(text + found[i].rm_so, length) : "";
    }
    return true;
}

const char *lowercase(const char *text) {
    char *copy = format("%s", text);
    for (char *c = copy; *c != '\0'; c++)
        if (*c >= 'A' && *c <= 'Z')
            *c = (char)(*c - 'A' + 'a');
    return copy;
}

const char *printable(const char *text) {
    char *copy = format("%s", text);
    for (char *c = copy; *c != '\0'; c++)
        if ((unsigned char)*c < ' ' || *c == '\177')
            *c = '?';
    return copy;
}

const char *trimmed(const char *text) {
    char *copy = allocate(strlen(text) + 1), *end = copy;
    while (*text != '\0') {
        if (starts_with(text, "\u200B")) { /* it has no width */
            text += 3;
        } else if (starts_with(text, "\u00A0") || starts_with(text, "\u202F")) {
            text += starts_with(text, "\u00A0") ? 2 : 3;
            *end++ = ' ';
        } else {
            *end++ = *text++;
        }
    }
    while (end > copy && strchr(" \t\n", end[-1]) != NULL)
        *--end = '\0';
    return copy + strspn(copy, " \t\n");
}

const char *shell_word(const char *text) {
    return matches(text, "^[-A-Za-z0-9_./+,:@%]*$", NULL)
               ? text
               : format("'%s'", joined(split(text, "'"), "'\\''"));
}
