/* The clerk's commands. Each takes the arguments that main.c lists, and returns an exit status. */
#ifndef CLERK_COMMANDS_H
#define CLERK_COMMANDS_H

/* An environment variable, or "". */
const char *setting(const char *name);

typedef int Command(char *const *arguments);

Command command_class;                                             /* class.c */
Command command_rubric, command_score;                             /* score.c */
Command command_zip, command_measure, command_unzip, command_utf8; /* files.c */

#endif
