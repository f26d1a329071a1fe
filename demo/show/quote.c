#include "quote.h"

#include "text/text.h"

#include <string.h>

void quote_json(const char *text, size_t length, bool in_page) {
    putchar('"');
    for (const char *c = text; c < text + length; c++) {
        if (*c == '"' || *c == '\\')
            printf("\\%c", *c);
        else if (*c == *TEXT_GLUE)
            fputs("\\u00a0", stdout);
        else if ((unsigned char)*c < ' ' || (in_page && (*c == '<' || *c == '>' || *c == '&')))
            printf("\\u%04x", (unsigned)*c);
        else
            putchar(*c);
    }
    putchar('"');
}

void quote_member(const char *key, const char *text) {
    printf(",\"%s\":", key);
    quote_json(text, strlen(text), true);
}

void quote_buffer(const char *key, Buffer text) {
    quote_member(key, text.length > 0 ? text.text : "");
    buffer_free(&text);
}
