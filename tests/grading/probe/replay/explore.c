/* Makes many short seeded runs, each on a new heap. Many requests are close to the size of a hole
 * or chunk that exists at that moment, because that is where small mistakes show. */
#include "rules.h"

#include <string.h>

/* A strategy that has lost this much time in endless loops gets no more runs. */
enum { RUNS = 320, RUN_MS = 50, MOST_LOST_MS = 150, LONGEST_RUN = 20, MOST_ROOM = 1 << 17 };
enum { TOO_LARGE = 4 * MOST_ROOM };

WrongRun probe_wrong_runs[MOST_WRONG_RUNS];
int probe_wrong_run_count;

static Script offers[8];
static int offer_count;

/* A run places `opening` blocks, frees some of them, and then goes on at random. */
static uint32_t state;
static int opening, frees, requests;

static long random_below(long limit) {
    state = state * 1664525 + 1013904223;
    return (long)((state >> 8) % (uint32_t)limit);
}

static long edge_of_a_hole(const Heap *heap) {
    const long header = probe_facts.overhead;
    const int gap = (int)random_below(heap->count + 1);
    const long beside = gap < heap->count ? probe_room_beside(heap, gap) : UNKNOWN_LENGTH;
    if (probe_course.heap == HEAP_GROWS && (heap->sure[gap] <= 0 || random_below(4) == 0))
        return (beside < MOST_ROOM && random_below(2) ? beside : probe_usual_room) -
               header * random_below(4);
    return beside < MOST_ROOM && random_below(2) ? beside - header * random_below(3)
                                                 : heap->sure[gap];
}

static long some_size(const Heap *heap, long room) {
    const long header = probe_facts.overhead, kind = random_below(16);
    const long nudges[] = {
        0, 0, 0, 0, 1, 8, 16, -1, -8, -16, -header, -header - 8, -random_below(80)};
    if (requests <= opening && opening > 2)
        return 16 * (1 + random_below(room / 16 / opening + 1));
    const long size = kind == 0   ? (probe_course.heap == HEAP_GROWS ? 200000 : TOO_LARGE)
                      : kind == 1 ? room / (2 + random_below(3))
                      : kind < 7  ? 1 + random_below(kind == 2 ? 24 : room / 8 + 1)
                                  : edge_of_a_hole(heap) + nudges[random_below(COUNT_OF(nudges))];
    return size > 0 ? size : 1 + random_below(64);
}

static bool choose_move(const Heap *heap, Move *move) {
    const Script *played = &probe_replayed->script;
    const bool must_free = requests >= opening && frees > 0;
    *move = (Move){.strategy = OWN_FIT};
    if (requests >= opening && !must_free && probe_asks("init_again") && random_below(16) == 0) {
        move->size =
            probe_margin() == 0 && random_below(2) ? 100 * (1 + random_below(9)) : heap->size;
    } else if (heap->count > 0 && (must_free || (requests >= opening && random_below(5) < 2))) {
        const Block block = heap->blocks[random_below(heap->count)];
        *move = (Move){FREE, block.number, OWN_FIT, 0, ""};
        frees--;
    } else {
        const long room =
            probe_margin() == 0 || probe_usual_room < 1000 ? heap->size : probe_usual_room;
        requests++;
        *move = (Move){ALLOC, requests, OWN_FIT, some_size(heap, room), ""};
    }
    return played->count < LONGEST_RUN;
}

static bool has_strategy(int strategy) {
    return probe_course.strategies[strategy].name != NULL;
}

/* Plays the run with this number, unless its strategy has lost too much time. */
static bool goes_wrong(int run, unsigned looks, unsigned lost_ms[STRATEGIES]) {
    static Script script = {.count = 1};
    script.strategy = run % STRATEGIES;
    while (!has_strategy(script.strategy))
        script.strategy = (script.strategy + 1) % STRATEGIES;
    if (lost_ms[script.strategy] >= MOST_LOST_MS)
        return false;
    state = (uint32_t)run * 2654435761U;
    opening = (int)random_below(2) * (int)random_below(9);
    frees = (int)random_below(opening + 1);
    script.moves[0].size = probe_margin() == 0 && random_below(2) ? 100 : USUAL_HEAP;
    probe_replay_with(&script, choose_move, looks, RUN_MS);
    lost_ms[script.strategy] += probe_last->lost_ms;
    return probe_replayed->judgement.is_wrong;
}

