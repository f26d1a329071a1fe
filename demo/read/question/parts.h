/* What the stages of reading a question share. */
#ifndef QUESTION_PARTS_H
#define QUESTION_PARTS_H

#include "../grammar/grammar.h"
#include "vocabulary.h"

#define WITH_A_FREE "memory 1000K; alloc A 200K; alloc B 350K; free A; alloc C 120K"

/* A marker numbers an item. Its value is its series plus its position: "(b)" is SMALL + 2. */
enum { BULLET = 0, ARABIC = 100, SMALL = 200, CAPITAL = 300, ROMAN = 400, SERIES = 100 };

/* Whether a list gives holes or requests. NONE: no noun says. EITHER: the nouns allow both. */
typedef enum Side { SIDE_NONE, SIDE_HOLES, SIDE_REQUESTS, SIDE_EITHER } Side;

typedef struct Entry {
    Token *number;
    Token unit; /* its length is 0 if the size has no unit */
    char name[16];
    bool is_bracketed;
    Side side; /* by the noun in its name, as in "Job 1" */
} Entry;

typedef struct List {
    Entry *at;
    size_t count, capacity;
} List;

typedef struct Sentence {
    Token *first, *end;
    bool is_unread;
    bool is_used; /* part of it went into the resulting statements */
} Sentence;

/* What the question says of the holes, or of the requests. */
typedef struct Facts {
    List sizes, names; /* `names` are listed apart from the sizes: "P1 and P2 need 5K and 9K" */
    const Token *unit; /* as in "(in MB)" */
    const Token *count, *noun; /* as in "five partitions" */
} Facts;

typedef struct Question {
    Sentence *sentences;
    size_t count, capacity;
    Facts of[SIDE_EITHER + 1];
    const Token *fixed, *variable;
    bool says_partitions, resumes_after; /* "blocks" may be partitions too */
    Size total;                          /* of the memory */
    size_t total_sentence;
    const Token *fault; /* the token of the first reason to refuse the question, or NULL */
    Buffer cause;
    const char *example; /* of the kind of exercise that the question speaks of; or NULL */
} Question;

#define REFUSE(question, token, ...) question_doubt(question, token, problem(__VA_ARGS__))

static inline void question_doubt(Question *question, const Token *token, Problem cause) {
    if (question->fault != NULL || cause == NULL)
        return;
    question->fault = token;
    buffer_add(&question->cause, "%s", cause);
}

/* markup.c: returns the text without markup, and fills `origins` with each byte's old offset. */
Buffer markup_strip(const char *text, size_t *origins);

/* marks.c: drops headings, marks and page numbers, and makes each "(a)" a TOKEN_MARKER. */
void marks_find(Token *first);

/* sizes.c. Each returns the token after what it has read, which is `at` if that is nothing. */
Token *sizes_read_name(Token *at, Entry *entry);
Token *sizes_read_list(Question *question, Token *at, List *list);
uint64_t sizes_count(const Token *at); /* the number that "five" or "5" stands for, or 0 */
void list_add(List *list, Entry entry);

/* prose.c */
typedef enum Effect { HARMLESS, IN_ORDER, STRATEGY, FIXED, VARIABLE, RESUME } Effect;
Token *prose_read_phrase(Token *at, Effect *effect);
Token *prose_sentence_end(Token *first);
bool prose_is_option(Token *first, const Token *end);
bool prose_check_topic(Question *question, Token *at); /* true if it refuses the question */

/* sentences.c */
void sentences_read(Question *question, Token *first);

#endif
