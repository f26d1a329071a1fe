/* Checks what the sentences have said, and makes the statements and the notes, or the refusal. */
#include "question.h"

#include "parts.h"

#include <stdlib.h>
#include <string.h>

typedef struct Source {
    const char *text, *plain;
    size_t *origins;
} Source;

static size_t offset_of(const Source *source, const Token *token) {
    return source->origins[token->text - source->plain];
}

/* As it was pasted, but on one line. */
static void quote(Buffer *text, const Source *source, const Sentence *sentence) {
    enum { MOST_BYTES = 400 };
    const Token *last = sentence->end - 1;
    const char *from = source->text + offset_of(source, sentence->first);
    const char *end = source->text + source->origins[last->text + last->length - source->plain];
    const char *cut =
        problem("%.*s", end - from < MOST_BYTES ? (int)(end - from) : MOST_BYTES, from);
    buffer_add(text, "\"");
    for (const char *c = cut; *c != '\0'; c++)
        if (*c != ' ' && *c != '\n')
            buffer_add(text, "%s%c", c > cut && (c[-1] == ' ' || c[-1] == '\n') ? " " : "", *c);
    buffer_add(text, end - from > MOST_BYTES ? "...\"" : "\"");
}

/* A list whose clause has both nouns is what the other list is not. One with no noun stays in
 * doubt. */
static void settle_sides(Question *question, const Token *first) {
    Facts *of = question->of;
    const bool is_sure = of[SIDE_NONE].sizes.count == 0 &&
                         of[SIDE_HOLES].sizes.count + of[SIDE_REQUESTS].sizes.count > 0;
    for (Side open = SIDE_NONE; open <= SIDE_EITHER; open += SIDE_EITHER) {
        Facts *empty = &of[of[SIDE_HOLES].sizes.count == 0 ? SIDE_HOLES : SIDE_REQUESTS];
        if (of[open].sizes.count == 0 || empty->sizes.count > 0)
            continue;
        const Token *number = of[open].sizes.at->number;
        if (!is_sure)
            question_doubt(
                question, number,
                problem("it does not say what the list from '%.20s' on is of", QUOTE(number)));
        empty->sizes = of[open].sizes;
        empty->unit = empty->unit != NULL ? empty->unit : of[open].unit;
        of[open].sizes = (List){0};
    }
    if (of[SIDE_HOLES].sizes.count == 0 || of[SIDE_REQUESTS].sizes.count == 0)
        question_doubt(question, first,
                       of[SIDE_HOLES].sizes.count == 0 ? "no list of holes was found"
                                                       : "no list of requests was found");
    if (of[SIDE_NONE].sizes.count + of[SIDE_EITHER].sizes.count > 0)
        question_doubt(question, first, "it has a third list");
    if (question->fixed != NULL && question->variable != NULL)
        question_doubt(question, question->variable,
                       "it speaks of both fixed and variable partitions");
}

/* The names must be of one kind, all different, and as many as the sizes. */
static void settle_names(Question *question, Facts *facts) {
    List *sizes = &facts->sizes;
    const List *names = &facts->names;
    if (facts->count != NULL && sizes_count(facts->count) != sizes->count)
        question_doubt(question, facts->count,
                       problem("it speaks of %zu %s, and lists %zu",
                               (size_t)sizes_count(facts->count), QUOTE(facts->noun),
                               sizes->count));
    if (names->count > 0 && names->count != sizes->count)
        question_doubt(question, names->at->number,
                       problem("it has %zu names for %zu sizes", names->count, sizes->count));
    for (size_t i = 0; i < sizes->count; i++) {
        Entry *entry = &sizes->at[i];
        if (i < names->count && *entry->name == '\0')
            memcpy(entry->name, names->at[i].name, sizeof entry->name);
        bool is_odd = (i < names->count && strcmp(entry->name, names->at[i].name) != 0) ||
                      (entry->name[1] != '\0' && !same_letters(entry->name, sizes->at->name, 1));
        for (size_t k = 0; k < i && *entry->name != '\0'; k++)
            is_odd |= strcmp(entry->name, sizes->at[k].name) == 0;
        if (is_odd)
            question_doubt(question, entry->number,
                           problem("the name '%s' does not go with the others", entry->name));
    }
}

