#include "text.h"

#include <stdarg.h>
#include <string.h>

void say(Words *words, const char *format, ...) {
    const size_t length = strlen(words->text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(words->text + length, sizeof words->text - length, format, arguments);
    va_end(arguments);
}

typedef struct WidthRange {
    uint32_t first, last;
    size_t columns;
} WidthRange;

/* Common combining marks, and East Asian and emoji blocks. wcwidth would need a UTF-8 locale. */
static const WidthRange ranges[] = {
    {0x0300, 0x036F, 0}, {0x0591, 0x05BD, 0}, {0x064B, 0x065F, 0},   {0x1100, 0x115F, 2},
    {0x200C, 0x200D, 0}, {0x2E80, 0xA4CF, 2}, {0xAC00, 0xD7A3, 2},   {0xF900, 0xFAFF, 2},
    {0xFE00, 0xFE0F, 0}, {0xFF01, 0xFF60, 2}, {0x1F300, 0x1FAFF, 2}, {0x20000, 0x3FFFD, 2}};

static size_t character_width(const char *text, size_t *bytes) {
    const uint32_t lead = (unsigned char)*text;
    *bytes = lead < 0xC0 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    uint32_t c = lead & (0xFFU >> *bytes);
    for (size_t i = 1; i < *bytes; i++)
        c = c << 6 | ((unsigned char)text[i] & 0x3FU);
    for (size_t i = 0; i < COUNT_OF(ranges) && c >= ranges[i].first; i++)
        if (c <= ranges[i].last)
            return ranges[i].columns;
    return 1;
}

size_t text_clip(const char *text, size_t *columns) {
    size_t length = 0;
    size_t used = 0;
    for (size_t bytes; text[length] != '\0'; length += bytes) {
        const size_t width = character_width(text + length, &bytes);
        if (used + width > *columns)
            break;
        used += width;
    }
    *columns = used;
    return length;
}

size_t text_width(const char *text) {
    size_t columns = SIZE_MAX;
    text_clip(text, &columns);
    return columns;
}

void text_repeat(char c, size_t count) {
    while (count-- > 0)
        putchar(c);
}

/* The bytes of `text` that go on this line, of which the first `fits` have room. */
static size_t line_length(const char *text, size_t fits, bool is_to_type) {
    const char *line_end = memchr(text, '\n', fits);
    size_t length = line_end != NULL ? (size_t)(line_end - text) : fits;
    while (length > 0 && strchr("\n", text[length]) == NULL &&
           !(text[length] == ' ' && (!is_to_type || text[length - 1] == ';')))
        length--;
    if (length == 0 && is_to_type)
        length = strcspn(text, ";\n") + (text[strcspn(text, ";\n")] == ';');
    length = length > 0 ? length : fits;
    while (length > 1 && text[length - 1] == ' ')
        length--;
    return length;
}

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

static void wrap(FILE *out, const View *view, const char *text, size_t indent) {
    for (size_t hang = 0;;) { /* the further lines of a line to type are indented */
        size_t columns = view->width - indent - hang;
        const bool is_to_type =
            hang > 0 || starts_with(text, TEXT_TO_TYPE) || starts_with(text, READ_AS);
        const size_t length = line_length(text, text_clip(text, &columns), is_to_type);
        for (size_t i = 0; i < length; i++)
            putc(text[i] == *TEXT_GLUE ? ' ' : text[i], out);
        text += length + strspn(text + length, " ");
        hang = is_to_type && *text != '\n' ? strlen(TEXT_TO_TYPE) : 0;
        text += *text == '\n';
        fprintf(out, "\n%*s", *text != '\0' ? (int)(indent + hang) : 0, "");
        if (*text == '\0')
            return;
    }
}

void text_wrap(const View *view, const char *text, size_t indent) {
    wrap(stdout, view, text, indent);
}

void text_complain(const View *view, const char *text) {
    const size_t place = strcspn(text, " ");
    fflush(stdout);
    if (place >= view->width) {
        fprintf(stderr, "%.*s\n", (int)place, text);
        text += place + (text[place] == ' ');
    }
    wrap(stderr, view, text, 0);
}

void text_style(const View *view, const char *style) {
    if (view->color)
        printf("\033[%sm", style != NULL ? style : "0");
}

const char *text_style_of(const Run *run) {
    static const char *const styles[] = {"1;34", "1;33", "1;36", "1;35"};
    return styles[run->strategy];
}

void text_styled(const View *view, const char *style, const char *text) {
    text_style(view, style);
    fputs(text, stdout);
    text_style(view, NULL);
}

void text_label(const View *view, const Run *run) {
    text_style(view, text_style_of(run));
    printf("  %-*s", LABEL_WIDTH - 2, run->label);
    text_style(view, NULL);
}
