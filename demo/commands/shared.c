/* demo shared: several processes allocate from one heap, which the parent maps before it forks.
 * Each gets one turn to allocate and one to free. A byte through a pipe starts or ends a turn. */
#include "../children/heap.h"
#include "../children/process.h"
#include "../read/grammar/grammar.h"
#include "../show/text/text.h"
#include "commands.h"
#include "my_malloc.h"

#include <inttypes.h>
#include <string.h>
#include <unistd.h>

typedef struct Sharer {
    char name[8];
    uint64_t size;
    int strategy;
    pid_t pid;
    int go, done;
} Sharer;

static int ask_strategy(const Sharer *sharer, int strategy) {
    for (char line[256];;) {
        fprintf(stderr, "%s asks for %" PRIu64 " bytes. best, worst, first or next? [%s] ",
                sharer->name, sharer->size, MyHeapStrategyName(strategy));
        char *rest = fgets(line, sizeof line, stdin);
        const char *word = rest != NULL ? next_word(&rest, " \t\r\n") : NULL;
        int chosen = strategy;
        const Problem error = word != NULL ? read_strategy(word, &chosen) : NULL;
        if (error == NULL)
            return chosen;
        fprintf(stderr, "%s\n", error);
    }
}

/* A request without a strategy is left with OWN_STRATEGY. */
static void read_request(Sharer *sharer, char *request) {
    char *strategy = strchr(request, ':');
    if (strategy != NULL)
        *strategy++ = '\0';
    sharer->strategy = OWN_STRATEGY;
    Problem error = read_size(request, &sharer->size);
    if (error == NULL && (sharer->size == 0 || sharer->size > MY_HEAP_MAX_SIZE))
        error = problem("the size must be from 1 to %zu", MY_HEAP_MAX_SIZE);
    if (error == NULL && strategy != NULL)
        error = read_strategy(strategy, &sharer->strategy);
    if (error != NULL)
        die(EXIT_BAD_INPUT, "%s: %s", sharer->name, error);
}

static size_t read_sharers(const Options *options, Sharer *sharers) {
    char defaults[][8] = {"400", "600", "1100", "300"};
    char *usual[] = {defaults[0], defaults[1], defaults[2], defaults[3], NULL};
    char **requests = options->operands[0] != NULL ? options->operands : usual;
    size_t count = 0;
    for (; requests[count] != NULL; count++) {
        if (count == MAX_CHILDREN)
            die(EXIT_BAD_INPUT, "at most %d processes can share the heap", MAX_CHILDREN);
        snprintf(sharers[count].name, sizeof sharers->name, "P%zu", count + 1);
        read_request(&sharers[count], requests[count]);
    }
    const bool ask = !options->strategies_given && isatty(STDIN_FILENO);
    for (size_t i = 0; i < count; i++) {
        const int in_turn = (int)options->plan.strategies[i % options->plan.strategy_count];
        if (sharers[i].strategy == OWN_STRATEGY)
            sharers[i].strategy = ask ? ask_strategy(&sharers[i], in_turn) : in_turn;
    }
    return count;
}

static void begin_turn(const View *view, const Sharer *self) {
    char byte;
    if (read(self->go, &byte, 1) != 1) /* the parent is gone */
        _exit(EXIT_BROKE);
    text_style(view, text_style_of(&(Run){.strategy = (Strategy)self->strategy}));
    printf("%s (pid %ld)", self->name, (long)getpid());
    text_style(view, NULL);
}

/* The line goes out in one write, so racing processes cannot mix theirs. */
static void end_turn(const Sharer *self) {
    fflush(stdout);
    check_output();
    if (write(self->done, "", 1) != 1)
        _exit(EXIT_BROKE);
}

