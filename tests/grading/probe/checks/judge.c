/* Runs one check, or says why it cannot run. */
#include "check.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_CHECKS = 128 };

static const Facts *const facts = &probe_facts;
static Entry *entries;
static const char *told; /* the story, the reason or the remark that goes with a verdict */

void probe_enter(Entry *entry) {
    entry->next = entries;
    entries = entry;
}

static void make_heap(void) {
    probe_report(probe_init(HEAP));
}

static void one_block(void) {
    probe_init(HEAP);
    probe_alloc(256);
}

static void three_blocks(void) {
    one_block();
    probe_alloc(256);
    probe_alloc(256);
}

PRINTF_LIKE(1) static const char *reason(const char *format, ...) {
    static char text[600];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    return text;
}

static const char *why_no_heap(int strategy) {
    if (probe_trial(make_heap, strategy, 0) != PASSED)
        return reason("%s does not make a heap: %s", probe_name(INIT), probe_last->ending);
    if (probe_result() != 0)
        return reason("%s(%ld) returns %ld, and no block follows", probe_name(INIT), HEAP,
                      probe_result());
    return NULL;
}

static const char *why_no_block(void) {
    const char *no_heap = why_no_heap(facts->builder);
    if (no_heap != NULL)
        return no_heap;
    probe_trial(one_block, facts->builder, 0);
    return reason("%s gives no block from a new heap: %s", probe_name(ALLOC), probe_last->ending);
}

static bool needs(const Entry *entry, Need need) {
    return (entry->need & need) == need;
}

static const char *why_no_reuse(void) {
    return facts->free_refuses ? reason("%s refuses a good pointer", probe_name(FREE))
                               : "a freed block was not used again";
}

/* NULL if the check can run. */
static const char *why_blocked(const Entry *entry) {
    enum { LEAST_BLOCKS = 20, FAR_APART = 400 };
    if (needs(entry, A_BLOCK) && !facts->cuts[facts->builder]) {
        if (probe_trial(one_block, facts->builder, 0) != PASSED)
            return why_no_block();
        if (needs(entry, BLOCKS)) {
            probe_trial(three_blocks, facts->builder, 0); /* for its steps */
            return reason("%s gives no three separate blocks", probe_name(ALLOC));
        }
    }
    if (needs(entry, A_HEAP) && facts->overhead > FAR_APART)
        return reason("two blocks in a row lie %ld bytes apart", facts->overhead);
    if (needs(entry, A_HEAP) &&
        facts->room < (facts->small && !needs(entry, A_LARGE_HEAP) ? SMALLEST_HEAP : HEAP * 3 / 4))
        return reason("a new heap serves no request much above %ld bytes", facts->room);
    if (needs(entry, MANY_BLOCKS) && facts->capacity < LEAST_BLOCKS)
        return reason("the heap holds only %d blocks", facts->capacity);
    return needs(entry, HOLES_TOO) && !facts->reuses && !facts->free_dies ? why_no_reuse() : NULL;
}

/* Whether what blocks the check is the very fault that it is about. The last trial then tells it:
 * a check of the blocks that are given fails if each request gives NULL, and `split` answers for a
 * first request that does harm. */
static bool is_to_blame(const Entry *entry) {
    const bool of_a_strategy = entry->strategy < STRATEGIES;
    const int strategy = of_a_strategy ? entry->strategy : facts->builder;
    if (facts->cuts[strategy])
        return false;
    if (why_no_heap(strategy) != NULL)
        return entry->call == INIT && probe_has_failed(probe_trial(entry->run, strategy, 0));
    const bool is_split = strcmp(entry->name, "split") == 0;
    if (!is_split && !(entry->call == ALLOC && needs(entry, BLOCKS)))
        return false;
    const Outcome outcome = probe_trial(one_block, strategy, 0);
    return outcome == WRONG ||
           (outcome == HARMFUL && (is_split || (of_a_strategy && facts->cuts[facts->builder])));
}

