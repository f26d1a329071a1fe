/* The placement rules for exercises. Each changes the memory, and most note how in the frame. */
#ifndef PLACE_H
#define PLACE_H

#include "../model/frame.h"
#include "memory.h"

/* Finds the frame's request a block, which the caller adds to the memory. False if none fits. */
bool place_request(Memory *memory, Frame *frame, Strategy strategy);

/* Resizes the block in place to the size of the frame's step. False if there is no room. */
bool place_resize(Memory *memory, Frame *frame, Block *block);

/* Gives a block's bytes back, and returns the hole that they are now part of. */
Block place_release(Memory *memory, Block block);

void place_compact(Memory *memory, Frame *frame);

#endif
