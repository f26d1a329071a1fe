/* Seeded questions in every dress. The answer is the undressed one's, or a refusal. */
#include "../../demo/read/script.h"
#include "case.h"

enum { SEEDS = 400, MOST_SIZES = 5 };

typedef struct Sizes {
    unsigned at[MOST_SIZES];
    size_t count;
} Sizes;

typedef struct Exercise {
    Sizes holes, requests;
    bool is_fixed, in_megabytes;
    char letter; /* of the requests' names */
} Exercise;

static Sizes some_sizes(void) {
    /* Small numbers look like numbering, and large ones like a thousand's last digits. */
    static const unsigned sizes[] = {1, 2, 3, 4, 9, 10, 12, 47, 90, 100, 212, 500, 600};
    Sizes list = {.count = 2 + random_below(MOST_SIZES - 1)};
    for (size_t i = 0; i < list.count; i++)
        list.at[i] = RANDOM_ITEM(sizes);
    return list;
}

/* In a template, # is the size, U its unit, L a letter, and N, A and R count 1 2 3, a b c, i ii
 * iii. */
typedef struct Dress {
    const char *head, *entry, *between, *before_last, *tail;
} Dress;

static const Dress dresses[] = {
    {" ", "#U", ", ", " and ", "."},
    {" ", "# U", ", ", ", and ", " (in order)."},
    {" ", "#", ", ", " and ", " U."},
    {" (in U) ", "#", ", ", ", ", "."},
    {" ", "$#\\text{ U}$", ", ", " and ", "."},
    {" ", "\\(#\\,\\mathrm{U}\\)", ", ", ", ", "."},
    {" ", "**# U**", ", ", " & ", "."},
    {" `", "#U", ", ", ", ", "`."},
    {" ", "(A) # U", " ", " ", "."},
    {" ", "(R) #U", ", ", " and ", "."},
    {" ", "LN = # U", ", ", ", ", "."},
    {" ", "$L_{N}$ (#U)", ", ", " and ", "."},
    {" ", "#U (LN)", ", ", " and ", "."},
    {":\n", "N. #U", "\n", "\n", "\n"},
    {":\n", "A) # U", "\n", "\n", "\n"},
    {":\n\n", "- #U", "\n", "\n", "\n\n"},
    {":\n", "# U", "\n", "\n", "\n"},
    {":\n", "LN\t#U", "\n", "\n", "\n"},
    {":\n| No. | Size (U) |\n|---|---:|\n", "| N | # |", "\n", "\n", "\n"},
    {":\n\\begin{tabular}{|l|r|}\n", "LN & # U \\\\ \\hline", "\n", "\n", "\n\\end{tabular}\n"},
};

static void fill(Buffer *text, const char *template, const Exercise *exercise, char letter,
                 const Sizes *sizes, size_t i) {
    static const char *const romans[] = {"i", "ii", "iii", "iv", "v"};
    for (const char *c = template; *c != '\0'; c++) {
        const bool is_place = c[1] < 'a' || c[1] > 'z'; /* and not the N of "No." */
        if (*c == '#' || (*c == 'N' && is_place))
            buffer_add(text, "%u", *c == '#' ? sizes->at[i] : (unsigned)i + 1);
        else if (*c == 'U' || *c == 'R')
            buffer_add(text, "%s", *c == 'R' ? romans[i] : exercise->in_megabytes ? "MB" : "KB");
        else
            buffer_add(text, "%c", *c == 'L' ? letter : *c == 'A' ? 'a' + (int)i : *c);
    }
}

