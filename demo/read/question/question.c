/* Checks what the sentences have said, and makes the statements and the notes, or the refusal. */
#include "question.h"

#include "parts.h"

#include <stdlib.h>
#include <string.h>

typedef struct Source {
    const char *text, *plain;
    size_t *origins;
} Source;

/* As it was pasted, but on one line. */
static void quote(Buffer *text, const char *lead, const Source *source, const Sentence *sentence) {
    enum { MOST_BYTES = 400 };
    const Token *last = sentence->end - 1;
    const char *from = source->text + source->origins[sentence->first->text - source->plain];
    const char *end = source->text + source->origins[last->text + last->length - source->plain];
    const char *cut =
        formatted("%.*s", end - from < MOST_BYTES ? (int)(end - from) : MOST_BYTES, from);
    buffer_add(text, "%s\"", lead);
    for (const char *c = cut; *c != '\0'; c++)
        if (*c != ' ' && *c != '\n')
            buffer_add(text, "%s%c", c > cut && (c[-1] == ' ' || c[-1] == '\n') ? " " : "", *c);
    buffer_add(text, end - from > MOST_BYTES ? "...\"" : "\"");
}

/* A list whose clause has both nouns, or none, is what the other list is not. With none, that is
 * only a guess, and the list's first size is returned. */
static const Token *settle_sides(Question *question, const Token *first) {
    Facts *of = question->of;
    Facts *open = &of[of[SIDE_NONE].sizes.count > 0 ? SIDE_NONE : SIDE_EITHER];
    Facts *empty = &of[of[SIDE_HOLES].sizes.count == 0 ? SIDE_HOLES : SIDE_REQUESTS];
    const Token *guess = of[SIDE_NONE].sizes.count > 0 ? open->sizes.at->number : NULL;
    if (open->sizes.count > 0 && of[SIDE_HOLES].sizes.count + of[SIDE_REQUESTS].sizes.count > 0) {
        empty->sizes = open->sizes;
        empty->unit = empty->unit != NULL ? empty->unit : open->unit;
        open->sizes = (List){0};
    } else if (empty->sizes.count == 0) {
        REFUSE(question, first, "no list of %s was found",
               empty == &of[SIDE_HOLES] ? "holes" : "requests");
    }
    if (question->fixed != NULL && question->variable != NULL)
        question_doubt(question, question->variable,
                       "it speaks of both fixed and variable partitions");
    return guess;
}

/* The names must be of one kind, all different, and as many as the sizes. */
static void settle_names(Question *question, Facts *facts) {
    List *sizes = &facts->sizes;
    const List *names = &facts->names;
    if (facts->count != NULL && sizes_count(facts->count) != sizes->count)
        REFUSE(question, facts->count, "it speaks of %zu %s, and lists %zu",
               (size_t)sizes_count(facts->count), QUOTE(facts->noun), sizes->count);
    if (names->count > 0 && names->count != sizes->count)
        REFUSE(question, names->at->number, "it has %zu names for %zu sizes", names->count,
               sizes->count);
    for (size_t i = 0; i < sizes->count; i++) {
        Entry *entry = &sizes->at[i];
        if (i < names->count && *entry->name == '\0')
            memcpy(entry->name, names->at[i].name, sizeof entry->name);
        bool is_odd = (i < names->count && strcmp(entry->name, names->at[i].name) != 0) ||
                      (entry->name[1] != '\0' && !same_letters(entry->name, sizes->at->name, 1));
        for (size_t k = 0; k < i && *entry->name != '\0'; k++)
            is_odd |= strcmp(entry->name, sizes->at[k].name) == 0;
        if (is_odd)
            REFUSE(question, entry->number, "the name '%s' does not go with the others",
                   entry->name);
    }
}

/* Every size has a unit, or the last alone, or none. */
static void write_list(Buffer *text, Question *question, Side side) {
    const Facts *facts = &question->of[side];
    const List *list = &facts->sizes;
    const Token *unit = facts->unit != NULL ? facts->unit : question->of[SIDE_NONE].unit;
    buffer_add(text, side == SIDE_REQUESTS     ? "requests"
                     : question->fixed != NULL ? "partitions"
                                               : "holes");
    for (size_t i = 0; i < list->count; i++) {
        const Entry *entry = &list->at[i];
        const Entry *last = &list->at[list->count - 1];
        const Token *own = entry->unit.length > 0  ? &entry->unit
                           : last->unit.length > 0 ? &last->unit
                                                   : unit;
        if ((entry->unit.length > 0) != (list->at->unit.length > 0) &&
            (entry != last || own != &entry->unit))
            REFUSE(question, entry->number, "only some sizes have a unit: see '%.20s'",
                   QUOTE(entry->number));
        if (facts->unit != NULL && token_unit(facts->unit) != token_unit(own) && entry == last)
            REFUSE(question, facts->unit, "it is not clear which sizes are in %s",
                   QUOTE(facts->unit));
        if (memchr(entry->number->text, ',', (size_t)entry->number->length) != NULL)
            REFUSE(question, entry->number, "the comma in '%.20s' may or may not mark thousands",
                   QUOTE(entry->number));
        if (side == SIDE_REQUESTS && *entry->name != '\0')
            buffer_add(text, "%s %s", i > 0 ? "," : "", entry->name);
        buffer_add(text, " %s%s%s", QUOTE(entry->number),
                   own != NULL && entry->number->number.is_hex ? " " : "",
                   own != NULL ? QUOTE(own) : "");
    }
}

