/* What a student is told. */
#ifndef CLERK_FEEDBACK_H
#define CLERK_FEEDBACK_H

#include "score.h"

/* feedback.c: the whole text, and parts of it. */
Buffer feedback_text(const Score *score, const char *name);
const char *feedback_preface(const Score *score);
const char *feedback_start(const Score *score);               /* the part "Start here", or "" */
const char *feedback_reason(const Score *score, size_t item); /* why `item` is unchecked, or "" */
const char *feedback_details(const Score *score, size_t item);
/* These two describe the rows "unchecked" and "penalty" of MARKS in words, or return "". */
const char *feedback_unchecked(const Score *score);
const char *feedback_penalty(const Score *score);

/* program.c: the checks of the student's own main that earn no points, as a part of the text. */
const char *feedback_on_program(const Score *score);

/* How the checks of the student's own main went. All flags are false and the text is empty if the
 * course asks for no main, or if the submission was not built. */
typedef struct ProgramResult {
    bool is_missing, is_sound, has_failed, is_open;
    const char *text; /* for the gradebook: ok, none, or FAIL and ?? with their checks */
} ProgramResult;

ProgramResult program_result(const Score *score);

/* brief.c: a short form for the student's terminal, which leaves out the calls of most failures. */
Buffer feedback_in_brief(const Score *score, const char *name);

/* comment.c: one line, to go beside the mark. */
const char *feedback_comment(const Score *score);

/* gradescope.c: a results.json. */
Buffer feedback_for_gradescope(const Score *score);

#endif
