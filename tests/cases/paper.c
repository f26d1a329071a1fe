/* Seeded exercises on paper, with each placement checked against its rule. The sizes collide often.
 */
#include "../../demo/paper/paper.h"
#include "../../demo/model/settle.h"
#include "../../demo/read/script.h"
#include "case.h"

enum { SEEDS = 700, MOST_JOBS = 14 };

static Buffer script;

static unsigned some_size(void) {
    static const unsigned sizes[] = {10, 10, 20, 20, 30, 40, 50, 100};
    return RANDOM_ITEM(sizes);
}

/* Returns how many blocks can be freed: they are J0, J1 and so on. */
static unsigned add_memory(size_t kind) {
    static const char *const verbs[] = {"holes", "partitions", "map", "memory 300"};
    unsigned named = 0;
    script.length = 0;
    buffer_add(&script, "%s", verbs[kind]);
    for (size_t blocks = kind < 3 ? 1 + random_below(7) : 0; blocks > 0; blocks--) {
        if (kind == 2 && random_below(2) == 0)
            buffer_add(&script, " J%u", named++);
        else if (kind == 2)
            buffer_add(&script, " free");
        buffer_add(&script, " %u", some_size());
    }
    if (named > 0 && random_below(2) == 0)
        buffer_add(&script, "; last J%zu", random_below(named));
    return named;
}

static void add_steps(unsigned named, bool may_compact) {
    bool freed[64] = {false};
    const char *decimals = random_below(4) == 0 ? ".25" : "";
    for (size_t steps = 1 + random_below(MOST_JOBS); steps > 0; steps--) {
        const size_t name = random_below(named + 1);
        if (may_compact && random_below(10) == 0) {
            buffer_add(&script, "; compact");
        } else if (name < named && !freed[name] && random_below(2) == 0) {
            buffer_add(&script, "; free J%zu", name);
            freed[name] = true;
        } else {
            buffer_add(&script, "; alloc J%u %u%s", named++, some_size() / 2,
                       random_below(2) ? decimals : "");
        }
    }
}

static void start(Plan *plan, Runs *runs) {
    plan_create(plan);
    plan->workload.is_exercise = true;
    Problem error = script_read_text(&plan->workload, script.text, "case");
    if (error != NULL || (error = plan_settle(plan)) != NULL)
        case_fail(__FILE__, __LINE__, "%s: %s", script.text, error);
    paper_start(runs, plan, (Detail){.level = LEVEL_BLOCKS});
}

static void finish(Plan *plan, Runs *runs) {
    runs_free(runs);
    plan_free(plan);
}

static void expect_tiling(const Plan *plan, const Blocks *blocks) {
    uint64_t end = 0;
    EACH_BLOCK(block, blocks) {
        EXPECT_EQUAL(block->offset, end);
        end += block->size;
    }
    EXPECT_EQUAL(end, plan->layout.size);
}

/* ---- Placement ---- */

typedef struct Watch {
    const Plan *plan;
    Strategy strategy;
    uint64_t rover;
    Map freed_at; /* the step that last freed into a hole, by the hole's end, which a split keeps */
} Watch;

/* The lower this is, the sooner the search meets the hole. */
static long long turn(const Watch *watch, const Block *hole) {
    const long long big = 1000000;
    const long long freed = map_get(&watch->freed_at, hole->offset + hole->size);
    const long long size = (long long)hole->size;
    const long long by_order[] = {watch->strategy == FIT_NEXT &&
                                      hole->offset + hole->size <= watch->rover,
                                  -freed, freed, size, -size};
    return by_order[watch->plan->layout.order] * big + (long long)hole->offset;
}

static bool is_better(const Watch *watch, const Block *a, const Block *b) {
    if (watch->strategy <= FIT_WORST && a->size != b->size)
        return (a->size < b->size) == (watch->strategy == FIT_BEST);
    return turn(watch, a) < turn(watch, b);
}

