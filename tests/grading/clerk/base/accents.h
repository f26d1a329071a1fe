#ifndef CLERK_ACCENTS_H
#define CLERK_ACCENTS_H

/* Returns `text` with each accent as a separate character after its letter, as a Mac's file names
 * have it. Two ways to write the same accented name then compare equal. */
const char *decomposed(const char *text);

#endif