/* `offer` is the question as an exercise; or NULL. */
static Problem refuse(Question *question, const Source *source, const char *offer) {
    const bool has_holes = question->of[SIDE_HOLES].sizes.count > 0 || question->total.bytes == 0;
    const char *example = has_holes ? "holes 100K 500K 200K; requests 212K 112K" : WITH_A_FREE;
    for (const Sentence *s = question->sentences; s < question->sentences + question->count; s++)
        if (question->fault >= s->first && question->fault < s->end)
            quote(&question->cause, ", in ", source, s);
    return problem(
        "this question is not answered on a guess: %s\n%s\n  %.3000s", question->cause.text,
        offer != NULL ? "If it means these lists, type:" : "Write it as an exercise, such as",
        offer != NULL               ? offer
        : question->example != NULL ? question->example
                                    : example);
}

/* The memory's size adds nothing if the partitions fill it, or if the holes lie in it. */
static void check_total(Question *question, const Workload *workload) {
    uint64_t sum = 0;
    for (size_t i = 0; i < workload->so_far.regions; i++)
        sum += workload->regions[i].size;
    const bool may_have_rest = question->says_partitions || question->fixed != NULL;
    if (question->total.bytes > 0 &&
        (sum > question->total.bytes || (sum < question->total.bytes && may_have_rest)))
        question->sentences[question->total_sentence].is_unread = true;
}

static bool note_unread(Workload *workload, const Question *question, const Source *source) {
    bool all_read = true;
    for (const Sentence *sentence = question->sentences;
         sentence < question->sentences + question->count; sentence++) {
        if (!sentence->is_unread)
            continue;
        Buffer note = {0};
        quote(&note, "Not read: ", source, sentence);
        buffer_add(&note, " The answer ignores this%s.",
                   sentence->is_used ? ", apart from what 'Read as' shows" : "");
        workload_note(workload, note.text);
        buffer_free(&note);
        all_read = false;
    }
    return all_read;
}

/* The lists are offered only if all is read, in one kind of unit, and nothing else is in doubt. */
static Outcome answer(Workload *workload, Question *question, const Source *source,
                      const Token *guess) {
    Buffer note = {0};
    for (Side side = SIDE_HOLES; side <= SIDE_REQUESTS && question->fault == NULL; side++) {
        const char *fault;
        buffer_add(&note, side == SIDE_HOLES ? READ_AS : "; ");
        const size_t start = note.length;
        settle_names(question, &question->of[side]);
        write_list(&note, question, side);
        question_doubt(question, question->of[side].sizes.at->number,
                       statement_read(workload, note.text + start, &fault));
    }
    buffer_add(&note, question->resumes_after ? "; resume after" : "");
    workload_note(workload, note.text);
    workload->was_question = true;
    workload->may_be_partitions = question->says_partitions && question->variable == NULL;
    workload->so_far.layout.resumes_after = question->resumes_after;
    check_total(question, workload);
    Outcome outcome = {.all_read = note_unread(workload, question, source)};
    const bool may_offer =
        question->fault == NULL && outcome.all_read &&
        workload->so_far.memory_units.bare == workload->so_far.request_units.bare;
    if (guess != NULL)
        REFUSE(question, guess, "it does not say what the list from '%.20s' on is of",
               QUOTE(guess));
    if (question->fault != NULL)
        outcome =
            (Outcome){refuse(question, source, may_offer ? note.text + strlen(READ_AS) : NULL),
                      source->origins[question->fault->text - source->plain], false};
    buffer_free(&note);
    return outcome;
}

Outcome question_read(Workload *workload, const char *text) {
    size_t *origins = allocate_zeroed(strlen(text) + 1, sizeof *origins);
    Buffer plain = markup_strip(text, origins);
    Token *first = tokens_cut(plain.text);
    Question question = {0};
    marks_find(first);
    sentences_read(&question, first);
    const Token *guess = settle_sides(&question, first);
    const Outcome outcome =
        answer(workload, &question, &(Source){text, plain.text, origins}, guess);

    for (Side side = SIDE_NONE; side <= SIDE_EITHER; side++) {
        free(question.of[side].sizes.at);
        free(question.of[side].names.at);
    }
    free(question.sentences);
    buffer_free(&question.cause);
    tokens_free(first);
    buffer_free(&plain);
    free(origins);
    return outcome;
}
