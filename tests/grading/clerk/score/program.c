/* Reports how the checks of the student's own main went. */
#include "feedback.h"

/* A reason that the check before it has too is not said again. */
static void add_program_check(Buffer *text, const Finding *findings, size_t check) {
    const Finding *finding = &findings[check];
    const bool follows = text->length > 0;
    static const char *const labels[] = {[VERDICT_BROKE] = "??",
                                         [VERDICT_PASSED] = "ok",
                                         [VERDICT_FAILED] = "FAIL",
                                         [VERDICT_UNCHECKED] = "??",
                                         [VERDICT_UNRUN] = "--"};
    add(text, "  %-4s  %s\n", labels[finding->verdict],
        finding->about != NULL ? finding->about : program_checks[check]);
    if (finding->verdict == VERDICT_BROKE)
        add(text, "      not checked, because the grader itself failed\n");
    const bool is_repeat = follows && finding[-1].verdict == VERDICT_UNCHECKED &&
                           finding->verdict == VERDICT_UNCHECKED &&
                           equal(finding[-1].reason, finding->reason);
    if (finding->verdict == VERDICT_UNCHECKED && !is_repeat)
        add(text, "      not checked, because %s\n", finding->reason);
    for (size_t i = 0; i < finding->story.count; i++)
        add(text, "      %s\n", finding->story.at[i]);
}

const char *feedback_on_program(const Score *score) {
    Buffer text = {0};
    for (size_t i = 0;
         i < PROGRAM_CHECKS && score->rubric->has_program && score->record.build != BUILD_UNGRADED;
         i++)
        if (rubric_find(score->rubric, program_checks[i]) >= score->rubric->check_count)
            add_program_check(&text, score->record.program, i);
    const Strings lines = score->record.processes;
    return format("%s%s",
                  text.length > 0 ? format("\nThe program's own main (no points)\n%s", text.bytes)
                                  : "",
                  lines.count > 0 && score->record.build == BUILD_BUILT
                      ? format("\nWhat the processes of main did\n  %s\n", joined(lines, "\n  "))
                      : "");
}

static Strings checks_with(const Score *score, Verdict verdict, Verdict or_verdict) {
    Strings names = {0};
    for (size_t i = 0; i < PROGRAM_CHECKS; i++)
        if (score->record.program[i].verdict == verdict ||
            score->record.program[i].verdict == or_verdict)
            APPEND(names, program_checks[i]);
    return names;
}

ProgramResult program_result(const Score *score) {
    if (!score->rubric->has_program || score->record.build != BUILD_BUILT)
        return (ProgramResult){.text = ""};
    if (score->record.program[0].verdict == VERDICT_UNRUN)
        return (ProgramResult){.is_missing = true, .text = "none"};
    const Strings failed = checks_with(score, VERDICT_FAILED, VERDICT_FAILED);
    const Strings open = checks_with(score, VERDICT_UNCHECKED, VERDICT_BROKE);
    Strings both = {0};
    if (failed.count > 0)
        APPEND(both, format("FAIL %s", joined(failed, " ")));
    if (open.count > 0)
        APPEND(both, format("?? %s", joined(open, " ")));
    return (ProgramResult){.is_sound = both.count == 0,
                           .has_failed = failed.count > 0,
                           .is_open = open.count > 0,
                           .text = both.count > 0 ? joined(both, "; ") : "ok"};
}