static void add_list(Buffer *text, const Exercise *exercise, bool of_holes) {
    static const char *const holes[] = {"Memory has holes of", "The free blocks have the sizes",
                                        "Consider a system with the following holes",
                                        "Given free memory partitions of"};
    static const char *const partitions[] = {"Memory has fixed partitions of",
                                             "A system uses ﬁxed-size blocks of"};
    static const char *const requests[] = {"Place processes of", "The next jobs need",
                                           "Successive requests are made for",
                                           "Allocate the following processes"};
    const Sizes *sizes = of_holes ? &exercise->holes : &exercise->requests;
    const Dress *dress = &RANDOM_ITEM(dresses);
    buffer_add(text, "%s",
               !of_holes            ? RANDOM_ITEM(requests)
               : exercise->is_fixed ? RANDOM_ITEM(partitions)
                                    : RANDOM_ITEM(holes));
    for (size_t i = 0; i < sizes->count; i++) {
        fill(text,
             i == 0                 ? dress->head
             : i + 1 < sizes->count ? dress->between
                                    : dress->before_last,
             exercise, 0, sizes, i);
        fill(text, dress->entry, exercise, of_holes ? 'H' : exercise->letter, sizes, i);
    }
    fill(text, dress->tail, exercise, 0, sizes, 0);
    buffer_add(text, random_below(2) ? " " : "\n");
}

/* As a PDF does: at any space but the one after a bullet or a number that starts a line. */
static void break_lines(Buffer *text) {
    const size_t width = 25 + random_below(40);
    for (size_t i = 0, column = 0; i < text->length; i++) {
        if (text->text[i] == ' ' && column > width)
            text->text[i] = '\n';
        column = text->text[i] == '\n' ? 0 : column + 1;
    }
}

static Buffer write_question(const Exercise *exercise, const char *added) {
    static const char *const headings[] = {
        "",     "",     "3. ", "Q2) ", "9.6 ", "Question 4 (10 marks)\n", "## Exercise 7\n\n",
        "(b) ", "118\n"};
    static const char *const endings[] = {
        "",
        "Which algorithm makes the best use of memory?",
        "Show where ﬁrst ﬁt places each. [10M]",
        "Which holes are left?\n(A) 100KB, 200KB\n(B) 500KB and 12KB\n(C) None of these",
        "Which process must wait?\n1. P1\n2. P2\n3. 90 KB",
        "Use:\n1. First fit\n2. Best fit",
        "Compare (a) first-fit, (b) best-fit and (c) worst-fit. (5 points)\n47\n",
        "Calculate the external frag-\nmentation."};
    Buffer text = {0};
    const bool holes_first = random_below(4) > 0;
    const size_t place = random_below(3);
    buffer_add(&text, "%s%s", RANDOM_ITEM(headings), place == 0 ? added : "");
    add_list(&text, exercise, holes_first);
    buffer_add(&text, "%s", place == 1 ? added : "");
    add_list(&text, exercise, !holes_first);
    buffer_add(&text, "%s%s", place == 2 ? added : "", RANDOM_ITEM(endings));
    if (random_below(3) == 0)
        break_lines(&text);
    return text;
}

static bool is_undressed(const Workload *read, const Exercise *exercise) {
    const int unit = exercise->in_megabytes ? 20 : 10;
    bool is_same =
        read->so_far.regions == exercise->holes.count &&
        read->so_far.steps == exercise->requests.count &&
        read->so_far.layout.start == (exercise->is_fixed ? START_PARTITIONS : START_HOLES);
    for (size_t i = 0; is_same && i < exercise->holes.count; i++)
        is_same = read->regions[i].size == (uint64_t)exercise->holes.at[i] << unit;
    for (size_t i = 0; is_same && i < exercise->requests.count; i++)
        is_same = read->steps[i].size == (uint64_t)exercise->requests.at[i] << unit &&
                  workload_name(read, read->steps[i].name)[1] == '1' + (int)i;
    return is_same;
}

static Problem read_exercise(Workload *read, const char *text) {
    workload_create(read);
    read->is_exercise = true;
    return script_read_text(read, text, "case");
}

typedef enum Fate { ANSWERED, QUOTED, REFUSED } Fate;

