/* Decides which check loses its points for a seeded run that went wrong. */
#ifndef PROBE_CHARGE_H
#define PROBE_CHARGE_H

/* Before the checks run: lets their set-ups go around a merge that was seen to be wrong. */
void probe_warn_checks(void);

/* Fails the checks that the findings belong to. If it fails the check `last`, it stops there, so
 * that the last trial is that check's story. */
void probe_charge(const char *last);

#endif