static void expect_request(Watch *watch, const Run *run) {
    const Frame *frame = &run->frame;
    const Block *wanted = NULL;
    size_t examined = 0;
    EACH_BLOCK(hole, &run->before.blocks)
        if (hole->is_free && hole->size >= frame->step.size &&
            (wanted == NULL || is_better(watch, hole, wanted)))
            wanted = hole;
    EACH_BLOCK(hole, &run->before.blocks)
        examined += hole->is_free && (wanted == NULL || watch->strategy <= FIT_WORST ||
                                      turn(watch, hole) <= turn(watch, wanted));
    EXPECT_EQUAL(frame->examined, examined);
    EXPECT_EQUAL(frame->result, wanted != NULL ? RESULT_PLACED : RESULT_FAILED);
    if (wanted == NULL)
        return;
    const Block *block = blocks_holding(&run->now.blocks, wanted->offset);
    const bool whole = watch->plan->layout.start == START_PARTITIONS;
    EXPECT(block->name == frame->step.name && block->offset == wanted->offset &&
           frame->block.offset == wanted->offset);
    EXPECT_EQUAL(block->size, whole ? wanted->size : frame->step.size);
    EXPECT_EQUAL(whole ? block->waste : frame->reason.left, wanted->size - frame->step.size);
    EXPECT_EQUAL(frame->block.hole, wanted->hole);
    watch->rover = block->offset + block->size;
}

static void expect_compacted(Watch *watch, const Run *run) {
    const Block *moved = run->now.blocks.at;
    watch->rover = 0;
    EACH_BLOCK(block, &run->before.blocks)
        if (!block->is_free) {
            EXPECT(moved->name == block->name && moved->size == block->size && !moved++->is_free);
            watch->rover += block->size;
        }
    EXPECT(run->now.blocks.at + run->now.blocks.count - moved <= 1);
}

static void expect_step(Watch *watch, const Run *run) {
    const Frame *frame = &run->frame;
    const Blocks *now = &run->now.blocks;
    expect_tiling(watch->plan, now);
    if (frame->number > 0 && frame->step.op == OP_ALLOC)
        expect_request(watch, run);
    if (frame->step.op == OP_COMPACT)
        expect_compacted(watch, run);
    if (frame->result == RESULT_FREED || frame->result == RESULT_COMPACTED)
        *map_at(&watch->freed_at, frame->reason.hole.offset + frame->reason.hole.size) =
            frame->number;
    for (size_t i = 0; i < now->count; i++) {
        const Block *block = &now->at[i];
        EXPECT(frame->step.op != OP_FREE || block->name != frame->step.name);
        EXPECT_EQUAL(block->hole, plan_hole_at(watch->plan, block->offset + block->size - 1));
        EXPECT(i == 0 || watch->plan->layout.merge == CHOICE_NO || !block->is_free ||
               !block[-1].is_free || block->hole != block[-1].hole);
    }
}

CASE(paper_follows_the_rules) {
    for (uint64_t seed = 1; seed <= 3 * (uint64_t)SEEDS; seed += seed_step()) {
        random_seed(seed);
        const unsigned named = add_memory(seed % 4);
        if (random_below(2) == 0)
            buffer_add(&script, "; order %s", order_name((Order)random_below(5)));
        if (random_below(5) == 0)
            buffer_add(&script, "; merge off");
        add_steps(named, seed % 4 >= 2);
        Plan plan;
        Runs runs;
        start(&plan, &runs);
        EXPECT_EQUAL(runs.count, plan.layout.order == ORDER_ADDRESS ? 4 : 3);
        EACH_RUN(run, &runs) {
            Watch watch = {.plan = &plan, .strategy = run->strategy};
            EACH_BLOCK(block, &plan.blocks)
                if (!block->is_free && block->name == plan.workload.so_far.last)
                    watch.rover = block->offset + block->size;
            while (runs_next(&runs, run))
                expect_step(&watch, run);
            map_free(&watch.freed_at);
        }
        finish(&plan, &runs);
    }
}

