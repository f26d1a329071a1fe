#include "model.h"

#include "case.h"

static size_t round_up(size_t bytes, size_t unit) {
    return (bytes + unit - 1) / unit * unit;
}

static bool is_hole(const Model *m, int i) {
    return i >= 0 && i < m->count && m->blocks[i].requested == 0;
}

static size_t end_of(const Model *m, int i) {
    return m->blocks[i].offset + m->header + m->blocks[i].size;
}

static int find(const Model *m, long long offset) {
    int i = 0;
    while ((long long)m->blocks[i].offset != offset)
        EXPECT(++i < m->count);
    return i;
}

static void absorb_next_if_free(Model *m, int i) {
    if (!is_hole(m, i + 1))
        return;
    m->blocks[i].size += m->header + m->blocks[i + 1].size;
    m->count--;
    memmove(&m->blocks[i + 1], &m->blocks[i + 2], (m->count - i - 1) * sizeof(ModelBlock));
}

static void cut(Model *m, int i, size_t size) {
    const size_t rest = m->blocks[i].size - size - m->header;
    EXPECT(m->count < MODEL_MAX_BLOCKS);
    memmove(&m->blocks[i + 2], &m->blocks[i + 1], (m->count++ - i - 1) * sizeof(ModelBlock));
    m->blocks[i].size = size;
    m->blocks[i + 1] = (ModelBlock){end_of(m, i), rest, 0};
}

static void occupy(Model *m, int i, size_t request) {
    const size_t size = round_up(request, m->align);
    m->blocks[i].requested = request;
    if (m->blocks[i].size >= size + m->header + m->min_split) {
        cut(m, i, size);
        absorb_next_if_free(m, i + 1);
    }
}

/* Each strategy is an order on the holes that fit. */
static long long rank(const Model *m, int i, int strategy) {
    const long long size = (long long)m->blocks[i].size;
    const long long ranks[] = {size, -size, 0, end_of(m, i) <= m->rover};
    return ranks[strategy];
}

static int choose(const Model *m, size_t size, int strategy) {
    int chosen = MODEL_FAILS;
    for (int i = 0; i < m->count; i++)
        if (is_hole(m, i) && m->blocks[i].size >= size &&
            (chosen == MODEL_FAILS || rank(m, i, strategy) < rank(m, chosen, strategy)))
            chosen = i;
    return chosen;
}

static size_t gap(const Model *m, size_t offset, size_t alignment) {
    size_t skip = 0;
    while ((m->start + offset + skip + m->header) % alignment != 0 ||
           (skip > 0 && skip < m->header + m->min_split))
        skip++;
    return skip;
}

static int grow(Model *m, size_t size, size_t alignment) {
    const int last = is_hole(m, m->count - 1) ? m->count - 1 : m->count;
    const size_t offset = last < m->count ? m->blocks[last].offset : m->size;
    const size_t needed = offset + gap(m, offset, alignment) + m->header + size;
    if (needed > m->max_size)
        return MODEL_FAILS;
    while (m->size < needed)
        m->size = m->size + 4096 < m->max_size ? m->size + 4096 : m->max_size;
    m->blocks[last] = (ModelBlock){offset, m->size - offset - m->header, 0};
    m->count = last + 1;
    return last;
}

long long model_alloc(Model *m, size_t request, size_t alignment, int strategy) {
    const size_t size = round_up(request, m->align);
    const size_t padding =
        alignment > m->align ? alignment + m->header + m->min_split - m->align : 0;
    int i = choose(m, size + padding, strategy);
    if (i == MODEL_FAILS)
        i = grow(m, size, alignment);
    for (int j = 0; i == MODEL_FAILS && j < m->count; j++)
        if (is_hole(m, j) && m->blocks[j].size >= gap(m, m->blocks[j].offset, alignment) + size)
            i = j;
    if (i == MODEL_FAILS)
        return MODEL_FAILS;
    const size_t skip = gap(m, m->blocks[i].offset, alignment);
    if (skip > 0)
        cut(m, i++, skip - m->header);
    occupy(m, i, request);
    m->rover = end_of(m, i);
    return (long long)m->blocks[i].offset;
}

void model_free(Model *m, long long offset) {
    const int i = find(m, offset);
    m->blocks[i].requested = 0;
    absorb_next_if_free(m, i);
    if (is_hole(m, i - 1))
        absorb_next_if_free(m, i - 1);
}

long long model_realloc(Model *m, long long offset, size_t request, int strategy) {
    const int i = find(m, offset);
    const size_t spare = is_hole(m, i + 1) ? m->header + m->blocks[i + 1].size : 0;
    if (request <= m->blocks[i].size + spare) {
        if (request > m->blocks[i].size)
            absorb_next_if_free(m, i);
        occupy(m, i, request);
        return offset;
    }
    const long long moved = model_alloc(m, request, 1, strategy);
    if (moved != MODEL_FAILS)
        model_free(m, offset);
    return moved;
}
