#include "cache.h"

#include "../base/files.h"

#include <unistd.h>

static bool copy_findings(const char *from, const char *to) {
    static const char *const names[] = {"record", "tap", "junit", "transcript"};
    bool is_copied = kind_of(path_in(from, "record")) == PLAIN_FILE;
    for (size_t i = 0; i < COUNT_OF(names) && is_copied; i++) {
        unlink(path_in(to, names[i]));
        if (kind_of(path_in(from, names[i])) == PLAIN_FILE)
            is_copied = copy_file(path_in(from, names[i]), path_in(to, names[i]));
    }
    return is_copied;
}

bool cache_recall(const char *cache, const char *key, const char *folder) {
    Buffer stored;
    return read_file(path_in(cache, "key"), &stored) && equal(text_of(stored), key) &&
           copy_findings(cache, folder);
}

/* Delete the key first and write it last. Then an interrupted run leaves no entry that looks
 * complete. */
void cache_remember(const char *cache, const char *key, const char *folder) {
    const char *path = path_in(cache, "key");
    Buffer bytes = {0};
    add(&bytes, "%s", key);
    if (make_folders(folder_of(cache), name_of(cache)) &&
        (kind_of(path) == NO_FILE || unlink(path) == 0) && copy_findings(folder, cache))
        write_file(path, bytes);
}
