/* Finds where sentences end, and recognizes fixed phrases such as "in that order". */
#include "parts.h"

#define WHICH "each every all the these last"

/* A slot is a choice of words. It may be left out after '?'; it must not come after '!'; and it
 * must come, but is no part of the phrase, after '>'. */
typedef struct Phrase {
    Effect effect;
    const char *slots[7];
} Phrase;

static const Phrase phrases[] = {
    {FIXED, {"fixed static", "?" SIZES " length", "?memory", ">" PARTITIONS " " BLOCKS}},
    {FIXED, {"fixed static", "?" SIZES, "?memory", "partitioning partitioned allocation"}},
    {FIXED, {"mft"}},
    {VARIABLE,
     {"variable dynamic dynamically", "?" SIZES " length", "?memory storage",
      "?partitioning partitioned"}},
    {VARIABLE, {"mvt"}},
    {RESUME, {"resume", "after inside", "!the each every a"}},
    {STRATEGY, {"firstfit bestfit worstfit nextfit ff bf wf nf"}},
    {IN_ORDER,
     {"?increasing ascending", "order", "of by", "?their increasing ascending", "?memory",
      "address addresses arrival"}},
    {IN_ORDER,
     {"?ordered sorted goes kept", "by in", "?increasing ascending", "?memory", "address addresses",
      "?order"}},
    {IN_ORDER,
     {"?from", "low lower lowest", "to", "high higher highest", "?order",
      "memory address addresses"}},
    {IN_ORDER,
     {"in", "?the that this their", "?given same following listed specified above arrival memory",
      "order sequence", "!of by from"}},
    {IN_ORDER, {"inorder sequentially successively"}},
    {IN_ORDER, {"one", "after by", "?the", "another other one"}},
    {IN_ORDER, {"from", "left top", "to", "right bottom"}},
    {HARMLESS, {"low high", "order", "memory"}},
    {HARMLESS, {"is are was be been being", "used applied followed", "!by for in up"}},
    {HARMLESS, {"be is are get", "allocated", ">to using under following according"}},
    {HARMLESS, {"be", "allocated"}},
    {HARMLESS, {"divided partitioned split", "into"}},
    {HARMLESS, {"waiting", "to", "be", PLACED}},
    {HARMLESS, {"ready waiting input", "queue"}},
    {HARMLESS, {"linked swapping", ">list system"}},
    {HARMLESS, {"no without", "compaction"}},
    {HARMLESS, {"further additional", ">" ONE_REQUEST}},
    {HARMLESS, {"following", "example"}},
    {IN_ORDER, {"in", "?increasing ascending", "?physical memory", "address", "order"}},
    {HARMLESS, {"contiguous", "?memory", "allocation"}},
    {HARMLESS, {"next new", ">" COUNTS " memory " REQUESTS}},
    {HARMLESS, {"all these", COUNTS, "!" ADJECTIVES " " NOUNS}},
    {HARMLESS, {"the", "same", ">for with using question"}},
    {HARMLESS, {"is leaves of", "the", "largest biggest smallest", "?remaining free", ">" NOUNS}},
    {HARMLESS, {"at", "some a one this", "?given certain", "point moment", "?in", "?time"}},
    {HARMLESS,
     {"list memory heap system manager allocator", "holds keeps maintains",
      ">a the " ADJECTIVES " " BLOCKS " " HOLES " " PARTITIONS}},
    {HARMLESS, {"no", ">. |"}},
    {HARMLESS, {"step", "by", "step"}},
    {HARMLESS, {"after", "?" WHICH, "?" WHICH, "step steps allocation allocations placement"}},
    {HARMLESS, {"after", WHICH, "?" WHICH, REQUESTS, ">. ? , : for under using"}},
    {HARMLESS, {"after", WHICH, "?" WHICH, REQUESTS, "is are has have", "?been", PLACED}},
    {HARMLESS, {"after", ">placing allocating applying using " FITS}},
    {HARMLESS, {"go goes", ">to into in where"}},
    {HARMLESS, {"at in", "the", "end", "!of"}},
    {HARMLESS, {"end ends find work write", "up out down", "!of"}},
    {HARMLESS, {"the", "last", ONE_REQUEST, ">? go"}},
    {HARMLESS, {"select choose", "one", "?or", "?more", ">: ."}},
    {HARMLESS, {"fill complete", "?in out", "the", "?following", "table blanks"}},
    {HARMLESS, {"by", "!" SIZES " their its"}},
};

