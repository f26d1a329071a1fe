/* A course's driver for mymalloc.h. Its argument picks what it does. */
#include "mymalloc.h"

#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Each line says what it should print. */
static void mistakes(void) {
    int local = 0;
    char *big;
    char *small;
    free(&local); /* free: nothing has been allocated yet */
    malloc(0);    /* malloc(0): the size */
    malloc(4089); /* malloc(4089): the request is too large */
    big = malloc(4000);
    small = malloc(5); /* leak: 5 bytes allocated here and never freed */
    malloc(100);       /* malloc(100): out of memory */
    free(NULL);        /* free: the pointer is NULL */
    free(&local);      /* free: the pointer is outside the heap */
    free(small + 1);   /* free: the pointer is in the middle of a block */
    free(big);
    free(big); /* free: the pointer is to memory that is already free */
}

static void measure(void) {
    size_t largest = MYMALLOC_SIZE;
    int count = 0;
    void *block;
    while ((block = malloc(largest)) == NULL)
        largest--;
    free(block);
    while (malloc(1) != NULL)
        count++;
    printf("%lu %d\n", (unsigned long)largest, count);
}

static void zeroing(void) {
    static const char zeros[3 * 48];
    char *blocks[3];
    int i;
    for (i = 0; i < 3; i++)
        blocks[i] = memset(malloc(40), 'x', 40);
    free(blocks[0]);
    free(blocks[2]);
    assert(blocks[1][0] == 'x' && blocks[1][39] == 'x');
    mymalloc_dump();
    free(blocks[1]);
    assert(memcmp(blocks[0], zeros, sizeof zeros) == 0);
}

int main(int argc, char **argv) {
    assert(argc == 2);
    if (strcmp(argv[1], "mistakes") == 0)
        mistakes();
    else if (strcmp(argv[1], "measure") == 0)
        measure();
    else
        zeroing();
    return 0;
}
