/* The checks of freeing a bad pointer. Depending on the course, the call must return an error or
 * print a message. */
#include "check.h"

#include <ctype.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static const Facts *const facts = &probe_facts;

/* What a good free does. A refusal must differ from that. */
static int good_result;
static char good_words[400];
static bool good_sounds_bad;

typedef enum Misuse { AGAIN, FOREIGN, INTERIOR, MISUSES } Misuse;

static Block tiles[6];

static void words_of(const char *text, char *words, size_t size) {
    for (; *text != '\0' && size > 1; text++)
        if (!isxdigit((unsigned char)*text) && size-- > 0)
            *words++ = *text;
    *words = '\0';
}

static bool sounds_bad(const char *text) {
    static const char *const words[] = {"error",     "invalid", "inappropriate", "illegal",
                                        "bad ",      "already", "cannot",        "can't",
                                        "could not", "unable",  "fail"};
    char lower[400] = "";
    for (size_t i = 0; text[i] != '\0' && i + 1 < sizeof lower; i++)
        lower[i] = (char)tolower((unsigned char)text[i]);
    for (int i = 0; i < COUNT_OF(words) && strstr(lower, "no error") == NULL; i++)
        if (strstr(lower, words[i]) != NULL)
            return true;
    return false;
}

static bool is_like_good(const char *text) {
    char words[sizeof good_words];
    words_of(text, words, sizeof words);
    return strcmp(words, good_words) == 0;
}

/* If a good free complains too, it is `reuse` that charges for it. */
static bool is_report(const char *text) {
    return *text != '\0' && (!is_like_good(text) || facts->complains);
}

static bool refuses_by_result(void) {
    return probe_course.bad_free != BAD_FREE_PRINTS && probe_free_has_result();
}

static void free_well(Block block) {
    probe_setting_up(true);
    probe_printed();
    good_result = probe_free(block);
    const char *text = probe_printed();
    words_of(text, good_words, sizeof good_words);
    good_sounds_bad = sounds_bad(text);
    probe_setting_up(false);
}

static void set_up(void) {
    probe_lay_tiles(tiles, COUNT_OF(tiles));
    free_well(tiles[1]);
}

static int free_badly(Misuse misuse, int tile) {
    static long other_array[64];
    char name[32];
    if (misuse == AGAIN)
        snprintf(name, sizeof name, "p%d", tiles[tile].number);
    else
        snprintf(name, sizeof name, "p%d + %ld", tiles[4].number, TILE / 2);
    return misuse == AGAIN     ? probe_free_pointer(tiles[tile].start, name)
           : misuse == FOREIGN ? probe_free_pointer(&other_array[32], "&other_array[32]")
                               : probe_free_pointer(tiles[4].start + TILE / 2, name);
}

/* In a child, as it may end the program. Returns what it printed. */
static const char *answer_to(Misuse misuse, int tile, bool *goes_on) {
    enum { RETURNED = 99 };
    int status = 0;
    probe_printed();
    const size_t mark = probe_mark();
    const pid_t child = fork();
    if (child == 0) {
        free_badly(misuse, tile);
        fflush(NULL);
        _exit(RETURNED);
    }
    if (child < 0 || waitpid(child, &status, 0) < 0)
        probe_give_up("the grader could not fork");
    probe_last->trouble = WIFSIGNALED(status) ? TROUBLE_CRASHES : NO_TROUBLE;
    if (WIFSIGNALED(status))
        probe_harm("the pointer is refused", "it crashed: %s", strsignal(WTERMSIG(status)));
    *goes_on = WEXITSTATUS(status) == RETURNED;
    probe_tell("%s", !*goes_on && probe_mark() > mark ? "  (it ends the program)\n" : "");
    const char *text = probe_printed();
    probe_quote(text);
    return text;
}

