/* Removes what TeX, Markdown, HTML and PDF add to a question's words. */
#include "parts.h"

#include <ctype.h>
#include <string.h>

#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define TEX_WORDS                                                                                  \
    "text textbf textit texttt textrm mathrm mathbf mathit mathsf mbox emph underline "            \
    "operatorname rm bf it quad qquad hline hfill noindent left right centering toprule midrule "  \
    "bottomrule"
#define HTML_TAGS "b i u p em strong span div code pre ul ol table thead tbody tr td th"

/* None is longer than what it replaces. */
static const char *const replacements[][2] = {
    {"ﬀ", "ff"},      {"ﬁ", "fi"},    {"ﬂ", "fl"},    {"ﬃ", "ffi"},    {"ﬄ", "ffl"},
    {"‘", "'"},       {"’", "'"},     {"“", " "},     {"”", " "},      {"…", "."},
    {"·", " "},       {"→", "->"},    {"{,}", ","},   {"\\\\", "\n"},  {"\\item", "\n* "},
    {"<li>", "\n* "}, {"</li>", " "}, {"<br>", "\n"}, {"<br/>", "\n"}, {"</p>", "\n"},
    {"</tr>", "\n"},  {"</td>", "|"}, {"</th>", "|"}, {"<sub>", ""},   {"</sub>", " "},
    {"&nbsp;", " "},  {"&amp;", "&"}, {"[ ]", " "},   {"\\%", "%"},    {"\\#", "#"},
    {"\\&", "&"},     {"####", " "},  {"###", " "},   {"##", " "}};

/* \text, \, or \begin{array}{|l|l|}: how many bytes it has, or 0. */
static size_t tex_length(const char *c) {
    size_t length = 1 + strspn(c + 1, LETTERS);
    if (length == 1)
        return c[1] != '\0' && strchr(",;:! ()[]{}", c[1]) != NULL ? 2 : 1;
    if (!start_in(c + 1, length - 1, "begin end"))
        return start_in(c + 1, length - 1, TEX_WORDS) ? length : 0;
    while (c[length] == '{' && c[length + strcspn(c + length, "}\n")] == '}')
        length += strcspn(c + length, "}") + 1;
    return length;
}

/* The bytes at `c` that stand for no more than a space. `before` is the last one that was kept. */
static size_t blank_length(const char *c, char before) {
    const bool starts_line = before == '\n';
    const char *tag = c + 1 + (*c == '<' && c[1] == '/');
    const size_t rule = starts_line ? strspn(c, "|+-=: ") : 0;
    if (*c == '\\')
        return tex_length(c);
    if (*c == '<' && tag[strspn(tag, LETTERS)] == '>' &&
        start_in(tag, strspn(tag, LETTERS), HTML_TAGS))
        return (size_t)(tag - c) + strspn(tag, LETTERS) + 1;
    if (rule > 2 && (c[rule] == '\n' || c[rule] == '\0'))
        return rule;
    if (*c == '-') /* "first-fit" is two words */
        return !starts_line && isalpha((unsigned char)c[-1]) && isalpha((unsigned char)c[1]);
    if (*c == '*') /* but not a bullet, nor the one in "4 * 8K" */
        return c[1] == '*'   ? strspn(c, "*")
               : starts_line ? c[1] != ' '
                             : !isdigit((unsigned char)before) ||
                                   !isdigit((unsigned char)c[1 + (c[1] == ' ')]);
    return strchr("$`~{}\"_", *c) != NULL || (starts_line && (*c == '>'));
}

/* The bytes at `c` that split one word: the "_{" of P_{1}, or the line break in "parti- tions". */
static size_t join_length(const char *text, const char *c) {
    const char *start = c;
    while (start > text && (isalpha((unsigned char)start[-1]) || (unsigned char)start[-1] >= 0x80))
        start--;
    if (*c == '_' && c - start == 1 && isdigit((unsigned char)c[1 + (c[1] == '{')]))
        return 1 + (size_t)(c[1] == '{');
    if (*c != '-' || c - start < 2 ||
        start_in(start, (size_t)(c - start), FITS " fixed variable non low high"))
        return 0;
    const size_t gap = 1 + strspn(c + 1, " \n");
    return gap > 1 && (islower((unsigned char)c[gap]) || (unsigned char)c[gap] >= 0x80) ? gap : 0;
}

Buffer markup_strip(const char *text, size_t *origins) {
    Buffer plain = {0};
    char before = '\n';
    buffer_add(&plain, "%s", "");
    for (const char *c = text; *c != '\0';) {
        size_t i = 0;
        while (i < COUNT_OF(replacements) &&
               strncmp(c, replacements[i][0], strlen(replacements[i][0])) != 0)
            i++;
        const char *kept = (char[]){*c, '\0'};
        size_t length = 0;
        if (i < COUNT_OF(replacements)) {
            kept = replacements[i][1];
            length = strlen(replacements[i][0]);
        } else if ((length = join_length(text, c)) > 0) {
            kept = "";
        } else if ((length = blank_length(c, before)) > 0) {
            kept = " ";
        }
        for (; *kept != '\0'; kept++) {
            origins[plain.length] = (size_t)(c - text);
            buffer_add(&plain, "%c", *kept);
            before = *kept != ' ' ? *kept : before;
        }
        c += length > 0 ? length : 1;
    }
    origins[plain.length] = strlen(text);
    return plain;
}
