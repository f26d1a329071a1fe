/* The state of the walk through a question's tokens. */
#ifndef WALK_H
#define WALK_H

#include "parts.h"

/* The nouns before a list say whether it gives holes or requests. They stay in force until a new
 * noun follows a full stop, a comma or a list, as in "There are three holes. Their sizes are". */
typedef struct Clause {
    unsigned sides;
    Side nearest, pointed; /* the side of the last noun, and of the one after "following" */
    const Token *noun;
    bool is_tight; /* nothing but NOUN_TO_LIST has come since the noun */
    bool is_over, is_carried;
    bool is_cut; /* an unknown word has come since, as in "each hole has a header of" */
} Clause;

/* What has been seen in this sentence. */
typedef struct Seen {
    bool asking, asked; /* it asks for an answer at this token; it has done so at any token */
    bool placing;       /* a word of PLACING, which is harmless only beside an `anchor` */
    bool anchor;        /* a list, a strategy, an order, or a word such as "following" */
    bool in_query;      /* the clause has a word such as "which" or "how" */
    bool one_hole;      /* "a partition", where it is not asking */
    bool of_job;        /* one job was named since the last word such as "which" or "left" */
    bool strategy, memory, where;
    bool each;     /* "each", "every", "all", "any" or "a", where it is not asking */
    bool contrast; /* "not" or "unlike", after which "fixed" does not count */
    bool invites;  /* "these requests" or "following requests": sizes may come next */
    bool picks;    /* "which of these requests" or "the largest request": one size is the answer */
    unsigned stated; /* the Sides of its nouns, as bits, where it is not asking */
    const Token *stray, *in_use, *holes, *list_end;
} Seen;

#define ALREADY_PLACED "these processes may be in memory already, and ask for nothing"

typedef struct Walk {
    Question *question;
    Sentence sentence;
    Seen seen, before; /* in this sentence, and in the one before */
    Clause clause;
    const Token *count; /* a number such as "five", which counts the next noun */
    bool in_options;
} Walk;

/* nouns.c. The nouns_read functions return the token after what they have read. */
size_t nouns_lists_found(const Question *question);
Side nouns_side(const Token *noun);
void nouns_note(Walk *walk, const Token *noun, Side side);
void nouns_note_stray(Walk *walk, const Token *t);
Token *nouns_read_list(Walk *walk, Token *first);
Token *nouns_read_names(Walk *walk, Token *first);

#endif
