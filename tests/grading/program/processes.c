#include "processes.h"

#include <stdarg.h>
#include <stdio.h>

enum { CHILDREN = 4, MOST_LINES = 20 };

static const char *const fit_names[FITS] = {"best fit", "worst fit", "first fit", "next fit",
                                            "an unknown strategy"};

/* The text lasts for a few more calls. */
__attribute__((format(printf, 1, 2))) static const char *text(const char *format, ...) {
    static char texts[8][200];
    static int turn;
    char *result = texts[turn++ % 8];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(result, sizeof *texts, format, arguments);
    va_end(arguments);
    return result;
}

int process_count(const Table *table) {
    return 1 + (int)(table->forks < MOST_FORKS ? table->forks : MOST_FORKS);
}

/* Child 2.1 is the first child of child 2. So a name does not depend on which process ran first. */
static const char *name_of(const Table *table, int place) {
    const int parent = table->processes[place].parent;
    int number = 0;
    for (int i = 1; i <= place; i++)
        number += table->processes[i].parent == parent;
    return place == 0                     ? "the first process"
           : parent > 0 && parent < place ? text("%s.%d", name_of(table, parent), number)
                                          : text("child %d", number);
}

static uint32_t sum(const uint32_t *counts, int length) {
    uint32_t total = 0;
    for (int i = 0; i < length; i++)
        total += counts[i];
    return total;
}

static const char *counted(uint32_t count, const char *noun) {
    return count == 0 ? text("no %s", noun) : text("%u %s%s", count, noun, count > 1 ? "s" : "");
}

static void print_family(const Table *table, int place, int *lines) {
    const Process *process = &table->processes[place];
    if (++*lines > MOST_LINES)
        return;
    printf("process: %s%s: ", name_of(table, place), process->signal != 0 ? " (died)" : "");
    if (process->calls[CALL_INIT] == 0)
        printf("no init; ");
    else
        printf("init %d%s; ", (int)process->heap_size, process->has_init_failed ? " gave -1" : "");
    for (int fit = 0, kinds = 0; fit < FITS; fit++)
        if (process->requests[fit] > 0)
            printf("%s by %s, ",
                   kinds++ == 0 ? counted(process->requests[fit], "request")
                                : text("%u", process->requests[fit]),
                   fit_names[fit]);
    printf("%s; %s; %s\n",
           process->calls[CALL_ALLOC] == 0 ? "no request"
                                           : text("%u served", sum(process->served, FITS)),
           counted(process->calls[CALL_FREE], "free"), counted(process->calls[CALL_DUMP], "dump"));
    for (int child = place + 1; child < process_count(table); child++)
        if (table->processes[child].parent == place)
            print_family(table, child, lines);
}

void print_processes(const Table *table) {
    int lines = 0;
    print_family(table, 0, &lines);
    if (table->has_overlap)
        puts("process: It forked before it had waited for an earlier child, so their lines may "
             "mix.");
    if (process_count(table) > 1 + CHILDREN)
        printf("process: %d processes were forked in all.\n", process_count(table) - 1);
}

static bool allocates(const Table *table, int place) {
    return table->processes[place].calls[CALL_ALLOC] > 0;
}

static int children_that_allocate(const Table *table) {
    int count = 0;
    for (int i = 1; i < process_count(table); i++)
        count += allocates(table, i);
    return count;
}

static const char *how_many_allocate(const Table *table) {
    const int count = children_that_allocate(table);
    return text("%d child process%s called the allocator%s", count, count == 1 ? "" : "es",
                allocates(table, 0) ? ", and so did the first process" : "");
}

const char *four_or_more_allocate(const Table *table) {
    return children_that_allocate(table) < CHILDREN ? how_many_allocate(table) : NULL;
}

const char *each_dumps(const Table *table) {
    for (int i = 0; i < process_count(table); i++)
        if (allocates(table, i) && table->processes[i].calls[CALL_DUMP] == 0)
            return text("%s allocated, but never dumped", name_of(table, i));
    return children_that_allocate(table) == 0 ? "no child process allocated" : NULL;
}

/* A child that forgets to exit has children too. Their init may fail, so any call counts here. */
const char *four_children_are_waited_for(const Table *table) {
    for (int i = 1; i < process_count(table); i++)
        if (table->processes[i].parent != 0 && sum(table->processes[i].calls, CALL_KINDS) > 0)
            return "a child forked too. Does each child end with exit?";
    if (children_that_allocate(table) != CHILDREN)
        return how_many_allocate(table);
    for (int i = 1; i < process_count(table); i++)
        if (allocates(table, i) && !table->processes[i].is_waited_for)
            return text("the first process did not wait for %s", name_of(table, i));
    return NULL;
}

/* A child may also try an unknown strategy, to show that it is refused. */
const char *each_has_its_strategy(const Table *table) {
    uint32_t used = 0;
    for (int i = 1; i < process_count(table); i++) {
        const Process *child = &table->processes[i];
        int count = 0;
        for (int fit = 0; fit < UNKNOWN_FIT; fit++) {
            count += child->requests[fit] > 0;
            used |= (uint32_t)(child->requests[fit] > 0) << fit;
        }
        if (count > 1)
            return text("%s used %d strategies", name_of(table, i), count);
        if (child->served[UNKNOWN_FIT] > 0 || (allocates(table, i) && count == 0))
            return text("%s gave a number that is no strategy", name_of(table, i));
    }
    for (int fit = 0; fit < UNKNOWN_FIT && used != 0; fit++)
        if ((table->fits & ~used) >> fit & 1)
            return text("no child used %s", fit_names[fit]);
    return used == 0 ? "no child process allocated" : NULL;
}

const char *each_is_served(const Table *table) {
    for (int i = 0; i < process_count(table); i++)
        if (allocates(table, i) && sum(table->processes[i].served, FITS) == 0)
            return text("%s asked for a block, but never got one", name_of(table, i));
    return allocates(table, 0) || children_that_allocate(table) > 0
               ? NULL
               : "no process asked for a block";
}
