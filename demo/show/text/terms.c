#include "terms.h"

#include <ctype.h>
#include <inttypes.h>

/* The smallest unit that the exercise uses, or a smaller one if the layout needs that. */
int terms_unit(const Plan *plan) {
    const Layout *layout = &plan->layout;
    const uint64_t fixed = layout->header / plan->grain | layout->base / plan->grain |
                           (layout->align > 1 ? layout->align / plan->grain : 0) |
                           (plan->workload.so_far.layout.size + plan->workload.so_far.regions == 0
                                ? layout->size / plan->grain
                                : 0);
    int unit = plan_on_paper(plan) ? plan->workload.so_far.unit : 0;
    while (fixed % ((uint64_t)1 << unit) != 0)
        unit -= 10;
    return unit;
}

Figure terms_size(const Plan *plan, uint64_t size) {
    int unit = terms_unit(plan);
    /* One buddy system's blocks may range from bytes to megabytes. */
    const bool is_wide =
        plan->kind.buddies && unit == 0 && plan->workload.so_far.memory_units.large;
    while (is_wide && unit < 40 && size > 0 && size % (plan->grain << (unit + 10)) == 0)
        unit += 10;
    return figure_size(size / plan->grain, size % plan->grain, unit);
}

Figure terms_bytes(const Plan *plan, uint64_t size) {
    return figure_decimal(size / plan->grain, size % plan->grain);
}

Figure terms_time(uint64_t hundredths) {
    return figure_decimal(hundredths / 100, hundredths % 100);
}

Figure terms_position(const Plan *plan, uint64_t offset) {
    const uint64_t address = plan->layout.base + offset;
    Figure figure = terms_size(plan, address);
    if (plan->layout.hex && address % plan->grain == 0)
        snprintf(figure.text, sizeof figure.text, "0x%" PRIX64, address / plan->grain);
    return figure;
}

Figure terms_address(const Plan *plan, const Block *block) {
    const bool of_payload = plan_on_paper(plan) && !plan->kind.buddies;
    return terms_position(plan, block->offset + (of_payload ? plan->layout.header : 0));
}

Figure terms_as_dumped(const Plan *plan, const Frame *frame, uint64_t offset, Figure figure) {
    if (plan->addresses && frame->start != 0)
        snprintf(figure.text, sizeof figure.text, "%#" PRIx64, frame->start + offset);
    return figure;
}

Figure terms_block_size(const Plan *plan, const Block *block) {
    return terms_size(plan, plan->kind.buddies ? layout_span(&plan->layout, block) : block->size);
}

const char *terms_name(const Plan *plan, uint32_t name) {
    return workload_name(&plan->workload, name);
}

Words terms_step(const Plan *plan, Step step) {
    Words words = {""};
    say(&words, "%s", op_name(step.op));
    if (step.op <= OP_FREE)
        say(&words, " %s", terms_name(plan, step.name));
    if (op_is_request(step.op) || step.op == OP_FREE_SIZE)
        say(&words, " %s", terms_size(plan, step.size).text);
    if (step.strategy != OWN_STRATEGY)
        say(&words, " %s", strategy_word((Strategy)step.strategy));
    return words;
}

Words terms_job(const Plan *plan, size_t position) {
    Words words = {""};
    if (plan->kind.timed && plan->workload.so_far.times[ARRIVAL] > 0)
        say(&words, " at %s", terms_time(plan->jobs[position].time[ARRIVAL]).text);
    if (plan->kind.timed)
        say(&words, " for %s", terms_time(plan->jobs[position].time[RUN_TIME]).text);
    return words;
}

RunSet terms_every_run(const Runs *runs) {
    return (1U << runs->count) - 1;
}

bool terms_is_one(RunSet set) {
    return (set & (set - 1)) == 0;
}

Words terms_list(const Runs *runs, RunSet set) {
    if (runs->plan->kind.buddies)
        return (Words){"the buddy system"};
    Words words = {""};
    for (const Run *run = runs->at; set != 0; run++, set >>= 1)
        if (set & 1)
            say(&words, "%s%s", words.text[0] == '\0' ? "" : set > 1 ? ", " : " and ", run->label);
    say(&words, " fit");
    return words;
}

Words terms_runs(const Runs *runs, RunSet set) {
    return set == terms_every_run(runs) && runs->count > 1 ? (Words){"every strategy"}
                                                           : terms_list(runs, set);
}

Words terms_capital(Words words) {
    words.text[0] = (char)toupper((unsigned char)words.text[0]);
    return words;
}

const char *terms_joint(size_t position, size_t count) {
    return position == 0 ? "" : position + 1 < count ? ", " : " and ";
}
