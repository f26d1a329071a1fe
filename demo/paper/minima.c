#include "minima.h"

Minima minima_create(size_t count) {
    Minima minima = {.leaves = 1};
    while (minima.leaves < count)
        minima.leaves *= 2;
    minima.tree = allocate_zeroed(2 * minima.leaves, sizeof *minima.tree);
    for (size_t node = 1; node < 2 * minima.leaves; node++)
        minima.tree[node] = ABSENT;
    return minima;
}

void minima_set(Minima *minima, size_t position, uint64_t number) {
    for (size_t node = minima->leaves + position; node > 0; node /= 2) {
        minima->tree[node] = number;
        number = minima->tree[node ^ 1] < number ? minima->tree[node ^ 1] : number;
    }
}

uint64_t minima_get(const Minima *minima, size_t position) {
    return minima->tree[minima->leaves + position];
}

uint64_t minima_least(const Minima *minima) {
    return minima->tree[1];
}

size_t minima_first(const Minima *minima, uint64_t limit) {
    size_t node = 1;
    while (node < minima->leaves)
        node = 2 * node + (minima->tree[2 * node] > limit);
    return minima->tree[node] <= limit ? node - minima->leaves : NOWHERE;
}
