/* rosters ROUNDS SEED: makes up classes whose names, numbers and groups collide, and holds the
 * clerk's uploads to these laws:
 *   - a mark is on its own students' rows, or the notes list the submission or the row;
 *   - a mark that nothing collides with is on its rows, and of two for one row neither is;
 *   - no other cell changes, and no row without a mark is sent;
 *   - feedback goes to the id that Moodle reads for its own student or group. */
#include "../grading/clerk/base/accents.h"
#include "../grading/clerk/upload/upload.h"
#include "../grading/clerk/zip/zip.h"

#include <stdlib.h>
#include <string.h>

#define PICK(array) ((array)[below(COUNT_OF(array))])

enum { MOST_PEOPLE = 9, FIRST_ID = 101, IDS = 12, MOST_WORKS = 40, COLUMNS = 14 };

typedef struct Person {
    const char *cells[COLUMNS];
    const char *name, *number, *login, *address;
    size_t id, group;
} Person;

typedef struct Work {
    const char *path;
    size_t zip_id;   /* 0 if Moodle has none for it */
    unsigned owners; /* a bit for each person */
    bool is_clear, is_graded;
} Work;

static const char *const names[] = {"Ali K",    "Ali_K",  "Zoë Ng", "O'Neil B", "ONeil B",
                                    "Nguyễn A", "Team 1", "Doe, J", "김 민준",  "Wu; \"Z\""};
static const char *const groups[] = {"", "Team 2", "Team 1", "Team_1", "Ali K"};
static const char *const marker = "Mia Marker";
static const char *const headings[][COLUMNS] = {
    {"Identifier", "Full name", "Username", "ID number", "Email address", "Department", "Status",
     "Group", "Marker", "Grade", "Maximum grade", "Grade can be changed", "Last modified (grade)",
     "Feedback comments"},
    {"ID", "Vollständiger Name", "Anmeldename", "ID-Nummer", "E-Mail-Adresse", "Abteilung",
     "Status", "Gruppe", "Bewerter/in", "Bewertung", "Bestwertung",
     "Bewertung kann geändert werden", "Zuletzt geändert (Bewertung)", "Feedback als Kommentar"},
    {"Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Notes", "A; b; c; d (5)", "Group",
     "Quiz (6)", "HW (7)", "Current Score", "", "", ""}};
enum { ENGLISH, GERMAN, IN_CANVAS };
enum { GROUP = 7, GRADE = 9, COMMENT = 13, CANVAS_IDENTITIES = 5 };

static uint64_t state;
static size_t style, person_count, work_count;
static bool has_teams;
static Person people[MOST_PEOPLE];
static Work works[MOST_WORKS];
static const char *shown; /* all about this round, for when a law breaks */

static size_t below(size_t limit) {
    state = state * 6364136223846793005U + 1442695040888963407U;
    return (size_t)(state >> 33) % limit;
}

static void law(bool holds, const char *what, const char *who) {
    if (!holds)
        refuse("%s\n%s: %s", shown, who, what);
}

static void fill_cells(Person *p) {
    const char *id = format("%zu", p->id), *group = groups[p->group];
    const char *old = below(2) ? "" : style == IN_CANVAS && below(3) == 0 ? "EX" : "0.5";
    const char *department = below(4) ? "" : "Physics",
               *marked_by = below(3) ? PICK(names) : marker;
    const char *identifier = format(style == GERMAN ? "Teilnehmer/in%s" : "Participant %s", id);
    const char *const moodle[COLUMNS] = {identifier, p->name, p->login, p->number,     p->address,
                                         department, "a b",   group,    marked_by,     old,
                                         "100.00",   "Yes",   "-",      "a\n\"b\", c "};
    const char *const canvas[COLUMNS] = {p->name,   id,  p->number, p->address, department,
                                         marked_by, "3", group,     "4",        old,
                                         "5",       "",  "",        ""};
    memcpy(p->cells, style == IN_CANVAS ? canvas : moodle, sizeof p->cells);
}

static void make_people(void) {
    const size_t start = below(IDS);
    person_count = 1 + below(MOST_PEOPLE);
    for (size_t i = 0; i < person_count; i++) {
        people[i] = (Person){.name = PICK(names),
                             .number = format("%zu", FIRST_ID + below(IDS)),
                             .login = format("u%zu", below(IDS)),
                             .address = format("p%zu@example.edu", i),
                             .id = FIRST_ID + (start + i) % IDS,
                             .group = has_teams ? below(COUNT_OF(groups)) : 0};
        fill_cells(&people[i]);
    }
}

static void add_row(Buffer *sheet, const char *const *cells, const char *separator) {
    for (size_t column = 0; column < COLUMNS; column++)
        if (column != GROUP || has_teams)
            add(sheet, "%s%s", column > 0 ? separator : "",
                strpbrk(cells[column], format("\"\n%s", separator)) ? csv_quoted(cells[column])
                                                                    : cells[column]);
    add(sheet, "\n");
}

