/* A request or a free, in each of the ways that scripts and books write one. */
#include "grammar.h"

#include <stdio.h>

bool follows_a_name(Token *at) {
    const Token word = token_word(at, EQUALS);
    return token_is(&word, ASKS " " ENDS " leaves of with is has") || is_last_size(at, &(Size){0});
}

/* "Job 1" is one name, Job1. But in a script's "a job 1 2", 1 is the size and 2 the strategy. */
static Text with_number(Parser *p, const Token *word, bool before_size) {
    Token *number = p->at;
    if (!token_is(word, JOB) || !token_is_whole(number))
        return token_text(word);
    Token *after = number + 1;
    while (token_is(after, EQUALS " ("))
        after++;
    const bool is_strategy = !p->in_exercise && word != &p->verb && token_is(after, "0 1 2 3") &&
                             after[1].kind == TOKEN_END;
    const bool size_follows = after->kind == TOKEN_NUMBER ? !is_strategy : follows_a_name(after);
    if (before_size ? !size_follows : after->kind != TOKEN_END)
        return token_text(word);
    p->at = after;
    return token_joined(word, number);
}

/* name = anything up to a space | JOB NUMBER
 * In an exercise, "process A" is A, and so is "A:" before a size. */
static Text parse_name(Parser *p, bool before_size) {
    if (p->in_exercise && token_is(p->at, JOB) && p->at[1].kind == TOKEN_WORD && p->at[1].spaced)
        p->at++;
    Parser ahead = *p;
    Token word = tokens_word(&ahead.at, EQUALS);
    if (p->in_exercise && before_size && skip(&ahead, EQUALS) && ahead.at->kind == TOKEN_NUMBER &&
        (ahead.at->spaced || is_last_size(ahead.at, &(Size){0})))
        p->at = ahead.at;
    else
        word = tokens_word(&p->at, "");
    return with_number(p, &word, before_size);
}

/* ---- Requests ---- */

typedef struct Request {
    Op op;
    Size size;
    bool has_size, in_bytes;
    bool by_verb; /* so that a bare number can be its strategy */
    int strategy;
    uint64_t times[TIME_KINDS];
    bool has_time[TIME_KINDS];
} Request;

/* when = ("at" | "for") {"time" | "t" | "="} time */
static void parse_when(Parser *p, Request *request, TimeKind kind) {
    if (!p->in_exercise)
        parser_fail(p, p->at - 1, "times belong to an exercise: give this to 'demo solve'");
    if (request->has_time[kind])
        parser_fail(p, p->at - 1, "a job has one 'at' and one 'for'");
    skip(p, "time t =");
    request->has_time[kind] = true;
    request->times[kind] = parse_time(p);
}

static void parse_own_strategy(Parser *p, Request *request) {
    const Token word = token_word(p->at, "");
    const bool is_number = word.kind == TOKEN_NUMBER;
    if (is_number && (!request->by_verb || (p->in_exercise && !token_is(&word, "0 1 2 3"))))
        parser_fail(p, &word,
                    problem("what is '%.40s'? Write a job's times as in 'alloc J1 100K at 0 for 3'",
                            QUOTE(&word)));
    else if (request->strategy != OWN_STRATEGY || token_word(p->at, ",").length < word.length)
        parse_end(p);
    else if (is_number && p->in_exercise)
        workload_note(p->workload,
                      "A number after a size is read as that request's strategy: 0 best, 1 "
                      "worst, 2 first, 3 next. For a run time, write 'for' before it.");
    request->strategy = parse_strategy(p);
}

/* details = {when | ASKS | REQUEST_FILLERS | "for"} size
 *           {when | ASKS | REQUEST_FILLERS | strategy} */
static void parse_details(Parser *p, Request request, const char *name) {
    for (skip(p, EQUALS); !at_end(p); skip(p, EQUALS)) {
        if (request.has_size && take(p, "for")) {
            parse_when(p, &request, RUN_TIME);
        } else if (take(p, "at")) {
            parse_when(p, &request, ARRIVAL);
        } else if (p->at->kind == TOKEN_WORD && take(p, ASKS " " REQUEST_FILLERS " for")) {
            continue;
        } else if (request.has_size) {
            parse_own_strategy(p, &request);
        } else {
            request.size = parse_size(p);
            request.has_size = true;
        }
    }
    if (!request.has_size)
        parser_fail(p, p->at,
                    problem("%s needs a name and a size, as in '%s P1 212K'", op_name(request.op),
                            op_name(request.op)));
    if (p->fault != NULL)
        return;
    request.size.has_unit |= request.in_bytes;
    parser_fail(
        p, &p->verb,
        workload_add_request(p->workload, request.op, name, request.size, request.strategy));
    for (TimeKind kind = ARRIVAL; kind < TIME_KINDS; kind++)
        if (request.has_time[kind])
            workload_add_time(p->workload, kind, p->workload->so_far.steps, request.times[kind]);
}

static Request request_for(Op op, bool by_verb) {
    return (Request){.op = op, .by_verb = by_verb, .strategy = OWN_STRATEGY};
}

