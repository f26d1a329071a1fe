/* The parts of the page's data, which data.c puts together. Each has a file, and prints JSON. */
#ifndef PAGE_PARTS_H
#define PAGE_PARTS_H

#include "../show/answer/answer.h"

/* wording.c: the problem in words, and its rules. A step's sentence is "A asks for 70K." */
void wording_print(const Runs *runs, bool with_steps);
Words wording_step(const Plan *plan, Step step);

/* quiz.c: the quiz's questions about the run's current step. There may be none. */
void quiz_print(const Plan *plan, const Run *run);

/* tables.c: the tables of an exercise, and of a real heap. A heap's runs must have ended. */
void tables_print_answer(const Answer *answer, bool with_steps);
void tables_print_heap(const Runs *runs);

#endif
