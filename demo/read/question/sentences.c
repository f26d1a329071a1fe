/* Goes through a question token by token. Each must be part of a list, a name, a phrase or a noun,
 * or a word that is harmless in its place. If not, its sentence is reported as "Not read". */
#include "walk.h"

/* ---- Words ---- */

static void note_effect(Walk *walk, const Token *t, Effect effect) {
    walk->seen.anchor |= effect == IN_ORDER || effect == STRATEGY;
    walk->seen.strategy |= effect == STRATEGY;
    if (effect == RESUME)
        walk->question->resumes_after = token_is(t + 1, "after");
    if (effect == FIXED || effect == VARIABLE) {
        const Token **rule = effect == FIXED ? &walk->question->fixed : &walk->question->variable;
        *rule = walk->seen.contrast ? *rule : t;
        walk->sentence.is_used |= !walk->seen.contrast;
        walk->sentence.is_unread |= walk->seen.contrast;
    }
    if (token_is(t, "is are") && token_is(t + 1, "allocated") && token_is(t + 2, "to") &&
        walk->seen.holes != NULL && !walk->seen.asking)
        walk->seen.in_use = t + 1;
    walk->clause.is_tight &= effect != STRATEGY;
}

/* "(in MB)" is the unit of the list in its clause, or else of both. */
static void note_unit(Walk *walk, const Token *t) {
    const Side side = walk->clause.is_carried ? SIDE_NONE : walk->clause.nearest;
    const bool for_both = side == SIDE_NONE || token_is(t - 3, "all") || token_is(t - 4, "all") ||
                          (walk->clause.sides == SIDE_EITHER && !walk->clause.is_tight);
    if (walk->seen.asking && nouns_lists_found(walk->question) == 2 &&
        !walk->sentence.is_used) /* of the answer */
        return;
    const Token **unit = &walk->question->of[for_both ? SIDE_NONE : side].unit;
    if (*unit != NULL && token_unit(*unit) != token_unit(t))
        REFUSE(walk->question, t, "it is not clear which sizes are in %s", QUOTE(t));
    *unit = t;
}

static const Token *opening(const Walk *walk) {
    return walk->sentence.first + (walk->sentence.first->kind == TOKEN_MARKER);
}

static bool starts_asking(const Walk *walk, const Token *t) {
    const bool opens = t == opening(walk) || t[-1].kind == TOKEN_MARKER ||
                       token_is(t - 1, ", : now also then please");
    const bool is_question = token_is(walk->sentence.end - 1, "?");
    if (token_is(t, "select choose give")) /* but not "Give each process a partition" */
        return token_is(t + 1, "the your reasons from") || token_is(t + 2, "reason diagram");
    if (token_is(t, "which where")) /* but not "a system in which" */
        return is_question || t == opening(walk) ||
               (opens && token_is(t + 1, NOUNS " " METHODS " of"));
    if (token_is(t, "list state"))
        return (opens || token_is(t - 1, "and")) && !token_is(t + 1, "of");
    return token_is(t, ASKS_FOR) || (token_is(t, MAY_ASK) && opens && is_question);
}

/* Inside what is asked, "if the rest is wasted" and "with the rest wasted" state a rule. */
static bool starts_condition(const Walk *walk, const Token *t) {
    if (token_is(t, "is are")) /* "Show the result (the rest is wasted)" */
        return !walk->seen.in_query && !token_is(t + 1, ". ?");
    if (token_is(t, "with"))
        return token_is(t + 1, "the each every all") &&
               !token_is(t + 2, FITS " " METHODS " help most least");
    return token_is(t, CONDITIONS) && !token_is(t + 1, "any");
}

