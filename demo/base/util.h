/* Error messages, exits, and allocation that exits instead of returning NULL. */
#ifndef UTIL_H
#define UTIL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define PRINTF_LIKE(position) __attribute__((format(printf, position, (position) + 1)))

typedef enum ExitStatus { EXIT_RAN = 0, EXIT_BROKE = 1, EXIT_BAD_INPUT = 2 } ExitStatus;

typedef enum Choice { CHOICE_AUTO, CHOICE_YES, CHOICE_NO } Choice;

/* What a function that can refuse its input returns: NULL, or the cause in words. */
typedef const char *Problem;

/* Formats like printf. It uses two static buffers in turn, so a result survives one more call. */
PRINTF_LIKE(1) const char *formatted(const char *format, ...);

/* The same, for text that is a Problem. */
#define problem(...) formatted(__VA_ARGS__)

/* Prints "demo: ..." on stderr and exits. */
PRINTF_LIKE(2) _Noreturn void die(ExitStatus status, const char *format, ...);

/* Exits if anything written to stdout was lost. */
void check_output(void);

void *allocate_zeroed(size_t count, size_t size);

/* Returns `array` with room for `count` items. */
void *reserve(void *array, size_t *capacity, size_t count, size_t size);

/* The bytes of memory that this process may use. It is UINT64_MAX until main sets it. */
extern uint64_t memory_limit;

/* Text that grows. A zeroed Buffer is empty, and its text is NULL. */
typedef struct Buffer {
    char *text;
    size_t length, capacity;
} Buffer;

PRINTF_LIKE(2) void buffer_add(Buffer *buffer, const char *format, ...);
void buffer_free(Buffer *buffer);

#endif
