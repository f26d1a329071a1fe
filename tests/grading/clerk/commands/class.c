/* `clerk class` grades the submissions in FOLDER, which is CLASS or was unpacked from it.
 *
 * KEY is a checksum of the grader and the course, for the cache. BY_HAND is the text of the line
 * `by-hand` in calls.txt. HAS_MAIN is empty unless the course asks for a main. The user's variables
 * CLASS, MARKS, WORKSHEET, ASSIGNMENT and FORMAT come from the environment. Bad input is refused
 * before any result is written. */
#include "../results/history.h"
#include "../results/reports.h"
#include "../results/stale.h"
#include "../results/to_mark.h"
#include "../roster/download.h"
#include "../roster/late.h"
#include "../roster/marks.h"
#include "../score/feedback.h"
#include "../upload/common.h"
#include "../upload/upload.h"
#include "commands.h"
#include "run.h"

#include <errno.h>
#include <string.h>

#define GRADEBOOK "gradebook.csv"
#define CLASS_PAGE "index.html"

static void refuse_own_file(const char *variable, const char *results) {
    Strings names = split(GRADEBOOK " " CLASS_PAGE, " ");
    for (size_t i = 0; i < UPLOADS; i++)
        APPEND(names, upload_names[i]);
    if (!equal(variable, "MARKS"))
        APPEND(names, TO_MARK);
    for (size_t i = 0; i < names.count; i++)
        if (is_same_file(setting(variable), path_in(results, names.at[i])))
            refuse("%s: '%s' is a file that the grader writes: move or rename it", variable,
                   setting(variable));
}

static bool is_within(const char *path, const char *folder) {
    return starts_with(path_in(path, ""), path_in(folder, ""));
}

/* RESULTS may lie directly in CLASS, unless it could be a submission. */
static void refuse_overlap(const char *results_as_given, Strings tables) {
    const char *class = real_path(setting("CLASS")), *results = real_path(results_as_given);
    refuse_own_file("CLASS", results);
    if (equal(class, results) || equal(class, path_in(results, "kept")) ||
        is_within(class, path_in(results, "sources")) ||
        is_within(class, path_in(results, "runs")) || is_within(class, path_in(results, ".cache")))
        refuse("CLASS: '%s' is where this run would write. Set RESULTS to another folder",
               setting("CLASS"));
    if (is_within(results, class) &&
        (!equal(folder_of(results), class) ||
         (kind_of(results) == FOLDER && kind_of(path_in(results, ".cache")) != FOLDER &&
          folder_entries(results, tables).count > 0)))
        refuse("RESULTS: '%s' lies among the submissions in CLASS. Set RESULTS to another folder",
               results_as_given);
}

static Buffer table_file(const char *variable, const char *results) {
    Buffer bytes;
    refuse_own_file(variable, results);
    if (!read_file(setting(variable), &bytes))
        refuse("%s: cannot read '%s': %s", variable, setting(variable), strerror(errno));
    return bytes;
}

static void accept_table(const Table *table, Problem problem) {
    if (table->encoding_is_a_guess)
        fprintf(
            stderr,
            "Warning: '%s' is not UTF-8, and is read as Windows-1252.\nIf a letter is wrong, save "
            "it as CSV UTF-8.\n",
            table->title);
    if (problem != NULL)
        refuse("%s", problem);
}

static void enrol(Run *run, Worksheet *sheet, const char *folder, const char *results) {
    Strings left_out = {0};
    APPEND(left_out, setting("MARKS"));
    APPEND(left_out, setting("WORKSHEET"));
    refuse_overlap(results, left_out);
    APPEND(left_out, results);
    APPEND(left_out, run->work);
    if (*setting("WORKSHEET") != '\0')
        accept_table(&sheet->table,
                     worksheet_read(sheet, setting("WORKSHEET"), table_file("WORKSHEET", results),
                                    setting("ASSIGNMENT")));
    const bool is_from_archive = !leads_to_folder(setting("CLASS"));
    run->class =
        class_enrol(download_entries(folder, left_out, is_from_archive), sheet, is_from_archive);
    if (run->class.count == 0)
        refuse("CLASS: '%s' has no submission in it", setting("CLASS"));
    note_lateness(&run->class, sheet);
    Table marks;
    if (*setting("MARKS") != '\0')
        accept_table(&marks, marks_read(&marks, setting("MARKS"), table_file("MARKS", results),
                                        &run->class, &run->rubric));
}

/* Moves the results of students who are no longer in the class to kept/. Nothing is deleted, as
 * their download may be gone. If .grader-files does not list a student's folder, the folder is
 * recognized by its feedback file. */
static void keep_former_students(Run *run) {
    static const char *const suffixes[] = {"txt", "tap", "xml", "json"};
    const char *why = "not in this class";
    Results *results = &run->results;
    Strings names = {0};
    if (kind_of(path_in(results->path, "sources")) == FOLDER)
        list_folder(path_in(results->path, "sources"), &names);
    for (size_t i = 0; i < names.count; i++) {
        const char *name = names.at[i], *sources = path_in("sources", name);
        Buffer feedback = {0};
        if (index_has(&run->class.by_name, name))
            continue;
        read_file(format("%s/%s.txt", results->path, name), &feedback);
        if (!results_has_mirrored(results, sources) &&
            !starts_with(text_of(feedback), "Submission: "))
            continue;
        results_keep(results, sources, why);
        results_keep(results, format("runs/%s.txt", name), why);
        for (size_t j = 0; j < COUNT_OF(suffixes); j++)
            results_keep(results, format("%s.%s", name, suffixes[j]), why);
    }
}

