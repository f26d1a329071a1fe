/* Makes random exercises and solves each, until one is interesting enough to give to a student. */
#include "puzzles.h"

#include "../model/settle.h"
#include "../paper/paper.h"
#include "../read/grammar/words.h"
#include "../read/script.h"
#include "../show/answer/answer.h"

#include <inttypes.h>

#define WHO_WAITS                                                                                  \
    "Where do best fit, worst fit, first fit and next fit place each process? Who must wait? "     \
    "Which strategy makes the best use of this memory?"

typedef struct List {
    unsigned at[8];
    size_t count;
} List;

static unsigned between(uint64_t *random, unsigned least, unsigned most) {
    return least + (unsigned)(mix(*random += 0x9E3779B97F4A7C15U) % (most - least + 1));
}

/* Different multiples of `step`, from `least` to `most` of them. */
static List draw(uint64_t *random, size_t count, unsigned step, unsigned least, unsigned most) {
    List list = {0};
    while (list.count < count) {
        list.at[list.count] = step * between(random, least, most);
        size_t same = 0;
        while (list.at[same] != list.at[list.count])
            same++;
        list.count += same == list.count;
    }
    return list;
}

/* Into the story after `words`, and into the script after `verb`. */
static void tell(Puzzle *puzzle, const char *words, const char *verb, List list, const char *unit) {
    say(&puzzle->story, "%s", words);
    say(&puzzle->script, "%s", verb);
    for (size_t i = 0; i < list.count; i++) {
        say(&puzzle->story, "%s %u", i == 0 ? "" : i + 1 < list.count ? "," : " and", list.at[i]);
        say(&puzzle->script, " %u", list.at[i]);
    }
    say(&puzzle->story, "%s. ", unit);
    say(&puzzle->script, "%s\n", unit);
}

static void tell_alloc(Puzzle *puzzle, int name, unsigned size) {
    say(&puzzle->story, " %c asks for %u KB.", name, size);
    say(&puzzle->script, "a %c %uK\n", name, size);
}

static void tell_free(Puzzle *puzzle, int name) {
    say(&puzzle->story, " %c ends.", name);
    say(&puzzle->script, "f %c\n", name);
}

static void tell_requests(Puzzle *puzzle, uint64_t *random) {
    tell(puzzle, "Processes P1 to P4 arrive in turn, and ask for", "requests",
         draw(random, 4, 10, 8, 55), " KB");
    puzzle->question = WHO_WAITS;
}

static void make_holes(Puzzle *puzzle, uint64_t *random) {
    tell(puzzle, "Memory has five holes. In address order, their sizes are", "holes",
         draw(random, 5, 50, 2, 14), " KB");
    tell_requests(puzzle, random);
    say(&puzzle->story, "What a process leaves of a hole can be used again.");
}

static void make_partitions(Puzzle *puzzle, uint64_t *random) {
    tell(puzzle, "Memory has five fixed partitions. In address order, their sizes are",
         "partitions", draw(random, 5, 50, 2, 14), " KB");
    tell_requests(puzzle, random);
    say(&puzzle->story, "A partition takes one process, and the rest of it is wasted.");
}

static void make_map(Puzzle *puzzle, uint64_t *random) {
    const List sizes = draw(random, 8, 10, 2, 16);
    say(&puzzle->story, "From address 0, memory holds:");
    for (size_t i = 0; i < sizes.count; i += 2) {
        const int name = 'A' + (int)i / 2;
        say(&puzzle->story, "%s %c (%u KB), a hole of %u KB", i > 0 ? "," : "", name, sizes.at[i],
            sizes.at[i + 1]);
        say(&puzzle->script, "%s %c %uK, free %uK",
            i == 0   ? "map"
            : i == 4 ? "\nmap"
                     : ",",
            name, sizes.at[i], sizes.at[i + 1]);
    }
    const int last = (int)between(random, 'A', 'D');
    say(&puzzle->story, ". %c was placed last. Then:", last);
    say(&puzzle->script, "\nlast %c\n", last);
    const List requests = draw(random, 3, 10, 2, 24);
    tell_alloc(puzzle, 'E', requests.at[0]);
    tell_free(puzzle, (int)between(random, 'A', 'D'));
    tell_alloc(puzzle, 'F', requests.at[1]);
    tell_alloc(puzzle, 'G', requests.at[2]);
    puzzle->question = WHO_WAITS;
}

