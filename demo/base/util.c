#include "util.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A message quotes so many bytes of a word, which may end inside a UTF-8 character. */
static void drop_cut_characters(char *text) {
    char *out = text;
    while (*text != '\0') {
        const unsigned lead = (unsigned char)*text;
        const size_t needed = lead < 0xC0 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        size_t length = 1;
        while (length < needed && (text[length] & 0xC0) == 0x80)
            length++;
        if (length == needed)
            out = (char *)memmove(out, text, length) + length;
        text += length;
    }
    *out = '\0';
}

const char *formatted(const char *format, ...) {
    static char texts[2][4096];
    static size_t turn;
    char *text = texts[turn++ % 2];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof *texts, format, arguments);
    va_end(arguments);
    drop_cut_characters(text);
    return text;
}

void die(ExitStatus status, const char *format, ...) {
    char text[4096];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    drop_cut_characters(text);
    fprintf(stderr, "demo: %s\n", text); /* in one write, as children may be dying too */
    exit((int)status);
}

void check_output(void) {
    if (ferror(stdout))
        die(EXIT_BROKE, "cannot write the output: %s", strerror(errno));
}

uint64_t memory_limit = UINT64_MAX;

static _Noreturn void out_of_memory(void) {
    die(EXIT_BROKE, "out of memory: the limit is %llu MiB",
        (unsigned long long)(memory_limit >> 20));
}

void *allocate_zeroed(size_t count, size_t size) {
    void *memory = calloc(count > 0 ? count : 1, size);
    if (memory == NULL)
        out_of_memory();
    return memory;
}

void *reserve(void *array, size_t *capacity, size_t count, size_t size) {
    if (count <= *capacity)
        return array;
    *capacity = count + count / 2 + 16;
    void *grown = *capacity <= SIZE_MAX / size ? realloc(array, *capacity * size) : NULL;
    if (grown == NULL)
        out_of_memory();
    return grown;
}

void buffer_add(Buffer *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const size_t length = (size_t)vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    buffer->text = reserve(buffer->text, &buffer->capacity, buffer->length + length + 1, 1);
    va_start(arguments, format);
    vsnprintf(buffer->text + buffer->length, length + 1, format, arguments);
    va_end(arguments);
    buffer->length += length;
}

void buffer_free(Buffer *buffer) {
    free(buffer->text);
    *buffer = (Buffer){0};
}