static _Noreturn void share(const View *view, const Sharer *self) {
    MyHeapBlock block;
    begin_turn(view, self);
    void *ptr = MyHeapAlloc(MyMallocHeap(), (size_t)self->size, self->strategy);
    printf(" %s fit, %" PRIu64 " bytes: ", MyHeapStrategyName(self->strategy), self->size);
    if (ptr != NULL && MyHeapFindBlock(MyMallocHeap(), ptr, &block) == 0)
        printf("offset %zu, address %p\n", block.offset, ptr);
    else
        printf("FAILS, %s\n", failure_name(heap_failure(MyHeapLastError())));
    end_turn(self);

    begin_turn(view, self);
    if (MyFree(ptr) != 0)
        die(EXIT_BROKE, "%s: %s", self->name, MyHeapErrorText(MyHeapLastError()));
    puts(ptr != NULL ? " frees its block" : " has no block to free");
    end_turn(self);
    _exit(EXIT_RAN);
}

static void start(const View *view, Sharer *sharers, size_t which) {
    Sharer *sharer = &sharers[which];
    int go[2];
    int done[2];
    process_pipe(go);
    process_pipe(done);
    sharer->pid = process_fork();
    const bool is_child = sharer->pid == 0;
    sharer->go = go[!is_child];
    sharer->done = done[is_child];
    close(done[!is_child]);
    if (!is_child)
        return; /* with go[0] still open, so that a turn given to a dead child is no SIGPIPE */
    close(go[1]);
    for (size_t i = 0; i < which; i++)
        close(sharers[i].go);
    share(view, sharer);
}

static void give_turns(const Sharer *sharers, size_t count, size_t at_once) {
    putchar('\n');
    fflush(stdout);
    for (const Sharer *group = sharers; group < sharers + count; group += at_once) {
        char byte = 0;
        for (size_t i = 0; i < at_once; i++)
            if (write(group[i].go, &byte, 1) != 1)
                die(EXIT_BROKE, "cannot reach %s", group[i].name);
        for (size_t i = 0; i < at_once; i++)
            if (read(group[i].done, &byte, 1) != 1)
                process_join(group[i].pid, group[i].name); /* which tells how it died */
    }
}

static void dump(const View *view, const char *title) {
    text_style(view, BOLD);
    printf("\n%s", title);
    text_style(view, NULL);
    putchar('\n');
    DumpFreeList();
}

/* In an empty heap every strategy does the same, so the default run starts with holes. */
static void leave_holes(void) {
    static const int sizes[] = {1024, 256, 2560, 256, 512, 2048};
    void *blocks[COUNT_OF(sizes)];
    for (size_t i = 0; i < COUNT_OF(sizes); i++)
        blocks[i] = MyMalloc(sizes[i], FIRST_FIT);
    for (size_t i = 0; i < COUNT_OF(sizes); i += 2)
        MyFree(blocks[i]);
    puts("The parent has used it, and left holes to choose from.");
}

int command_shared(Options *options) {
    const View *view = &options->view;
    Sharer sharers[MAX_CHILDREN];
    const Problem error = heap_settle(&options->plan);
    if (error != NULL)
        die(EXIT_BAD_INPUT, "%s", error);
    const size_t count = read_sharers(options, sharers);
    MyHeapOptions heap = heap_options(&options->plan);
    heap.shared = true;
    if (InitMyMallocWith(&heap) != 0)
        die(EXIT_BROKE, "%s", MyHeapErrorText(MyHeapLastError()));

    for (size_t i = 0; i < count; i++)
        start(view, sharers, i);
    printf("One heap of %zu bytes, shared by %zu %s\n", heap.size, count,
           count == 1 ? "process" : "processes");
    if (options->operands[0] == NULL)
        leave_holes();
    dump(view, "Before");
    give_turns(sharers, count, options->race ? count : 1);
    dump(view, "After allocation");
    give_turns(sharers, count, options->race ? count : 1);
    dump(view, "After release");
    for (size_t i = 0; i < count; i++)
        process_join(sharers[i].pid, sharers[i].name);
    return EXIT_RAN;
}