/* ---- Buddies ---- */

static void expect_buddies(const Plan *plan, const Run *run) {
    const Frame *frame = &run->frame;
    expect_tiling(plan, &run->now.blocks);
    EACH_BLOCK(block, &run->now.blocks) {
        const uint64_t bytes = block->size / plan->grain;
        const uint64_t offset = block->offset / plan->grain;
        const Block *buddy = blocks_holding(&run->now.blocks, (offset ^ bytes) * plan->grain);
        EXPECT((bytes & (bytes - 1)) == 0 && offset % bytes == 0 &&
               block->size >= plan->layout.smallest);
        EXPECT(buddy == block || !block->is_free || !buddy->is_free || buddy->size != block->size);
    }
    if (frame->number == 0 || frame->step.op != OP_ALLOC)
        return;
    const Block *wanted = NULL;
    EACH_BLOCK(hole, &run->before.blocks)
        if (hole->is_free && hole->size >= frame->step.size &&
            (wanted == NULL || hole->size < wanted->size))
            wanted = hole;
    EXPECT_EQUAL(frame->result, wanted != NULL ? RESULT_PLACED : RESULT_FAILED);
    EXPECT(wanted == NULL ||
           (frame->block.offset == wanted->offset && frame->block.size >= frame->step.size));
    EXPECT(wanted == NULL || frame->block.size < 2 * frame->step.size ||
           frame->block.size == plan->layout.smallest);
}

CASE(buddies_stay_buddies) {
    for (uint64_t seed = 1; seed <= SEEDS; seed += seed_step()) {
        random_seed(seed);
        script.length = 0;
        buffer_add(&script, "buddy %d", 64 << random_below(3));
        buffer_add(&script, " smallest %d", 1 << random_below(6));
        add_steps(0, false);
        Plan plan;
        Runs runs;
        start(&plan, &runs);
        EXPECT_EQUAL(runs.count, 1);
        while (runs_next_all(&runs))
            expect_buddies(&plan, runs.at);
        finish(&plan, &runs);
    }
}

/* ---- Time ---- */

typedef struct Jobs {
    const Plan *plan;
    Frame at[MOST_JOBS];
    size_t count;
} Jobs;

static bool is_in_memory(const Frame *job, uint64_t now) {
    return job->result == RESULT_PLACED && job->times.loaded <= now && now < job->times.ends;
}

/* The longest stretch of one given hole that no job is in. */
static uint64_t largest_gap(const Jobs *jobs, uint64_t now) {
    uint64_t largest = 0;
    EACH_BLOCK(hole, &jobs->plan->blocks)
        for (uint64_t at = hole->offset, gap = 0; hole->is_free && at < hole->offset + hole->size;
             at += 5) {
            gap += 5;
            for (const Frame *job = jobs->at; job < jobs->at + jobs->count; job++)
                if (is_in_memory(job, now) && at - job->block.offset < job->block.size)
                    gap = 0;
            largest = gap > largest ? gap : largest;
        }
    return largest;
}

static bool is_ahead(const Frame *a, const Frame *b) {
    return a->times.arrives != b->times.arrives ? a->times.arrives < b->times.arrives : a < b;
}

static bool is_waiting(const Frame *job, uint64_t now) {
    return job->result == RESULT_PLACED && job->times.arrives <= now && now < job->times.loaded;
}

static void expect_moment(const Jobs *jobs, uint64_t now) {
    const Layout *layout = &jobs->plan->layout;
    const Frame *end = jobs->at + jobs->count;
    uint64_t running = 0;
    bool ready = false;
    for (const Frame *job = jobs->at; job < end; job++) {
        bool held_up = false;
        for (const Frame *other = jobs->at; other < end; other++) {
            held_up |= layout->strict && is_waiting(other, now) && is_ahead(other, job);
            EXPECT(other == job || !is_in_memory(job, now) || !is_in_memory(other, now) ||
                   job->block.offset - other->block.offset >= other->block.size);
            EXPECT(job->times.loaded >= other->times.loaded ||
                   job->times.starts <= other->times.starts);
        }
        EXPECT(!held_up || !is_in_memory(job, now));
        EXPECT(held_up || !is_waiting(job, now) || largest_gap(jobs, now) < job->step.size);
        running += is_in_memory(job, now) && job->times.starts <= now;
        ready |= is_in_memory(job, now) && job->times.starts > now;
    }
    EXPECT(ready ? running == layout->cpus : layout->cpus == 0 || running <= layout->cpus);
}

