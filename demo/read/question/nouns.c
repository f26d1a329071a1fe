/* Decides from the nouns around a list whether it gives the holes, the requests, or neither. */
#include "walk.h"

#include <stdlib.h>

size_t nouns_lists_found(const Question *question) {
    size_t found = 0;
    for (Side side = SIDE_NONE; side <= SIDE_EITHER; side++)
        found += question->of[side].sizes.count > 0;
    return found;
}

/* ---- Nouns ---- */

/* "Free segments" are holes, and "requests for blocks" are requests. */
Side nouns_side(const Token *noun) {
    if (token_is(noun, REQUESTS " requested") ||
        (token_is(noun, NOUNS) && token_is(noun + 1, "request requests")))
        return SIDE_REQUESTS;
    if (token_is(noun, HOLES " " PARTITIONS " partitioned") ||
        (token_is(noun, "free") && !token_is(noun + 1, NOUNS)))
        return SIDE_HOLES;
    if (!token_is(noun, BLOCKS " " AREAS))
        return SIDE_NONE;
    const Token *before = noun - 1;
    for (; token_is(before, ADJECTIVES " a the following") || sizes_count(before) > 0; before--)
        if (token_is(before, VACANT " fixed"))
            return SIDE_HOLES;
    before -= token_is(before, "for");
    if (token_is(before, "request requests requesting ask asks " NEEDS " " PLACE))
        return SIDE_REQUESTS;
    return token_is(noun, BLOCKS) ? SIDE_HOLES : SIDE_EITHER;
}

void nouns_note(Walk *walk, const Token *noun, Side side) {
    Clause *clause = &walk->clause;
    Facts *facts = &walk->question->of[side];
    if (clause->is_over)
        *clause = (Clause){0};
    *clause = (Clause){clause->sides | side, side, clause->pointed, noun, .is_tight = true};
    const Token *before = noun - 1;
    while (token_is(before, ADJECTIVES) || sizes_count(before) > 0)
        before--;
    clause->pointed = token_is(before, "following") ? side : clause->pointed;
    walk->seen.invites |= side == SIDE_REQUESTS && token_is(before, "following these") &&
                          !token_is(before - 1, "of") && !token_is(before - 2, "of");
    walk->seen.one_hole |= !walk->seen.asking && token_is(noun, ONE_HOLE) &&
                           token_is(before, "a an") &&
                           !token_is(noun + 1, METHODS " system list table");
    const Token *lead = before - token_is(before, "following these");
    lead -= token_is(lead, "the");
    walk->seen.picks |=
        token_is(before, EXTREMES) || token_is(before - 1, EXTREMES) ||
        (side == SIDE_REQUESTS && token_is(lead - token_is(lead, "of"), "which what"));
    walk->sentence.is_unread |= side == SIDE_REQUESTS && token_is(lead, "of") &&
                                token_is(lead - 1, "each") && token_is(lead - 2, "for") &&
                                noun[1].kind == TOKEN_NUMBER; /* each by itself? */
    if (side == SIDE_REQUESTS && token_is(before, "has contains holds") &&
        token_is(before - 1 - token_is(before - 1, "currently already"), MEMORY) &&
        facts->sizes.count == 0 && !token_is(noun, "request requests"))
        question_doubt(walk->question, noun, ALREADY_PLACED);
    walk->seen.stated |= walk->seen.asking ? 0 : side;
    if (side != SIDE_REQUESTS && token_is(before, IN_USE) && !token_is(before, "use"))
        walk->seen.in_use = before;
    if (walk->count != NULL && facts->sizes.count == 0 && !walk->sentence.is_unread) {
        facts->count = walk->count;
        facts->noun = noun;
    }
    walk->count = NULL;
}

/* ---- Lists ---- */