/* Every size has a unit, or the last alone, or none. */
static Buffer write_list(Question *question, Side side, const char *verb) {
    const Facts *facts = &question->of[side];
    const List *list = &facts->sizes;
    const Token *unit = facts->unit != NULL ? facts->unit : question->of[SIDE_NONE].unit;
    Buffer text = {0};
    buffer_add(&text, "%s", verb);
    for (size_t i = 0; i < list->count; i++) {
        const Entry *entry = &list->at[i];
        const Entry *last = &list->at[list->count - 1];
        const Token *own = entry->unit.length > 0  ? &entry->unit
                           : last->unit.length > 0 ? &last->unit
                                                   : unit;
        if ((entry->unit.length > 0) != (list->at->unit.length > 0) &&
            (entry != last || own != &entry->unit))
            question_doubt(
                question, entry->number,
                problem("only some sizes have a unit: see '%.20s'", QUOTE(entry->number)));
        if (facts->unit != NULL && token_unit(facts->unit) != token_unit(own) && entry == last)
            question_doubt(question, facts->unit,
                           problem("it is not clear which sizes are in %s", QUOTE(facts->unit)));
        if (side == SIDE_REQUESTS && *entry->name != '\0')
            buffer_add(&text, "%s %s", i > 0 ? "," : "", entry->name);
        buffer_add(&text, " %s%s%s", QUOTE(entry->number),
                   own != NULL && entry->number->number.is_hex ? " " : "",
                   own != NULL ? QUOTE(own) : "");
    }
    return text;
}

static Problem refuse(const Question *question, const Source *source, const char *statements) {
    Buffer text = {0};
    buffer_add(&text, "this question is not answered on a guess: %s", question->cause.text);
    const bool has_lists = !question->is_garbled && question->of[SIDE_HOLES].sizes.count > 0 &&
                           question->of[SIDE_REQUESTS].sizes.count > 0;
    for (size_t i = 0;
         i < question->count && (has_lists || question->fault > question->sentences->first); i++)
        if (question->fault >= question->sentences[i].first &&
            question->fault < question->sentences[i].end) {
            buffer_add(&text, ", in ");
            quote(&text, source, &question->sentences[i]);
        }
    buffer_add(&text, "\nWrite it as an exercise");
    if (question->example != NULL || !has_lists)
        buffer_add(&text, ", such as\n  %s\n",
                   question->example != NULL ? question->example
                                             : "holes 100K 500K 200K; requests 212K 112K");
    if (has_lists)
        buffer_add(&text, "%sCheck these lists, and start from them:\n  %.1200s",
                   question->example != NULL ? "" : ". ", statements);
    const Problem refusal = problem("%.*s", (int)text.length - !has_lists, text.text);
    buffer_free(&text);
    return refusal;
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
        buffer_add(&note, "Not read: ");
        quote(&note, source, sentence);
        buffer_add(&note, " The answer ignores this%s.",
                   sentence->is_used ? ", apart from what 'Read as' shows" : "");
        workload_note(workload, note.text);
        buffer_free(&note);
        all_read = false;
    }
    return all_read;
}

static Outcome answer(Workload *workload, Question *question, const Source *source) {
    Buffer lists[] = {
        write_list(question, SIDE_HOLES, question->fixed != NULL ? "partitions" : "holes"),
        write_list(question, SIDE_REQUESTS, "requests")};
    Buffer note = {0};
    buffer_add(&note, "Read as: %s; %s", lists[0].text, lists[1].text);
    workload_note(workload, note.text);
    for (Side side = SIDE_HOLES; side <= SIDE_REQUESTS; side++) {
        const char *fault;
        if (question->fault == NULL)
            question_doubt(question, question->of[side].sizes.at->number,
                           statement_read(workload, lists[side - 1].text, &fault));
        buffer_free(&lists[side - 1]);
    }
    Outcome outcome = {0};
    if (question->fault != NULL) {
        outcome = (Outcome){refuse(question, source, note.text + strlen("Read as: ")),
                            offset_of(source, question->fault), false};
    } else {
        workload->was_question = true;
        workload->may_be_partitions = question->says_partitions && question->variable == NULL;
        check_total(question, workload);
        outcome.all_read = note_unread(workload, question, source);
    }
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
    settle_sides(&question, first);
    settle_names(&question, &question.of[SIDE_HOLES]);
    settle_names(&question, &question.of[SIDE_REQUESTS]);
    const Outcome outcome = answer(workload, &question, &(Source){text, plain.text, origins});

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
