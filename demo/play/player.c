#include "player.h"

#include "meter.h"
#include "my_malloc.h"

#include <limits.h>
#include <stdlib.h>
#include <unistd.h>

enum { PROGRESS_STEPS = 1024 }; /* also how soon a child finds that its parent is gone */

typedef struct Player {
    const Job *job;
    int strategy;
    Orders orders;
    void **blocks; /* by name */
    size_t block_count, block_capacity;
    size_t columns;
    Meter meter;
} Player;

static _Noreturn void broke(const Player *player, MyHeapError error) {
    die(EXIT_BROKE, "%s fit: %s", MyHeapStrategyName(player->strategy), MyHeapErrorText(error));
}

static MyHeapCounters counters_now(void) {
    MyHeapCounters counters;
    MyHeapGetCounters(MyMallocHeap(), &counters);
    return counters;
}

/* Fills the heap with holes and separators by turns, and frees the holes. */
static void dig_holes(const Job *job) {
    const size_t count = job->workload.hole_count;
    void **holes = allocate_zeroed(count, sizeof *holes);
    for (size_t i = 0; i < count; i++) {
        if (i > 0)
            MyMalloc(1, NEXT_FIT);
        holes[i] = MyHeapAlloc(MyMallocHeap(), job->workload.holes[i], NEXT_FIT);
    }
    for (size_t i = 0; i < count; i++)
        MyFree(holes[i]);
    free(holes);
    MyHeapRewind(MyMallocHeap());
}

static void *request(void *block, Step step, int strategy) {
    if (step.size > INT_MAX) /* beyond what the homework's calls can say */
        return MyHeapRealloc(MyMallocHeap(), block,
                             step.size < SIZE_MAX ? (size_t)step.size : SIZE_MAX, strategy);
    return step.op == OP_ALLOC ? MyMalloc((int)step.size, strategy)
                               : MyRealloc(block, (int)step.size, strategy);
}

static MyHeapBlock block_at(const void *payload) {
    MyHeapBlock block = {.offset = NOWHERE};
    if (payload != NULL)
        MyHeapFindBlock(MyMallocHeap(), payload, &block);
    return block;
}

static void **block_named(Player *player, uint32_t name) {
    player->blocks =
        reserve(player->blocks, &player->block_capacity, (size_t)name + 1, sizeof(void *));
    while (player->block_count <= name)
        player->blocks[player->block_count++] = NULL;
    return &player->blocks[name];
}

static Outcome play(Player *player, Step step) {
    void **block = block_named(player, step.name);
    const MyHeapCounters before = counters_now();
    Outcome outcome = {.step = step,
                       .was_at = (uint32_t)block_at(*block).offset,
                       .placed_at = NOWHERE,
                       .rover = (uint32_t)before.rover};
    if (step.size == 0) {
        if (MyFree(*block) != 0)
            broke(player, MyHeapLastError());
        *block = NULL;
    } else {
        void *placed =
            request(*block, step, step.strategy == OWN_STRATEGY ? player->strategy : step.strategy);
        if (placed != NULL) {
            const MyHeapBlock found = block_at(placed);
            outcome.placed_at = (uint32_t)found.offset;
            outcome.span = (uint32_t)(job_header(player->job) + found.size);
            *block = placed;
        } else {
            outcome.error = MyHeapLastError();
            if (before.max_size < player->job->heap.max_size) /* no fault of the strategy's */
                broke(player, MY_HEAP_MAP_FAILED);
        }
    }
    outcome.examined = (uint32_t)(counters_now().examined - before.examined);
    meter_step(&player->meter, step);
    outcome.number = (uint32_t)player->meter.steps;
    return outcome;
}

static void send_outcome(Outcome outcome) {
    const MyHeapCounters counters = counters_now();
    outcome.start = (uintptr_t)counters.start;
    outcome.heap_size = (uint32_t)counters.size;
    outcome.failures = counters.failures;
    putchar(TAG_OUTCOME);
    fwrite(&outcome, sizeof outcome, 1, stdout);
}

typedef struct Survey {
    const Player *player;
    Occupancy occupancy;
} Survey;

static void survey_block(const MyHeapBlock *block, void *context) {
    Survey *survey = context;
    const uint64_t band = survey->player->orders.band;
    const uint64_t end = block->offset + job_header(survey->player->job) + block->size;
    for (uint64_t at = block->offset; !block->is_free && at < end; at = (at / band + 1) * band) {
        const uint64_t room = band - at % band;
        survey->occupancy.bytes[at / band] += (uint32_t)(end - at < room ? end - at : room);
    }
}

static void send_columns(Player *player, Outcome outcome) {
    const uint64_t length = workload_length(&player->job->workload);
    for (; player->columns < PICTURE_COLUMNS &&
           (uint64_t)outcome.number * PICTURE_COLUMNS >= (player->columns + 1) * length;
         player->columns++) {
        Survey survey = {.player = player};
        MyHeapWalk(MyMallocHeap(), survey_block, &survey);
        send_outcome(outcome);
        fwrite(&survey.occupancy, sizeof survey.occupancy, 1, stdout);
        fflush(stdout);
    }
}

static void report(Player *player, Outcome outcome) {
    switch (player->orders.detail) {
    case DETAIL_PROGRESS:
        if (outcome.number % PROGRESS_STEPS == 0) {
            send_outcome(outcome);
            fflush(stdout);
        }
        break;
    case DETAIL_OUTCOMES:
        send_outcome(outcome);
        break;
    case DETAIL_DUMPS:
        send_outcome(outcome);
        DumpFreeList();
        putchar('\0');
        fflush(stdout);
        break;
    case DETAIL_OCCUPANCY:
        send_columns(player, outcome);
        break;
    }
    if (ferror(stdout)) /* the parent is gone */
        _exit(EXIT_BROKE);
}

void player_run(const Job *job, int strategy, Orders orders) {
    Player player = {.job = job, .strategy = strategy, .orders = orders};
    if (InitMyMallocWith(&job->heap) != 0)
        broke(&player, MyHeapLastError());
    dig_holes(job);
    meter_start(&player.meter, job);
    report(&player, (Outcome){.was_at = NOWHERE, .placed_at = NOWHERE});

    const Step *steps = workload_steps(&job->workload, strategy);
    for (size_t i = 0; i < workload_length(&job->workload); i++)
        report(&player, play(&player, steps[i]));
    for (Step step; orders.interactive && read(STDIN_FILENO, &step, sizeof step) == sizeof step;)
        report(&player, play(&player, step));

    if (MyHeapCheck(MyMallocHeap(), NULL) != 0)
        broke(&player, MyHeapLastError());
    meter_finish(&player.meter);
    putchar(TAG_SUMMARY);
    fwrite(&player.meter.summary, sizeof(Summary), 1, stdout);
    fflush(stdout);
    free(player.blocks);
}
