/* Reads steps such as "alloc A 100; free A". They are a subset of the demo's script language, so
 * the demo can read the same file. */
#include "replay.h"

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_WORDS = 6 };

static const char scenario[] = "a A 1024; a B 256; a C 2560; a D 256; a E 512; a F 2048;"
                               "f A; f C; f E; a G 512; a H 1280; a I 2560";

/* SIZE: 4096, 0x1000, 4K or 4 KB. Moves `words` on, and returns -1 if there is no size. */
static long read_size(char ***words) {
    static const char *const units[] = {" B ", " K KB KiB ", " M MB MiB "};
    const char *word = **words;
    if (word == NULL || !isdigit((unsigned char)*word))
        return -1;
    char *end;
    const long number = strtol(word, &end, strncasecmp(word, "0x", 2) == 0 ? 16 : 10);
    const char *unit = *++*words != NULL && *end == '\0' ? **words : end;
    for (int i = 0; i < COUNT_OF(units); i++)
        if (is_among(unit, units[i])) {
            *words += unit != end;
            return number <= INT_MAX >> 10 * i ? number << 10 * i : -1;
        }
    return *end == '\0' && number <= INT_MAX ? number : -1;
}

static const char *read_strategy(const char *word, Move *move, Script *script) {
    static const char *const names[] = {
        " best best-fit best_fit BF 0 ", " worst worst-fit worst_fit WF 1 ",
        " first first-fit first_fit FF 2 ", " next next-fit next_fit NF 3 "};
    for (move->strategy = BEST; !is_among(word, names[move->strategy]);)
        if (++move->strategy == STRATEGIES)
            return "the strategy must be best, worst, first or next";
    if (probe_course.any_strategy || probe_course.strategies[move->strategy].name == NULL)
        return "this course does not have that strategy";
    if (script->strategy != OWN_FIT && script->strategy != move->strategy)
        return "in this course a heap has one strategy, and an earlier step names another";
    script->strategy = probe_course.fixed_strategy ? move->strategy : OWN_FIT;
    return NULL;
}

/* The number of the request whose block has this name now; or 0. */
static int request_named(const Script *script, const char *name) {
    for (const Move *move = script->moves + script->count - 1; move > script->moves; move--)
        if (strcmp(move->name, name) == 0)
            return move->role == ALLOC ? move->request : 0;
    return 0;
}

/* heap SIZE | alloc NAME SIZE [STRATEGY] | free NAME */
static const char *read_step(char **words, Script *script) {
    const char *verb = *words++;
    if (is_among(verb, " heap ")) {
        script->moves[0].size = read_size(&words);
        return script->count > 1 ? "'heap' must come before the first step"
               : probe_course.heap != HEAP_GIVEN && script->moves[0].size != USUAL_HEAP
                   ? "in this course, the caller does not choose the heap's size"
               : script->moves[0].size <= 0 || script->moves[0].size > 64 << 20 || *words != NULL
                   ? "write 'heap SIZE', with a size such as 8192 or 8K, up to 64M"
                   : NULL;
    }
    if (!is_among(verb, " a alloc malloc f free ") || *words == NULL)
        return "a step is 'heap SIZE', 'alloc NAME SIZE [STRATEGY]' or 'free NAME'";
    if (script->count == MOST_MOVES)
        return "there are more than 100 steps";
    Move move = {is_among(verb, " f free ") ? FREE : ALLOC, 0, OWN_FIT, 0, ""};
    if (snprintf(move.name, NAME_BYTES, "%s", *words++) >= NAME_BYTES)
        return "the name is too long";
    move.request = request_named(script, move.name);
    if (move.role == FREE && move.request == 0)
        return "no block has that name: it was never allocated, or it is freed already";
    if (move.role == ALLOC) {
        if (move.request != 0)
            return "a block has that name already: free it first, or use another name";
        move.request = script->count;
        if ((move.size = read_size(&words)) < 0)
            return "write a name and then a whole size below 2G, as in 'alloc A 100'";
        const char *mistake = *words != NULL ? read_strategy(*words++, &move, script) : NULL;
        if (mistake != NULL)
            return mistake;
    }
    script->moves[script->count++] = move;
    return *words != NULL ? "it has a word too many. A ';' or a new line separates steps" : NULL;
}

const char *probe_read_steps(const char *text, Script *script) {
    static char message[400];
    bool has_step = false;
    *script =
        (Script){.strategy = OWN_FIT, .count = 1, .moves = {{.role = INIT, .size = USUAL_HEAP}}};
    text = text == NULL ? scenario : strncmp(text, "\xEF\xBB\xBF", 3) == 0 ? text + 3 : text;
    for (int line = 1; *text != '\0';) {
        char step[200], *words[MOST_WORDS + 1] = {NULL};
        text += strspn(text, " \t");
        const int length = (int)strcspn(text, ";#\r\n");
        snprintf(step, sizeof step, "%.*s", length, text);
        for (int i = 0; i < MOST_WORDS; i++)
            words[i] = strtok(i == 0 ? step : NULL, " \t");
        const char *mistake = words[0] != NULL ? read_step(words, script) : NULL;
        has_step |= words[0] != NULL;
        if (mistake != NULL) {
            snprintf(message, sizeof message, "line %d: '%.*s':\n  %s", line,
                     length < 50 ? length : 50, text, mistake);
            return message;
        }
        text += text[length] == '#' ? strcspn(text, "\r\n") : (size_t)length;
        line += *text == '\n' || (*text == '\r' && text[1] != '\n');
        text += *text != '\0';
    }
    return has_step ? NULL : "it has no step. Write steps such as 'alloc A 100'";
}

bool probe_steps_of_trial(Script *script) {
    *script = (Script){probe_strategy, 1, {{.role = INIT, .size = USUAL_HEAP}}};
    for (const Step *step = probe_last->steps; step < probe_last->steps + probe_last->step_count;
         step++) {
        if (script->count == MOST_MOVES)
            return false;
        if (step == probe_last->steps && step->role == INIT)
            script->moves[0].size = step->size;
        if (step->deed == DEED_CALL && step->block != 0 &&
            (step->role == FREE || (step->strategy >= BEST && step->strategy < STRATEGIES)))
            script->moves[script->count++] =
                (Move){step->role, step->block,
                       step->strategy == probe_strategy ? OWN_FIT : step->strategy, step->size, ""};
    }
    return script->count > 1 && script->moves[0].size > 0;
}