static void make_buddy(Puzzle *puzzle, uint64_t *random) {
    const List requests = draw(random, 5, 5, 4, 50);
    const List freed = draw(random, 2, 1, 'A', 'C');
    say(&puzzle->story, "A buddy system has 1024 KB, all free. In turn:");
    say(&puzzle->script, "buddy 1024K\n");
    for (size_t i = 0; i < requests.count; i++) {
        if (i >= 3)
            tell_free(puzzle, (int)freed.at[i - 3]);
        tell_alloc(puzzle, 'A' + (int)i, requests.at[i]);
    }
    puzzle->question =
        "Draw the memory after each step. A request takes the smallest free block that fits, and "
        "the lowest of those. What are the free lists and the internal fragmentation at the end?";
}

static void make_times(Puzzle *puzzle, uint64_t *random) {
    tell(puzzle, "Memory has three fixed partitions, of", "partitions", draw(random, 3, 10, 2, 12),
         " KB");
    tell(puzzle, "Jobs P1 to P5 all arrive at time 0, and ask for", "requests",
         draw(random, 5, 5, 2, 22), " KB");
    tell(puzzle, "Their run times are", "times", draw(random, 5, 1, 1, 9), "");
    say(&puzzle->story,
        "A job runs from when it is loaded. One that must wait does not hold up those behind it.");
    puzzle->question =
        "Under best fit, worst fit, first fit and next fit: where and when is each job "
        "loaded? What is the mean turnaround, and when is all done?";
}

/* ---- Is it worth setting? ---- */

static size_t count_answers(const Answer *answer) {
    size_t answers = 0;
    for (size_t run = 0; run < answer->runs->count; run++)
        answers += answer_alike(answer, run) % (1U << run) == 0;
    return answers;
}

static size_t count_complete(const Answer *answer) {
    size_t complete = 0;
    EACH_RUN(run, answer->runs)
        complete += run->frame.failures == 0;
    return complete;
}

/* Three answers differ; one places everything, and one does not. */
static bool choice_matters(const Answer *answer) {
    return count_answers(answer) >= 3 && count_complete(answer) % STRATEGIES > 0;
}

static bool has_a_merge(const Answer *answer) {
    bool merges = false;
    for (size_t step = 1; step <= answer->length; step++) {
        const Frame *frame = answer_frame(answer, 0, step);
        merges |= frame->result == RESULT_FREED && frame->reason.hole.size > frame->block.size;
    }
    return merges && count_complete(answer) == 1;
}

static bool all_run_differently(const Answer *answer) {
    return count_answers(answer) >= 3 && count_complete(answer) == STRATEGIES;
}

/* ---- On a sheet, each problem is drawn for an outcome ---- */

/* A strategy stands for "that one alone". */
enum { NONE_WINS = STRATEGIES, SEVERAL_WIN, OUTCOMES };

static int outcome_of(RunSet winners) {
    int run = 0;
    while (winners >> run > 1)
        run++;
    return winners == 0 ? NONE_WINS : terms_is_one(winners) ? run : SEVERAL_WIN;
}

static bool places_all(const Answer *answer, int outcome) {
    RunSet winners = 0;
    for (size_t run = 0; run < STRATEGIES; run++)
        winners |= (RunSet)(answer->runs->at[run].frame.failures == 0) << run;
    return count_answers(answer) >= 3 && winners != terms_every_run(answer->runs) &&
           outcome_of(winners) == outcome;
}

/* If any strategy places every job in fixed partitions, best fit does. */
static bool fills_partitions(const Answer *answer, int outcome) {
    return places_all(answer, outcome == FIT_BEST || outcome == NONE_WINS ? outcome
                              : outcome % 2                               ? SEVERAL_WIN
                                                                          : FIT_BEST);
}

static bool ends_first(const Answer *answer, int outcome) {
    RunSet winners = 0;
    for (size_t run = 0; run < STRATEGIES; run++) {
        bool is_first = true;
        for (size_t other = 0; other < STRATEGIES; other++)
            is_first &= answer_last_end(answer, run) <= answer_last_end(answer, other);
        winners |= (RunSet)is_first << run;
    }
    return all_run_differently(answer) &&
           outcome_of(winners) == (outcome == NONE_WINS ? SEVERAL_WIN : outcome);
}