static bool runs_with(const Entry *entry, int strategy) {
    if (entry->strategy < STRATEGIES && probe_course.fixed_strategy)
        return strategy == entry->strategy;
    return strategy == facts->builder ||
           (entry->strategy == EACH_SOUND && facts->sound[strategy]) ||
           (entry->strategy == EACH_HARMLESS && facts->harmless[strategy]) ||
           (entry->strategy == EACH_THAT_CUTS && facts->cuts[strategy]);
}

/* Keeps the text's last lines. */
void probe_settle(Result *result, Verdict verdict, const char *text) {
    const char *start = text + strlen(text);
    for (int lines = 0; start > text && (start[-1] != '\n' || lines++ < STORY_LINES);)
        start--;
    int length =
        snprintf(result->text, LINE_BYTES, "%s", start > text ? "(earlier calls left out)\n" : "");
    for (int width; *start != '\0'; start += width + (start[width] == '\n')) {
        width = (int)strcspn(start, "\n");
        if (width > 0)
            length += snprintf(result->text + length, LINE_BYTES + 2, "%.*s\n",
                               width < LINE_BYTES ? width : LINE_BYTES, start);
    }
    result->verdict = verdict;
}

static Verdict ends_with(Verdict verdict, const char *text) {
    told = text;
    return verdict;
}

/* No set-up can avoid a plain free that does not return. So each check that meets one fails. */
static bool has_died_in_free(const Entry *entry) {
    return facts->free_dies && probe_last->died && probe_last->step_count > 0 &&
           (needs(entry, HOLES_TOO) || needs(entry, FREES)) &&
           probe_last->steps[probe_last->step_count - 1].role == FREE;
}

static Verdict run_check(const Entry *entry) {
    const char *blocked = why_blocked(entry);
    if (blocked != NULL && is_to_blame(entry))
        return ends_with(FAILS, probe_last->story);
    if (blocked != NULL) /* again, as the last trial must be the reason's */
        return ends_with(IS_OPEN, why_blocked(entry));
    Outcome outcome = PASSED;
    for (int strategy = BEST; strategy < STRATEGIES && outcome == PASSED; strategy++)
        if (runs_with(entry, strategy))
            outcome = probe_run_rounds(entry->run, strategy);
    if (outcome == PASSED)
        return ends_with(PASSES, probe_last->ending);
    if (has_died_in_free(entry))
        return ends_with(FAILS, probe_last->story);
    if (outcome == UNTRIED)
        return ends_with(IS_OPEN, probe_last->ending);
    if (needs(entry, HOLES_TOO) && facts->loses_holes)
        return ends_with(IS_OPEN, "it loses holes under every strategy, as the check split shows");
    return (needs(entry, FREES) || needs(entry, HOLES_TOO)) && !facts->reuses
               ? ends_with(IS_OPEN, why_no_reuse())
               : ends_with(FAILS, probe_last->story);
}

static Verdict judge(const Entry *entry) {
    const bool of_a_strategy = entry->strategy < STRATEGIES;
    probe_strategy = facts->builder;
    const Call *call =
        probe_call_for(entry->call, of_a_strategy ? entry->strategy : facts->builder);
    if (call->name == NULL ||
        (of_a_strategy &&
         (probe_course.any_strategy || probe_course.strategies[entry->strategy].name == NULL)))
        return ends_with(IS_NOT_ASKED, "this course does not ask for it");
    return call->run != NULL ? run_check(entry)
                             : ends_with(FAILS, reason("%s is not written", call->name));
}

Result *probe_judge(const char *name) {
    static Result results[MOST_CHECKS];
    int i = 0;
    const Entry *entry = entries;
    for (; entry != NULL && strcmp(entry->name, name) != 0; entry = entry->next)
        i++;
    if (entry == NULL || i >= MOST_CHECKS)
        abort();
    if (results[i].entry == NULL) {
        probe_last->step_count = 0; /* in case this check runs no trial */
        const Verdict verdict = judge(entry);
        probe_settle(&results[i], verdict, told);
        results[i].entry = entry;
    }
    return &results[i];
}
