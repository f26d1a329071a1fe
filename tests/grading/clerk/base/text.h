/* Memory, strings and lists. Memory stays allocated until free_everything is called. If it runs
 * out, the program exits, so no caller has to check for NULL. */
#ifndef CLERK_TEXT_H
#define CLERK_TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))
#define PRINTF_LIKE(position) __attribute__((format(printf, position, (position) + 1)))

/* An index that means "not found" or "there is none". */
#define NONE SIZE_MAX

/* What a function that can refuse its input returns: NULL, or the cause in words. */
typedef const char *Problem;

/* Prints "grade: ..." on stderr, and exits with 2. */
PRINTF_LIKE(1) _Noreturn void refuse(const char *pattern, ...);

void *allocate(size_t bytes); /* zeroed */
void free_everything(void);

/* Returns `array`, or a larger copy, with room for one more item. The array's capacity is worked
 * out from `count`, so only this function may allocate the array. */
void *grown(void *array, size_t count, size_t size);

/* Adds to a list: any struct with an array `at` and a `count`. */
#define APPEND(list, ...)                                                                          \
    do {                                                                                           \
        (list).at = grown((list).at, (list).count, sizeof(list).at[0]);                            \
        (list).at[(list).count] = __VA_ARGS__;                                                     \
        (list).count++;                                                                            \
    } while (false)

typedef struct Strings {
    const char **at;
    size_t count;
} Strings;

typedef struct Numbers {
    size_t *at;
    size_t count;
} Numbers;

void append_once(Strings *strings, const char *text);
const char *joined(Strings strings, const char *separator);

/* Bytes that grow, with a zero byte after them. A zeroed Buffer is empty. */
typedef struct Buffer {
    char *bytes;
    size_t length, room;
} Buffer;

PRINTF_LIKE(2) void add(Buffer *buffer, const char *pattern, ...);
void add_bytes(Buffer *buffer, const char *bytes, size_t count);
const char *text_of(Buffer buffer);

PRINTF_LIKE(1) char *format(const char *pattern, ...);
char *first_bytes(const char *text, size_t count);

/* The pieces between any of these characters. Empty ones count. */
Strings split(const char *text, const char *separators);

bool equal(const char *a, const char *b);
bool starts_with(const char *text, const char *start);
bool ends_with(const char *text, const char *end);

/* Whether `text` is one of the `choices`, which bars separate. */
bool is_one_of(const char *text, const char *choices);

enum { MOST_PARTS = 10 };
/* Whether `text` matches an extended regular expression, which must be a string literal. Unless
 * `parts` is NULL, parts[1], parts[2]... get the text of each group. */
bool matches(const char *text, const char *pattern, const char *parts[MOST_PARTS]);

const char *lowercase(const char *text); /* ASCII letters only */
const char *printable(const char *text); /* with ? for each control character */

/* In quotation marks, if a shell needs them. */
const char *shell_word(const char *text);

/* Without the spaces around it. A no-break space is a space. */
const char *trimmed(const char *text);

#endif
