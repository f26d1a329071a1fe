/* Reads a list of sizes in a question. It stops at the first token that may not belong to it. */
#include "parts.h"

#include <stdio.h>

void list_add(List *list, Entry entry) {
    list->at = reserve(list->at, &list->capacity, list->count + 1, sizeof entry);
    list->at[list->count++] = entry;
}

/* "A memory of", "A 20 MB memory" and "I have" start with no name. */
static bool is_article(const Token *t) {
    if (t[1].kind == TOKEN_NUMBER)
        return token_is(t, "a") && !t[1].starts_line && token_unit(t + 2) >= 0 &&
               !t[3].starts_line && token_is(t + 3, NOUNS " " MEMORY " main physical");
    return token_is(t, "a i") && t[1].kind == TOKEN_WORD &&
           !(t[1].starts_line && token_is_capital(t + 1)) && !token_is_label(t + 1) &&
           (token_is(t, "i") || !token_is(t + 1, NEEDS " and of is with requests asks arrives"));
}

/* "P1", "B2", "Job1" or "Prog1". But "K50" and "MB5" may be sizes. */
static bool is_numbered_name(const Token *t) {
    const Token stem = token_stem(t);
    if (token_unit(&stem) >= 0)
        return t->length == 2 && !token_is(&stem, "k");
    return stem.length == 1 || token_is(&stem, ONE_HOLE " " ONE_REQUEST) ||
           (token_is_capital(t) && t->length < 10);
}

/* name = [noun] ("P1" | "A") | (noun ["#"] | "#") NUMBER */
Token *sizes_read_name(Token *at, Entry *entry) {
    const Token glued = token_stem(at);
    const bool has_noun = token_is(at, ONE_HOLE " " ONE_REQUEST) && !at[1].starts_line;
    Token *t = at + has_noun;
    const bool has_hash = token_is(t, "#");
    t += has_hash;
    const bool is_number =
        (has_noun || has_hash) && token_is_whole(t) && (token_unit(t + 1) < 0 || t[1].starts_line);
    const bool is_letter = t->length == 1 && (has_noun ? token_is_capital(t) || !token_is(t, "a")
                                                       : token_is_capital(t) && !is_article(t));
    const bool is_numbered = t->digits > 0 && is_numbered_name(t);
    if (t->digits > 2 || !(is_number || (token_is_label(t) && (is_letter || is_numbered))))
        return at;
    const int noun_length = !is_number ? 0 : has_noun ? at->length : 1;
    snprintf(entry->name, sizeof entry->name, "%.*s%.*s", noun_length, has_noun ? at->text : "P",
             t->length, t->text);
    entry->side = token_is(&glued, ONE_HOLE)      ? SIDE_HOLES
                  : token_is(&glued, ONE_REQUEST) ? SIDE_REQUESTS
                                                  : SIDE_NONE;
    entry->number = t;
    return t + 1;
}

uint64_t sizes_count(const Token *at) {
    const size_t place = start_in(at->text, (size_t)at->length, COUNTS);
    return place > 0 ? place + 1 : token_is_whole(at) ? at->number.bytes : 0;
}

/* "3 processes" is a count, and no size. But not in "holes: 9, 3 processes: 2". */
static bool is_count(const Token *t) {
    const Token *noun = t + 1;
    while (token_is(noun, ADJECTIVES " placement allocation"))
        noun++;
    return sizes_count(t) > 0 && !t[1].starts_line && token_is(noun, NOUNS " " METHODS) &&
           !(token_is(noun + 1, ":") && (t[-1].kind == TOKEN_NUMBER || token_is(t - 1, ", and")));
}

/* entry = "(" size ")" | [name {NAME_TO_SIZE}] size ["words"] ["(" name ")" | "for" name] */
static Token *read_entry(Question *question, Token *at, Entry *entry) {
    *entry = (Entry){0};
    if (token_is(at, "( [") && at[1].kind == TOKEN_NUMBER && token_unit(at + 2) >= 0 &&
        token_is(at + 3, ") ]")) {
        read_entry(question, at + 1, entry);
        entry->is_bracketed = true;
        return at + 4;
    }
    Token *t = sizes_read_name(at, entry);
    bool in_bracket = false;
    for (; t > at && token_is(t, NAME_TO_SIZE) && !(token_is_capital(t) && t->length == 1); t++)
        in_bracket |= token_is(t, "(");
    if (t->kind != TOKEN_NUMBER || is_count(t))
        return at;
    Size size;
    entry->number = t;
    question_doubt(question, entry->number, size_read(&t, &size, true));
    if (token_is(entry->number - 1, "-") && entry->number == at && !at->spaced && at[-1].spaced)
        question_doubt(question, at - 1, "a size cannot be negative");
    t += t == entry->number;
    /* In "A 100 B 200", B is the next name. */
    const bool is_lettered = *entry->name != '\0' && entry->name[1] == '\0';
    if (is_lettered && t == entry->number + 2 && token_is(t - 1, "b") && t[-1].spaced &&
        !t->starts_line && (t->kind == TOKEN_NUMBER || token_is(t, "= : ( |")))
        t--;
    if (t > entry->number + 1)
        entry->unit = entry->number[1 + token_is(entry->number + 1, "-")];
    t += token_is(t, "words units");
    t += in_bracket && token_is(t, ")");
    Entry named = *entry;
    Token *after =
        *entry->name == '\0' && token_is(t, "( for") ? sizes_read_name(t + 1, &named) : t + 1;
    if (after == t + 1 || token_is(t, "(") != token_is(after, ")"))
        return t;
    snprintf(entry->name, sizeof entry->name, "%s", named.name);
    return after + token_is(after, ")");
}

