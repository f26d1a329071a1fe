/* One step or setting of a script: its first word chooses the rule for the rest. */
#include "grammar.h"

#include <string.h>

/* write = "w" name size
 * Some courses' traces write into a block. That moves nothing, so it is no step. */
static void parse_write(Parser *p) {
    tokens_word(&p->at, "");
    if (at_end(p))
        parser_fail(p, p->at, "w needs a name and a size, as in 'w 0 64'");
    parse_size(p);
    parse_end(p);
}

/* command = "compact" | "STAT" | "X" */
static void parse_command(Parser *p) {
    const Op op = token_is(&p->verb, "stat status") ? OP_STAT : OP_COMPACT;
    parse_end(p);
    if (p->fault != NULL)
        return;
    if (token_is(&p->verb, "x"))
        p->workload->so_far.stopped = true;
    else if (op == OP_COMPACT && workload_has_holes(p->workload))
        parser_fail(
            p, &p->verb,
            "holes and partitions have no addresses, so they cannot be compacted: describe the "
            "memory with a map, as in 'map A 100K, free 50K, B 20K'");
    else
        parser_fail(p, &p->verb, workload_add(p->workload, op, "-1", 0, OWN_STRATEGY));
}

/* part = "for" strategy */
static void parse_part(Parser *p) {
    Workload *workload = p->workload;
    if (p->in_exercise)
        parser_fail(p, &p->verb,
                    "an exercise has the same steps for every strategy: drop 'for', or 'solve'");
    const int strategy = at_end(p) ? OWN_STRATEGY : parse_strategy(p);
    parse_end(p);
    if (strategy != (int)workload->parts || (workload->parts == 0 && workload->so_far.steps > 0))
        parser_fail(
            p, &p->verb,
            "'for' must start the steps, and name best, worst, first and next in that order");
    if (p->fault == NULL)
        workload_begin_part(workload);
}

enum { ANYWHERE = 0, FIRST = 1, SOLVE = 2 }; /* before the first step; in an exercise only */

typedef struct Form {
    const char *verbs;
    void (*parse)(Parser *p);
    int place;
    const char *example;
} Form;

static const Form forms[] = {
    {"a alloc malloc", parse_alloc, ANYWHERE, "alloc P1 212K"},
    {"f free release deallocate rl return", parse_free, ANYWHERE, "free P1"},
    {"r realloc", parse_alloc, ANYWHERE, "realloc P1 300K"},
    {"w", parse_write, ANYWHERE, "w 0 64"},
    {"requests processes jobs", parse_requests, ANYWHERE, "requests 212K 417K"},
    {"request allocate", parse_request, ANYWHERE, "request P1 212K"},
    {"job process", parse_job, ANYWHERE, "job 1 200K"},
    {"rq", parse_rq, ANYWHERE, "RQ P1 40000 W"},
    {"for", parse_part, ANYWHERE, "for best"},
    {"holes blocks", parse_holes, FIRST, "holes 100K 500K 200K"},
    {"memory heap ./allocator", parse_setting, FIRST, "memory 1000K"},
    {"max-heap", parse_setting, FIRST, "max-heap 1M"},
    {"header", parse_setting, FIRST, "header 8"},
    {"align", parse_setting, FIRST, "align 8"},
    {"min-split", parse_setting, FIRST, "min-split 32"},
    {"merge coalesce", parse_merge, FIRST, "merge off"},
    {"partitions", parse_holes, FIRST | SOLVE, "partitions 100K 500K 200K"},
    {"map", parse_map, FIRST | SOLVE, "map OS 400K, free 300K, A 200K"},
    {"base", parse_setting, FIRST | SOLVE, "base 1000"},
    {"last", parse_last, FIRST | SOLVE, "last A"},
    {"buddy smallest", parse_buddy, FIRST | SOLVE, "buddy 1M smallest 64K"},
    {"order", parse_order, FIRST | SOLVE, "order lifo"},
    {"resume", parse_resume, SOLVE, "resume after"},
    {"times", parse_times, SOLVE, "times 4 10 2"},
    {"arrivals", parse_times, SOLVE, "arrivals 0 1 1"},
    {"queue", parse_queue, SOLVE, "queue strict"},
    {"cpus cpu", parse_cpus, SOLVE, "cpus 1"},
    {"compact compaction c", parse_command, SOLVE, "compact"},
    {"stat status", parse_command, SOLVE, "STAT"},
    {"x", parse_command, SOLVE, "X"},
};