/* Problems 1 to 5 have one each of the first five outcomes, and each six after that have all. */
static int outcome_for(uint64_t seed, uint64_t number) {
    const uint64_t round = number / OUTCOMES;
    const size_t count = round == 0 ? OUTCOMES - 1 : OUTCOMES;
    uint64_t random = mix(mix(seed) + round);
    return (int)draw(&random, count, 1, 0, (unsigned)count - 1)
        .at[number % OUTCOMES - (round == 0)];
}

/* ---- Drawing ---- */

typedef struct Recipe {
    const char *name;
    void (*make)(Puzzle *puzzle, uint64_t *random);
    bool (*is_good)(const Answer *answer);
    bool (*has_outcome)(const Answer *answer, int outcome); /* NULL if there is only one run */
    const char *rules; /* that the key follows, and the problems do not state */
} Recipe;

#define TIES "A tie goes to the lowest address. "
#define ROVER                                                                                      \
    "Next fit starts at the lowest address, then goes on from the end of the block that was "      \
    "placed last, and wraps around. "
#define BEST_USE                                                                                   \
    "A process that must wait is not tried again. The best use of memory places the most "         \
    "processes."

static const Recipe kinds[] = {
    {"holes", make_holes, choice_matters, places_all, TIES ROVER BEST_USE},
    {"partitions", make_partitions, choice_matters, fills_partitions, TIES ROVER BEST_USE},
    {"map", make_map, choice_matters, places_all,
     TIES "Next fit goes on from the end of the block that was placed last, and wraps around. If a "
          "hole has merged around that place, it starts with that hole. A freed block merges with "
          "the holes beside it. " BEST_USE},
    {"buddy", make_buddy, has_a_merge, NULL,
     "A block is halved for as long as the request fits, and the lower half is used. A freed block "
     "merges with its buddy."},
    {"times", make_times, all_run_differently, ends_first,
     TIES ROVER "All jobs that end at one time leave together. Then the jobs that wait are tried, "
                "in their order."}};

enum { ANY_OUTCOME = -1 };

static bool is_worth_setting(const Recipe *kind, int outcome, const Puzzle *puzzle, Plan *plan) {
    plan_free(plan);
    plan_create(plan);
    plan->workload.is_exercise = true;
    Problem error = script_read_text(&plan->workload, puzzle->script.text, "practice");
    if (error != NULL || (error = plan_settle(plan)) != NULL)
        die(EXIT_BROKE, "%s", error);
    Runs runs;
    Answer answer;
    paper_start(&runs, plan, (Detail){.level = LEVEL_FRAMES, .snapshots = 1});
    answer_read(&answer, &runs);
    const bool is_good = outcome == ANY_OUTCOME || kind->has_outcome == NULL
                             ? kind->is_good(&answer)
                             : kind->has_outcome(&answer, outcome);
    answer_free(&answer);
    runs_free(&runs);
    return is_good;
}

static const Recipe *recipe_for(const char *name) {
    const Recipe *kind = kinds;
    while (!word_in(name, kind->name))
        kind++;
    return kind;
}

const char *puzzle_rules(const char *kind) {
    return recipe_for(kind)->rules;
}

static Puzzle draw_puzzle(const Recipe *kind, uint64_t random, int outcome, Plan *plan) {
    for (;;) {
        Puzzle puzzle = {0};
        kind->make(&puzzle, &random);
        if (is_worth_setting(kind, outcome, &puzzle, plan))
            return puzzle;
    }
}

Puzzle puzzle_make(const char *kind, uint64_t seed, Plan *plan) {
    return draw_puzzle(recipe_for(kind), mix(seed), ANY_OUTCOME, plan);
}

Puzzle puzzle_for_sheet(const char *kind, uint64_t seed, uint64_t number, Plan *plan) {
    const uint64_t own =
        mix(seed) + (uint64_t)(recipe_for(kind) - kinds); /* no two kinds share numbers */
    return draw_puzzle(recipe_for(kind), mix(mix(own) ^ mix(number)), outcome_for(own, number),
                       plan);
}
