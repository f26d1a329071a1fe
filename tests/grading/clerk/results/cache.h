/* RESULTS/.cache/NAME has what the checks found in a submission, and a key: checksums of the
 * grader, the course and the submission. While the key stays the same, it is not graded again. */
#ifndef CLERK_CACHE_H
#define CLERK_CACHE_H

#include "../base/text.h"

/* These copy the record, bats' reports and the transcript from the cache to a submission's work
 * folder, and back. cache_recall returns false unless the cache has them under this key. */
bool cache_recall(const char *cache, const char *key, const char *folder);
void cache_remember(const char *cache, const char *key, const char *folder);

#endif
