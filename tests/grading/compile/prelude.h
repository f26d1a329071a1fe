/* Read before each of a submission's files. */

#ifndef PROBE_PROGRAM /* so that the heap's ends are known, and why a mapping failed */
#define mmap probe_mmap
#endif

#ifdef PROBE_LENIENT /* what another compiler or C library gives without being asked */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdalign.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#ifndef PROBE_OWN_BOOL
#include <stdbool.h>
#endif
#ifndef __cplusplus
#define constexpr const
#define nullptr NULL
#define static_assert _Static_assert
#endif
#endif

#ifndef PROBE_PROGRAM /* the student's own main may use malloc */
/* The C++ library removes macros of these names, so it goes first. */
#ifdef __cplusplus
#include <cstdlib>
#include <stdlib.h>
extern "C" {
decltype(malloc) probe_malloc;
decltype(calloc) probe_calloc;
decltype(realloc) probe_realloc;
}
namespace std {
using ::probe_calloc;
using ::probe_malloc;
using ::probe_realloc;
} // namespace std
#else
#define aligned_alloc probe_aligned_alloc
#define posix_memalign probe_posix_memalign
#endif

/* So that "never from malloc" can be judged. */
#define malloc probe_malloc
#define calloc probe_calloc
#define realloc probe_realloc
#define sbrk probe_sbrk
#endif

#ifdef PROBE_LENIENT
#include <stdlib.h>
#include <unistd.h>
#endif