/* alloc = ("alloc" | "realloc") name details | "alloc" size */
void parse_alloc(Parser *p) {
    const Request request =
        request_for(token_is(&p->verb, "r realloc") ? OP_REALLOC : OP_ALLOC, true);
    if (request.op == OP_ALLOC && p->in_exercise && !p->workload->so_far.has_numbered_names &&
        is_last_size(p->at, &(Size){0}))
        parse_details(p, request, NULL);
    else
        parse_details(p, request, parse_name(p, true).text);
}

/* request = "request" (name details | details [("to" | "for" | "by") name] | items) */
void parse_request(Parser *p) {
    Token *size = p->at;
    Token *link = size;
    while (link->kind != TOKEN_END &&
           !(p->in_exercise && link->spaced && token_is(link, "to for by at")))
        link++;
    if (size->kind != TOKEN_NUMBER) {
        parse_alloc(p);
    } else if (token_is_whole(size) && size[1].kind == TOKEN_NUMBER) {
        parser_fail(
            p, size,
            problem("is '%.40s' a name or a size? Write 'alloc NAME SIZE' or 'requests SIZE...'",
                    QUOTE(size)));
    } else if (link->kind == TOKEN_END) {
        parse_requests(p);
    } else if (token_is(link, "at") || link[1].kind != TOKEN_WORD) {
        parse_details(p, request_for(OP_ALLOC, false), NULL);
    } else {
        p->at = link + 1;
        const Text name = parse_name(p, false);
        parse_end(p);
        tokens_drop(link, p->at);
        tokens_sweep(link);
        p->at = size;
        parse_details(p, request_for(OP_ALLOC, false), name.text);
    }
}

/* rq = "RQ" name details ["B" | "W" | "F" | "N"]
 * A last B is best fit here, and not bytes. */
void parse_rq(Parser *p) {
    static const char *const letters[] = {
        [FIT_BEST] = "b", [FIT_WORST] = "w", [FIT_FIRST] = "f", [FIT_NEXT] = "n"};
    Request request = request_for(OP_ALLOC, true);
    request.in_bytes = true;
    Token *last = p->at;
    while (last[1].kind != TOKEN_END)
        last++;
    for (int strategy = FIT_BEST; strategy <= FIT_NEXT; strategy++)
        if (last > p->at && last->spaced && token_is(last, letters[strategy])) {
            request.strategy = strategy;
            *last = last[1];
        }
    parse_details(p, request, parse_name(p, true).text);
}

/* ---- Frees ---- */

/* Some books leave the requests unnamed, and then free them by letter. And one sentence may start
 * with "Job 1" while another speaks of "job 1". */
static Text find_name(Workload *workload, Text name) {
    Text other = name;
    const uint32_t letter = (uint32_t)(name.text[0] - 'A');
    const bool is_letter = (uint32_t)((name.text[0] | ' ') - 'a') < 26;
    if (!is_letter || workload_knows(workload, name.text))
        return name;
    if (name.text[1] != '\0') {
        other.text[0] ^= 'a' ^ 'A';
        return workload_knows(workload, other.text) ? other : name;
    }
    if (letter >= 26 || letter >= workload->so_far.requests || workload->so_far.named_requests)
        return name;
    snprintf(other.text, sizeof other.text, "P%u", (unsigned)letter + 1);
    workload_note(workload,
                  "The requests have no names, so A is read as the first, P1, B as P2, and so on.");
    return other;
}

/* freed = {"its" | "memory" | "block"} [size]
 * "free P1 100K" must not pass for a free of a part of P1. */
static void parse_freed(Parser *p, const Token *start, Text name) {
    Size size;
    if (p->in_exercise) {
        name = find_name(p->workload, name);
        skip(p, "its memory block");
    }
    if (!p->in_exercise || !is_last_size(p->at, &size))
        parse_end(p);
    else if (!workload_has_asked(p->workload, name.text, size))
        parser_fail(p, p->at,
                    problem("'%.40s' did not ask for %s, and a block is freed whole", name.text,
                            figure_size(size.bytes, size.hundredths, size.unit).text));
    if (p->fault == NULL)
        parser_fail(p, start, workload_add(p->workload, OP_FREE, name.text, 0, OWN_STRATEGY));
}

/* free = "free" (name freed | size) */
void parse_free(Parser *p) {
    const Token word = token_word(p->at, "");
    Size size;
    if (at_end(p))
        parser_fail(p, p->at, problem("free needs a name, as in '%s P1'", QUOTE(&p->verb)));
    else if (p->in_exercise && !p->workload->so_far.has_numbered_names &&
             is_last_size(p->at, &size) && !workload_knows(p->workload, QUOTE(&word)))
        parser_fail(p, &word, workload_add_free_of_size(p->workload, size));
    else
        parse_freed(p, &word, parse_name(p, false));
}

/* job = name (details | {"is" | "has"} ENDS freed)
 * as in "Job 1 200K", "P1 = 212 KB" and "P1 ends". The verb is the name, or its first word. */
void parse_job(Parser *p) {
    if (token_is(&p->verb, JOB) && p->at->kind != TOKEN_NUMBER && !at_end(p))
        p->verb = tokens_word(&p->at, EQUALS);
    const Text name = with_number(p, &p->verb, true);
    skip(p, EQUALS " is has");
    if (skip(p, ENDS " leaves"))
        parse_freed(p, &p->verb, name);
    else
        parse_details(p, request_for(OP_ALLOC, false), name.text);
}
