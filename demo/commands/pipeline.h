/* Takes a workload that has been read, and settles it, runs it and shows the result. */
#ifndef PIPELINE_H
#define PIPELINE_H

#include "../show/formats.h"

/* plan_settle, and for a real heap the library's own checks. */
Problem pipeline_settle(Plan *plan);

/* Starts the view's plan, on paper or in children, and hands the frames to the format. */
void pipeline_show(const View *view, const Format *format);

#endif
