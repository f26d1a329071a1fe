#include "words.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

char *next_word(char **text, const char *separators) {
    char *word = *text + strspn(*text, separators);
    *text = word + strcspn(word, separators);
    if (**text != '\0')
        *(*text)++ = '\0';
    return *word != '\0' ? word : NULL;
}

static bool prefix_in(const char *word, size_t length, const char *choices) {
    while (*choices != '\0') {
        const size_t choice = strcspn(choices, " ");
        if (choice == length && strncasecmp(word, choices, length) == 0)
            return true;
        choices += choice + (choices[choice] == ' ');
    }
    return false;
}

bool word_in(const char *word, const char *choices) {
    return prefix_in(word, strlen(word), choices);
}

/* The power of two that a unit stands for, or -1. */
static int unit_shift(const char *unit, size_t length) {
    static const char *const units[] = {"b byte bytes", "k kb kib", "m mb mib", "g gb gib"};
    for (size_t i = 0; i < COUNT_OF(units); i++)
        if (prefix_in(unit, length, units[i]))
            return 10 * (int)i;
    return -1;
}

Problem read_count(const char *word, uint64_t *count) {
    char *end;
    errno = 0;
    *count = strtoull(word, &end, 10);
    if (!isdigit((unsigned char)*word) || *end != '\0')
        return problem("'%.40s' is not a whole number", word);
    return errno == ERANGE ? problem("'%.40s' is too large", word) : NULL;
}

Problem read_size(const char *word, uint64_t *size) {
    char *end;
    errno = 0;
    *size = strtoull(word, &end, strncasecmp(word, "0x", 2) == 0 ? 16 : 10);
    if (*word == '-')
        return problem("'%.40s' is not a size: it cannot be negative", word);
    if (isdigit((unsigned char)*word) && (*end == ',' || *end == '.'))
        return problem("'%.40s' is ambiguous: write a whole number with no '%c', as in 1536", word,
                       *end);
    end += strspn(end, " ");
    const int shift = *end == '\0' ? 0 : unit_shift(end, strlen(end));
    if (!isdigit((unsigned char)*word) || shift < 0)
        return problem("'%.40s' is not a size: write 4096, 0x1000, 4K or 2M", word);
    if (errno == ERANGE || *size > UINT64_MAX >> shift)
        return problem("'%.40s' is too large a size", word);
    *size <<= shift;
    return NULL;
}

Problem read_next_size(char **text, uint64_t *size) {
    char *word = *text + strspn(*text, " ");
    char *end = word + strcspn(word, " ");
    char *unit = end + strspn(end, " ");
    if (*word == '\0')
        return "the size is missing";
    if (unit[0] == '0' && strspn(unit, "0123456789") == 3)
        return problem("'%.*s' is ambiguous: write a number with no spaces in it",
                       (int)(unit + 3 - word), word);
    if (unit_shift(unit, strcspn(unit, " ")) >= 0)
        end = unit + strcspn(unit, " ");
    *text = end + (*end != '\0');
    *end = '\0';
    return read_size(word, size);
}

Problem read_strategy(const char *word, int *strategy) {
    static const char *const spellings[] = {
        "0 best bf best-fit best_fit bestfit", "1 worst wf worst-fit worst_fit worstfit",
        "2 first ff first-fit first_fit firstfit", "3 next nf next-fit next_fit nextfit"};
    for (*strategy = BEST_FIT; *strategy <= NEXT_FIT; ++*strategy)
        if (word_in(word, spellings[*strategy]))
            return NULL;
    return problem("'%.40s' is not a strategy: use best, worst, first, next or 0 to 3", word);
}

Problem set_heap_setting(MyHeapOptions *options, const char *setting, uint64_t value) {
    if (value > MY_HEAP_MAX_SIZE)
        return problem("%s is %" PRIu64 ", but a heap holds at most %zu bytes", setting, value,
                       MY_HEAP_MAX_SIZE);
    if (word_in(setting, "header"))
        options->header = value == 0 ? MY_HEAP_NO_HEADER : (size_t)value;
    else if (value == 0)
        return problem("%s must be at least 1", setting);
    else if (word_in(setting, "heap"))
        options->size = (size_t)value;
    else if (word_in(setting, "max-heap"))
        options->max_size = (size_t)value;
    else if (word_in(setting, "align"))
        options->align = (size_t)value;
    else
        options->min_split = (size_t)value;
    return NULL;
}
