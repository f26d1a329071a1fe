/* What the class page may link to. A browser must never take a student's file for a page: that page
 * could read the others' marks. */
#ifndef CLERK_LINKS_H
#define CLERK_LINKS_H

#include "../base/text.h"

typedef struct HandedIn {
    Strings sources, reports; /* each a piece of HTML: a link, or only a name */
} HandedIn;

const char *html_text(const char *text);

/* `path` is under RESULTS, and is a file that is known to be safe. */
const char *html_link(const char *path, const char *text);

/* The files of RESULTS/`folder`. The folder itself gets no link: it may have an index.html. */
HandedIn links_to_files(const char *results, const char *folder);

#endif
