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

static bool is_explained(const Finding *finding) {
    static const char *const fits[] = {"best_fit", "worst_fit", "first_fit", "next_fit"};
    const Judgement *judgement = &finding->judgement;
    const int strategy = finding->script.strategy;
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

static bool is_chargeable(const Finding *finding) {
    const char *check = finding->judgement.check;
    return check != NULL && probe_asks(check) && probe_judge(check)->verdict == PASSES &&
           !is_explained(finding);
}

/* An exact finding comes first, and then the one that did the fewest kinds of things. Next fit and
 * the counters come last, so that they do not pay for a fault that shows elsewhere too. */
static int rank_of(const Finding *finding) {
    int rank = finding->judgement.source > DUMP ? 16 : finding->script.strategy == NEXT ? 8 : 1;
    for (unsigned traits = finding->judgement.traits; traits != 0; traits &= traits - 1)
        rank++;
    return finding->judgement.is_exact ? 0 : rank;
}

void probe_warn_checks(void) {
    for (int i = 0; i < probe_finding_count; i++) {
        const Judgement *judgement = &probe_findings[i].judgement;
        if (judgement->is_exact && strcmp(judgement->check, "merge_all") == 0 &&
            !rests_on_wrong_dump(judgement))
            probe_facts.merges_exactly = false;
    }
}

void probe_charge(const char *last) {
    int retold = 0;
    for (int rank = 0; rank < RANKS; rank++)
        for (Finding *finding = probe_findings; finding < probe_findings + probe_finding_count;
             finding++) {
            if (rank_of(finding) != rank || finding->judgement.check == NULL ||
                is_explained(finding) || probe_judge(finding->judgement.check)->verdict == FAILS ||
                retold++ >= MOST_RETOLD)
                continue;
            if (!probe_retell(finding))
                continue;
            probe_set_aside();
            if (!is_chargeable(finding))
                continue;
            probe_take_back();
            probe_settle(probe_judge(finding->judgement.check), FAILS, probe_last->story);
            if (last != NULL && strcmp(finding->judgement.check, last) == 0)
                return;
        }
}
