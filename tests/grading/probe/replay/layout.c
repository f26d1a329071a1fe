/* Learns which numbers in a line of the dump are the address and the size. It plays a few known
 * calls, tries each pair of columns, and keeps the pair that agrees best with those calls. */
#include "rules.h"

#include <stdlib.h>

enum { MOST_COLUMNS = 6, MOST_ADDED = 264, FREED_SIZE = 704, BETWEEN_HOLES = 320 + 100 };

static const char lesson[] = "a A 448; a B 704; a C 320; a D 100; f B";

typedef struct Evidence {
    int sizes, places, pairs;
} Evidence;

static bool is_near(int64_t number, long size, long most_added) {
    return number >= size && number <= size + most_added;
}

static void weigh_pair(const Row *low, const Row *high, long distance, Evidence *evidence) {
    const int64_t gap = high->at - low->at - low->size;
    const bool touch = low->size > 0 && is_near(gap, 0, MOST_ADDED);
    evidence->pairs++;
    evidence->places += touch + (distance > 0 && high->at - low->at == distance) +
                        (low->is_hole && high->is_hole && is_near(gap, BETWEEN_HOLES, 800));
    if (touch && (probe_layout.extra < 0 || gap < probe_layout.extra))
        probe_layout.extra = gap;
    probe_layout.is_loose |= touch && !low->is_hole && gap > probe_layout.extra;
}

/* Returns how well probe_layout reads the last replay, and fills in the rest of it. */
static int weigh_layout(void) {
    static Rows rows;
    const Replay *replay = probe_replayed;
    Evidence evidence = {0};
    for (int i = 0; i < replay->script.count; i++) {
        const Move *move = &replay->script.moves[i];
        const long size = move->role == FREE ? FREED_SIZE : move->size;
        const long distance = i >= 2 ? labs(replay->frames[2].place) : 0;
        probe_read_rows(replay->frames[i].view, &rows);
        const bool has_one_hole = i == 0 || (!probe_layout.has_status && move->role == ALLOC);
        if (!rows.is_read || (has_one_hole && rows.count > 1))
            return 0;
        for (const Row *row = rows.at; row < rows.at + rows.count; row++) {
            evidence.sizes += i == 0 ? is_near(row->size, size / 2, 3 * size)
                                     : is_near(row->size, size, MOST_ADDED);
            probe_layout.lists_used |= !row->is_hole;
            if (row > rows.at)
                weigh_pair(row - 1, row, distance, &evidence);
        }
    }
    /* If the first request fails, only the new heap's row will be judged. That needs no address. */
    const bool has_places = evidence.places > 0 || (replay->script.count == 2 && !evidence.pairs);
    const bool has_sizes =
        2 * evidence.sizes >= (probe_layout.lists_used ? replay->script.count : 1);
    return has_sizes && has_places ? evidence.sizes + evidence.places : 0;
}

static Layout best_layout(void) {
    Layout best = {0};
    int most = 0;
    for (int kind = 0; kind < 4; kind++)
        for (int numbers = 2; numbers <= MOST_COLUMNS; numbers++)
            for (int pair = 0; pair < numbers * numbers; pair++) {
                probe_layout = (Layout){numbers,     pair / numbers,        pair % numbers,
                                        .extra = -1, .gives_end = kind / 2, .has_status = kind % 2};
                const int weight = pair / numbers != pair % numbers ? weigh_layout() : 0;
                best = weight > most ? probe_layout : best;
                most = weight > most ? weight : most;
            }
    return best;
}

static bool dump_goes_wrong(const char *steps) {
    static Script script;
    probe_read_steps(steps, &script);
    script.strategy = probe_facts.builder;
    return probe_replay(&script, LOOK(DUMP), CHECK_MS) && probe_replayed->judgement.source == DUMP;
}

/* Allocated rows may count in another way than the holes do. If so, only the holes are read. */
static void choose_layout(void) {
    probe_layout = (Layout){0};
    dump_goes_wrong(lesson);
    Layout best = best_layout();
    probe_layout = best;
    if (best.lists_used && dump_goes_wrong(lesson) && probe_replayed->script.count > 1) {
        probe_layout.lists_used = false;
        probe_layout.skips_used = true;
        probe_layout.extra = -1;
        if (!dump_goes_wrong(lesson))
            return;
    }
    best.lists_used |= best.numbers > 0 && probe_asks("dump");
    probe_layout = best;
}

unsigned probe_learn_dump(bool has_fault) {
    if (probe_course.calls[DUMP].run == NULL)
        return COUNTERS;
    choose_layout();
    if (has_fault || !(dump_goes_wrong(lesson) || dump_goes_wrong(NULL)))
        return COUNTERS | LOOK(DUMP);
    probe_layout = (Layout){0};
    return probe_last->died ? COUNTERS : COUNTERS | LOOK(DUMP);
}