/* A question that is QUOTED has a "Not read" line with `word` in it. */
static Fate ask(const char *added, const char *word) {
    const Exercise exercise = {some_sizes(), some_sizes(), random_below(4) == 0,
                               random_below(2) == 0, random_below(2) ? 'P' : 'J'};
    Buffer text = write_question(&exercise, added);
    Workload read;
    Fate fate = REFUSED;
    if (read_exercise(&read, text.text) == NULL) {
        const char *quoted = read.notes.length > 0 ? strstr(read.notes.text, "Not read") : NULL;
        fate = quoted != NULL && strstr(quoted, word) != NULL ? QUOTED : ANSWERED;
        if (!is_undressed(&read, &exercise) || (*added != '\0' && fate != QUOTED))
            case_fail(__FILE__, __LINE__, "this is misread:\n%s\n%s", text.text,
                      read.notes.length > 0 ? read.notes.text : "");
    }
    workload_free(&read);
    buffer_free(&text);
    return fate;
}

/* QUESTIONS in the environment asks for more. */
static uint64_t seeds(void) {
    const char *wanted = getenv("QUESTIONS");
    return wanted != NULL ? strtoull(wanted, NULL, 10) : SEEDS;
}

CASE(questions_in_every_dress) {
    size_t fates[REFUSED + 1] = {0};
    for (uint64_t seed = 1; seed <= seeds(); seed += seed_step()) {
        random_seed(seed);
        fates[ask("", "")]++;
    }
    printf("%zu answered, %zu with a sentence quoted, %zu refused\n", fates[ANSWERED],
           fates[QUOTED], fates[REFUSED]);
    EXPECT(fates[ANSWERED] > 5 * fates[REFUSED]);
    EXPECT_EQUAL(fates[QUOTED], 0);
}

/* Many of these have no word that is not harmless somewhere else. Each is known by its last word.
 */
CASE(added_sentences_are_quoted_or_refused) {
    static const char *const subjects[] = {
        "Each hole",        "The first hole",     "Every partition",           "No block",
        "The largest hole", "Assume that a hole", "Suppose the last partition"};
    static const char *const predicates[] = {
        "has a process", "is used by a job", "holds only one program",  "is allocated",
        "is in use",     "cannot be split",  "has a header of 8 bytes", "is searched twice"};
    static const char *const others[] = {"The holes are in order of size",
                                         "Requests can be placed in any order",
                                         "Next fit starts in the middle",
                                         "Processes can be placed in several holes",
                                         "The remaining space is wasted",
                                         "Consider each request in the initial memory",
                                         "Use best fit for P1 and worst fit for P2",
                                         "Repeat this with variable and then fixed partitions",
                                         "Later a job needs 33 KB",
                                         "The kernel keeps 64 KB"};
    size_t quoted = 0;
    for (uint64_t seed = 1; seed <= seeds(); seed += seed_step()) {
        random_seed(seed);
        Buffer added = {0};
        if (random_below(3) == 0)
            buffer_add(&added, "%s.", RANDOM_ITEM(others));
        else
            buffer_add(&added, "%s %s.", RANDOM_ITEM(subjects), RANDOM_ITEM(predicates));
        char word[32];
        snprintf(word, sizeof word, "%s", strrchr(added.text, ' ') + 1);
        buffer_add(&added, " ");
        quoted += ask(added.text, word) == QUOTED;
        buffer_free(&added);
    }
    EXPECT(quoted > 0);
}

static bool is_silently_answered(const char *last_sentence) {
    char text[200];
    snprintf(text, sizeof text, "Memory has holes of 9K and 8K. Jobs need 5K and 7K. %s",
             last_sentence);
    Workload read;
    const bool is_silent =
        read_exercise(&read, text) == NULL && strstr(read.notes.text, "Not read") == NULL;
    workload_free(&read);
    return is_silent;
}

