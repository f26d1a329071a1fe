/* prelude.h sends the submission's calls of these here. It may also define one of its own. */
#include "system.h"

#include "facts.h"

#include <stdint.h>
#include <stdlib.h>
#include <unistd.h>

enum { MOST_CHUNKS = 4096, LEAST_CHUNK = 65 /* anything less may be a node of its list */ };

const char *probe_forbidden_call;
Taken probe_taken;

static Region chunks[MOST_CHUNKS];
static int count;

static void *note(const char *call, void *start, size_t size) {
    probe_forbidden_call = call;
    if (start == NULL || (long)start == -1 || (long)size <= 0)
        return start;
    if (size >= LEAST_CHUNK)
        probe_taken = (Taken){probe_taken.bytes + (long)size, probe_taken.chunks + 1, (long)size};
    if (count > 0 && chunks[count - 1].end == start) {
        chunks[count - 1].end += size;
    } else if (count < MOST_CHUNKS) {
        chunks[count].start = start;
        chunks[count++].end = (char *)start + size;
    }
    return start;
}

const Region *probe_region_at(const char *byte) {
    const Region *found = NULL;
    for (const Region *region = chunks; region < chunks + count; region++)
        if (byte >= region->start && byte < region->end &&
            (found == NULL || region->end > found->end))
            found = region;
    return found;
}

bool probe_has_lost_count(void) {
    return count == MOST_CHUNKS;
}

static size_t padded(size_t size) {
    return probe_facts.overruns && size >= LEAST_CHUNK && size < SIZE_MAX / 2 ? size + 256 : size;
}

// NOLINTBEGIN(bugprone-macro-parentheses,clang-analyzer-unix.Malloc): the caller frees
#define WATCH(name, parameters, arguments, bytes)                                                  \
    __attribute__((weak)) void *probe_##name parameters {                                          \
        return note(#name, name arguments, (size_t)(bytes));                                       \
    }
WATCH(malloc, (size_t size), (padded(size)), size)
WATCH(calloc, (size_t items, size_t size), (items, size), items *size)
WATCH(realloc, (void *ptr, size_t size), (ptr, size), size)
WATCH(aligned_alloc, (size_t alignment, size_t size), (alignment, size), size)

/* Apple's headers call it deprecated, and give it an int. */
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
#pragma GCC diagnostic ignored "-Wconversion"
WATCH(sbrk, (long bytes), (bytes), bytes)
#pragma GCC diagnostic pop

__attribute__((weak)) int probe_posix_memalign(void **ptr, size_t alignment, size_t size) {
    const int error = posix_memalign(ptr, alignment, size);
    note("posix_memalign", error == 0 ? *ptr : NULL, size);
    return error;
}

/* C++'s operator new, by the name that linkers know it by. */
__attribute__((weak)) void *_Znwm(size_t size) {
    return note("new", malloc(size), size);
}
// NOLINTEND(bugprone-macro-parentheses,clang-analyzer-unix.Malloc)
