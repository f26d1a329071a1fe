/* Hints to the compiler. None of them changes what the code does. */
#ifndef COMPILER_H
#define COMPILER_H

/* The small verbs melt into alloc and free; the rare paths stay out of their way. */
#define INLINE static inline __attribute__((always_inline))
#define NOINLINE __attribute__((noinline))
#define COLD __attribute__((cold, noinline))
#define RARELY(condition) __builtin_expect(!!(condition), 0)

#endif