static void copy_or_remove(Results *results, const char *name, const char *from) {
    if (kind_of(from) == PLAIN_FILE)
        results_copy(results, name, from);
    else
        results_remove(results, name);
}

static void write_submission(Run *run, size_t number) {
    const Submission *submission = &run->class.at[number];
    const char *name = submission->name, *wanted = setting("FORMAT");
    Results *results = &run->results;
    if (kind_of(run_file(run, number, "unpacking")) == PLAIN_FILE) /* then the copy is whole */
        results_mirror(results, path_in("sources", name), run_file(run, number, "sources"));
    results_write(results, format("%s.txt", name), feedback_text(&submission->score, name));
    if (run->rubric.has_program)
        copy_or_remove(results, format("runs/%s.txt", name), run_file(run, number, "transcript"));
    if (equal(wanted, "gradescope"))
        results_write(results, format("%s.json", name),
                      feedback_for_gradescope(&submission->score));
    if (is_one_of(wanted, "tap|junit"))
        copy_or_remove(results, format("%s.%s", name, equal(wanted, "tap") ? "tap" : "xml"),
                       run_file(run, number, wanted));
}

/* Returns the names of the uploads. They are written first, so that an interrupted run leaves no
 * old upload that could be sent by mistake. */
static Strings write_results(Run *run, const Uploads *uploads) {
    Strings names = {0};
    for (size_t i = 0; i < UPLOADS; i++) {
        if (uploads->files[i].length == 0) {
            results_remove(&run->results, upload_names[i]);
        } else {
            results_write(&run->results, upload_names[i], uploads->files[i]);
            APPEND(names, upload_names[i]);
        }
    }
    results_write(&run->results, GRADEBOOK, gradebook_of(&run->class, &run->rubric));
    keep_former_students(run);
    for (size_t i = 0; i < run->class.count; i++)
        write_submission(run, i);
    results_write(&run->results, CLASS_PAGE, page_of(&run->class, &run->rubric, run->results.path));
    return names;
}

static void print_written(const Run *run, Strings uploads) {
    const bool has_runs =
        kind_of(path_in(run->results.path, "runs")) == FOLDER && run->rubric.has_program;
    printf("Wrote in %s:\n  " CLASS_PAGE ", " GRADEBOOK
           ", sources/%s and a feedback file for each\n",
           run->results.title, has_runs ? ", runs/" : "");
    if (uploads.count > 0)
        printf("  to upload: %s\n", joined(uploads, ", "));
}

/* Where there is nothing to upload, the marks are copied from the gradebook. */
static void print_unfinished(const Class *class, const Uploads *uploads) {
    Uploads in_gradebook = {0};
    size_t undecided = 0;
    for (size_t i = 0; i < class->count; i++) {
        if (class->at[i].score.has_mark)
            count_mark(&in_gradebook, &class->at[i].score);
        undecided += is_penalty_open(&class->at[i]);
    }
    if (undecided > 0)
        printf("Late submissions whose penalty is not decided: %zu.\n", undecided);
    const Uploads *counted = uploads->marks > 0 ? uploads : &in_gradebook;
    if (counted->marks > 0)
        printf("Marks %s with unchecked points%s items to mark by hand: %zu of %zu.\n%s",
               counted == uploads ? "to upload" : "in the gradebook",
               *stale_warning(class) != '\0' ? ", outdated decisions or" : " or",
               counted->unfinished, counted->marks,
               counted->has_open_points ? "Those points count as 0 for now.\n" : "");
}

int command_class(char *const *arguments) {
    const char *course = arguments[6], *by_hand = arguments[7];
    Run run = {.rubric = rubric_read(arguments[0], *arguments[8] != '\0'),
               .work = arguments[3],
               .script = arguments[4],
               .key = arguments[5]};
    Worksheet sheet = {0};
    enrol(&run, &sheet, arguments[1], arguments[2]);
    const ToMark to_mark = to_mark_open(arguments[2], setting("MARKS"), &run.class, &run.rubric);
    run.results = results_open(arguments[2], path_in(run.work, "scratch"));
    run_submissions(&run);
    review_decisions(&run.class, &run.results);
    remark_on_copies(&run.class);

    const char *assignment = *setting("ASSIGNMENT") != '\0' ? setting("ASSIGNMENT") : course;
    Uploads uploads = uploads_make(&run.class, &sheet, assignment);
    const Strings written = write_results(&run, &uploads);
    const char *to_decide = to_mark_write(&to_mark, &run.results, &run.class);

    print_summary(&run.class, &run.rubric);
    if (run.results.kept != NULL)
        note_list(&uploads.notes, format("Moved to %s/", path_in(arguments[2], run.results.kept)),
                  run.results.moved);
    printf("%s\n", text_of(uploads.notes));
    print_written(&run, written);
    printf("\n%s", to_decide);
    if (*by_hand != '\0')
        printf("Only a person can mark %s.\n", by_hand);
    print_unfinished(&run.class, &uploads);
    printf("%s%s", stale_warning(&run.class),
           history_update(run.results.path, setting("MARKS"), &run.class));
    return 0;
}
