/* The compiler reads this before each of a submission's files. PROBE_PROGRAM is defined when the
 * code is built without the probe: for the student's own main, and for `make why`. */

/* The probe watches mmap, to learn where the heap ends, and why a mapping failed. */
#ifndef PROBE_PROGRAM
#define mmap probe_mmap
#endif

/* For a second try: supply what another compiler or C library has without an #include. */
#ifdef PROBE_LENIENT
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
/* <cstdlib> undefines macros with these names, so it is included before they are defined. */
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

/* The probe watches these calls, so that it can tell where the heap's memory comes from. */
#define malloc probe_malloc
#define calloc probe_calloc
#define realloc probe_realloc
#define sbrk probe_sbrk
#endif

#ifdef PROBE_LENIENT
#include <stdlib.h>
#include <unistd.h>
#endif
