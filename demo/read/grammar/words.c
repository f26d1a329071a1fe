#include "words.h"

#include "synonyms.h"

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

char *next_word(char **text, const char *separators) {
    char *word = *text + strspn(*text, separators);
    *text = word + strcspn(word, separators);
    if (**text != '\0')
        *(*text)++ = '\0';
    return *word != '\0' ? word : NULL;
}

bool same_letters(const char *a, const char *b, size_t length) {
    for (size_t i = 0; i < length; i++)
        if (tolower((unsigned char)a[i]) != tolower((unsigned char)b[i]))
            return false;
    return true;
}

size_t start_in(const char *word, size_t length, const char *choices) {
    for (size_t place = 1; *choices != '\0'; place++) {
        size_t choice = 0;
        while (choices[choice] != ' ' && choices[choice] != '\0')
            choice++;
        if (choice == length && same_letters(word, choices, length))
            return place;
        choices += choice + (choices[choice] == ' ');
    }
    return 0;
}

bool word_in(const char *word, const char *choices) {
    return start_in(word, strlen(word), choices);
}

enum { LONGEST_WORD = 20 };

/* The fewest letters to add, drop, change or swap. */
static size_t distance(const char *a, size_t a_length, const char *b, size_t b_length) {
    size_t cost[LONGEST_WORD + 1][LONGEST_WORD + 1];
    for (size_t i = 0; i <= a_length; i++)
        for (size_t j = 0; j <= b_length; j++) {
            size_t least = i + j;
            if (i > 0 && j > 0) {
                const size_t gap =
                    cost[i - 1][j] < cost[i][j - 1] ? cost[i - 1][j] : cost[i][j - 1];
                least = cost[i - 1][j - 1] + (tolower((unsigned char)a[i - 1]) != b[j - 1]);
                least = gap + 1 < least ? gap + 1 : least;
            }
            if (i > 1 && j > 1 && tolower((unsigned char)a[i - 1]) == b[j - 2] &&
                tolower((unsigned char)a[i - 2]) == b[j - 1] && cost[i - 2][j - 2] + 1 < least)
                least = cost[i - 2][j - 2] + 1;
            cost[i][j] = least;
        }
    return cost[a_length][b_length];
}

const char *nearest_word(const char *word, const char *choices) {
    static char nearest[LONGEST_WORD + 1];
    const size_t length = strlen(word);
    size_t least = length < 3 || length > LONGEST_WORD ? 0 : length < 5 ? 2 : length < 8 ? 3 : 4;
    *nearest = '\0';
    for (size_t choice; least > 0 && *choices != '\0';
         choices += choice + (choices[choice] == ' ')) {
        choice = strcspn(choices, " ");
        const size_t cost = distance(word, length, choices, choice);
        if (choice >= 3 && cost < least) {
            least = cost;
            snprintf(nearest, sizeof nearest, "%.*s", (int)choice, choices);
        }
    }
    return *nearest != '\0' ? nearest : NULL;
}

Problem read_strategy(const char *word, int *strategy) {
    static const char *const spellings[] = {STRATEGY_NAMES};
    for (*strategy = FIT_BEST; *strategy <= FIT_NEXT; ++*strategy)
        if (word_in(word, spellings[*strategy]))
            return NULL;
    if (same_letters(word, "buddy", strlen("buddy")))
        return BUDDY_HINT;
    const char *nearest = nearest_word(word, "best worst first next");
    if (nearest != NULL)
        return problem("'%.40s' is not a strategy. Did you mean '%s'?", word, nearest);
    return problem("'%.40s' is not a strategy: use best, worst, first, next or 0 to 3", word);
}

Problem read_choice(const char *word, const char *yes, const char *no, Choice *choice) {
    *choice = word_in(word, yes) ? CHOICE_YES : word_in(word, no) ? CHOICE_NO : CHOICE_AUTO;
    return *choice != CHOICE_AUTO || word_in(word, "auto")
               ? NULL
               : problem("'%.40s' is not %s, %s or auto", word, yes, no);
}

Problem read_count(const char *word, uint64_t *count) {
    char *end;
    errno = 0;
    *count = strtoull(word, &end, 10);
    if (!isdigit((unsigned char)*word) || *end != '\0')
        return problem("'%.40s' is not a whole number", word);
    return errno == ERANGE ? problem("'%.40s' is too large", word) : NULL;
}
