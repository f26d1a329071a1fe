#include "columns.h"

#include "text.h"

#include <string.h>

enum { NARROWEST = 19 }; /* "8192 8192 Allocated", and room for a heading with a 7-digit pid */

static size_t widest_line(const Crew *crew) {
    size_t widest = NARROWEST;
    for (size_t i = 0; i < crew->count; i++) {
        /* The heading ends in "Status", three short of the longest row. */
        const size_t width = strcspn(crew->children[i].now.text, "\n") + 3;
        widest = width > widest ? width : widest;
    }
    return widest;
}

/* Pads the cell before, which was `used` wide. */
static void print_gap(size_t used, size_t width, const char *gap, bool last_and_empty) {
    text_repeat(' ', width > used ? width - used : 0);
    printf("%.*s", (int)(last_and_empty ? strcspn(gap, "|") + 1 : strlen(gap)), gap);
}

static void print_group(const Child *children, size_t count, size_t width, const char *gap) {
    const Job *job = children->job;
    const char *lines[STRATEGIES];
    size_t used = 0;
    for (size_t i = 0; i < count; i++) {
        if (i > 0)
            print_gap(used, width, gap, false);
        text_style(job, text_strategy_style(children[i].strategy));
        used = (size_t)printf("%s (pid %ld)", MyHeapStrategyName(children[i].strategy),
                              (long)children[i].pid);
        text_style(job, NULL);
        lines[i] = children[i].now.text;
    }
    putchar('\n');

    for (bool more = true; more; putchar('\n')) {
        more = false;
        for (size_t i = 0; i < count; i++) {
            if (i > 0)
                print_gap(used, width, gap, i + 1 == count && *lines[i] == '\0');
            used = strcspn(lines[i], "\n");
            const bool is_free = used >= 4 && strncmp(lines[i] + used - 4, "Free", 4) == 0;
            if (is_free)
                text_style(job, GREEN);
            printf("%.*s", (int)used, lines[i]);
            if (is_free)
                text_style(job, NULL);
            lines[i] += used + (lines[i][used] != '\0');
            more = more || *lines[i] != '\0';
        }
    }
}

void columns_print(const Crew *crew) {
    const size_t width = widest_line(crew);
    const size_t abreast = text_abreast(crew->count, width + 1, crew->job->width + 1);
    const char *gap = abreast * (width + 3) - 3 <= crew->job->width ? " | " : "|";
    for (size_t first = 0; first < crew->count; first += abreast) {
        putchar('\n');
        print_group(&crew->children[first],
                    crew->count - first < abreast ? crew->count - first : abreast, width, gap);
    }
}
