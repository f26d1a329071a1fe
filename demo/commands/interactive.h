/* demo -i, and solve -i. */
#ifndef INTERACTIVE_H
#define INTERACTIVE_H

#include "../show/text/view.h"

/* `plan` must be view->plan, and already settled (see settle.h). Returns the exit status. */
int interactive_run(Plan *plan, const View *view);

#endif
