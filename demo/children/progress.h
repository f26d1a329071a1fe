/* A progress line on stderr, if that is a terminal and the run is taking a while. */
#ifndef PROGRESS_H
#define PROGRESS_H

#include <stdbool.h>
#include <stdint.h>

/* If the run is `streaming` its output as it goes, the line shows only if stdout is a file. */
void progress_show(uint64_t done, uint64_t total, bool streaming);
void progress_clear(void);

#endif
