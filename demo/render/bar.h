/* A heap as one line:   A=====B=.........|....C==....
 * A block is its name and then '='; free bytes are '.'; a separator between holes is '|'. */
#ifndef BAR_H
#define BAR_H

#include "../play/crew.h"

/* `scale` bytes take `columns`, so that heaps of different sizes compare. */
void bar_print(Child *child, uint32_t scale, size_t columns);

#endif