/* How the entries of a list are set apart. Some mixtures may be columns, or counts. */
typedef struct Gaps {
    size_t in_line, between_lines, blank_lines, commas, ands, tight;
    const Token *suspect;
} Gaps;

static void note_gap(Question *question, Gaps *gaps, const Entry *last, const Token *from,
                     const Entry *next) {
    const Token *number = next->number;
    bool has_word = false;
    bool breaks = number->starts_line;
    for (const Token *t = from; t < number; t++) {
        has_word |= !token_is(t, "|");
        breaks |= t->starts_line;
        gaps->commas += token_is(t, ",") && t[1].spaced;
        gaps->ands += token_is(t, "and");
    }
    gaps->between_lines += breaks && !has_word;
    gaps->blank_lines += number->after_blank_line && !has_word;
    gaps->in_line += !breaks;
    if ((number == from && !breaks && gaps->ands > 0) ||
        (gaps->blank_lines > 0 && gaps->blank_lines < gaps->between_lines))
        REFUSE(question, number, "'%.20s' may be no part of the list before it", QUOTE(number));
    if (gaps->between_lines > 0 && gaps->in_line > 0)
        question_doubt(
            question, number,
            "the sizes stand in rows and columns, and it is not clear which belong together");
    const bool by_comma = number == from + 1 && token_is(from, ",") && !number->spaced;
    if (last->unit.length == 0 && !breaks &&
        ((by_comma && number->digits == 3) || number == from)) {
        gaps->suspect = last->number;
        gaps->tight++;
    }
}

/* list = entry {{SEPARATORS} entry} | entry {{SEPARATORS | "."} the next marker entry}
 * An entry that has its own noun, as "Job 1" has, is a list of its own. */
Token *sizes_read_list(Question *question, Token *at, List *list) {
    Entry entry;
    Gaps gaps = {0};
    const Token *marker = at[-1].kind == TOKEN_MARKER ? at - 1 : NULL;
    Token *end = at;
    for (Token *t = at, *after; (after = read_entry(question, t, &entry)) > t;) {
        if (list->count > 0 &&
            (entry.side != SIDE_NONE || entry.is_bracketed != list->at->is_bracketed ||
             (*entry.name == '\0') != (*list->at->name == '\0')))
            break;
        if (list->count > 0)
            note_gap(question, &gaps, &list->at[list->count - 1], end, &entry);
        list_add(list, entry);
        for (t = end = after;
             token_is(t, SEPARATORS) || (token_is(t, ".") && t[1].kind == TOKEN_MARKER);)
            t++;
        const bool goes_on =
            t->kind == TOKEN_MARKER && marker != NULL &&
            t->number.bytes == marker->number.bytes + (marker->number.bytes != BULLET);
        /* The list is over after "1, 2 and 3", and at the ';' of "1, 2; 3". */
        const bool was_last = token_is(end, ";") ? gaps.commas > 0 && t->kind != TOKEN_MARKER
                                                 : gaps.ands > 0 && gaps.commas > 0 &&
                                                       !token_is(t - 1, "then finally by");
        if (entry.side != SIDE_NONE || (was_last && !goes_on))
            break;
        if (is_count(t) && t[2].kind != TOKEN_WORD &&
            !token_is(t + 2, "( :")) /* "3, 4 and 2 blocks." */
            REFUSE(question, t, "'%.20s' may be a size or a count", QUOTE(t));
        marker = goes_on ? t++ : NULL;
    }
    /* "3 100K holes" and "1 500, 2 300" */
    const bool has_unit = list->count > 0 && list->at[list->count - 1].unit.length > 0;
    if (gaps.tight > 0 && (list->count == 2 ? has_unit
                                            : 2 * gaps.tight == list->count ||
                                                  (gaps.commas > 0 && gaps.suspect[1].spaced)))
        REFUSE(question, gaps.suspect,
               "'%.20s' may be a size, a count or a part of the next number", QUOTE(gaps.suspect));
    return end;
}
