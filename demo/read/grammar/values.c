/* The rules for single values: sizes, times and strategies. */
#include "grammar.h"
#include "words.h"

#include <string.h>

void parser_fail(Parser *p, const Token *token, Problem problem) {
    if (problem == NULL)
        return;
    if (p->fault == NULL) {
        p->fault = token->text;
        buffer_add(&p->error, "%s", problem);
    }
    while (!at_end(p))
        p->at++;
}

void parse_end(Parser *p) {
    const Token word = token_word(p->at, "");
    if (!at_end(p))
        parser_fail(p, &word,
                    problem("unexpected '%.40s': put each step on a line of its own, or use ';'",
                            QUOTE(&word)));
}

Problem size_apply_unit(Size *size, int unit) {
    if (size->bytes > UINT64_MAX >> unit)
        return problem("'%s' is too large a size",
                       figure_decimal(size->bytes, size->hundredths).text);
    const uint64_t part = (uint64_t)size->hundredths << unit;
    size->bytes = (size->bytes << unit) + part / 100;
    size->hundredths = (uint8_t)(part % 100);
    size->unit = unit;
    size->has_unit = true;
    return NULL;
}

static Problem about_word(Token *at, const char *complaint) {
    const Token word = token_word(at, "");
    return problem("'%.40s' %s", QUOTE(&word), complaint);
}

/* size = NUMBER [["-"] SIZE_UNIT] ["bytes"]
 * Three decimals are refused, because "1.024" may mean a thousand. */
Problem size_read(Token **at, Size *size, bool with_decimals) {
    Token *number = *at;
    Token *unit = number + 1;
    *size = number->number;
    if (number->kind == TOKEN_END)
        return "the size is missing";
    if (number->kind != TOKEN_NUMBER)
        return about_word(number, token_is(number, "-") ? "is not a size: it cannot be negative"
                                                        : NOT_A_SIZE);
    if (unit->kind == TOKEN_NUMBER && unit->digits == 3 && unit->number.bytes < 100)
        return problem("'%.40s %.3s' is ambiguous: write a number with no spaces in it",
                       QUOTE(number), unit->text);
    if (number->decimals > (with_decimals ? 2 : 0))
        return about_word(
            number, with_decimals
                        ? "is ambiguous: write a thousand as 1000, and at most two decimals"
                        : "is ambiguous: write a whole number with no '.', as in 1536K for 1.5M");
    unit += token_is(unit, "-") && !unit->spaced && !unit[1].spaced;
    const bool starts_name = unit->spaced && !unit[1].spaced && token_is(unit + 1, "- _ + / '");
    const int shift = starts_name ? -1 : token_unit(unit);
    *at = shift >= 0 ? unit + 1 : number + 1;
    *at += token_is(*at, "byte bytes");
    if (number->too_large || (shift >= 0 && size_apply_unit(size, shift) != NULL))
        return about_word(number, "is too large a size");
    return NULL;
}

/* In a statement, a size ends at a space. */
Size parse_size(Parser *p) {
    Token *number = p->at;
    Size size;
    parser_fail(p, number, size_read(&p->at, &size, p->in_exercise));
    if (!p->at->spaced)
        parser_fail(p, number,
                    about_word(number, p->at == number + 1 && token_is(p->at, ",")
                                           ? "is ambiguous: write a number with no ',', as in 1536"
                                           : NOT_A_SIZE));
    return size;
}

bool is_last_size(Token *at, Size *size) {
    return at->kind == TOKEN_NUMBER && size_read(&at, size, true) == NULL && at->kind == TOKEN_END;
}

Problem read_size(const char *word, uint64_t *bytes) {
    Token *first = tokens_cut(word);
    Parser parser = {.at = first};
    *bytes = parse_size(&parser).bytes;
    const Problem error = parser.fault != NULL ? problem("%s", parser.error.text)
                          : at_end(&parser)    ? NULL
                                               : problem("'%.40s' " NOT_A_SIZE, word);
    buffer_free(&parser.error);
    tokens_free(first);
    return error;
}

/* time = NUMBER [TIME_UNIT] {"time" | "units"}
 * All times must have the same unit. */
uint64_t parse_time(Parser *p) {
    static const char *const units[] = {TIME_UNITS};
    Token *number = p->at;
    uint8_t *unit = &p->workload->so_far.time_unit;
    if (number->kind != TOKEN_NUMBER || number->number.is_hex || number->decimals > 2)
        parser_fail(p, number,
                    at_end(p)
                        ? "the time is missing, as in 'alloc A 20K at 0 for 3'"
                        : about_word(number, "is not a time: write a number such as 3 or 0.25"));
    else if (token_is(++p->at, ":") && !p->at->spaced)
        parser_fail(p, number,
                    about_word(number, "is a clock time: count minutes from the start instead"));
    else if (number->number.bytes > MAX_TIME)
        parser_fail(p, number, problem("a time must be at most %d", MAX_TIME));
    for (size_t i = 1; i <= COUNT_OF(units); i++) {
        if (!take(p, units[i - 1]))
            continue;
        if (*unit != 0 && *unit != i)
            parser_fail(p, number, "the times are in different units: write them all in one");
        *unit = (uint8_t)i;
    }
    skip(p, "time unit units");
    if (!p->at->spaced && !token_is(p->at, ", ( ) [ ]"))
        parser_fail(p, number,
                    about_word(number, "is not a time: write a number such as 3 or 0.25"));
    return 100 * number->number.bytes + number->number.hundredths;
}

/* strategy = STRATEGY_NAME ["fit"] */
int parse_strategy(Parser *p) {
    const Token word = tokens_word(&p->at, "");
    int strategy = OWN_STRATEGY;
    Problem error = read_strategy(QUOTE(&word), &strategy);
    if (p->in_exercise && error != NULL && strcmp(error, BUDDY_HINT) == 0)
        error = "a buddy system is no strategy: start with a line such as 'buddy 1M'";
    parser_fail(p, &word, error);
    take(p, "fit");
    return strategy;
}
