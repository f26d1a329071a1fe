/* The commands `clerk rubric` and `clerk score`, which need no class. */
#include "../score/feedback.h"
#include "commands.h"

#include <stdio.h>

/* Prints a line for each item: its name, its kind and its points. */
int command_rubric(char *const *arguments) {
    const Rubric rubric = rubric_read(arguments[0], false);
    for (const Item *item = rubric.at; item != NULL && item < rubric.at + rubric.count; item++)
        printf("%s %s %s\n", item->name, item_kind_names[item->kind], item->points_as_written);
    return 0;
}

/* Prints one submission's feedback, as text, in brief or for Gradescope. */
int command_score(char *const *arguments) {
    const Rubric rubric = rubric_read(arguments[0], *arguments[4] != '\0');
    const Score score = score_of(&rubric, record_read(arguments[1], &rubric), (Decisions){0});
    fputs(text_of(equal(arguments[3], "gradescope") ? feedback_for_gradescope(&score)
                  : equal(arguments[3], "brief")    ? feedback_in_brief(&score, arguments[2])
                                                    : feedback_text(&score, arguments[2])),
          stdout);
    fflush(stdout);
    for (size_t i = 0; i < score.record.advice.count && !equal(arguments[3], "gradescope"); i++)
        fprintf(stderr, "Advice: %s.\n", score.record.advice.at[i]);
    return 0;
}
