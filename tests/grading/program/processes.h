/* Judges the student's program after it has ended, from the Table that watcher.c filled in. */
#ifndef PROGRAM_PROCESSES_H
#define PROGRAM_PROCESSES_H

#include "table.h"

/* The first process is number 0. The others follow, in the order in which they were forked. */
int process_count(const Table *table);

/* Prints the record's line for each process. */
void print_processes(const Table *table);

/* Each of these is one check. It returns NULL if that passes, and otherwise what happened. */
typedef const char *Rule(const Table *table);
Rule four_or_more_allocate, each_dumps, four_children_are_waited_for, each_has_its_strategy,
    each_is_served;

#endif
