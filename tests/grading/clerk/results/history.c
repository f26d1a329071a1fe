#include "history.h"

#include "../base/files.h"

#include <errno.h>
#include <string.h>

enum { MOST_LISTED = 3 };

static Strings decisions_of(const Class *class) {
    Strings lines = {0};
    for (size_t i = 0; i < class->count; i++) {
        const Score *score = &class->at[i].score;
        const char *name = printable(class->at[i].name);
        for (size_t j = 0; j < score->rubric->count; j++)
            if (is_filled_in(score->decided.items[j]))
                APPEND(lines, format("%s: %s", name, score->rubric->at[j].name));
        if (is_filled_in(score->decided.penalty))
            APPEND(lines, format("%s: " PENALTY, name));
        if (is_filled_in(score->decided.unchecked) ||
            (score->decided.unchecked.line != 0 && score->uncheckable == 0))
            APPEND(lines, format("%s: " UNCHECKED, name));
    }
    return lines;
}

/* The first line of `before` names the last run's MARKS, and the others are its decisions. */
static const char *warn_of_dropped(Strings before, Strings now) {
    Index used = {0};
    for (size_t i = 0; i < now.count; i++)
        index_add(&used, now.at[i], i);
    Buffer named = {0};
    size_t dropped = 0;
    for (size_t i = 1; i < before.count; i++)
        if (*before.at[i] != '\0' && !index_has(&used, before.at[i]) && dropped++ < MOST_LISTED)
            add(&named, "  %s\n", before.at[i]);
    if (dropped == 0)
        return "";
    return format("\nWarning: decisions that the last run used, but this run does not: %zu.\n%s%s"
                  "The last run had %s\n",
                  dropped, text_of(named), dropped > MOST_LISTED ? "  ...\n" : "", before.at[0]);
}

const char *history_update(const char *results, const char *marks, const Class *class) {
    const char *path = path_in(results, ".cache/.decisions");
    const Strings now = decisions_of(class);
    Buffer before = {0}, stored = {0};
    read_file(path, &before);
    add(&stored, "MARKS=%s\n%s\n", shell_word(printable(marks)), joined(now, "\n"));
    if (!write_file(path, stored))
        refuse("cannot write '%s': %s", path, strerror(errno));
    return warn_of_dropped(split(text_of(before), "\n"), now);
}
