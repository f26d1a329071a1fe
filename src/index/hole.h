/* How the indexes see a hole.
 *
 * They know it by where it ENDS, in granules. A request takes a hole's front and a freed block
 * before it extends its front, so the end is the part that stays put; and next fit asks for holes
 * that end after the rover. The block that starts there links back to the hole, which gives its
 * offset and size with one read. The heap's last block has no such successor, and is never indexed.
 */
#ifndef INDEX_HOLE_H
#define INDEX_HOLE_H

#include "../block.h"

typedef uint32_t Granules;
#define NO_HOLE 0 /* nothing ends where the heap starts */

typedef struct Hole {
    Granules end;
    Granules size;
} Hole;

INLINE Hole hole_of(const BlockList *list, Extent block) {
    return (Hole){block_granules(list, block.end), block_granules(list, block_room(list, block))};
}

INLINE Extent hole_extent(const BlockList *list, Granules end) {
    const Offset offset = end << list->align_shift;
    return (Extent){block_prev(list, offset), offset};
}

INLINE Granules hole_size(const BlockList *list, Granules end) {
    return block_granules(list, block_room(list, hole_extent(list, end)));
}

#endif