CASE(events_are_quoted_or_refused) {
    static const char *const frames[] = {"Show the map after %s %s.", "What is left as %s %s?",
                                         "Draw the holes, and then %s %s.", "Then %s %s."};
    static const char *const subjects[] = {"the 5K process", "P1", "it", "a job", "the 5K block"};
    static const char *const events[] = {"leaves",
                                         "has left",
                                         "goes",
                                         "goes out",
                                         "goes out of the memory",
                                         "is taken out",
                                         "gives up its space",
                                         "becomes free",
                                         "loses its space",
                                         "yields its space",
                                         "comes to an end",
                                         "is complete",
                                         "is sent to storage",
                                         "is clear",
                                         "is then unused",
                                         "is empty",
                                         "makes its block free",
                                         "has its space made available to the jobs"};
    static const char *const no_events[] = {
        "Show where the 5K job goes in the end.", "Where does P2 go, and which holes are empty?",
        "Show each job and the free blocks.", "Which jobs are unallocated?",
        "For each job, show the space left unused."};
    for (size_t i = 0; i < COUNT_OF(no_events); i++)
        if (!is_silently_answered(no_events[i]))
            case_fail(__FILE__, __LINE__, "this is not read: %s", no_events[i]);
    for (size_t i = 0; i < COUNT_OF(frames) * COUNT_OF(subjects) * COUNT_OF(events); i++) {
        char event[100];
        snprintf(event, sizeof event, frames[i % COUNT_OF(frames)],
                 subjects[i / COUNT_OF(frames) % COUNT_OF(subjects)],
                 events[i / COUNT_OF(frames) / COUNT_OF(subjects)]);
        if (is_silently_answered(event))
            case_fail(__FILE__, __LINE__, "this is dropped in silence: %s", event);
    }
}

/* Each question has its requests in a list with no noun. With one of the starts or endings, or with
 * no unit, the two lists are not the whole exercise. */
CASE(offered_lines_are_the_exercise) {
    static const char *const starts[] = {"A buddy system is used. ",
                                         "A memory of 2000 KB has fixed partitions of 700 KB. "};
    static const char *const endings[] = {", and finally a large one for 700 KB.",
                                          ". Then the first job ends.",
                                          ". Later a job needs 33 KB.",
                                          ". Each runs for some time.",
                                          ", 1,024 KB.",
                                          ". Each hole holds only one job."};
    size_t offers = 0;
    for (uint64_t seed = 1; seed <= seeds(); seed += seed_step()) {
        random_seed(seed);
        const Exercise exercise = {some_sizes(), some_sizes(), random_below(4) == 0,
                                   random_below(2) == 0, 'P'};
        const size_t harm = random_below(4);
        Buffer text = {0};
        buffer_add(&text, "%s", harm == 1 ? RANDOM_ITEM(starts) : "");
        buffer_add(&text, "Suppose that we have");
        for (size_t i = 0; i < exercise.requests.count; i++)
            fill(&text, harm == 2 ? " #," : " #U,", &exercise, 0, &exercise.requests, i);
        text.length--;
        buffer_add(&text, "%s", harm == 3 ? RANDOM_ITEM(endings) : ".");
        buffer_add(&text, " ");
        add_list(&text, &exercise, true);

        Workload read;
        const Problem refusal = read_exercise(&read, text.text);
        const char *offer = refusal != NULL ? strstr(refusal, "type:\n") : NULL;
        Buffer line = {0};
        buffer_add(&line, "%s", offer != NULL ? offer + strlen("type:\n") : "");
        workload_free(&read);
        if (offer != NULL) {
            if (read_exercise(&read, line.text) != NULL || harm % 2 != 0 ||
                !is_undressed(&read, &exercise))
                case_fail(__FILE__, __LINE__, "this offer is wrong:\n%s\n%s", text.text, line.text);
            offers++;
            workload_free(&read);
        }
        buffer_free(&line);
        buffer_free(&text);
    }
    printf("%zu offers\n", offers);
    EXPECT(offers > 0);
}
