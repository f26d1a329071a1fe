#include "fit.h"

#include "guard.h"

/* Counts one more block, unless the walk is over. A damaged header ends it too, and becomes the
 * result, so that the caller reports it. */
static inline bool examine(const BlockList *list, Offset at, Fit *fit) {
    if (!block_exists(list, at))
        return false;
    if (!guard_extent(list, at)) {
        fit->block = at;
        return false;
    }
    fit->examined++;
    return true;
}

Fit fit_best(const BlockList *list, uint32_t size) {
    Fit fit = {NO_BLOCK, 0};
    for (Offset at = 0; examine(list, at, &fit); at = block_next(list, at))
        if (block_fits(list, at, size) &&
            (fit.block == NO_BLOCK || block_size(list, at) < block_size(list, fit.block)))
            fit.block = at;
    return fit;
}

Fit fit_worst(const BlockList *list, uint32_t size) {
    Fit fit = {NO_BLOCK, 0};
    for (Offset at = 0; examine(list, at, &fit); at = block_next(list, at))
        if (block_fits(list, at, size) &&
            (fit.block == NO_BLOCK || block_size(list, at) > block_size(list, fit.block)))
            fit.block = at;
    return fit;
}

static Fit first_between(const BlockList *list, uint32_t size, Offset from, Offset to) {
    Fit fit = {NO_BLOCK, 0};
    for (Offset at = from; at < to && examine(list, at, &fit); at = block_next(list, at))
        if (block_fits(list, at, size))
            return (Fit){at, fit.examined};
    return fit;
}

Fit fit_first(const BlockList *list, uint32_t size) {
    return first_between(list, size, 0, list->size);
}

/* The rover is a position, not a block, so no merge can leave it dangling. */
Fit fit_next(const BlockList *list, uint32_t size, Offset rover) {
    const Offset from = block_exists(list, rover) ? guard_block_around(list, rover) : list->size;
    const Fit ahead = first_between(list, size, from, list->size);
    if (ahead.block != NO_BLOCK)
        return ahead;
    const Fit wrapped = first_between(list, size, 0, from);
    return (Fit){wrapped.block, ahead.examined + wrapped.examined};
}