static Buffer make_sheet(void) {
    static const char *const separators[] = {",", ";", "\t"};
    static const char *const points[COLUMNS] = {
        "  Points Possible", "", "", "", "", "", "9", "", "9", "100", "", "", "", ""};
    const char *separator = PICK(separators);
    Buffer sheet = {0};
    add_row(&sheet, headings[style], separator);
    if (style == IN_CANVAS)
        add_row(&sheet, points, separator);
    for (size_t i = 0; i < person_count; i++)
        add_row(&sheet, people[i].cells, separator);
    return sheet;
}

static void hand_in(const char *name, unsigned owners, size_t zip_id, bool is_clear) {
    const char *path = format("/dev/null/%s", name);
    for (size_t i = 0; i < work_count; i++)
        if (equal(works[i].path, path))
            return;
    works[work_count++] = (Work){path, zip_id, owners, is_clear, below(8) > 0};
}

/* As the platform names it, and sometimes as a Mac then does. */
static const char *downloaded(const char *name, size_t id, const char *file) {
    if (style == IN_CANVAS)
        return format("%s_%zu_%zu_%s", joined(split(lowercase(name), " ,;'\""), ""), id,
                      FIRST_ID + below(IDS), file);
    const char *clean = joined(split(joined(split(name, "_"), " "), "'\""), "");
    return format("%s_%zu_assignsubmission_file", below(2) ? decomposed(clean) : clean, id);
}

static void hand_in_alone(size_t i) {
    const Person *p = &people[i];
    const char *const known_as[] = {p->address, decomposed(p->name), p->number,
                                    style == IN_CANVAS ? p->number : p->login};
    const size_t zip_id = has_teams ? 0 : p->id, way = below(COUNT_OF(known_as));
    if (!has_teams && below(3) > 0) {
        const bool has_number = below(3) == 0;
        hand_in(downloaded(p->name, p->id, has_number ? format("%s_hw.c", p->number) : "hw.c"),
                1U << i, zip_id, !has_number);
    }
    if (below(3) == 0)
        hand_in(format("%s%s", known_as[way], below(2) ? ".zip" : ""), 1U << i, zip_id, way == 0);
}

static void hand_in_together(size_t group) {
    unsigned members = 0;
    size_t id = FIRST_ID + group; /* Moodle's is the group's own, and Canvas's is a member's */
    for (size_t i = 0; i < person_count; i++) {
        members |= people[i].group == group ? 1U << i : 0;
        id = people[i].group == group && style == IN_CANVAS ? people[i].id : id;
    }
    if (members != 0 && below(4) > 0)
        hand_in(downloaded(groups[group], id, "hw.c"), members, id, group == 1);
}

static void make_works(void) {
    work_count = 0;
    for (size_t i = 0; i < person_count; i++)
        hand_in_alone(i);
    for (size_t group = 1; group < COUNT_OF(groups) && has_teams; group++)
        hand_in_together(group);
    /* These belong to nobody in the worksheet. */
    hand_in(downloaded(marker, 900, "150_hw.c"), 0, 0, false);
    hand_in(marker, 0, 0, false);
    hand_in("Physics", 0, 0, false);
    if (!has_teams)
        hand_in(downloaded(PICK(names), 901, "hw.c"), 0, 0, false);
}

/* Work N gets N + 1 of 100. */
static void give_marks(Class *class) {
    static Item item = {"report", BY_HAND, 100, "100"};
    static const Rubric rubric = {&item, 1, .possible[BY_HAND] = 100};
    law(class->count == work_count, "submissions were merged", "the class");
    for (size_t i = 0; i < work_count; i++) {
        Decision *decision = allocate(sizeof *decision);
        *decision = (Decision){1, true, (double)i + 1, format("work %zu", i), "", ""};
        const Record record = {.build = works[i].is_graded ? BUILD_BUILT : BUILD_UNGRADED,
                               .findings = allocate(sizeof(Finding))};
        class->at[i].score = score_of(&rubric, record, (Decisions){.items = decision});
    }
}

static size_t first_row(const Table *table) {
    return table->count > 0 ? 0 : NONE;
}

static size_t row_of(const Table *upload, const Person *p) {
    const size_t column = style == IN_CANVAS;
    for (size_t row = 1; row < upload->count; row++)
        if (equal(cell_at(upload, row, column), p->cells[column]))
            return row;
    return NONE;
}

