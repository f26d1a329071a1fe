/* Finds the numbers in a question that are not sizes: headings, exam marks, pages and numbering. */
#include "parts.h"

static bool is_bare(const Token *t) {
    return t->kind == TOKEN_NUMBER && (token_unit(t + 1) < 0 || t[1].starts_line);
}

static bool after_sentence(const Token *t) {
    return t[-1].kind == TOKEN_END || t[-1].kind == TOKEN_DROPPED || t[-1].kind == TOKEN_MARKER ||
           token_is(t - 1, ". ? !");
}

/* heading = HEADINGS {HEADINGS | "no" | "." | "#" | "-"} NUMBER {("." | "-" | "of") NUMBER}
 * So are "Q:", "Q1", and the number of "9.6 Given" or "7(b) Given" at the start of the text. */
static Token *heading_end(Token *first) {
    const Token stem = token_stem(first);
    if (token_is(first, "q") && token_is(first + 1, ": . )") && first[2].kind == TOKEN_WORD)
        return first + 2;
    Token *t = first + (token_is(first, "task") && first[2].starts_line);
    while (token_is(t, HEADINGS) || (t > first && token_is(t, "no . # -") && t < first + 4))
        t++;
    const Token *text = t + 1 + 2 * (t[1].length == 1 && token_is(t + 2, ") ."));
    while (token_is(text, "(") && text[1].kind == TOKEN_WORD && token_is(text + 2, ")"))
        text += 3;
    const bool before_text =
        token_is_capital(text) && (text->length > 1 || text[1].kind == TOKEN_WORD);
    const bool opens_text =
        t[-1].kind == TOKEN_END && (before_text || (token_is(t + 1, ".") && t->decimals > 0));
    const bool is_one_word = t == first && t->digits > 0 && token_is(&stem, HEADINGS) &&
                             t[1].kind != TOKEN_NUMBER && !token_is(t + 1, "=");
    const bool is_letter = t > first && t->length == 1 && token_is(t + 1, ". : ,");
    if (!is_one_word && !is_letter && !(is_bare(t) && (t > first || opens_text)))
        return first;
    t += 1 + (t->decimals > 0 && is_bare(t + 1) && !t[1].spaced); /* "8.3.2" is two numbers */
    while (is_bare(t + 1) &&
           (token_is(t, "of") || (token_is(t, ". -") && !t->spaced && !t[1].spaced)))
        t += 2;
    return t + token_is(t, token_is(t + 1, HEADINGS) ? "," : ": . )");
}

/* bracketed = ("(" | "[") {NUMBER | "+" | "x" | "=" | "M" | MARKS} (")" | "]")
 * Without the word, "[10M]" is marks only after a sentence, or at the end of a line. */
static Token *bracketed_marks_end(Token *first) {
    bool has_word = false;
    Token *t = first + 1;
    for (; token_is(t, MARKS " + x × * = : m each total") ||
           (t->kind == TOKEN_NUMBER && t[-1].kind != TOKEN_NUMBER);
         t++)
        has_word |= token_is(t, MARKS);
    if (!token_is(t, ") ]") || !(has_word || first[1].kind == TOKEN_NUMBER))
        return first;
    if (has_word ||
        (token_is(first - 1, COUNTS) && sizes_count(first + 1) == sizes_count(first - 1)))
        return t + 1; /* the second is for "five (5)" */
    const bool after_name = token_is_label(first - 1) && first[-2].kind != TOKEN_NUMBER;
    const bool may_be_size = after_name || first[-1].kind == TOKEN_NUMBER ||
                             token_is(first - 1, CONNECTIVES " ) ] " NOUNS " " NEEDS);
    if (t[1].starts_line || (token_is(t + 1, ".") && t[2].starts_line))
        return may_be_size ? first : t + 1;
    const bool is_marker = (token_is(first, "(") && t == first + 2) || t[1].kind == TOKEN_NUMBER;
    return after_sentence(first) && !is_marker ? t + 1 : first;
}

