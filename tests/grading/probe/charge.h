/* replay/explore.c makes many short random runs. When one goes wrong, this decides which check
 * loses its points for it, or "is charged". */
#ifndef PROBE_CHARGE_H
#define PROBE_CHARGE_H

/* Call this before the checks. If a run showed a wrong merge, it clears probe_facts.merges_exactly,
 * so that the checks do not rely on merges. */
void probe_warn_checks(void);

/* Fails each check that is charged for one of probe_wrong_runs. If that is the check named `last`,
 * it stops there, so that probe_last has that check's story. `last` may be NULL. */
void probe_charge(const char *last);

#endif
