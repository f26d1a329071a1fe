/* ---- How the calls are shown. Lines that start with ">>>" come from here, the others from your
 * code. The calls themselves are in main, at the end. ---- */
#undef main /* so that -Dmain=unused hides only your own */
#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE
#endif

#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#define SHOW(call) (puts(">>> " #call), (void)(call))
#define SHOW_NUMBER(call) (puts(">>> " #call), printf(">>>   -> %d\n", (int)(call)))
#define SHOW_BLOCK(call) (puts(">>> " #call), show_place(call))

static const char *first_block; /* places are counted from it */

static inline void show_place(const char *block) {
    first_block = first_block != NULL ? first_block : block;
    if (block == NULL)
        puts(">>>   -> NULL");
    else
        printf(">>>   -> at %ld\n", (long)(block - first_block));
}

static inline void show_changes(const char *name, const char *bytes, int written, long size) {
    long i = 0;
    while (i < size && bytes[i] == written)
        i++;
    if (i < size)
        printf(">>> the bytes of %s changed: byte %ld is 0x%02X, not 0x%02X\n", name, i,
               (unsigned char)bytes[i], (unsigned)written);
}

/* Runs the dump in a child process, because the dump of a damaged list may crash or never end. */
static inline void show_dump(void (*dump)(void)) {
    static int hangs;
    char text[4000];
    int ends[2], status = 0;
    if (hangs || pipe(ends) != 0)
        return;
    if (fork() == 0) {
        close(ends[0]);
        dup2(ends[1], STDOUT_FILENO);
        dup2(ends[1], STDERR_FILENO);
        alarm(2);
        dump();
        _exit(0);
    }
    close(ends[1]);
    size_t length = 0;
    for (ssize_t count; (count = read(ends[0], text + length, sizeof text - length)) > 0;)
        length += (size_t)count;
    close(ends[0]);
    wait(&status);
    hangs = WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM;
    printf("%s%.*s", length > 0 ? ">>>   your dump:\n" : "", (int)length, text);
    if (length == sizeof text || hangs)
        puts(">>>   (your dump goes on, or does not end)");
    else if (WIFSIGNALED(status))
        puts(">>>   (your dump crashed here)");
}

/* Maps memory that may not be touched, so that a heap mapped next to it crashes on an overrun, as
 * it does in the grader. */
static inline void prepare(void) {
    setvbuf(stdout, NULL, _IONBF, 0);
    (void)mmap(NULL, 1 << 24, PROT_NONE, MAP_SHARED | MAP_ANON, -1, 0);
}
