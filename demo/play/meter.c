#include "meter.h"

#include "my_malloc.h"

/* A sample walks the list. Up to these sizes every step is sampled; beyond them the gaps grow with
 * the list, so that the means cost a few blocks a step. */
enum { EXACT_STEPS = 20000, EXACT_BLOCKS = 2000 };

static MyHeapStats stats_now(void) {
    MyHeapStats stats;
    MyHeapGetStats(MyMallocHeap(), &stats);
    return stats;
}

static double ratio(double part, double whole) {
    return whole > 0 ? part / whole : 0;
}

static void sample(Meter *meter) {
    const MyHeapStats stats = stats_now();
    const double weight = (double)(meter->steps - meter->last_sample);
    double *sum = meter->summary.value;
    sum[MEAN_HOLES] += weight * (double)stats.holes;
    sum[MEAN_SMALL_HOLES] +=
        weight * (double)MyHeapHolesUpTo(MyMallocHeap(), meter->job->small_hole);
    sum[MEAN_HOLE_SIZE] += weight * ratio((double)stats.free, (double)stats.holes);
    sum[MEAN_LARGEST_FREE] += weight * (double)stats.largest_free;
    sum[MEAN_LIVE_BLOCKS] += weight * (double)(stats.blocks - stats.holes);
    sum[MEAN_ALLOCATED] += weight * (double)stats.allocated;
    sum[MEAN_EXTERNAL_FRAGMENTATION] += weight * stats.external_fragmentation;

    const bool exact =
        workload_length(&meter->job->workload) <= EXACT_STEPS && stats.blocks <= EXACT_BLOCKS;
    meter->last_sample = meter->steps;
    meter->next_sample = meter->steps + 1 + (exact ? 0 : stats.blocks / 4);
}

static void note_tenths(Meter *meter) {
    const uint64_t length = workload_length(&meter->job->workload);
    while (meter->tenths < TENTHS &&
           (uint64_t)meter->steps * TENTHS >= (meter->tenths + 1) * length) {
        const MyHeapStats stats = stats_now();
        meter->summary.tenths[meter->tenths++] =
            (Tenth){stats.counters.size, stats.free, stats.holes};
    }
}

void meter_start(Meter *meter, const Job *job) {
    *meter = (Meter){.job = job, .separator_bytes = stats_now().counters.requested};
    note_tenths(meter);
}

void meter_step(Meter *meter, Step step) {
    meter->steps++;
    meter->requests += step.size > 0;
    if (meter->steps >= meter->next_sample)
        sample(meter);
    note_tenths(meter);
}

void meter_finish(Meter *meter) {
    sample(meter);
    const MyHeapStats stats = stats_now();
    double *value = meter->summary.value;
    for (int mean = MEAN_HOLES; mean <= MEAN_EXTERNAL_FRAGMENTATION; mean++)
        value[mean] = ratio(value[mean], (double)meter->steps);
    value[STEPS] = (double)meter->steps;
    value[FAILED] = (double)stats.counters.failures;
    value[PEAK_LIVE] = (double)(stats.counters.peak_requested - meter->separator_bytes);
    value[PEAK_HEAP] = (double)stats.counters.size;
    value[UTILIZATION] = ratio(value[PEAK_LIVE], value[PEAK_HEAP]);
    value[HOLES] = (double)stats.holes;
    value[LARGEST_FREE] = (double)stats.largest_free;
    value[FREE_BYTES] = (double)stats.free;
    value[LIVE_BLOCKS] = (double)(stats.blocks - stats.holes);
    value[ALLOCATED] = (double)stats.allocated;
    value[OVERHEAD] = (double)stats.overhead;
    value[INTERNAL_FRAGMENTATION] = stats.internal_fragmentation;
    value[EXTERNAL_FRAGMENTATION] = stats.external_fragmentation;
    value[EXAMINED] = (double)stats.counters.examined;
    value[EXAMINED_PER_REQUEST] = ratio(value[EXAMINED], (double)meter->requests);
}