/* Returns the work whose mark this person has, or NONE. */
static size_t check_row(const Table *upload, const Person *p) {
    const size_t row = row_of(upload, p), lacking = !has_teams;
    if (row == NONE)
        return NONE;
    const char *mark =
        cell_at(upload, row, style == IN_CANVAS ? CANVAS_IDENTITIES : GRADE - lacking);
    const size_t work = equal(mark, p->cells[GRADE]) ? NONE : strtoul(mark, NULL, 10) - 1;
    law(work != NONE, "a row without our mark must stay out", p->address);
    if (style == IN_CANVAS) {
        law(!equal(p->cells[GRADE], "EX"), "the row must stay out", p->address);
        law(upload->at[row].cells.count == CANVAS_IDENTITIES + 1, "other columns", p->address);
    }
    for (size_t i = 0; i < (style == IN_CANVAS ? CANVAS_IDENTITIES : COLUMNS); i++) {
        const char *cell = cell_as_written(upload, row, i > GROUP ? i - lacking : i);
        if (i == COMMENT && work != NONE)
            law(ends_with(cell, format("work %zu.", work)), "another's comment", p->address);
        else if (i != GRADE && (i != GROUP || has_teams))
            law(equal(cell, p->cells[i]), "a cell has changed", p->address);
    }
    return work;
}

static size_t works_of(size_t person, bool only_clear) {
    size_t count = 0;
    for (size_t i = 0; i < work_count; i++)
        count += works[i].owners >> person & 1 && (works[i].is_clear || !only_clear);
    return count;
}

static bool is_listed(const Uploads *uploads, const char *start) {
    return strstr(text_of(uploads->notes), format("\n  %s", start)) != NULL;
}

static size_t check_marks(const Class *class, const Uploads *uploads) {
    Table upload;
    size_t placed = 0;
    law(table_read(&upload, "upload", uploads->files[style == IN_CANVAS ? CANVAS_CSV : MOODLE_CSV],
                   first_row) == NULL &&
            upload.head == 0,
        "it cannot be read", "the upload");
    for (size_t i = 0; i < person_count; i++) {
        const Person *p = &people[i];
        const size_t has = check_row(&upload, p);
        placed += has != NONE;
        law(has == NONE || works_of(i, true) < 2, "one of two marks was picked", p->address);
        law(has == NONE || (has < work_count && works[has].owners >> i & 1 && works[has].is_graded),
            "another's mark", p->address);
        for (size_t work = 0; work < work_count && has == NONE; work++) {
            if (!(works[work].owners >> i & 1) || !works[work].is_graded)
                continue;
            law(!works[work].is_clear || works_of(i, false) > 1 || equal(p->cells[GRADE], "EX"),
                "a certain mark is missing", p->address);
            law(is_listed(uploads, class->at[work].name) || is_listed(uploads, p->cells[0]),
                "a missing mark is not listed", p->address);
        }
    }
    for (size_t work = 0; work < work_count; work++)
        law(works[work].owners != 0 || is_listed(uploads, class->at[work].name), "it is not listed",
            works[work].path);
    return placed;
}

static size_t check_feedback(const Class *class, Buffer zip) {
    FILE *archive = fmemopen(zip.bytes, zip.length, "r");
    ZipMembers members;
    law(zip_list(archive, &members) == NULL, "it is damaged", "the zip");
    for (size_t i = 0; i < members.count; i++) {
        char text[999] = "";
        FILE *file = fmemopen(text, sizeof text - 1, "w");
        law(zip_read(archive, &members.at[i], file) == NULL, "it is damaged", "the zip");
        fclose(file);
        size_t work = 0;
        while (work < work_count &&
               !starts_with(text, format("Submission: %s\n", class->at[work].name)))
            work++;
        const size_t id = strtoul(split(members.at[i].path, "_").at[1], NULL, 10);
        law(work < work_count && id == works[work].zip_id, "another's feedback",
            members.at[i].path);
    }
    fclose(archive);
    return members.count;
}

int main(int argc, char **argv) {
    if (argc != 3)
        refuse("usage: rosters ROUNDS SEED");
    size_t marks = 0, feedback = 0;
    state = strtoull(argv[2], NULL, 10);
    for (long round = strtol(argv[1], NULL, 10); round > 0; round--, free_everything()) {
        style = below(COUNT_OF(headings));
        has_teams = below(2);
        make_people();
        make_works();
        Strings paths = {0};
        for (size_t i = 0; i < work_count; i++)
            APPEND(paths, works[i].path);
        const Buffer bytes = make_sheet();
        shown = format("%s%s", bytes.bytes, joined(paths, "\n"));
        Worksheet sheet;
        const Problem problem = worksheet_read(&sheet, "sheet", bytes, "HW");
        law(problem == NULL, problem, "the worksheet");
        Class class = class_enrol(paths, &sheet, false);
        give_marks(&class);
        const Uploads uploads = uploads_make(&class, &sheet, "");
        shown = format("%s\n%s%s%s", shown, text_of(uploads.files[MOODLE_CSV]),
                       text_of(uploads.files[CANVAS_CSV]), text_of(uploads.notes));
        marks += check_marks(&class, &uploads);
        if (uploads.files[MOODLE_ZIP].length > 0)
            feedback += check_feedback(&class, uploads.files[MOODLE_ZIP]);
    }
    printf("%zu marks and %zu feedback files, all with their own students\n", marks, feedback);
    return 0;
}
