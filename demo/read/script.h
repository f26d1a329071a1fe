/* Scripts and traces. */
#ifndef SCRIPT_H
#define SCRIPT_H

#include "../model/workload.h"
#include "lines.h"

/* Each adds the input to the workload. An error starts with `source`, the line and the column. */
Problem script_read(Workload *workload, FILE *file, const char *source);
Problem script_read_text(Workload *workload, const char *text, const char *source);
Problem script_read_path(Workload *workload, const char *path); /* "-" is standard input */

/* Does it read like sentences, and not like a step with a mistake? */
bool script_is_prose(const char *text);

/* ostep.c: "+10,-0,+20", the operation list of OSTEP's malloc.py. Cuts up `list`. */
Problem ostep_read(Workload *workload, char *list);

#endif
