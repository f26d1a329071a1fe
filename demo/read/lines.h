/* Lines of text as people save them, turned into clean UTF-8.
 *
 * This is the one place that knows about encodings. It takes UTF-8 and UTF-16, any line ending and
 * any kind of space, sets comments apart, and drops invisible marks. */
#ifndef LINES_H
#define LINES_H

#include "../base/util.h"

#include <stdio.h>

enum { MAX_LINE_BYTES = 1 << 20, MAX_INPUT_BYTES = 1 << 30 };
enum { MAX_IDLE_LINES = 2000000, MAX_IDLE_BYTES = 64 << 20 };

typedef enum Encoding { ENCODING_UNKNOWN, UTF8, UTF16_LITTLE, UTF16_BIG } Encoding;

/* To start, set `file` or `input`, and perhaps `typed` and `as_printed`. Leave the rest zero. */
typedef struct Lines {
    FILE *file;
    const char *input; /* the part of a string that is still to be read */
    bool typed;        /* the codes of keys such as the arrows are dropped too */
    bool as_printed;   /* a book's wide commas, dashes and bullets become ASCII */
    char *text;        /* the current line, up to any '#' */
    size_t comment;    /* the offset in `text` of the comment, a separate string; or 0 */
    size_t number;     /* the line's number, from 1 */
    Problem error;     /* what is wrong with the line, or NULL */
    bool hopeless;     /* after this error, no more lines can be read */

    size_t length, capacity, bytes_read;
    size_t used_line, used_byte;
    Encoding encoding;
    int put_back[2];
    size_t put_back_count;
    bool after_return;
    int escape; /* in a key's escape sequence: 1 just after ESC, 2 later; otherwise 0 */
} Lines;

/* False at the end of the input. */
bool lines_next(Lines *lines);

/* Notes that the line did something. After too many lines that do nothing, the input is refused. */
void lines_note_use(Lines *lines);

/* Returns the column of `place` in `line`, in characters, from 1. */
size_t lines_column(const char *line, const char *place);
void lines_free(Lines *lines);

#endif
