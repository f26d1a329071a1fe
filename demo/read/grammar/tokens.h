/* Text is cut into tokens once, and the grammar's rules then work on the tokens.
 *
 *     alloc  P1 = 1.5K,      WORD  WORD  SIGN  NUMBER  WORD  SIGN
 *
 * A token points into the text, which gives its place. It knows whether a space comes before it, so
 * that a name such as "x,y" can be put together again. */
#ifndef TOKENS_H
#define TOKENS_H

#include "../../model/workload.h"
#include "synonyms.h"
#include "words.h"

typedef enum TokenKind {
    TOKEN_END,
    TOKEN_WORD,
    TOKEN_NUMBER,
    TOKEN_SIGN,
    TOKEN_MARKER, /* in a question: "(a)", "2." or a bullet */
    TOKEN_DROPPED /* marked for tokens_sweep to remove */
} TokenKind;

typedef struct Token {
    TokenKind kind;
    int length;
    const char *text;
    Size number;
    int digits, decimals; /* digits before and after the point; in a word, digits at its end */
    bool too_large, spaced, starts_line, after_blank_line;
} Token;

/* A rule may look this many tokens before the first or past the last. It finds TOKEN_ENDs. */
enum { TOKEN_MARGIN = 4 };

Token *tokens_cut(const char *text); /* returns the first */
void tokens_free(Token *first);

/* Takes the dropped tokens out, from here on. Each leaves a space. */
void tokens_sweep(Token *from);
void tokens_drop(Token *from, const Token *end);

/* Joins the tokens from *at up to a space or one of the signs `stops`, and moves past them. */
Token tokens_word(Token **at, const char *stops);
Token token_word(Token *at, const char *stops); /* as tokens_word, but `at` stays */

/* The token is one of the space-separated `choices`. */
bool token_is(const Token *token, const char *choices);
int token_unit(const Token *token);        /* the power of two that it stands for, or -1 */
bool token_is_whole(const Token *token);   /* decimal digits alone */
bool token_is_label(const Token *token);   /* a name such as "B" or "P1" */
bool token_is_capital(const Token *token); /* in its first letter */
Token token_stem(const Token *token);      /* "Job" of "Job12" */

typedef struct Text {
    char text[MAX_NAME_BYTES + 2]; /* one byte extra, so that a name that is too long is noticed */
} Text;

Text token_text(const Token *token);
Text token_joined(const Token *word, const Token *number); /* "Job1" of "Job 1" */

#endif
