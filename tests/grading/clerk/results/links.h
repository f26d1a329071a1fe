/* Decides which of a student's files index.html may link to. A browser must never open such a file
 * as a web page, because a script in it could read the other students' marks. */
#ifndef CLERK_LINKS_H
#define CLERK_LINKS_H

#include "../base/text.h"

typedef struct HandedIn {
    Strings sources, reports; /* each a piece of HTML: a link, or only a name */
} HandedIn;

const char *html_text(const char *text);

/* `path` is under RESULTS, and is a file that is known to be safe. */
const char *html_link(const char *path, const char *text);

/* Lists the files under RESULTS/`folder`, with a link to each safe one. The folder itself gets no
 * link, because a browser might then open a student's index.html. */
HandedIn links_to_files(const char *results, const char *folder);

#endif