static Side side_of_list(const Walk *walk, const List *list, const Token *first, const Token *end) {
    const Clause *clause = &walk->clause;
    const Side after = end->starts_line || token_is_capital(end)
                           ? SIDE_NONE
                           : nouns_side(end + token_is(end, VACANT));
    const List *holes = &walk->question->of[SIDE_HOLES].sizes;
    if (list->at->side != SIDE_NONE) /* "Job 1 5K" */
        return list->at->side;
    if (token_is(first - 1, PLACE) && !token_is(first - 1, "fit"))
        return SIDE_REQUESTS;
    if (clause->is_tight && !clause->is_over)
        return clause->nearest;
    if (after != SIDE_NONE) /* "5K and 9K holes" */
        return clause->is_over || clause->sides == 0 ? after : (Side)(clause->sides | after);
    if (clause->is_cut && (clause->is_carried || list->count == 1))
        return SIDE_NONE;
    const bool is_job = start_in(list->at->name, 1, "p j") && list->at->name[1] != '\0';
    if (is_job && clause->is_over && holes->count > 0 &&
        *list->at->name != *holes->at->name) /* "P1: 5K", after the holes */
        return SIDE_REQUESTS;
    return clause->pointed != SIDE_NONE ? clause->pointed : (Side)clause->sides;
}

/* "Where does the 212K process go?" */
static bool refers_back(const Walk *walk, const List *list, const Token *first) {
    const Token *t = first - 1;
    while (token_is(t, NOUNS " of size"))
        t--;
    if (list->count > 1 || !walk->seen.asking || !token_is(t, "the"))
        return false;
    for (Side side = SIDE_HOLES; side <= SIDE_EITHER; side++)
        for (size_t i = 0; i < walk->question->of[side].sizes.count; i++)
            if (token_is(walk->question->of[side].sizes.at[i].number, QUOTE(list->at->number)))
                return true;
    return false;
}

/* "A memory of 20 MB", or "a 20 MB memory", before the holes. It may be said again in brackets. */
static bool is_total(const Walk *walk, const List *list, const Token *end) {
    const bool has_noun = walk->clause.sides != 0 && !walk->clause.is_over;
    const bool names_memory =
        walk->seen.memory || token_is(end + token_is(end, "of"), MEMORY " main physical");
    return list->count == 1 && *list->at->name == '\0' && !has_noun && names_memory &&
           nouns_side(end) == SIDE_NONE &&
           (walk->question->total.bytes == 0 || list->at->is_bracketed) &&
           walk->question->of[SIDE_HOLES].sizes.count == 0;
}

/* A number, or a word with digits, that is in no list. Beside one, it puts that list in doubt. */
void nouns_note_stray(Walk *walk, const Token *t) {
    walk->seen.stray = t;
    if (walk->seen.list_end != NULL &&
        !(token_is(t + 1, ") ]") && t >= walk->seen.list_end)) /* "(May 2019)" */
        REFUSE(walk->question, t, "'%.20s' is no part of a list", QUOTE(t));
}

/* A list goes on by name, as in "P1 needs 5K. P2 needs 9K", or as in "5K, then a process of 9K". */
static bool goes_on(const Walk *walk, const List *known, const List *list) {
    if (*known->at->name != '\0' || *list->at->name != '\0')
        return *known->at->name != '\0' && *list->at->name != '\0';
    const Token *t = walk->seen.list_end;
    const Token *noun = walk->clause.noun;
    if (noun != NULL && !walk->clause.is_over && token_is(noun, ONE_REQUEST) &&
        token_is(noun - 1, "subsequent further additional"))
        return known == &walk->question->of[SIDE_REQUESTS].sizes;
    while (t != NULL && token_is(t, SEPARATORS " a an another of size " ONE_HOLE " " ONE_REQUEST))
        t++;
    return t == list->at->number && noun >= walk->seen.list_end &&
           known->at[known->count - 1].number + 4 > walk->seen.list_end;
}

/* "(a) 5K (b) 9K" is a list of requests where words lead to it, as in "requests of" or "Where do
 * these requests go?". After any other question it is more likely a choice of answers. */
static bool may_be_options(const Walk *walk, const List *list, const Token *first) {
    const Token *marker = first - 1;
    if (marker->kind != TOKEN_MARKER || marker->number.bytes == BULLET ||
        marker > walk->sentence.first)
        return walk->seen.picks && list->count > 1 &&
               (marker->kind == TOKEN_MARKER || token_is(marker, ":"));
    const bool leads = walk->before.invites || token_is(marker - 1, ":") || *list->at->name != '\0';
    return walk->before.picks || (walk->before.asked && !leads);
}

