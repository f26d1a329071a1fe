/* The formats. Each says what detail it needs, and then prints the frames that it is given. */
#ifndef FORMATS_H
#define FORMATS_H

#include "text/view.h"

#include <stdio.h>

typedef struct Format {
    Detail (*detail)(const View *view); /* NULL if it needs no run */
    void (*show)(const View *view, Runs *runs);
} Format;

extern const Format format_brief, format_table, format_sequential, format_csv, format_json,
    format_svg;
extern const Format format_answer, format_answer_csv; /* for an exercise */
extern const Format format_html, format_script;       /* for a real heap or an exercise */

void save_script(const Plan *plan, FILE *out);

/* Adds the script to `text` as one line. Unless `with_steps` is set, it gives only the memory. */
void save_line(const Plan *plan, bool with_steps, Buffer *text);

#endif
