/* The functions that the page calls, compiled to WebAssembly. Each call gets a new instance, so
 * nothing is freed. The page writes its text at web_input(), and reads the result from stdout. */
#include "../../generate/puzzles.h"
#include "../../model/settle.h"
#include "../../paper/paper.h"
#include "../../read/grammar/words.h"
#include "../../read/script.h"
#include "../../show/formats.h"
#include "../../show/quote.h"
#include "../data.h"

#include <string.h>

enum { MOST_BYTES = 10000, MOST_REGIONS = 100 };

char *web_input(size_t bytes);
void web_solve(void);
void web_script(void);
void web_practice(uint32_t seed, uint32_t number);

static char input[MOST_BYTES + 1];
static size_t input_bytes;
static Plan plan;

/* NULL if the text is too long. */
char *web_input(size_t bytes) {
    input_bytes = bytes;
    return bytes <= MOST_BYTES ? input : NULL;
}

/* A problem in a line starts with ":LINE:COLUMN: ". */
static Problem read_input(void) {
    plan_create(&plan);
    plan.workload.is_exercise = plan.workload.is_in_page = true;
    if (input_bytes > MOST_BYTES)
        return problem("this page takes up to %d bytes of text", MOST_BYTES);
    if (strlen(input) < input_bytes)
        return "the text has a zero byte in it";
    const Problem error = script_read_text(&plan.workload, input, "");
    if (error != NULL)
        return error;
    if (workload_is_empty(&plan.workload))
        return "there is no exercise yet. One looks like: holes 100K 500K; requests 212K 417K";
    if (plan.workload.so_far.steps > PAGE_MOST_STEPS || plan.workload.so_far.regions > MOST_REGIONS)
        return problem("this page takes up to %d steps and %d holes or blocks", PAGE_MOST_STEPS,
                       MOST_REGIONS);
    return plan_settle(&plan);
}

/* After J1 and J2 comes J3. Names with no number are followed by P and one. */
static const char *unused_name(void) {
    const Workload *workload = &plan.workload;
    const char *last = "";
    for (size_t i = 0; i < workload->so_far.steps; i++)
        if (workload->steps[i].op == OP_ALLOC)
            last = workload_name(workload, workload->steps[i].name);
    const size_t letters = strcspn(last, "0123456789");
    const bool is_numbered = letters > 0 && last[letters] != '\0';
    for (unsigned number = workload->so_far.requests + 1;; number++) {
        const char *name = is_numbered ? formatted("%.*s%u", (int)letters, last, number)
                                       : formatted("P%u", number);
        if (!workload_knows(&plan.workload, name))
            return name;
    }
}

/* Prints {hasMemory, error}, or {hasMemory, warnings, name, unit, takesLines, data}. A text "has
 * memory" if it is an exercise by itself, and not just more steps for another. After an error,
 * the text's first word tells. */
void web_solve(void) {
    const Problem error = read_input();
    const Checkpoint *read = &plan.workload.so_far;
    const bool has_memory =
        read->layout.start != START_EMPTY || read->layout.size > 0 || script_is_prose(input) ||
        start_in(input, strcspn(input, " :\n"), "holes partitions map memory buddy");
    printf("{\"hasMemory\":%d", has_memory);
    if (error != NULL) {
        quote_member("error", error);
    } else {
        const int unit = read->memory_units.large || read->request_units.large ? read->unit : 0;
        if (rules_doubt(&plan) != NULL)
            buffer_add(&plan.workload.warnings, "warning: %s\n", rules_doubt(&plan));
        buffer_add(&plan.workload.warnings, "%s", "");
        quote_member("warnings", plan.workload.warnings.text);
        quote_member("name", unused_name());
        printf(",\"unit\":\"%.*s\",\"takesLines\":%d", unit > 0, &"BKMGT"[unit / 10],
               !plan.workload.was_question && !read->stopped);
        const View view = {.plan = &plan, .title = "an exercise"};
        Readings readings;
        paper_start_readings(&readings, &plan, page_data_detail(&view));
        fputs(",\"data\":", stdout);
        page_data_print(&view, &readings.runs);
    }
    putchar('}');
    fflush(stdout);
}

/* Prints the exercise as statements, or nothing if it cannot be read. */
void web_script(void) {
    if (read_input() == NULL)
        save_script(&plan, stdout);
    fflush(stdout);
}

/* Prints that problem of a sheet, as statements. The input is one of PUZZLE_KINDS. */
void web_practice(uint32_t seed, uint32_t number) {
    plan_create(&plan);
    puzzle_for_sheet(input, seed, number, &plan);
    save_script(&plan, stdout);
    fflush(stdout);
}
