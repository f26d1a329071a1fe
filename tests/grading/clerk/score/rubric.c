#include "rubric.h"

#include "../base/files.h"
#include "../base/unicode.h"

#include <stdlib.h>
#include <string.h>

const char *const item_kind_names[ITEM_KINDS] = {"required", "extra", "hand"};

static Rubric read_items(const char *path, Strings lines) {
    Rubric listed = {0};
    for (size_t i = 0; i < lines.count; i++) {
        const char *line = trimmed(first_bytes(lines.at[i], strcspn(lines.at[i], "#\r")));
        const char *parts[MOST_PARTS];
        if (*line == '\0')
            continue;
        if (!matches(line, "^([a-z0-9_]+)[ \t]+(required|extra|hand)[ \t]+([0-9]+(\\.[0-9]+)?)$",
                     parts))
            refuse("%s:%zu: write a check, then required, extra or hand, then its points. A name "
                   "has only small letters, digits and _",
                   path, i + 1);
        if (rubric_find(&listed, parts[1]) != NONE)
            refuse("%s:%zu: %s is listed twice", path, i + 1, parts[1]);
        ItemKind kind = REQUIRED;
        while (kind < BY_HAND && !equal(parts[2], item_kind_names[kind]))
            kind++;
        APPEND(listed, (Item){parts[1], kind, strtod(parts[3], NULL), parts[3]});
    }
    return listed;
}

Rubric rubric_read(const char *path, bool has_program) {
    Buffer bytes;
    const char *text = read_file(path, &bytes) ? decoded(bytes, encoding_of(bytes)) : NULL;
    if (text == NULL)
        refuse("RUBRIC: '%s' cannot be read as text", path);
    const Rubric listed = read_items(path, split(text, strchr(text, '\n') != NULL ? "\n" : "\r"));
    Rubric rubric = {.has_program = has_program};
    for (size_t i = 0; i < listed.count; i++) {
        rubric.possible[listed.at[i].kind] += listed.at[i].points;
        if (listed.at[i].kind != BY_HAND)
            APPEND(rubric, listed.at[i]);
    }
    rubric.check_count = rubric.count;
    for (size_t i = 0; i < listed.count; i++)
        if (listed.at[i].kind == BY_HAND)
            APPEND(rubric, listed.at[i]);
    return rubric;
}

size_t rubric_find(const Rubric *rubric, const char *name) {
    for (size_t i = 0; i < rubric->count; i++)
        if (equal(rubric->at[i].name, name))
            return i;
    return NONE;
}

double rubric_full_mark(const Rubric *rubric) {
    return rubric->possible[REQUIRED] + rubric->possible[BY_HAND];
}
