/* Compares the strategies' scores, and says which did best. A cost on which all tie is left out. */
#include "ranking.h"

#include <inttypes.h>

typedef struct Ranking {
    size_t best, worst; /* positions of runs */
    RunSet winners;
    bool all_tie;
    Words names;
} Ranking;

/* Less is better, except for the largest hole and the memory in use. */
static Ranking rank(const Scores *scores, Score score) {
    const uint64_t flip = score == LARGEST || score == USED ? UINT64_MAX : 0;
    Ranking rank = {0};
    for (size_t i = 0; i < scores->runs->count; i++) {
        const uint64_t value = scores->of[i][score] ^ flip;
        rank.best = value < (scores->of[rank.best][score] ^ flip) ? i : rank.best;
        rank.worst = value > (scores->of[rank.worst][score] ^ flip) ? i : rank.worst;
    }
    for (size_t i = 0; i < scores->runs->count; i++)
        rank.winners |= (RunSet)(scores->of[i][score] == scores->of[rank.best][score]) << i;
    rank.all_tie = rank.winners == terms_every_run(scores->runs);
    rank.names = terms_runs(scores->runs, rank.winners);
    return rank;
}

static const char *verb_ending(Ranking rank) {
    return rank.all_tie || terms_is_one(rank.winners) ? "s" : "";
}

/* Among strategies that place as many requests: the most in use, as one may have turned away a
 * larger request. Then the least waste, or else the largest hole. */
static void add_tie_break(Buffer *text, const Scores *scores) {
    const Plan *plan = scores->runs->plan;
    const Score score = !rank(scores, USED).all_tie ? USED
                        : plan->kind.partitions     ? WASTE
                                                    : LARGEST;
    const Ranking best = rank(scores, score);
    if (!best.all_tie && rank(scores, HEAP).all_tie)
        buffer_add(text,
                   score == USED    ? "; %s end%s with the most memory in use, %s"
                   : score == WASTE ? "; %s waste%s least, %s"
                                    : "; %s leave%s the largest hole, %s",
                   best.names.text, verb_ending(best),
                   terms_size(plan, scores->of[best.best][score]).text);
}

void ranking_add_winner(Buffer *text, const Scores *scores, const char *every) {
    const Ranking best = rank(scores, REFUSED);
    const uint64_t *score = scores->of[best.best];
    const char *verb = !plan_on_paper(scores->runs->plan) ? "served"
                       : *verb_ending(best) != '\0'       ? "places"
                                                          : "place";
    if (score[REFUSED] == score[REQUESTS] && best.all_tie && rank(scores, REQUESTS).all_tie) {
        buffer_add(text, "No request is placed.");
        return;
    }
    if (best.all_tie)
        buffer_add(text, "%s", terms_capital(best.names).text);
    else if (score[REFUSED] == 0)
        buffer_add(text, "Only %s", best.names.text);
    else
        buffer_add(text, "No strategy %s %s; %s", *verb == 's' ? verb : "places", every,
                   best.names.text);

    size_t retried = 0;
    size_t winners = 0;
    for (size_t i = 0; i < scores->runs->count; i++) {
        winners += best.winners >> i & 1;
        retried += (best.winners >> i & 1) && scores->of[i][RETRIED] > 0;
    }
    if (score[REFUSED] == 0)
        buffer_add(text, " %s %s%s", verb, every,
                   retried == 0         ? ""
                   : retried == winners ? ", with a second try"
                                        : ", some with a second try");
    else if (rank(scores, REQUESTS).all_tie)
        buffer_add(text, " %s %" PRIu64 " of the %" PRIu64 "%s", verb,
                   score[REQUESTS] - score[REFUSED], score[REQUESTS],
                   best.all_tie ? " requests" : "");
    else
        buffer_add(text, " %s all but %" PRIu64, verb, score[REFUSED]);
    if (best.all_tie)
        add_tie_break(text, scores);
    buffer_add(text, ".");
}

void ranking_add_costs(Buffer *text, const Scores *scores) {
    const Run *runs = scores->runs->at;
    const Ranking heap = rank(scores, HEAP);
    const Ranking search = rank(scores, SEARCH);
    if (!heap.all_tie)
        buffer_add(
            text, " %s needed the smallest heap; %s fit needed %.1f%% more.",
            terms_capital(heap.names).text, runs[heap.worst].label,
            100 * ((double)scores->of[heap.worst][HEAP] / (double)scores->of[heap.best][HEAP] - 1));
    if (!search.all_tie)
        buffer_add(
            text, " %s searched least: %.1f blocks a request, against %.1f for %s fit.",
            terms_capital(search.names).text, runs[search.best].summary.value[EXAMINED_PER_REQUEST],
            runs[search.worst].summary.value[EXAMINED_PER_REQUEST], runs[search.worst].label);
}

static void add_fragmentation(Buffer *text, const Runs *runs) {
    double failed = 0;
    double fragmented = 0;
    EACH_RUN(run, runs) {
        failed += run->summary.value[FAILED];
        fragmented += (double)run->summary.fragmented;
    }
    if (failed > 0 && fragmented == failed)
        buffer_add(text, " At each failure there was room, but not in one piece: that is external "
                         "fragmentation.");
}

Buffer ranking_of_children(const Runs *runs) {
    Scores scores = {.runs = runs};
    for (size_t i = 0; i < runs->count; i++) {
        const Summary *summary = &runs->at[i].summary;
        uint64_t *score = scores.of[i];
        score[REQUESTS] = summary->requests;
        score[REFUSED] = (uint64_t)summary->value[FAILED];
        score[LARGEST] = (uint64_t)summary->value[LARGEST_FREE];
        score[HEAP] = (uint64_t)summary->value[PEAK_HEAP];
        score[SEARCH] = (uint64_t)(summary->value[EXAMINED_PER_REQUEST] * 10 + 0.5);
    }
    Buffer text = {0};
    if (scores.of[0][REQUESTS] > 0)
        ranking_add_winner(&text, &scores, "every request");
    else
        buffer_add(&text, "There is no request yet. Add some, as in: alloc A 100");
    add_fragmentation(&text, runs);
    ranking_add_costs(&text, &scores);
    return text;
}
