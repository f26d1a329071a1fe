/* The grammar of scripts and exercises. Each rule is one function, under a comment that states it:
 *
 *     "word"  a token    NAME  a list in synonyms.h    [x]  optional    {x}  zero or more times
 *
 * A rule that fails notes the first problem and moves to the end, so its callers need not check. */
#ifndef GRAMMAR_H
#define GRAMMAR_H

#include "tokens.h"

typedef struct Parser {
    Workload *workload;
    bool in_exercise;
    Token verb; /* the statement's first word */
    Token *at;
    const char *fault; /* the place in the text of the first problem, or NULL */
    Buffer error;
} Parser;

static inline bool at_end(const Parser *p) {
    return p->at->kind == TOKEN_END;
}

/* Moves past one of these tokens, if it is next. */
static inline bool take(Parser *p, const char *choices) {
    const bool is_next = token_is(p->at, choices);
    p->at += is_next;
    return is_next;
}

/* Moves past any number of them. False if there are none. */
static inline bool skip(Parser *p, const char *choices) {
    const Token *start = p->at;
    while (take(p, choices))
        continue;
    return p->at > start;
}

/* values.c. parser_fail does nothing if `problem` is NULL. */
void parser_fail(Parser *p, const Token *token, Problem problem);
void parse_end(Parser *p);
Size parse_size(Parser *p);
uint64_t parse_time(Parser *p); /* in hundredths */
int parse_strategy(Parser *p);
Problem size_read(Token **at, Size *size, bool with_decimals);
Problem size_apply_unit(Size *size, int unit);
bool is_last_size(Token *at, Size *size);             /* a size, and then the end */
Problem read_size(const char *word, uint64_t *bytes); /* in a flag */

/* events.c */
void parse_alloc(Parser *p);
void parse_request(Parser *p);
void parse_rq(Parser *p);
void parse_free(Parser *p);
void parse_job(Parser *p);
bool follows_a_name(Token *at); /* would this make sense after a job's name? */

/* items.c: reads a list as pasted from a book. Unless it fails, there is at least one item. */
/* The word between a size and the one before it: none, "to" (or "-"), or "at". */
typedef enum Joint { JOINT_NONE, JOINT_TO, JOINT_AT } Joint;

typedef struct Item {
    Token word, number; /* its name, such as "A" or "Job" "1"; of length 0 if it has none */
    const Token *token; /* of its size */
    Size size;
    Joint joint;
} Item;

typedef struct Items {
    Item *at;
    size_t count, capacity;
} Items;

Items parse_items(Parser *p, bool with_names);

/* lists.c and ranges.c */
void parse_holes(Parser *p);
void parse_requests(Parser *p);
void parse_map(Parser *p);
void parse_times(Parser *p);
void ranges_add(Parser *p, const Items *items);

/* settings.c. The flags use layout_set too. Only in an exercise may the memory exceed MAX_HEAP. */
void parse_setting(Parser *p);
void parse_merge(Parser *p);
void parse_last(Parser *p);
void parse_buddy(Parser *p);
void parse_order(Parser *p);
void parse_resume(Parser *p);
void parse_queue(Parser *p);
void parse_cpus(Parser *p);
Problem layout_set(Layout *layout, const char *setting, uint64_t value, bool is_exercise);

/* statement.c. `text` has no ';' or comment. After a problem, *fault is its place in the text, and
 * a part of the statement may have been added. */
Problem statement_read(Workload *workload, const char *text, const char **fault);

#define NOT_A_SIZE "is not a size: write 4096, 0x1000, 4K or 2M"

/* A token, for a '%.40s' in a message. */
#define QUOTE(token) token_text(token).text

#endif
