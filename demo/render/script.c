/* The workload as a script that gives the same run with no flags. */
#include "explain.h"
#include "render.h"

void script_write(const Job *job, FILE *out) {
    const Workload *workload = &job->workload;
    if (workload->hole_count == 0)
        fprintf(out, "heap %zu", job->heap.size);
    for (size_t hole = 0; hole < workload->hole_count; hole++)
        fprintf(out, "%s %zu", hole == 0 ? "holes" : "", workload->holes[hole]);
    if (job->heap.max_size > job->heap.size)
        fprintf(out, "\nmax-heap %zu", job->heap.max_size);
    fprintf(out, "\nheader %zu\nalign %zu\nmin-split %zu\n", job_header(job), job->heap.align,
            job->heap.min_split);

    for (int part = 0; part < (workload->parts > 0 ? STRATEGIES : 1); part++) {
        if (workload->parts > 0)
            fprintf(out, "for %s\n", MyHeapStrategyName(part));
        for (size_t i = 0; i < workload_length(workload) && !ferror(out); i++)
            fprintf(out, "%s\n", explain_request(job, workload_steps(workload, part)[i]).text);
    }
}

void render_script(const Job *job) {
    script_write(job, stdout);
}
