/* probe FACTS: learns what the submission does, into the file FACTS.
 * probe FACTS CHECK: runs a check. If it fails or cannot run, prints the story or the reason.
 * If it passes, prints what it left out.
 * probe FACTS CHECK STEPS: also writes its last trial into the file STEPS, as a main. */
#include "checks/check.h"

#include <stdarg.h>
#include <string.h>
#include <unistd.h>

enum { EXIT_PASSED, EXIT_FAILED, EXIT_BROKE = 4, EXIT_NOT_CHECKED = 3 };

static const Facts *const facts = &probe_facts;
static const char NO_REUSE[] = "a freed block was not used again";
static Entry *entries;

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
    return needs(entry, HOLES_TOO) && !facts->reuses ? NO_REUSE : NULL;
}

/* Whether what blocks the check is the very fault that it is about. The last trial then tells it:
 * a strategy fails by giving nothing, and `split` answers for what no strategy does. */
static bool is_to_blame(const Entry *entry) {
    const bool of_a_strategy = entry->strategy < STRATEGIES;
    const int strategy = of_a_strategy ? entry->strategy : facts->builder;
    if (facts->cuts[strategy])
        return false;
    if (why_no_heap(strategy) != NULL)
        return entry->call == INIT && probe_has_failed(probe_trial(entry->run, strategy, 0));
    if (!of_a_strategy && strcmp(entry->name, "split") != 0)
        return false;
    const Outcome outcome = probe_trial(one_block, strategy, 0);
    return outcome == WRONG ||
           (outcome == HARMFUL && (!of_a_strategy || facts->cuts[facts->builder]));
}

static bool runs_with(const Entry *entry, int strategy) {
    if (entry->strategy < STRATEGIES && probe_course.fixed_strategy)
        return strategy == entry->strategy;
    return strategy == facts->builder ||
           (entry->strategy == EACH_SOUND && facts->sound[strategy]) ||
           (entry->strategy == EACH_HARMLESS && facts->harmless[strategy]) ||
           (entry->strategy == EACH_THAT_CUTS && facts->cuts[strategy]);
}

static int end_with(int status, const char *text) {
    fputs(text, stdout);
    if (status != EXIT_FAILED && *text != '\0')
        putchar('\n');
    return status;
}

static int run_check(const Entry *entry) {
    const char *blocked = why_blocked(entry);
    if (blocked != NULL && is_to_blame(entry))
        return end_with(EXIT_FAILED, probe_last->story);
    if (blocked != NULL) /* again, as the last trial must be the reason's */
        return end_with(EXIT_NOT_CHECKED, why_blocked(entry));
    Outcome outcome = PASSED;
    for (int strategy = BEST; strategy < STRATEGIES && outcome == PASSED; strategy++)
        if (runs_with(entry, strategy))
            outcome = probe_run_rounds(entry->run, strategy);
    if (outcome == PASSED)
        return end_with(EXIT_PASSED, probe_last->ending);
    if (outcome == UNTRIED)
        return end_with(EXIT_NOT_CHECKED, probe_last->ending);
    if (needs(entry, HOLES_TOO) && facts->loses_holes)
        return end_with(EXIT_NOT_CHECKED,
                        "it loses holes under every strategy, as the check split shows");
    return needs(entry, FREES) && !facts->reuses ? end_with(EXIT_NOT_CHECKED, NO_REUSE)
                                                 : end_with(EXIT_FAILED, probe_last->story);
}

static int judge(const Entry *entry) {
    const bool of_a_strategy = entry->strategy < STRATEGIES;
    probe_strategy = facts->builder;
    const Call *call =
        probe_call_for(entry->call, of_a_strategy ? entry->strategy : facts->builder);
    if (call->name == NULL ||
        (of_a_strategy &&
         (probe_course.any_strategy || probe_course.strategies[entry->strategy].name == NULL)))
        return end_with(EXIT_NOT_CHECKED, "this course does not ask for it");
    if (call->run == NULL) {
        printf("%s is not written\n", call->name);
        return EXIT_FAILED;
    }
    return run_check(entry);
}

static int run(const char *path, const char *check) {
    if (check == NULL)
        probe_learn();
    FILE *file = fopen(path, check == NULL ? "wb" : "rb");
    if (file == NULL)
        return EXIT_BROKE;
    const size_t done = check == NULL ? fwrite(facts, sizeof *facts, 1, file)
                                      : fread(&probe_facts, sizeof *facts, 1, file);
    if (fclose(file) != 0 || done != 1)
        return EXIT_BROKE;
    for (const Entry *entry = entries; check != NULL && entry != NULL; entry = entry->next)
        if (strcmp(check, entry->name) == 0)
            return judge(entry);
    return check == NULL ? EXIT_PASSED : EXIT_BROKE;
}

static bool write_steps(const char *path) {
    FILE *file = fopen(path, "w");
    if (file != NULL)
        probe_write_program(file);
    return file != NULL && fclose(file) == 0;
}

int main(int argc, char **argv) {
    int status = argc > 1 ? run(argv[1], argv[2]) : EXIT_BROKE;
    if (argc > 3 && !write_steps(argv[3]))
        status = EXIT_BROKE;
    fflush(stdout);
    _exit(status); /* the submission's exit handlers are no part of any check */
}
