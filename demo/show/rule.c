#include "rule.h"

#include <inttypes.h>

Words rule_of_strategy(const Plan *plan, Strategy strategy) {
    static const char *const rules[][2] = {
        [FIT_BEST] = {"Best fit takes the smallest", "that fits"},
        [FIT_WORST] = {"Worst fit takes the largest", "that fits"},
        [FIT_FIRST] = {"First fit takes the first", "that fits"},
        [FIT_NEXT] = {"Next fit takes the first", "that fits from the rover on, and wraps around"}};
    if (plan->kind.buddies)
        return (Words){"A buddy system takes the smallest free block that fits."};
    Words words = {""};
    say(&words, "%s %s %s", rules[strategy][0], plan->kind.hole, rules[strategy][1]);
    if (strategy == FIT_FIRST && plan->layout.order != ORDER_ADDRESS)
        say(&words, ", in the free list's order (%s)", order_name(plan->layout.order));
    say(&words, ".");
    return words;
}

const char *rule_of_ties(const Plan *plan) {
    return plan->layout.order != ORDER_ADDRESS ? "A tie goes to the earlier in the free list."
           : plan->kind.addressed              ? "A tie goes to the lowest address."
                                               : "A tie goes to the one that comes first.";
}

const char *rule_of_queue(const Plan *plan) {
    return plan->layout.strict ? "A waiting job holds up those behind it."
                               : "A waiting job does not hold up those behind it.";
}

Words rule_of_rover(const Plan *plan) {
    Words words = {""};
    say(&words, "The rover is where the last %s ends: next fit starts there.",
        plan->kind.partitions        ? "partition used"
        : plan->layout.resumes_after ? "hole used"
                                     : "block placed");
    return words;
}

const char *rule_of_partitions(void) {
    return "A partition takes one job.";
}

Words rule_of_processors(const Plan *plan) {
    Words words = {""};
    say(&words, "Loaded jobs start in the order of loading, %" PRIu64 " at a time.",
        plan->layout.cpus);
    return words;
}