/* Notes what a word says of its sentence, whatever else it is. */
static void note_word(Walk *walk, const Token *t) {
    Seen *seen = &walk->seen;
    seen->asking = token_is(t, ",") ? seen->asked : seen->asking && !starts_condition(walk, t);
    seen->in_query &= !token_is(t, ", ( ;");
    seen->in_query |= token_is(t, "what which where how why whether") ||
                      (token_is(t, "that") && !token_is(t - 1, "given"));
    seen->where |= token_is(t, "where");
    seen->asking |= starts_asking(walk, t);
    seen->asked |= seen->asking;
    seen->contrast |= token_is(t, CONTRASTS);
    walk->sentence.is_unread |= token_is(t, "not") && token_is(t - 1, ",");
    seen->memory |= token_is(t, MEMORY);
    seen->anchor |= token_is(t, "following below :") || (t == opening(walk) && token_is(t, PLACE));
    /* "What is left as P1 is empty?" may speak of a free. "Which holes are empty?" does not. */
    const bool is_state =
        seen->asking ? seen->of_job : token_is(t - 1, "is are then now") && token_is(t + 1, ". ?");
    walk->sentence.is_unread |= is_state && token_is(t, VACANT) && !token_is(t + 1, VACANT_NOUNS);
    if (seen->asking)
        return;
    seen->each |= token_is(t, "a an each every all any");
    if (token_is(t, IN_USE) && token_is(t - 1, token_is(t, "use") ? "in" : "is are been already"))
        seen->in_use = t;
    const bool is_in_memory = token_is(t, "are") && token_is(t + 1, "in") &&
                              token_is(t + 2, MEMORY) && !token_is(t + 3, "order");
    walk->sentence.is_unread |= is_in_memory && walk->clause.nearest == SIDE_REQUESTS;
    if (is_in_memory && walk->clause.nearest == SIDE_REQUESTS && seen->list_end == t)
        question_doubt(walk->question, t, ALREADY_PLACED);
}

static bool is_harmless(const Walk *walk, const Token *t) {
    return t->kind != TOKEN_WORD || token_is(t, FRAMING) ||
           (token_is(t, "no number id name queue") && token_is(t - 1, NOUNS)) ||
           (token_is(t, "same") && walk->seen.asking && token_is(t + 1, COUNTS " " REQUESTS)) ||
           (token_is(t, "one ones") && token_is(t - 1, "which")) ||
           (token_is(t, "after") && token_is(walk->sentence.end - 2, PLACED)) ||
           (token_is(t, "go goes") && walk->seen.where) ||
           (walk->seen.asking && token_is(t, ASKS_FOR " " ASKING " " PLACING));
}

static void read_word(Walk *walk, const Token *t) {
    Clause *clause = &walk->clause;
    note_word(walk, t);
    if (nouns_side(t) != SIDE_NONE) {
        nouns_note(walk, t, nouns_side(t));
    } else if (sizes_count(t) > 0) {
        walk->count = t;
        walk->sentence.is_unread |=
            !token_is(t + 1, NOUNS " " ADJECTIVES " " METHODS " placement allocation standard");
    } else if (token_unit(t) >= 0 &&
               (t->length > 1 || token_is(t - 1, token_is(t, "b") ? "in" : "in ("))) {
        note_unit(walk, t);
    } else {
        const bool is_unknown = !is_harmless(walk, t) && !token_is(t, PLACING);
        walk->count = token_is(t, ADJECTIVES) ? walk->count : NULL;
        clause->is_tight &=
            token_is(t, NOUN_TO_LIST) || (token_is(t, ":") && token_is(t - 1, "of"));
        clause->is_over |= token_is(t, ",") && !clause->is_tight;
        clause->is_cut |= is_unknown;
        walk->seen.placing |= !is_harmless(walk, t);
        walk->sentence.is_unread |= is_unknown;
    }
}

/* ---- Sentences ---- */

static Token *read_next(Walk *walk, Token *t) {
    Effect effect;
    Token *end;
    if (prose_check_topic(walk->question, t))
        return t + 1;
    walk->seen.of_job &= !token_is(t, "what which how left remain remains");
    walk->seen.of_job |= t->digits > 0 || token_is(t, ONE_REQUEST " it its their");
    if ((end = nouns_read_list(walk, t)) > t || (end = nouns_read_names(walk, t)) > t)
        return end;
    const bool of_partitions = walk->clause.noun != NULL && !walk->clause.is_carried &&
                               token_is(walk->clause.noun, PARTITIONS);
    if (of_partitions && token_is(t, "fixed static") &&
        token_is(t - 1 - token_is(t - 1, "of"), "are (")) {
        note_effect(walk, t, FIXED); /* "The partitions are fixed" */
        return t + 1;
    }
    if ((end = prose_read_phrase(t, &effect)) > t) {
        note_effect(walk, t, effect);
        return end;
    }
    if (t->kind == TOKEN_WORD && t->digits > 0)
        nouns_note_stray(walk, t);
    read_word(walk, t);
    return t + 1;
}

