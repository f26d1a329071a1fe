/* The state of the walk through a question's tokens. */
#ifndef WALK_H
#define WALK_H

#include "parts.h"

/* The nouns before a list say what it is of. They hold until the next noun after a full stop, a
 * comma or a list, as in "There are three holes. Their sizes are". */
typedef struct Clause {
    unsigned sides;
    Side nearest, pointed; /* "the following holes" */
    const Token *noun;
    bool is_tight; /* nothing but NOUN_TO_LIST has come since the noun */
    bool is_over, is_carried;
    bool is_cut; /* an unknown word has come since, as in "each hole has a header of" */
} Clause;

/* What has been seen in this sentence. */
typedef struct Seen {
    bool asking, asked; /* at this token; at all. ASKING is harmless only while it asks */
    bool placing;       /* a word of PLACING, which is harmless only beside an `anchor` */
    bool anchor;        /* a list, a strategy, an order, or a word that leads to a list */
    bool in_query;      /* the clause has a word such as "which" or "how" */
    bool one_hole;      /* "a partition", where it is not asking */
    bool strategy, memory, where;
    bool each;     /* or "a", where it is not asking */
    bool contrast; /* "not" or "unlike", after which "fixed" does not count */
    bool invites;  /* "these requests", so that sizes may follow */
    bool picks;    /* "which of these requests" or "the largest request": one size is the answer */
    unsigned stated; /* the sides of its nouns, where it is not asking */
    const Token *stray, *in_use, *holes, *list_end;
} Seen;

#define ALREADY_PLACED "these processes may be in memory already, and ask for nothing"

typedef struct Walk {
    Question *question;
    Sentence sentence;
    Seen seen, before; /* in this sentence, and in the one before */
    Clause clause;
    const Token *count; /* for the next noun */
    bool in_options;
} Walk;

/* nouns.c. The two that read return the token after what they have read. */
size_t nouns_lists_found(const Question *question);
Side nouns_side(const Token *noun);
void nouns_note(Walk *walk, const Token *noun, Side side);
void nouns_note_stray(Walk *walk, const Token *t);
Token *nouns_read_list(Walk *walk, Token *first);
Token *nouns_read_names(Walk *walk, Token *first);

#endif
