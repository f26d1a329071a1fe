/* One run of the grader over a class. Submission N gets the folder `work`/N, where `script`
 * (check-submission.sh) leaves its results. */
#ifndef CLERK_RUN_H
#define CLERK_RUN_H

#include "../results/folder.h"
#include "../roster/class.h"

typedef struct Run {
    Rubric rubric;
    Class class;
    Results results;
    const char *work, *script;
    const char *key; /* a checksum of the grader and the course, for the cache */
} Run;

/* The path of `name` in a submission's folder. */
const char *run_file(const Run *run, size_t submission, const char *name);

/* Grades and scores all submissions, as many at once as there are cores. Prints a line for each. */
void run_submissions(Run *run);

#endif
