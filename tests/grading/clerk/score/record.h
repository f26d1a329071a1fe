/* A record is what the build and the checks found in one submission. check-submission.sh writes it,
 * with one "FIELD: VALUE" on each line. These come first, in any order, with `build` last:
 *
 *    fixed      something that the grader changed, to build it
 *    review     something for a person to look at
 *    ungraded   why it gets no mark; or, if it was built, what could not be looked at
 *    advice     what a TA can do about that. The student is not told
 *    message    a line from the compiler or the linker
 *    seen       whether the code calls the function that the course asks for, as a sentence
 *    lacks      that function's name, if the code does not call it
 *    print      the fingerprint: checksums of the graded files, used to notice copies
 *    build      built, failed, empty (there is no code) or ungraded
 *
 * Then these, before, between or after the checks:
 *
 *    start      a line of "Start here", which shows the first wrong call
 *    process    a line on what a process of the student's own main did
 *    unsteady   the clock or the machine decided something, so the record must not be cached
 *
 * And for each check:
 *
 *    check      its name
 *    about      what must be true for it to pass
 *    story      a line of how it failed
 *    remark     what a check that passed had to leave out
 *    reason     why it was not checked
 *    verdict    passed, failed, unchecked, unrun (there was nothing to run),
 *               or broke (the grader failed)
 *
 * A record that is cut short, or has any other line, gives no mark. */
#ifndef CLERK_RECORD_H
#define CLERK_RECORD_H

#include "rubric.h"

typedef enum Build { BUILD_UNGRADED, BUILD_BUILT, BUILD_FAILED, BUILD_EMPTY } Build;
typedef enum Verdict {
    VERDICT_BROKE,
    VERDICT_PASSED,
    VERDICT_FAILED,
    VERDICT_UNCHECKED,
    VERDICT_UNRUN
} Verdict;

typedef struct Finding {
    Verdict verdict;
    const char *about, *reason;
    Strings story;
} Finding;

/* The checks of the student's own main. A record has them even if the rubric does not list them. */
enum { PROGRAM_CHECKS = 7 };
extern const char *const program_checks[PROGRAM_CHECKS];

typedef struct Record {
    Build build;
    bool is_in_doubt; /* another run may give another result, so the record is not cached */
    Strings fixes, reviews, advice, messages, start, processes;
    const char *seen, *lacks, *fingerprint; /* each is NULL if the record has no such line */
    Finding *findings;                      /* one for each item of the rubric */
    Numbers order;                          /* the items, in the order in which they ran */
    Finding program[PROGRAM_CHECKS];
} Record;

Record record_read(const char *path, const Rubric *rubric);

/* Takes the mark away, for this reason. */
void record_withhold(Record *record, const char *reason);

#endif