/* marks = NUMBER MARKS | MARKS ":" NUMBER | bracketed */
static Token *marks_end(Token *first) {
    if (first->kind == TOKEN_NUMBER && token_is(first + 1, MARKS) && !token_is(first + 1, "%"))
        return first + 2;
    if (token_is(first, MARKS) && token_is(first + 1, ":") && is_bare(first + 2))
        return first + 3;
    return token_is(first, "( [") ? bracketed_marks_end(first) : first;
}

/* A number alone on its line, which no list can end or go on with. */
static bool is_page_number(const Token *t) {
    return token_is_whole(t) && t->starts_line && t[1].starts_line && token_unit(t + 1) < 0 &&
           t[1].kind != TOKEN_NUMBER && !token_is(t + 1, ", ; and & .") &&
           (after_sentence(t) || token_unit(t - 1) >= 0 ||
            (t[-1].kind == TOKEN_WORD && t[1].kind == TOKEN_WORD &&
             !token_is(t - 1, CONNECTIVES " " NOUNS " " NEEDS) && !token_is_label(t - 1)));
}

static Token *next_row(Token *t) {
    for (t++; !t->starts_line;)
        t++;
    return t + token_is(t, "|");
}

/* "| 1 | 2 | 3 |" over a row of sizes. */
static Token *column_numbers_end(Token *first) {
    Token *t = first;
    for (uint64_t number = 1;
         token_is_whole(t) && t->number.bytes == number && (t == first || !t->starts_line);
         number++)
        t += 1 + (token_is(t + 1, "| &") && !t[1].starts_line);
    const Token *row = t + token_is(t, "|");
    return t > first + 2 && t->starts_line &&
                   (token_is(row, SIZES " " MEMORY) || token_is(row + 1, SIZES))
               ? t
               : first;
}

/* The first cell of a row, with a size or a name after it. */
static bool may_number_row(const Token *t) {
    const Token *cell = t + 1 + token_is(t + 1, "| &");
    return token_is_whole(t) && (t->starts_line || (token_is(t - 1, "|") && t[-1].starts_line)) &&
           !t[1].starts_line && !cell->starts_line && is_bare(t) &&
           (cell->kind == TOKEN_NUMBER || token_is_label(cell));
}

static bool starts_rows(Token *t) {
    return t->number.bytes <= 1 && may_number_row(next_row(t)) &&
           next_row(t)->number.bytes == t->number.bytes + 1;
}

static uint64_t ordinal(const Token *t) {
    const size_t roman = start_in(t->text, (size_t)t->length, "i ii iii iv v vi vii viii");
    if (roman > 0)
        return ROMAN + roman;
    if (token_is_whole(t))
        return t->digits <= 2 ? ARABIC + t->number.bytes : 0;
    if (!token_is_label(t) || t->length > 1)
        return 0;
    return token_is_capital(t) ? CAPITAL + 1 + (uint64_t)(*t->text - 'A')
                               : SMALL + 1 + (uint64_t)(*t->text - 'a');
}

typedef struct Numbering {
    const Token *last[ROMAN / SERIES + 1];
    int depth; /* of brackets */
} Numbering;

static bool starts_item(const Token *t) {
    return t->kind == TOKEN_NUMBER || token_is(t, FITS) || (token_is_label(t) && t->length > 1);
}

/* "2." and "2:" are markers where no list of sizes can end with that 2. */
static bool is_plain_marker(const Token *label, const Token *same_series) {
    const bool like_last =
        same_series != NULL && starts_item(label + 2) && starts_item(same_series + 2);
    const bool opens = after_sentence(label) || token_is(label - 1, ":") ||
                       (label->starts_line && !token_is(label - 1, CONNECTIVES));
    if (token_is(label + 1, ":"))
        return label->kind == TOKEN_NUMBER && (like_last || opens || label[2].kind == TOKEN_NUMBER);
    const bool is_small = label->kind == TOKEN_WORD && !token_is_capital(label);
    return token_is(label + 1, ".") &&
           (opens || like_last || is_small || (label->starts_line && starts_item(label + 2)));
}

