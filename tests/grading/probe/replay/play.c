/* Implements `play` for a course's own checks: it makes the calls, and does not judge them. */
#include "replay.h"

#include <ctype.h>
#include <stdlib.h>

/* What the trial leaves for its parent. The blocks are counted from 1, as in the story. */
typedef struct Play {
    int count;
    const Move *requests[MOST_MOVES];
    Block blocks[MOST_MOVES];
    const char *origin;
    bool has_ended;
    char dump[16384];
} Play;

static const Script *wanted_steps;
static Play *last_play;

static void make_calls(void) {
    static Block by_request[MOST_MOVES];
    for (const Move *move = wanted_steps->moves; move < wanted_steps->moves + wanted_steps->count;
         move++) {
        if (move->role == INIT) {
            probe_init(move->size);
        } else if (move->role == ALLOC) {
            last_play->requests[++last_play->count] = move;
            last_play->blocks[last_play->count] = by_request[move->request] = probe_request(
                move->size, move->strategy != OWN_FIT ? move->strategy : probe_strategy);
            last_play->origin = probe_origin;
        } else if (by_request[move->request].start != NULL) {
            probe_free(by_request[move->request]);
        }
    }
    last_play->has_ended = true; /* a dump that crashes is for its own check to charge */
    if (probe_course.calls[DUMP].run == NULL)
        return;
    probe_printed();
    probe_call(DUMP, (Arguments){.stream = stdout});
    snprintf(last_play->dump, sizeof last_play->dump, "%s", probe_printed());
    probe_forget_step(); /* the program of `make why` dumps after each call anyway */
    probe_tell("\n");
    probe_quote(last_play->dump);
}

/* The story has p1, p2... where the steps have names. A quoted line is left as it is. */
static void print_story(FILE *out, const char *text) {
    bool is_quoted = false;
    for (char *c = (char *)text; *c != '\0';) {
        const bool starts_line = c == text || c[-1] == '\n';
        is_quoted = starts_line ? *c == ' ' : is_quoted;
        if (!is_quoted && (starts_line || c[-1] == '(') && *c == 'p' &&
            isdigit((unsigned char)c[1]))
            fputs(last_play->requests[strtol(c + 1, &c, 10)]->name, out);
        else
            fputc(*c++, out);
    }
}

static void ask_for_a_block(void) {
    probe_init(HEAP);
    probe_alloc(256);
}

static FILE *create(const char *name) {
    FILE *file = fopen(name, "w");
    if (file == NULL)
        abort();
    return file;
}

bool probe_play(FILE *out, const Script *steps) {
    int strategy = steps->strategy != OWN_FIT ? steps->strategy : FIRST;
    while (probe_course.strategies[strategy].name == NULL)
        strategy = (strategy + 1) % STRATEGIES;
    wanted_steps = steps;
    last_play = probe_share(sizeof(Play));
    if (probe_brief_trial(make_calls, strategy, CHECK_MS) == UNTRIED)
        probe_tell("%s\n", probe_last->ending);
    for (int i = 1; i <= last_play->count; i++) {
        const char *start = last_play->blocks[i].start;
        fprintf(out, start != NULL ? "%s %ld\n" : "%s NULL\n", last_play->requests[i]->name,
                start != NULL ? (long)(start - last_play->origin) : 0);
    }
    FILE *story = create("story"), *dump = create("dump"), *program = create("steps.c");
    print_story(story, probe_last->story);
    fputs(last_play->dump, dump);
    probe_write_program(program);
    fprintf(create("trouble"), "%d\n", (int)probe_last->trouble);
    if (fflush(NULL) != 0) /* or the next trial would write these bytes too */
        abort();
    /* If every address is NULL, any two are equal. That must not earn points. */
    if (last_play->origin == NULL &&
        probe_brief_trial(ask_for_a_block, strategy, CHECK_MS) != PASSED)
        fprintf(create("doubt"), "%s gives no block from a new heap: %s\n", probe_name(ALLOC),
                probe_last->ending);
    if (probe_is_unsteady)
        fputs("unsteady: yes\n", create("../unsteady"));
    if (fflush(NULL) != 0)
        abort();
    return last_play->has_ended;
}
