/* A heap as one line:   A=====B=.........|....C==....
 * A block is its name and then '='; free bytes are '.'; a separator between holes is '|'. */
#ifndef BAR_H
#define BAR_H

#include "../text/view.h"

/* A heap of `scale` bytes fills the line. One scale for all heaps lets the reader compare them. */
void bar_print(const View *view, const Run *run, const Blocks *blocks, uint64_t scale);

#endif
