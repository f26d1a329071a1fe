#include "run.h"

#include "../results/cache.h"
#include "../roster/download.h"

#include <errno.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* How the process that grades one submission ends. Any other way is a failure too. */
typedef enum JobEnd { JOB_GRADED, JOB_FAILED, JOB_UNCHANGED = 10, JOB_NOT_COPIED } JobEnd;

typedef struct Job {
    pid_t pid; /* 0 if the core is free */
    size_t submission;
} Job;

const char *run_file(const Run *run, size_t submission, const char *name) {
    return format("%s/%zu/%s", run->work, submission, name);
}

static bool run_stage(const Run *run, const char *stage, const char *path, const char *folder) {
    const pid_t pid = fork();
    if (pid == 0) {
        execlp("bash", "bash", run->script, stage, path, folder, (char *)NULL);
        _exit(127);
    }
    int status = 0;
    return pid > 0 && waitpid(pid, &status, 0) == pid && status == 0;
}

static JobEnd grade_submission(const Run *run, size_t number) {
    const Submission *submission = &run->class.at[number];
    const char *folder = folder_of(run_file(run, number, "record"));
    const char *path = submission->path != NULL ? submission->path : path_in(folder, "files");
    uint64_t hash = HASH_START;
    if (!make_folders(run->work, name_of(folder)) ||
        (submission->path == NULL && !download_gather(submission, path)) ||
        !run_stage(run, "sources", path, folder) ||
        !hash_folder(path_in(folder, "sources"), &hash) ||
        !hash_file(path_in(folder, "unpacking"), &hash))
        return JOB_NOT_COPIED;
    const char *key = format("%s %016llx\n", run->key, (unsigned long long)hash);
    const char *cache = format("%s/.cache/%s", run->results.path, submission->name);
    if (cache_recall(cache, key, folder))
        return JOB_UNCHANGED;
    if (!run_stage(run, "checks", path, folder))
        return JOB_FAILED;
    if (!record_read(path_in(folder, "record"), &run->rubric).is_in_doubt)
        cache_remember(cache, key, folder);
    return JOB_GRADED;
}

/* Notes each check that passes but gets fewer points in MARKS. The student may have handed in again
 * since a person gave those points. */
static void remark_on_lowered(Submission *submission) {
    const Score *score = &submission->score;
    for (size_t i = 0; i < score->rubric->check_count; i++) {
        const Item *item = &score->rubric->at[i];
        if (score->record.findings[i].verdict == VERDICT_PASSED &&
            score_earned(score, i) < item->points && score_standing(score, i) == DECIDED)
            APPEND(submission->remarks, format("%s passes, but MARKS gives it %g of %g", item->name,
                                               score_earned(score, i), item->points));
    }
}

static void score_submission(Run *run, size_t number, int end) {
    Submission *submission = &run->class.at[number];
    Record record = record_read(run_file(run, number, "record"), &run->rubric);
    if (end == JOB_NOT_COPIED)
        record_withhold(&record, "its files could not be copied");
    else if (end != JOB_GRADED && end != JOB_UNCHANGED)
        record_withhold(&record, "the grader itself failed on it");
    if (submission->no_mark != NULL)
        record_withhold(&record, submission->no_mark);
    if (submission->no_zero != NULL && record.build == BUILD_EMPTY)
        record_withhold(&record, submission->no_zero);
    submission->score = score_of(&run->rubric, record, submission->decided);
    submission->contents = HASH_START;
    if (!hash_file(run_file(run, number, "unpacking"), &submission->contents) ||
        !hash_folder(run_file(run, number, "sources"), &submission->contents))
        submission->contents = 0;
    remark_on_lowered(submission);
}

static void print_progress(const Run *run, size_t number, size_t done, bool is_unchanged) {
    const Submission *submission = &run->class.at[number];
    const Score *score = &submission->score;
    const char *mark =
        format("Required: %g of %g", score->sums[REQUIRED], run->rubric.possible[REQUIRED]);
    const char *count = format("%zu", run->class.count);
    printf("[%*zu/%s] %-22s %s%s\n", (int)strlen(count), done, count,
           score->has_mark ? mark : "Not graded", printable(submission->name),
           is_unchanged ? " (unchanged)" : "");
    fflush(stdout);
}

static Job start_job(const Run *run, size_t number) {
    const pid_t pid = fork();
    if (pid == 0) {
        const JobEnd end = grade_submission(run, number);
        if (run->class.at[number].path == NULL)
            run_stage(run, "tidy", "", folder_of(run_file(run, number, "files")));
        _exit((int)end);
    }
    if (pid < 0)
        refuse("cannot start a process: %s", strerror(errno));
    return (Job){pid, number};
}

void run_submissions(Run *run) {
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    const size_t cores = online > 1 ? (size_t)online : 1;
    Job *jobs = allocate(cores * sizeof *jobs);
    for (size_t started = 0, done = 0; done < run->class.count;) {
        for (size_t i = 0; i < cores && started < run->class.count; i++)
            if (jobs[i].pid == 0)
                jobs[i] = start_job(run, started++);
        int status = 0;
        const pid_t pid = wait(&status);
        if (pid < 0)
            refuse("cannot wait for a process: %s", strerror(errno));
        const int end = WIFEXITED(status) ? WEXITSTATUS(status) : JOB_FAILED;
        for (size_t i = 0; i < cores; i++) {
            if (jobs[i].pid != pid)
                continue;
            jobs[i].pid = 0;
            score_submission(run, jobs[i].submission, end);
            print_progress(run, jobs[i].submission, ++done, end == JOB_UNCHANGED);
        }
    }
}
