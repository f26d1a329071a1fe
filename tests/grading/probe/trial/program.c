/* Writes the last trial's steps as the main of a C program, for `make why`. That main uses the
 * macros of why/showing.h, and the file declared.h that link.awk writes. */
#include "calls.h"

#include <string.h>

enum { MOST_DUMPS = 40 };

static bool gives_number(Role role) {
    if (role == INIT)
        return probe_course.calls[INIT].returns != RETURNS_VOID;
    return role == FREE ? probe_free_has_result() : role >= HOLES;
}

static void write_call(FILE *file, const Step *step) {
    if (step->role == STATS)
        fprintf(file, "    SHOW(total = free = holes = %ld);\n", step->size);
    if (step->role == ALLOC)
        fprintf(file, "    SHOW_BLOCK(p%d = %s);\n", step->block, step->text);
    else
        fprintf(file, "    SHOW%s(%s);\n", gives_number(step->role) ? "_NUMBER" : "", step->text);
    if (step->role == STATS)
        fputs("    printf(\">>>   -> %ld, %ld, %ld\\n\", (long)total, (long)free, (long)holes);\n",
              file);
}

static void write_step(FILE *file, const Step *step) {
    if (step->deed == DEED_CALL)
        write_call(file, step);
    else if (step->deed == DEED_WRITE)
        fprintf(file, "    SHOW(memset(%s));\n", step->text);
    else if (step->deed == DEED_FIND_CHANGED)
        fprintf(file, "    show_changes(\"p%d\", %s);\n", step->block, step->text);
    else
        fputs("    first_block = NULL;\n", file);
}

static void write_variables(FILE *file, const Step *steps, int count) {
    bool has_stats = false, has_array = false;
    int blocks = 0;
    for (const Step *step = steps; step < steps + count; step++) {
        has_stats |= step->role == STATS;
        has_array |= strstr(step->text, "other_array") != NULL;
        if (step->role == ALLOC)
            fprintf(file, "%s*p%d",
                    blocks == 0        ? "    char "
                    : blocks % 10 == 0 ? ",\n        "
                                       : ", ",
                    step->block);
        blocks += step->role == ALLOC;
    }
    fprintf(file, "%s%s%s", blocks > 0 ? ";\n" : "",
            has_stats ? "    uintptr_t total, free, holes;\n" : "",
            has_array ? "    static long other_array[64];\n" : "");
}

/* After each call that may change the heap, and the write that goes with it. */
static bool is_time_to_dump(const Step *step, const Step *end) {
    return probe_course.calls[DUMP].run != NULL &&
           (step->deed == DEED_WRITE || (step->deed == DEED_CALL && step->role < DUMP)) &&
           !(step + 1 < end && step[1].deed == DEED_WRITE && step[1].block == step->block);
}

void probe_write_program(FILE *file) {
    const int count = probe_last != NULL ? probe_last->step_count : 0;
    if (count == 0)
        return;
    const Step *steps = probe_last->steps;
    int dumps = 0;
    for (const Step *step = steps; step < steps + count; step++)
        dumps += is_time_to_dump(step, steps + count);
    fputs("\nint main(void) {\n", file);
    write_variables(file, steps, count);
    fputs("    prepare();\n\n", file);
    if (dumps > MOST_DUMPS)
        fprintf(file, "    puts(\">>> (your dump is shown after the last %d calls only)\");\n",
                MOST_DUMPS);
    for (const Step *step = steps; step < steps + count; step++) {
        write_step(file, step);
        if (is_time_to_dump(step, steps + count) && dumps-- <= MOST_DUMPS)
            fputs("    show_dump(dump_heap);\n\n", file);
    }
    fputs("    puts(\">>> (that was the last call)\");\n    _exit(0);\n}\n", file);
}
