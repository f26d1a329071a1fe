/* One fault must not cost points twice. So a run that went wrong makes a check fail only if no
 * other check that has failed, or has no verdict, could explain it. */
#include "charge.h"

#include "checks/check.h"
#include "replay/replay.h"

#include <string.h>

enum { ANY_RUN = 0, MOST_RETOLD = 8, RANKS = 24 };

/* A fault that this check finds may show in each run that has one of these traits. */
static const struct {
    const char *check;
    unsigned traits;
} reasons[] = {
    {"split", ANY_RUN},      {"growth", ANY_RUN},
    {"exact_size", ANY_RUN}, {"init_rounding", TIGHT | REFUSED},
    {"init_again", REMADE},  {"small_remainder", TIGHT},
    {"exhaustion", REFUSED}, {"reuse", TIGHT},
    {"merge_left", MERGED},  {"merge_right", MERGED},
    {"merge_both", MERGED},  {"merge_all", MERGED},
};

static bool is_amiss(const char *check) {
    const Verdict verdict = probe_judge(check)->verdict;
    return verdict == FAILS || verdict == IS_OPEN;
}

/* Whether this check's fault may explain a run. Some faults may even if the rubric leaves their
 * check out. But `growth` and `exhaustion` each apply to only one kind of heap. */
static bool can_be_the_reason(const char *check) {
    return probe_asks(check) || strcmp(check, "split") == 0 || strncmp(check, "merge_", 6) == 0 ||
           strcmp(check, "small_remainder") == 0 || strcmp(check, "reuse") == 0 ||
           strcmp(check, probe_course.heap == HEAP_GROWS ? "growth" : "exhaustion") == 0;
}

static bool rests_on_wrong_dump(const Judgement *judgement) {
    return judgement->source == DUMP && probe_judge("dump_holes")->verdict != PASSES;
}

/* If a counter fails its own check, its wrong answer does not show that a second init is wrong. */
static bool rests_on_wrong_counter(const Judgement *judgement) {
    for (char *const *name = probe_asked; *name != NULL && judgement->source > DUMP; name++)
        if (probe_judge(*name)->entry->call == judgement->source && is_amiss(*name))
            return (judgement->traits & REMADE) != 0;
    return false;
}

static bool is_explained(const WrongRun *run) {
    static const char *const fits[] = {"best_fit", "worst_fit", "first_fit", "next_fit"};
    const Judgement *judgement = &run->judgement;
    const int strategy = run->script.strategy;
    for (int i = 0; i < COUNT_OF(reasons); i++)
        if ((reasons[i].traits == ANY_RUN || (reasons[i].traits & judgement->traits) != 0) &&
            can_be_the_reason(reasons[i].check) && is_amiss(reasons[i].check))
            return true;
    if (((judgement->traits & FREED) != 0 && !probe_facts.frees_first) ||
        rests_on_wrong_counter(judgement))
        return true;
    if (judgement->is_exact)
        return rests_on_wrong_dump(judgement);
    return is_amiss(fits[strategy]) || (strategy == NEXT && is_amiss("next_fit_wraps")) ||
           is_amiss("stress");
}

static bool is_chargeable(const WrongRun *run) {
    const char *check = run->judgement.check;
    return check != NULL && probe_asks(check) && probe_judge(check)->verdict == PASSES &&
           !is_explained(run);
}

/* A run that is judged exactly comes first, and then the one that did the fewest kinds of things.
 * Next fit and the counters come last, so that they do not pay for a fault that shows elsewhere
 * too. */
static int rank_of(const WrongRun *run) {
    int rank = run->judgement.source > DUMP ? 16 : run->script.strategy == NEXT ? 8 : 1;
    for (unsigned traits = run->judgement.traits; traits != 0; traits &= traits - 1)
        rank++;
    return run->judgement.is_exact ? 0 : rank;
}

void probe_warn_checks(void) {
    for (int i = 0; i < probe_wrong_run_count; i++) {
        const Judgement *judgement = &probe_wrong_runs[i].judgement;
        if (judgement->is_exact && strcmp(judgement->check, "merge_all") == 0 &&
            !rests_on_wrong_dump(judgement))
            probe_facts.merges_exactly = false;
    }
}

void probe_charge(const char *last) {
    int retold = 0;
    for (int rank = 0; rank < RANKS; rank++)
        for (WrongRun *run = probe_wrong_runs; run < probe_wrong_runs + probe_wrong_run_count;
             run++) {
            if (rank_of(run) != rank || run->judgement.check == NULL || is_explained(run) ||
                probe_judge(run->judgement.check)->verdict == FAILS || retold++ >= MOST_RETOLD)
                continue;
            if (!probe_retell(run))
                continue;
            probe_set_aside();
            if (!is_chargeable(run))
                continue;
            probe_take_back();
            probe_settle(probe_judge(run->judgement.check), FAILS, probe_last->story);
            if (last != NULL && strcmp(run->judgement.check, last) == 0)
                return;
        }
}
