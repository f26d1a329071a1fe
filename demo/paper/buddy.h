/* The buddy system: every block is a power of two, and lies at a multiple of its size. */
#ifndef BUDDY_H
#define BUDDY_H

#include "../model/frame.h"
#include "memory.h"

/* These do for a buddy system what place_request and place_release (place.h) do for holes. */
bool buddy_request(Memory *memory, Frame *frame);
Block buddy_release(Memory *memory, Block block);

#endif