static void expect_jobs(const Jobs *jobs) {
    for (size_t i = 0; i < jobs->count; i++) {
        const Frame *job = &jobs->at[i];
        EXPECT_EQUAL(job->result == RESULT_FAILED,
                     job->step.size > blocks_totals(&jobs->plan->blocks).largest_hole);
        expect_moment(jobs, job->times.arrives);
        if (job->result == RESULT_FAILED)
            continue;
        EXPECT(job->times.arrives <= job->times.loaded && job->times.loaded <= job->times.starts);
        EXPECT_EQUAL(job->times.ends - job->times.starts, jobs->plan->jobs[i].time[RUN_TIME]);
        expect_moment(jobs, job->times.ends);
    }
}

CASE(jobs_keep_to_their_times) {
    for (uint64_t seed = 1; seed <= SEEDS; seed += seed_step()) {
        random_seed(seed);
        unsigned named = add_memory(seed % 4);
        buffer_add(&script, "; queue %s", random_below(2) ? "strict" : "overtake");
        if (random_below(3) == 0)
            buffer_add(&script, "; cpus %zu", 1 + random_below(2));
        for (size_t count = 1 + random_below(MOST_JOBS); count > 0; count--) {
            buffer_add(&script, "; alloc J%u %u", named++, some_size());
            buffer_add(&script, " at %zu", random_below(5));
            buffer_add(&script, " for %zu.5", random_below(4));
        }
        Plan plan;
        Runs runs;
        start(&plan, &runs);
        EACH_RUN(run, &runs) {
            Jobs jobs = {.plan = &plan};
            while (runs_next(&runs, run))
                if (run->frame.number > 0)
                    jobs.at[jobs.count++] = run->frame;
            EXPECT_EQUAL(jobs.count, plan.workload.so_far.steps);
            expect_jobs(&jobs);
        }
        finish(&plan, &runs);
    }
}

/* ---- Freeing by size ---- */

static void expect_oldest_freed(const Run *run) {
    const Block *oldest = NULL;
    EACH_BLOCK(block, &run->before.blocks)
        if (!block->is_free && block->size - block->waste == run->frame.step.size &&
            (oldest == NULL || block->born < oldest->born))
            oldest = block;
    EXPECT_EQUAL(run->frame.result, oldest != NULL ? RESULT_FREED : RESULT_NOTHING);
    EXPECT(oldest == NULL || run->frame.block.name == oldest->name);
}

CASE(the_oldest_of_a_size_is_freed) {
    for (uint64_t seed = 1; seed <= SEEDS / 4; seed += seed_step()) {
        random_seed(seed);
        script.length = 0;
        buffer_add(&script, "map J3 10, J2 20, free 30, J1 10, J0 30, free 200");
        for (size_t steps = 0; steps < 30; steps++) {
            static const char *const verbs[] = {"alloc", "realloc", "release"};
            const size_t verb = random_below(3);
            buffer_add(&script, verb < 2 ? "; %s J%zu" : "; %s", verbs[verb], random_below(9));
            buffer_add(&script, " %zu", 10 + 10 * random_below(3));
        }
        Plan plan;
        Runs runs;
        start(&plan, &runs);
        while (runs_next_all(&runs))
            EACH_RUN(run, &runs)
                if (run->frame.step.op == OP_FREE_SIZE)
                    expect_oldest_freed(run);
        finish(&plan, &runs);
    }
}