/* A comment gives no list, and refuses nothing. Only a heading such as "# Holes" is harmless. */
static bool is_remark(const Token *first, const Token *end) {
    bool is_heading = true;
    for (const Token *t = first + 1; t < end; t++)
        is_heading &= t->kind == TOKEN_SIGN || token_is(t, FRAMING " " NOUNS);
    return token_is(first, "#") && first[1].spaced && !is_heading;
}

static void end_sentence(Walk *walk) {
    const Seen *seen = &walk->seen;
    Question *question = walk->question;
    if (seen->stray != NULL)
        nouns_note_stray(walk, seen->stray);
    if (seen->in_use != NULL && seen->holes != NULL)
        REFUSE(question, seen->in_use, "'%s' says that these blocks may not be free",
               QUOTE(seen->in_use));
    /* Harmless words can make a rule too: "Each hole has a process", or "partitions" alone. */
    const bool is_task = seen->strategy && token_is(opening(walk), PLACE " use using apply");
    const bool is_late = nouns_lists_found(question) == 2 && !seen->anchor && !seen->asked;
    const bool may_be_rule = (seen->one_hole || (seen->stated == SIDE_HOLES && is_late) ||
                              (seen->stated == SIDE_EITHER && seen->each && !is_task)) &&
                             !walk->sentence.is_used && !token_is(walk->sentence.end - 1, ":");
    walk->sentence.is_unread |= seen->stray != NULL || seen->in_use != NULL || may_be_rule ||
                                (seen->placing && !seen->anchor && !seen->asked);
}

/* Multiple-choice options come after both lists. But sizes that follow "Then place these requests:"
 * are no options. */
static bool starts_option(const Walk *walk, Token *first, const Token *end) {
    const Seen *before = &walk->seen;
    const bool leads_in =
        (token_is(first - 1, ":") || (before->stated != 0 && before->list_end == NULL)) &&
        !before->asked && !before->strategy && !token_is(opening(walk), "select choose options");
    bool has_sibling = walk->in_options || end->kind == TOKEN_MARKER;
    bool has_size = false;
    for (const Token *t = first + 1; t < end; t++) {
        has_sibling |= t->kind == TOKEN_MARKER;
        has_size |= t->kind == TOKEN_NUMBER;
    }
    const bool is_invited = has_size && !walk->in_options && (leads_in || before->invites);
    return nouns_lists_found(walk->question) == 2 && has_sibling && !is_invited &&
           prose_is_option(first, end);
}

void sentences_read(Question *question, Token *first) {
    Walk walk = {.question = question, .sentence.first = first};
    for (Token *t = first; t->kind != TOKEN_END; t = walk.sentence.end) {
        /* After "Show:", "(a) the holes left" asks too. So does "The hole used is ____." */
        const bool is_part = t->kind == TOKEN_MARKER && !token_is(t - 1, ". ? !");
        Token *end = prose_sentence_end(t);
        const bool has_blank = token_is(end - 2, "is are be") && token_is(end - 1, ". ?");
        const bool asking = (is_part && walk.seen.asked) || has_blank;
        walk.in_options = starts_option(&walk, t, end);
        walk.sentence = (Sentence){t, end, is_remark(t, end), false};
        walk.before = walk.seen;
        walk.seen = (Seen){asking, asking, .anchor = is_part && walk.seen.anchor};
        walk.clause.is_over = walk.clause.is_carried = true;
        walk.clause.is_cut = false;
        if (!walk.in_options && !walk.sentence.is_unread) {
            while (t < walk.sentence.end)
                if ((t = read_next(&walk, t)) > walk.sentence.end) /* a list may run over lines */
                    walk.sentence.end = prose_sentence_end(t - 1);
            end_sentence(&walk);
        }
        question->sentences = reserve(question->sentences, &question->capacity, question->count + 1,
                                      sizeof(Sentence));
        question->sentences[question->count++] = walk.sentence;
    }
}
