/* Large holes in (size, address) order.
 *
 * A treap is a search tree that is also a heap by a random priority, which keeps it O(log n) deep.
 * The priority here is a hash of the hole's end. A link is a hole's end too, and since large holes
 * end far apart, that number also picks the hole's node out of a sparse array. */
#ifndef INDEX_TREAP_H
#define INDEX_TREAP_H

#include "hole.h"

enum { TREAP_MIN_SIZE = 128 };

typedef struct TreapNode {
    Granules size;
    Granules child[2]; /* lesser, greater */
} TreapNode;

INLINE uint64_t treap_bytes(Granules capacity) {
    return ((uint64_t)capacity / TREAP_MIN_SIZE + 1) * sizeof(TreapNode);
}

INLINE TreapNode *treap_node(TreapNode *nodes, Granules end) {
    return &nodes[end / TREAP_MIN_SIZE];
}

INLINE uint32_t treap_priority(Granules end) {
    const uint32_t mixed = end * 0x9E3779B1U;
    return (mixed ^ (mixed >> 15)) * 0x85EBCA6BU;
}

/* The child of `parent` on the way to `hole`. */
INLINE bool treap_side(TreapNode *nodes, Granules parent, Hole hole) {
    const uint64_t parent_key = (uint64_t)treap_node(nodes, parent)->size << 32 | parent;
    return ((uint64_t)hole.size << 32 | hole.end) > parent_key;
}

INLINE Granules *treap_step(TreapNode *nodes, Granules parent, Hole hole) {
    return &treap_node(nodes, parent)->child[treap_side(nodes, parent, hole)];
}

/* Goes down to where the hole's priority belongs, and splits that subtree into its two children. */
INLINE void treap_insert(TreapNode *nodes, Granules *link, Hole hole) {
    while (*link != NO_HOLE && treap_priority(*link) > treap_priority(hole.end))
        link = treap_step(nodes, *link, hole);

    TreapNode *node = treap_node(nodes, hole.end);
    Granules *lesser = &node->child[0];
    Granules *greater = &node->child[1];
    for (Granules rest = *link; rest != NO_HOLE;) {
        Granules *onward = treap_step(nodes, rest, hole);
        if (treap_side(nodes, rest, hole)) {
            *lesser = rest;
            lesser = onward;
        } else {
            *greater = rest;
            greater = onward;
        }
        rest = *onward;
    }
    *lesser = *greater = NO_HOLE;
    node->size = hole.size;
    *link = hole.end;
}

/* Zips the hole's two subtrees together in its place. */
INLINE void treap_remove(TreapNode *nodes, Granules *link, Hole hole) {
    while (*link != hole.end && *link != NO_HOLE)
        link = treap_step(nodes, *link, hole);
    if (RARELY(*link == NO_HOLE))
        return;

    Granules lesser = treap_node(nodes, hole.end)->child[0];
    Granules greater = treap_node(nodes, hole.end)->child[1];
    while (lesser != NO_HOLE && greater != NO_HOLE) {
        if (treap_priority(lesser) > treap_priority(greater)) {
            *link = lesser;
            link = &treap_node(nodes, lesser)->child[1];
            lesser = *link;
        } else {
            *link = greater;
            link = &treap_node(nodes, greater)->child[0];
            greater = *link;
        }
    }
    *link = lesser != NO_HOLE ? lesser : greater;
}

/* The first hole in order that has at least `size`. */
INLINE Granules treap_at_least(TreapNode *nodes, Granules root, Granules size) {
    Granules found = NO_HOLE;
    while (root != NO_HOLE) {
        const TreapNode *node = treap_node(nodes, root);
        found = node->size >= size ? root : found;
        root = node->child[node->size < size];
    }
    return found;
}

INLINE Granules treap_max_size(TreapNode *nodes, Granules root) {
    while (treap_node(nodes, root)->child[1] != NO_HOLE)
        root = treap_node(nodes, root)->child[1];
    return treap_node(nodes, root)->size;
}

INLINE bool treap_has(TreapNode *nodes, Granules root, Hole hole) {
    while (root != hole.end && root != NO_HOLE)
        root = *treap_step(nodes, root, hole);
    return root != NO_HOLE && treap_node(nodes, root)->size == hole.size;
}

static inline uint32_t treap_count(TreapNode *nodes, Granules root) {
    uint32_t count = 0;
    for (; root != NO_HOLE; root = treap_node(nodes, root)->child[1])
        count += 1 + treap_count(nodes, treap_node(nodes, root)->child[0]);
    return count;
}

#endif