static void take_one_chunk(void) {
    probe_init(USUAL_HEAP);
    probe_request(16, probe_strategy);
    probe_report(probe_taken.last);
}

static void learn_usual_room(void) {
    static Script script = {0, 2, {{INIT, 0, OWN_FIT, USUAL_HEAP, ""}, {ALLOC, 1, OWN_FIT, 0, ""}}};
    long fits = 0,
         fails = probe_facts.room < MOST_ROOM ? probe_facts.room + 2 * FIT_STEP : MOST_ROOM;
    script.strategy = probe_facts.builder;
    if (probe_course.heap == HEAP_GROWS) {
        probe_brief_trial(take_one_chunk, script.strategy, RUN_MS);
        probe_usual_room = probe_result() < 16 * MOST_ROOM ? probe_result() : 0;
        return;
    }
    while (fails - fits > 1) {
        script.moves[1].size = (fits + fails) / 2;
        const bool is_served =
            !probe_replay(&script, 0, RUN_MS) && (probe_replayed->judgement.traits & REFUSED) == 0;
        *(is_served ? &fits : &fails) = script.moves[1].size;
    }
    probe_usual_room = fits;
}

/* Damage belongs to no one rule. It goes to the check of the rarest thing that the run did. */
static const char *check_for_damage(const Script *script, unsigned traits) {
    for (int i = 0; i < script->count; i++)
        if (script->moves[i].size == TOO_LARGE)
            return "exhaustion";
    return (traits & TIGHT) != 0  ? (probe_margin() == 0 ? "reuse" : "small_remainder")
           : (traits & GREW) != 0 ? "growth"
                                  : "stress";
}

/* Judges the last replay of this script. If the dump shows a wrong split or merge before the
 * pointers went wrong, that is the judgement. The dump is read only then, so no mark depends on the
 * dump alone. */
static Judgement assess(const Script *script, unsigned looks) {
    Judgement judgement = probe_replayed->judgement;
    if ((judgement.traits & REMADE) != 0)
        judgement.check = "init_again";
    if (judgement.check == NULL && script->count > 1 && probe_last->outcome != UNTRIED)
        judgement.check = check_for_damage(script, judgement.traits);
    if (judgement.source == ALLOC && (looks & LOOK(DUMP)) != 0 && probe_layout.numbers > 0 &&
        probe_replay(script, LOOK(DUMP), RUN_MS) && probe_replayed->judgement.is_exact)
        return probe_replayed->judgement;
    return judgement;
}

static bool is_known(const WrongRun *run) {
    const Judgement *new = &run->judgement;
    for (const WrongRun *old = probe_wrong_runs; old < run; old++)
        if (old->judgement.check == new->check && old->judgement.traits == new->traits &&
            old->judgement.source == new->source && old->script.strategy == run->script.strategy)
            return true;
    return false;
}

static void keep_if_new(const Script *script) {
    WrongRun *run = &probe_wrong_runs[probe_wrong_run_count];
    run->script = *script;
    run->judgement = assess(&run->script, 0);
    if (run->judgement.is_exact && run->judgement.source == ALLOC) {
        /* An emptied heap has gained bytes only if a new heap refuses that request. */
        const Script alone = {
            script->strategy, 2, {script->moves[0], script->moves[script->count - 1]}};
        if (probe_replay(&alone, 0, RUN_MS))
            return;
    }
    probe_wrong_run_count += !is_known(run) && probe_wrong_run_count + 1 < MOST_WRONG_RUNS;
}

/* Each run asks some of the counters, so that a wrong one does not hide the others. */
bool probe_explore(void) {
    unsigned lost_ms[STRATEGIES] = {0};
    bool has_fault = false;
    if (!probe_facts.cuts[probe_facts.builder])
        return true;
    learn_usual_room();
    for (int run = 0; run < RUNS; run++)
        if (goes_wrong(run, COUNTERS & (unsigned)run * 2654435761U >> 7, lost_ms)) {
            has_fault |= probe_replayed->judgement.source == ALLOC;
            keep_if_new(&probe_replayed->script);
        }
    const unsigned looks = has_fault ? probe_learn_dump(true) : 0;
    for (int i = 0, count = probe_wrong_run_count; i < count && probe_layout.numbers > 0; i++)
        if (probe_wrong_runs[i].judgement.source == ALLOC &&
            probe_replay(&probe_wrong_runs[i].script, looks & LOOK(DUMP), RUN_MS) &&
            probe_replayed->judgement.is_exact)
            keep_if_new(&probe_wrong_runs[i].script);
    return has_fault;
}