static Token *match(Token *at, const Phrase *phrase) {
    Token *t = at;
    for (size_t i = 0; i < COUNT_OF(phrase->slots) && phrase->slots[i] != NULL; i++) {
        const char *slot = phrase->slots[i];
        const bool looks_ahead = *slot == '!' || *slot == '>';
        const bool is_there = token_is(t, slot + (looks_ahead || *slot == '?'));
        if (*slot == '!' ? is_there : !is_there && *slot != '?')
            return at;
        t += is_there && !looks_ahead;
    }
    return t;
}

/* strategies = FITS {FITS | "," | "and" | "or" | "the" | "-" | "/" | marker} "fit"
 * "first" and "next" are known only here, so "the first hole" is not. */
static Token *strategies_end(Token *at) {
    Token *t = at;
    while (token_is(t, FITS) ||
           (t > at && (token_is(t, ", and or the - / & ' ( )") || t->kind == TOKEN_MARKER)))
        t++;
    return t > at && token_is(t, "fit fits") && (token_is(t - 1, FITS) || token_is(t - 2, FITS))
               ? t + 1
               : at;
}

Token *prose_read_phrase(Token *at, Effect *effect) {
    Token *end = strategies_end(at);
    *effect = STRATEGY;
    for (size_t i = 0; end == at && i < COUNT_OF(phrases); i++) {
        end = match(at, &phrases[i]);
        *effect = phrases[i].effect;
    }
    return end;
}

/* A sentence ends at its full stop, or before a line that clearly starts a new one. */
Token *prose_sentence_end(Token *first) {
    const bool is_comment = token_is(first, "#") && first[1].spaced;
    for (Token *t = first + 1;; t++) {
        const bool is_text = token_is_capital(t) && !token_is_label(t) && token_unit(t) < 0;
        const bool is_new =
            token_is(t, "|") ? !token_is(t - 1, "|")
                             : is_text && (token_is(t - 1, ":") || !token_is(t - 1, CONNECTIVES));
        if (t->kind == TOKEN_END ||
            (!is_comment && token_is(t - 1, ". ? !") && !token_is(t, ". ? ! )")) ||
            (t->starts_line && (is_comment || is_new ||
                                (t->kind == TOKEN_MARKER && !token_is(t - 1, "of for " NEEDS)) ||
                                (token_is(t, "#") && t[1].spaced))))
            return t;
    }
}

/* option = marker {size | name | strategies | IN_OPTIONS | sign | marker} */
bool prose_is_option(Token *first, const Token *end) {
    for (Token *t = first, *next; t < end; t = next) {
        if ((next = strategies_end(t)) > t || (next = sizes_read_name(t, &(Entry){0})) > t)
            continue;
        if (t->kind == TOKEN_WORD && token_unit(t) < 0 && !token_is(t, IN_OPTIONS) &&
            !(token_is(t, "one") && token_is(t - 1, "any")))
            return false;
        next = t + 1;
    }
    return first->kind == TOKEN_MARKER;
}

static const struct Topic {
    const char *name, *words, *example;
} topics[] = {
    {"a free",
     ENDS
     " release terminate finish return returned deallocate deallocates deallocated exit depart",
     WITH_A_FREE},
    {"times", "times seconds minutes ms burst duration durations turnaround runs",
     "partitions 4K 8K 20K; requests 2K 14K 3K; times 4 10 2"},
    {"a buddy system", "buddy buddies", "buddy 1M; alloc A 100K; alloc B 240K; free A"},
};

/* "Free P1" and "P1 leaves" speak of a free. "Free blocks" and "best fit leaves" do not. */
static bool is_freeing(const Token *at) {
    if (token_is(at, token_is(at - 1, "has have had having") ? "left" : "leave leaves"))
        return !token_is(at - 1 - token_is(at - 1, "has will would that"),
                         "fit which one each allocation placement " METHODS);
    return token_is(at, "free f rl") && !at[1].starts_line && !token_is(at - 1, "is are") &&
           (token_is(at + 1, "the it its them all " REQUESTS) ||
            (token_is_label(at + 1) && at[2].kind != TOKEN_NUMBER));
}

bool prose_check_topic(Question *question, Token *at) {
    for (const struct Topic *topic = topics; topic < topics + COUNT_OF(topics); topic++)
        if (is_freeing(at) || (token_is(at, topic->words) &&
                               !(token_is(at, "done ends") && token_is(at + 1, "by using up")))) {
            if (question->example == NULL || topic > topics) /* times and buddies win over a free */
                question->example = topic->example;
            REFUSE(question, at, "'%s' speaks of %s", QUOTE(at), topic->name);
            return true;
        }
    return false;
}