/* In an exercise, one word of `first` and then one of `second` stand for a verb. */
typedef struct Phrase {
    const char *first, *second, *verb;
} Phrase;

static const Phrase phrases[] = {
    {"fixed static memory", "partitions", "partitions"},
    {"partition", "sizes", "partitions"},
    {"free memory variable dynamic", "holes blocks partitions", "holes"},
    {"hole block", "sizes", "holes"},
    {"process job request", "sizes requests", "requests"},
    {"memory", "requests", "requests"},
    {"total main", "memory", "memory"},
    {"memory", "map", "map"},
    {"run running execution burst usage", "times time", "times"},
    {"arrival", "times time", "arrivals"},
};

static const Form *form_for(const Token *verb) {
    for (const Form *form = forms; form < forms + COUNT_OF(forms); form++)
        if (token_is(verb, form->verbs))
            return form;
    return NULL;
}

static Token word_for(const char *text) {
    return (Token){TOKEN_WORD, (int)strlen(text), .text = text};
}

static const char *nearest_verb(const Token *verb) {
    Buffer verbs = {0};
    for (const Form *form = forms; form < forms + COUNT_OF(forms); form++)
        buffer_add(&verbs, "%s ", form->verbs);
    const char *nearest = nearest_word(QUOTE(verb), verbs.text);
    buffer_free(&verbs);
    return nearest;
}

/* A statement that starts with no known word: a job's name, or a mistake. */
static void parse_unknown(Parser *p, bool has_sign) {
    const Token *verb = &p->verb;
    const char *nearest = token_is_label(verb) ? NULL : nearest_verb(verb);
    const Token meant = word_for(nearest != NULL ? nearest : "");
    const bool is_name =
        token_is_label(verb) || (has_sign && !(p->in_exercise && token_is(verb, NOT_JOBS)));
    Token *rest = p->at;
    tokens_word(&rest, "");
    if (nearest != NULL)
        parser_fail(p, verb,
                    problem("'%.40s' is not a step. Did you mean '%s'? For example: %s",
                            QUOTE(verb), nearest, form_for(&meant)->example));
    else if (p->at->kind == TOKEN_NUMBER
                 ? is_name
                 : follows_a_name(p->at) && (is_name || rest->kind == TOKEN_END))
        parse_job(p);
    else if (token_is(verb, "best worst first next best-fit worst-fit first-fit next-fit strategy"))
        parser_fail(p, verb,
                    p->workload->is_in_page
                        ? "every strategy is shown, so leave this out"
                        : "every strategy is shown. For one alone, add a flag such as: -s first");
    else
        parser_fail(p, verb,
                    problem("'%.40s' is not a step. %s", QUOTE(verb),
                            p->in_exercise
                                ? "An exercise looks like: holes 100K 500K; requests 212K 417K"
                                : "Use alloc, realloc or free, as in: alloc P1 212"));
}

/* "A 5 MB" and "C requests 2M" are jobs, although a, c, f, r, w and x are verbs too. A small f is a
 * job only if there is an e. */
static bool is_lettered_job(const Parser *p) {
    Workload *workload = p->workload;
    if (!p->in_exercise || p->verb.length > 1 || workload->so_far.has_numbered_names)
        return false;
    const Token word = token_word(p->at, "");
    if (word.kind == TOKEN_WORD)
        return token_is_capital(&p->verb) && follows_a_name(p->at) &&
               !workload_knows(workload, QUOTE(&word)) && !token_is(&word, "request malloc block");
    Token *after = p->at;
    Size size;
    if (size_read(&after, &size, true) != NULL ||
        !(after->kind == TOKEN_END || token_is(after, "at for")))
        return false;
    if (!token_is(&p->verb, "f"))
        return true;
    const bool is_job = token_is_capital(&p->verb) || workload_knows(workload, "e");
    if (is_job && after->kind == TOKEN_END && workload_has_asked(workload, NULL, size))
        workload_note(
            workload,
            formatted(
                "'%s %.40s' is read as a job named %s. To free a block of that size, write 'free'.",
                QUOTE(&p->verb), QUOTE(&word), QUOTE(&p->verb)));
    return is_job;
}

