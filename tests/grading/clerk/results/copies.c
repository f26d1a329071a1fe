/* Finds the submissions that have the same fingerprint, and so the same code. */
#include "reports.h"

enum { MOST_NAMED = 5 };

void remark_on_copies(Class *class) {
    Index by_fingerprint = {0};
    for (size_t i = 0; i < class->count; i++)
        if (class->at[i].score.record.fingerprint != NULL)
            index_add(&by_fingerprint, class->at[i].score.record.fingerprint, i);
    for (size_t i = 0; i < class->count; i++) {
        const char *fingerprint = class->at[i].score.record.fingerprint;
        const Numbers same =
            fingerprint != NULL ? index_find(&by_fingerprint, fingerprint) : (Numbers){0};
        Strings names = {0};
        for (size_t j = 0; j < same.count && names.count < MOST_NAMED; j++)
            if (same.at[j] != i)
                APPEND(names, printable(class->at[same.at[j]].name));
        if (names.count == 0)
            continue;
        const size_t more = same.count - 1 - names.count;
        APPEND(class->at[i].remarks,
               format("its graded .c files are the same, apart from comments and spacing, as those "
                      "of %s%s",
                      joined(names, ", "), more > 0 ? format(" and %zu more", more) : ""));
    }
}