/* marker = "(" label ")" | label (")" | "." | ":") | a row's number
 * It starts a sentence or a series, or goes on with one. Returns its end, and sets its number. */
static Token *marker_end(const Numbering *numbering, Token *first, uint64_t *number) {
    Token *label = first + token_is(first, "( [");
    *number = ordinal(label);
    const Token *last = numbering->last[*number / SERIES];
    const bool goes_on = last != NULL && last->number.bytes + 1 == *number;
    if (*number == 0 ||
        (!first->spaced && first[-1].kind != TOKEN_SIGN && first[-1].kind != TOKEN_DROPPED))
        return first;
    if (may_number_row(first) && (goes_on || starts_rows(first)))
        return first + 1 + token_is(first + 1, "| &");
    const bool is_expected = goes_on || *number % SERIES == 1 || after_sentence(first);
    const bool is_name = token_is(first - 1, ONE_HOLE " " ONE_REQUEST " #") && !first->starts_line;
    if (!is_expected || is_name || label[1].spaced)
        return first;
    if (label == first && token_is(label + 1, ".") && token_is(label + 2, ")") &&
        numbering->depth == 0)
        return label + 3; /* "7.)" */
    bool is_marker;
    if (label > first) /* but not in "P1 (2)" */
        is_marker = token_is(label + 1, ") ]") &&
                    (first->starts_line || !token_is_label(first - 1) || token_unit(first - 1) > 0);
    else if (token_is(label + 1, ") ]")) /* but not in "(5, 2)" */
        is_marker = numbering->depth == 0;
    else
        is_marker = label[2].spaced && is_plain_marker(label, goes_on ? last : NULL);
    return is_marker ? label + 2 : first;
}

/* "32,768" becomes one number. In a list it is refused, as it may be two sizes. */
static Token *join_thousands(Token *t) {
    Token *end = t + 1;
    if (t->digits < 3 || t[2].number.bytes < 100 || (t->spaced && token_unit(t + 3) >= 0))
        for (; token_is_whole(t) && token_is(end, ",") && token_is_whole(end + 1) &&
               end[1].digits == 3 && !end[1].spaced;
             end += 2) {
            t->number.bytes = 1000 * t->number.bytes + end[1].number.bytes;
            t->length = (int)(end[1].text - t->text) + end[1].length;
        }
    tokens_drop(t + 1, end);
    return end;
}

void marks_find(Token *first) {
    Numbering numbering = {0};
    for (Token *t = first, *end; t->kind != TOKEN_END; t = end) {
        uint64_t number = BULLET;
        const bool may_head = t->starts_line || after_sentence(t) || token_is(t - 1, "# ( [") ||
                              (token_is(t - 1, "from in of") && token_is(t, HEADINGS));
        const bool is_bullet = t->starts_line && token_is(t, "- * +") && t[1].spaced;
        end = may_head ? heading_end(t) : t;
        end = end > t ? end : marks_end(t);
        end = end > t ? end : column_numbers_end(t);
        end = end > t ? end : t + is_page_number(t);
        if (end > t) {
            tokens_drop(t, end);
        } else if ((end = is_bullet ? t + 1 : marker_end(&numbering, t, &number)) > t) {
            tokens_drop(t + 1, end);
            *t = (Token){TOKEN_MARKER, .text = t->text, .number.bytes = number, .spaced = true,
                         .starts_line = t->starts_line};
            numbering.last[number / SERIES] = t;
        } else {
            numbering.depth += token_is(t, "( [") - (numbering.depth > 0 && token_is(t, ") ]"));
            end = join_thousands(t);
        }
    }
    tokens_sweep(first);
}
