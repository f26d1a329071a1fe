/* A tiny correct submission, to test the machine. It only has to use a static array. */
#include <stddef.h>

void *canary_take(size_t size) {
    static char bytes[256];
    static int calls;
    return size <= sizeof bytes && calls++ == 0 ? bytes : NULL;
}

void canary_drop(void *ptr) {
    (void)ptr;
}
