/* --format html: prints the page, with the runs' data in the place of its @DATA@. */
#include "../show/formats.h"
#include "data.h"

#include <string.h>

/* The Makefile makes this array from page.html. */
extern const unsigned char page[];

static void show(const View *view, Runs *runs) {
    const char *text = (const char *)page;
    const char *mark = strstr(text, "@DATA@");
    fwrite(text, 1, (size_t)(mark - text), stdout);
    page_data_print(view, runs);
    fputs(mark + strlen("@DATA@"), stdout);
}

const Format format_html = {page_data_detail, show};