/* Replaces `script` by `other` if that goes wrong too. If `same` is given, the fault must belong to
 * that check. Returns the time lost in endless loops. */
static unsigned try_instead(Script *script, Script *other, unsigned looks, const char *same) {
    const bool is_wrong = probe_replay(other, looks, RUN_MS);
    const unsigned lost_ms = probe_last->lost_ms;
    other->count = probe_replayed->script.count;
    if (is_wrong && (same == NULL || assess(other, LOOK(DUMP)).check == same))
        *script = *other;
    return lost_ms;
}

/* Drops one move at a time. If the last request crashed and may have had no hole that fits, it also
 * tries a size that clearly fits nowhere. */
static void shrink(Script *script, unsigned looks, const char *same) {
    static Script other;
    unsigned lost_ms = 0;
    for (int before = MOST_MOVES + 1; script->count < before;) {
        before = script->count;
        for (int i = script->count - 1; i >= 0 && lost_ms < 4 * MOST_LOST_MS; i--) {
            other = *script;
            if (i < other.count-- && (i > 0 || (other.count > 0 && other.moves[1].role == INIT))) {
                memmove(&other.moves[i], &other.moves[i + 1],
                        (size_t)(other.count - i) * sizeof(Move));
                lost_ms += try_instead(script, &other, looks, same);
            }
        }
    }
    other = *script;
    other.moves[other.count - 1].size = TOO_LARGE;
    if (probe_replay(script, looks, RUN_MS) && probe_last->died &&
        (probe_replayed->judgement.traits & REFUSED) != 0 &&
        other.moves[other.count - 1].role == ALLOC)
        try_instead(script, &other, looks, same);
}

bool probe_retell(WrongRun *run) {
    Judgement *judgement = &run->judgement;
    const unsigned looks = judgement->source > DUMP ? LOOK(judgement->source) : 0;
    char place[sizeof probe_replayed->seen + 200] = "";
    shrink(&run->script, looks, judgement->is_exact ? judgement->check : NULL);
    if (judgement->source == DUMP && probe_replay(&run->script, LOOK(DUMP), RUN_MS))
        snprintf(place, sizeof place, "your dump first goes wrong at %s:\n  %s\n",
                 probe_replayed->frames[probe_replayed->script.count - 1].call,
                 probe_replayed->seen);
    if (!probe_replay(&run->script, looks, CHECK_MS))
        return false;
    if (!judgement->is_exact)
        *judgement = assess(&run->script, 0);
    probe_tell("%s", place);
    return true;
}

void probe_offer_trial(void) {
    if (offer_count < COUNT_OF(offers))
        offer_count += probe_steps_of_trial(&offers[offer_count]);
}

static void keep_if_shorter(bool is_wrong, Script *shortest) {
    if (is_wrong && probe_replayed->script.count < shortest->count)
        *shortest = probe_replayed->script;
}

/* The built-in scenario comes first, as `make compare` shows that. */
bool probe_find_first_wrong_call(unsigned looks, bool *is_in_scenario) {
    static Script scenario, shortest;
    unsigned lost_ms[STRATEGIES] = {0};
    shortest.count = MOST_MOVES + 1;
    probe_read_steps(NULL, &scenario);
    for (scenario.strategy = BEST; scenario.strategy < STRATEGIES; scenario.strategy++)
        keep_if_shorter(has_strategy(scenario.strategy) &&
                            probe_replay(&scenario, looks, 4 * RUN_MS),
                        &shortest);
    *is_in_scenario = shortest.count <= MOST_MOVES;
    for (int i = 0; i < probe_wrong_run_count && !*is_in_scenario; i++)
        keep_if_shorter(probe_replay(&probe_wrong_runs[i].script, looks, RUN_MS), &shortest);
    for (int i = 0; i < offer_count && shortest.count > MOST_MOVES; i++)
        keep_if_shorter(probe_replay(&offers[i], looks, 4 * RUN_MS), &shortest);
    for (int run = 0; run < RUNS / 4 && shortest.count > MOST_MOVES; run++)
        keep_if_shorter(goes_wrong(run, looks, lost_ms), &shortest);
    if (shortest.count > MOST_MOVES)
        return false;
    if (!*is_in_scenario)
        shrink(&shortest, looks, NULL);
    return probe_replay_to_show(&shortest, looks);
}