static void add_list(Walk *walk, const List *list, Side side) {
    Question *question = walk->question;
    List *known = &question->of[side].sizes;
    if (known->count > 0 ? !goes_on(walk, known, list) : nouns_lists_found(question) == 2) {
        const bool is_second = known->count > 0 && (side == SIDE_HOLES || side == SIDE_REQUESTS);
        REFUSE(question, list->at->number, "'%.20s' starts %s", QUOTE(list->at->number),
               !is_second           ? "a list that may be of holes or of requests"
               : side == SIDE_HOLES ? "a second list of holes"
                                    : "a second list of requests");
        return;
    }
    for (size_t i = 0; i < list->count; i++)
        list_add(known, list->at[i]);
    if (side != SIDE_REQUESTS && walk->clause.noun != NULL) {
        question->says_partitions |= token_is(walk->clause.noun, PARTITIONS " " BLOCKS);
        walk->seen.holes = list->at->number;
    }
    question->says_partitions |= list->at->side == SIDE_HOLES && !start_in(list->at->name, 1, "h");
    walk->sentence.is_used = walk->seen.anchor = true;
    walk->clause = (Clause){side, side, .noun = walk->clause.noun, .is_over = true};
}

Token *nouns_read_list(Walk *walk, Token *first) {
    Question *question = walk->question;
    List list = {0};
    Token *end = sizes_read_list(question, first, &list);
    if (end == first)
        return end;
    const Side side = side_of_list(walk, &list, first, end);
    const bool is_lone = list.count == 1 && list.at->unit.length == 0 && *list.at->name == '\0' &&
                         first[-1].kind != TOKEN_MARKER &&
                         !token_is(first - 1, "of : " SIZES " " NEEDS);
    if (is_total(walk, &list, end)) {
        size_read(&list.at->number, &question->total, true);
        question->total_sentence = question->count;
        walk->seen.anchor = true;
    } else if (refers_back(walk, &list, first)) {
        walk->seen.anchor = true;
    } else if (is_lone ||
               (side == SIDE_NONE && (list.count == 1 || nouns_lists_found(question) == 2))) {
        nouns_note_stray(walk, list.at->number);
        if (*list.at->name != '\0')
            REFUSE(question, first, "it is not clear what %s is", list.at->name);
    } else {
        if (token_is(first - 1, "at"))
            question_doubt(question, first, "numbers after 'at' may be addresses or times");
        if (nouns_lists_found(question) < 2 && may_be_options(walk, &list, first))
            REFUSE(question, first, "'%.20s' may be one of the answers to choose from",
                   QUOTE(list.at->number));
        if (side == SIDE_REQUESTS && walk->seen.in_use != NULL &&
            token_is(walk->seen.in_use + 1, "to"))
            walk->seen.in_use = NULL; /* "are allocated to processes of 5K and 9K" */
        add_list(walk, &list, side);
        walk->seen.list_end = end;
    }
    free(list.at);
    return end;
}

/* names = name {SEPARATORS name}, with their sizes still to come */
Token *nouns_read_names(Walk *walk, Token *first) {
    List names = {0};
    if (token_is(first - 1, SIZES)) /* "a request of size X" */
        return first;
    Entry entry;
    Token *end = first;
    for (Token *t = first, *after; (after = sizes_read_name(t, &entry)) > t;) {
        list_add(&names, entry);
        for (t = end = after; token_is(t, ", and & |");)
            t++;
    }
    if (names.count == 0)
        return first;
    if (names.at->side != SIDE_NONE)
        nouns_note(walk, first, names.at->side);
    const bool of_holes = walk->clause.nearest == SIDE_HOLES && !walk->clause.is_over;
    Facts *facts = &walk->question->of[of_holes ? SIDE_HOLES : SIDE_REQUESTS];
    const bool are_to_come = facts->sizes.count == 0 && facts->names.count == 0 &&
                             (names.count > 1 || !walk->seen.asking);
    walk->sentence.is_unread |= !are_to_come && !walk->seen.asking;
    if (are_to_come)
        facts->names = names;
    else
        free(names.at);
    return end;
}
