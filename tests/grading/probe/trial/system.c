/* Wrappers that note what the submission takes from malloc, sbrk, mmap and the like. prelude.h
 * redirects its calls here. They are weak symbols, because a submission may define its own. */
#include "system.h"

#include "trial.h"

#include <errno.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum { MOST_CHUNKS = 4096, LEAST_CHUNK = 65 /* anything less may be a node of its list */ };

const char *probe_forbidden_call;
Taken probe_taken;

static Region chunks[MOST_CHUNKS];
static int count;

static void add_region(const char *start, size_t size) {
    if (count < MOST_CHUNKS)
        chunks[count++] = (Region){start, start + size};
}

static void *note(const char *call, void *start, size_t size) {
    probe_forbidden_call = call;
    if (start == NULL || (long)start == -1 || (long)size <= 0)
        return start;
    probe_taken.has_crumbs |= size < LEAST_CHUNK;
    if (size >= LEAST_CHUNK) {
        probe_taken.bytes += probe_taken.last = (long)size;
        probe_taken.chunks++;
        probe_taken.start = start;
    }
    if (count > 0 && chunks[count - 1].end == start)
        chunks[count - 1].end += size;
    else
        add_region(start, size);
    return start;
}

/* Each line has a name, a type, an address and a size. A Mac's nm gives 0 for each size. */
void probe_read_arrays(FILE *symbols) {
    enum { LEAST_ARRAY = 2048 };
    unsigned long long anchor = 0;
    for (int pass = 0; pass < 2; pass++, rewind(symbols))
        for (char line[400]; fgets(line, sizeof line, symbols) != NULL;) {
            char *rest = line + strcspn(line, " ");
            if (strlen(rest) < 4)
                continue;
            const bool is_variable = strchr("bBdD", rest[1]) != NULL;
            const unsigned long long address = strtoull(rest + 2, &rest, 16);
            const unsigned long long size = strtoull(rest, NULL, 16);
            anchor = strncmp(line, "probe_taken ", 12) == 0 ? address : anchor;
            if (pass == 1 && anchor != 0 && is_variable && size >= LEAST_ARRAY)
                add_region((const char *)&probe_taken + (ptrdiff_t)(address - anchor),
                           (size_t)size);
        }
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

__attribute__((weak)) void *probe_mmap(void *at, size_t size, int access, int flags, int file,
                                       off_t offset) {
    const size_t page = (size_t)sysconf(_SC_PAGESIZE), whole = (size + page - 1) / page * page;
    char *start = mmap(at, size, access, flags, file, offset);
    if (probe_last != NULL)
        probe_last->mmap_error = start == MAP_FAILED ? errno : 0;
    if (start != MAP_FAILED) {
        probe_taken.mapped += (long)whole;
        add_region(start, whole);
    }
    return start;
}

/* C++'s operator new, by the name that linkers know it by. */
__attribute__((weak)) void *_Znwm(size_t size) {
    return note("new", malloc(size), size);
}
// NOLINTEND(bugprone-macro-parentheses,clang-analyzer-unix.Malloc)