/* label = ["("] (NUMBER | LETTER | ROMAN_NUMBER) ("." | ")") | "-" | "*"
 * Alone, "X." is a step, and "47)" may be the end of a list. */
static void skip_label(Parser *p) {
    Token *label = p->at + token_is(p->at, "(");
    const bool counts = token_is_whole(label) || (token_is_label(label) && label->length == 1) ||
                        token_is(label, ROMAN_NUMBERS);
    Token *mark = counts ? label + 1 : p->at;
    const bool is_mark = counts ? token_is(mark, ". )") && !mark->spaced : token_is(mark, "- *");
    const bool may_be_alone = label->kind != TOKEN_NUMBER && !token_is(mark, ".");
    if (is_mark && mark[1].spaced && (mark[1].kind != TOKEN_END || may_be_alone))
        p->at = mark + 1;
}

/* Drops what a book puts in a step: the full stop, "(#1)", and the brackets of "free(p)". */
static void drop_marks(Parser *p) {
    Token *open = NULL;
    Token *close = NULL;
    bool is_list = false;
    for (Token *t = p->at; t->kind != TOKEN_END; t++) {
        if (token_is(t, "#"))
            tokens_drop(t - 1, t + 2 + token_is(t + 2, ")"));
        if (t > p->at && t[1].kind == TOKEN_END && token_is(t, ". ,"))
            *t = t[1];
        is_list |= token_is(t, ",") || token_is(t, open != NULL ? "(" : ")");
        open = open == NULL && token_is(t, "(") ? t : open;
        close = close == NULL && token_is(t, ")") ? t : close;
    }
    if (open != NULL && close != NULL && !is_list && (close[1].kind == TOKEN_END || open->spaced))
        open->kind = close->kind = TOKEN_DROPPED;
    tokens_sweep(p->at);
}

/* statement = ["allocator>" | READ_AS] [label] (verb | phrase) [EQUALS] the verb's rule | job */
static void parse_statement(Parser *p) {
    if (token_is(p->at, "allocator") && token_is(p->at + 1, ">")) /* a prompt, pasted too */
        p->at += 2;
    if (token_is(p->at, "read") && token_is(p->at + 1, "as") && token_is(p->at + 2, ":"))
        p->at += 3;
    if (p->in_exercise) {
        skip_label(p);
        drop_marks(p);
    }
    if (at_end(p))
        return;
    const Token first = p->verb = tokens_word(&p->at, EQUALS);
    Token *sign = p->at;
    const bool has_sign = skip(p, EQUALS) && (!sign->spaced || sign[1].spaced);
    Token verb = first;
    for (size_t i = 0; p->in_exercise && verb.text == first.text && i < COUNT_OF(phrases); i++)
        if (token_is(&first, phrases[i].first) && skip(p, phrases[i].second)) {
            skip(p, EQUALS);
            verb = word_for(phrases[i].verb);
        }
    const Form *form = form_for(&verb);
    if (form == NULL || (has_sign && first.length == 1 && (p->in_exercise || !sign->spaced))) {
        parse_unknown(p, has_sign); /* "A = 100" is no alloc */
    } else if (is_lettered_job(p)) {
        parse_job(p);
    } else if ((form->place & SOLVE) && !p->in_exercise) {
        parser_fail(
            p, &first,
            problem("'%s' belongs to an exercise: give this to 'demo solve'", QUOTE(&verb)));
    } else if ((form->place & FIRST) && p->workload->so_far.steps > 0) {
        parser_fail(p, &first, problem("'%s' must come before the first step", QUOTE(&verb)));
    } else {
        if (sign->spaced && (form->parse == parse_alloc || form->parse == parse_free))
            p->at = sign; /* a name may start with a sign */
        p->verb = verb;
        form->parse(p);
        p->fault = p->fault == verb.text ? first.text : p->fault; /* a phrase's verb has no place */
    }
}

Problem statement_read(Workload *workload, const char *text, const char **fault) {
    Token *first = tokens_cut(text);
    Parser parser = {workload, workload->is_exercise, .at = first};
    parse_statement(&parser);
    const Problem error = parser.fault != NULL ? problem("%s", parser.error.text) : NULL;
    *fault = parser.fault;
    buffer_free(&parser.error);
    tokens_free(first);
    return error;
}