static void expect_refusal(Misuse misuse, int tile) {
    if (probe_course.bad_free == BAD_FREE_RETURNS && !probe_free_has_result())
        probe_fail("-1", "%s is declared void", probe_name(FREE));
    if (refuses_by_result()) {
        const int result = free_badly(misuse, tile);
        if (result == good_result || result == 0)
            probe_fail(result == -1 ? "another result than for a good pointer" : "-1",
                       result == good_result ? "%d, as for a good pointer" : "%d", result);
        return;
    }
    bool goes_on;
    if (!is_report(answer_to(misuse, tile, &goes_on)) &&
        (probe_course.bad_free == BAD_FREE_PRINTS || !goes_on))
        probe_fail("a message that the pointer is bad",
                   "it printed nothing, or the same as for a good pointer");
    probe_forget_step();
    const size_t mark = probe_mark();
    if (goes_on)
        free_badly(misuse, tile);
    probe_sum_up(mark, "");
}

/* Passes if a good free prints an error message, and some bad free the very same. */
void probe_complain_of_good_free(void) {
    bool goes_on;
    set_up();
    for (Misuse misuse = AGAIN; misuse < MISUSES && good_sounds_bad && !refuses_by_result();
         misuse++)
        if (is_like_good(answer_to(misuse, 1, &goes_on)))
            return;
    probe_fail("", "it does not");
}

static void expect_no_more_freed(int freed) {
    if (facts->survives)
        probe_expect_null(freed * TILE + REQUEST, probe_strategy, "nothing more was freed");
    if (facts->reuses && facts->survives && freed == 1 && facts->spare < TILE - REQUEST) {
        probe_alloc(REQUEST);
        probe_expect_null(REQUEST, probe_strategy, "only one block was freed");
    }
}

CHECK(double_free, FREE, A_HEAP, BUILDER) {
    set_up();
    expect_refusal(AGAIN, 1);
    if (facts->merges) { /* the second has merged by then */
        free_well(tiles[2]);
        expect_refusal(AGAIN, 2);
    }
    expect_no_more_freed(1 + facts->merges);
}

static void expect_refusals(Misuse first, Misuse last) {
    set_up();
    for (Misuse misuse = first; misuse <= last; misuse++)
        expect_refusal(misuse, 0);
    expect_no_more_freed(1);
}

CHECK(invalid_free, FREE, A_HEAP, BUILDER) {
    expect_refusals(FOREIGN, INTERIOR);
}

CHECK(foreign_free, FREE, A_HEAP, BUILDER) {
    expect_refusals(FOREIGN, FOREIGN);
}

CHECK(interior_free, FREE, A_HEAP, BUILDER) {
    expect_refusals(INTERIOR, INTERIOR);
}

/* A misuse that crashes is its own check's to charge for, so each is tried in a child. */
CHECK(report_place, FREE, A_HEAP, BUILDER) {
    char line[16];
    int reports = 0;
    snprintf(line, sizeof line, "%d", CALLER_LINE);
    set_up();
    for (Misuse misuse = AGAIN; misuse < MISUSES; misuse++) {
        probe_printed();
        if (fork() == 0) {
            free_badly(misuse, 1);
            fflush(NULL);
            _exit(0);
        }
        wait(NULL);
        const char *text = probe_printed();
        probe_tell("\n");
        probe_quote(text);
        if (is_report(text) && (strstr(text, CALLER_FILE) == NULL || strstr(text, line) == NULL))
            probe_fail("a message with the caller's file and line", "it lacks the %s",
                       strstr(text, CALLER_FILE) == NULL ? "file" : "line");
        reports += is_report(text);
        probe_forget_step();
    }
    if (reports == 0)
        probe_give_up("no bad free was reported");
}

CHECK(free_null, FREE, NOTHING, BUILDER) {
    probe_new_or_empty_heap();
    if (facts->cuts[probe_strategy] && probe_round == 0)
        probe_alloc(BLOCK);
    probe_free_pointer(NULL, "NULL");
    if (facts->cuts[probe_strategy])
        probe_alloc(BLOCK);
}
