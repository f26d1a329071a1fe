/* Hints to the compiler. None of them changes what the code does. */
#ifndef COMPILER_H
#define COMPILER_H

#include <stdint.h> /* which also tells whose C library this is */

/* The small verbs melt into alloc and free; the rare paths stay out of their way. */
#ifdef __OPTIMIZE__
#define INLINE static inline __attribute__((always_inline))
#else
#define INLINE static inline /* so that a debugger can step into them */
#endif
#define NOINLINE __attribute__((noinline))
#define COLD __attribute__((cold, noinline))
#define RARELY(condition) __builtin_expect(!!(condition), 0)

/* glibc may call malloc to reach any other kind, and this library can be malloc. */
#ifdef __GLIBC__
#define THREAD_LOCAL _Thread_local __attribute__((tls_model("initial-exec")))
#else
#define THREAD_LOCAL _Thread_local
#endif

#endif
