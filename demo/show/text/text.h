/* Text on a terminal: widths, clipping, wrapping and colour. All text is valid UTF-8. */
#ifndef TEXT_H
#define TEXT_H

#include "view.h"

#include <stdio.h>

#define BOLD "1"
#define DIM "2"
#define RED "1;31"
#define GREEN "32"
#define TEXT_GLUE "\1"    /* a space at which text_wrap does not break */
#define TEXT_TO_TYPE "  " /* starts a line that the reader may copy: see text_wrap */

enum { LABEL_WIDTH = 8 }; /* of "  best  " */

/* A short text. What does not fit is dropped. */
typedef struct Words {
    char text[1024];
} Words;

PRINTF_LIKE(2) void say(Words *words, const char *format, ...);

/* Returns how many bytes of `text` fit in *columns columns, and sets *columns to their width. */
size_t text_clip(const char *text, size_t *columns);
size_t text_width(const char *text);

void text_repeat(char c, size_t count);

/* Prints the rest of a line that is at column `indent`, breaking it at spaces if it is too long.
 * A line that starts with TEXT_TO_TYPE or READ_AS is broken only after a ';', so a copy still
 * works. */
void text_wrap(const View *view, const char *text, size_t indent);

/* Like text_wrap, but for an error on stderr. Its first word, often a path, is never cut in two. */
void text_complain(const View *view, const char *text);

/* Starts a style, or ends it (NULL), if the view is in colour. */
void text_style(const View *view, const char *style);
void text_styled(const View *view, const char *style, const char *text);
const char *text_style_of(const Run *run);
void text_label(const View *view, const Run *run); /* LABEL_WIDTH wide */

#endif
