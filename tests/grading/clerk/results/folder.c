#include "folder.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#define NOT_OURS "changed or added by someone else"

static void require_done(bool is_done, const Results *results, const char *name) {
    if (!is_done)
        refuse("RESULTS: cannot write '%s': %s", printable(path_in(results->title, name)),
               strerror(errno));
}

static const char *ledger_entry(const char *file, const char *name) {
    uint64_t hash = HASH_START;
    if (kind_of(file) != PLAIN_FILE || !hash_file(file, &hash))
        return "";
    return format("%016llx %s", (unsigned long long)hash, name);
}

/* Each entry stands between zero bytes, so one that is cut short spoils no other. */
static void enter_in_ledger(Results *results, const char *entry) {
    if (index_has(&results->written, entry))
        return;
    index_add(&results->written, entry, 0);
    fprintf(results->ledger, "%c%s%c", '\0', entry, '\0');
    require_done(fflush(results->ledger) == 0, results, ".grader-files");
}

Results results_open(const char *path, const char *scratch) {
    static const char *const own_folders[] = {".cache", "kept"};
    Results results = {.path = real_path(path), .title = path, .scratch = scratch};
    for (size_t i = 0; i < COUNT_OF(own_folders); i++) {
        const FileKind kind = kind_of(path_in(results.path, own_folders[i]));
        if (kind != NO_FILE && kind != FOLDER)
            refuse("RESULTS: '%s' is not a folder, but the grader needs one there: move it away",
                   path_in(path, own_folders[i]));
    }
    require_done(make_folders("/", path_in(results.path, ".cache")), &results, ".cache");
    const char *ledger = path_in(results.path, ".grader-files");
    const int descriptor =
        open(ledger, O_WRONLY | O_CREAT | O_APPEND | O_NOFOLLOW | O_CLOEXEC, 0666);
    results.ledger = descriptor >= 0 ? fdopen(descriptor, "a") : NULL;
    Buffer bytes = {0};
    require_done(results.ledger != NULL && read_file(ledger, &bytes), &results, ".grader-files");
    for (size_t at = 0; at < bytes.length; at += strlen(bytes.bytes + at) + 1)
        if (bytes.bytes[at] != '\0')
            index_add(&results.written, bytes.bytes + at, 0);
    return results;
}

/* What lies behind a link is outside RESULTS. */
static bool is_there(const Results *results, const char *name) {
    const char *folder = folder_of(name);
    return kind_of(path_in(results->path, name)) != NO_FILE &&
           (equal(folder, ".") ||
            (kind_of(path_in(results->path, folder)) == FOLDER && is_there(results, folder)));
}

/* Makes the folders for it, and returns a new path under RESULTS. */
static const char *place_in_kept(Results *results, const char *name) {
    for (size_t number = 1; results->kept == NULL; number++)
        if (kind_of(format("%s/kept/%zu", results->path, number)) == NO_FILE)
            results->kept = format("kept/%zu", number);
    const char *kept = path_in(results->kept, name);
    while (kind_of(path_in(results->path, kept)) != NO_FILE)
        kept = format("%s+", kept);
    require_done(make_folders(results->path, folder_of(kept)), results, kept);
    return kept;
}

void results_keep(Results *results, const char *name, const char *why) {
    if (!is_there(results, name))
        return;
    const char *kept = place_in_kept(results, name);
    require_done(rename(path_in(results->path, name), path_in(results->path, kept)) == 0, results,
                 kept);
    APPEND(results->moved, format("%s: %s", name, why));
}

bool results_is_ours(const Results *results, const char *name) {
    return index_has(&results->written, ledger_entry(path_in(results->path, name), name));
}

/* Deletes what the grader wrote, and moves the rest to kept/. With `spares_hidden`, a person's
 * hidden file stays where it is. */
static void remove_tree(Results *results, const char *name, bool spares_hidden) {
    const char *path = path_in(results->path, name);
    Strings names;
    if (results_is_ours(results, name)) {
        require_done(unlink(path) == 0, results, name);
    } else if (kind_of(path) == FOLDER && results_has_mirrored(results, name) &&
               list_folder(path, &names)) {
        for (size_t i = 0; i < names.count; i++)
            remove_tree(results, path_in(name, names.at[i]), false);
        require_done(rmdir(path) == 0, results, name);
    } else if (!spares_hidden || *name_of(name) != '.') {
        results_keep(results, name, NOT_OURS);
    }
}

void results_remove(Results *results, const char *name) {
    if (is_there(results, name))
        remove_tree(results, name, false);
}

static void make_folder(Results *results, const char *name) {
    if (equal(name, "."))
        return;
    make_folder(results, folder_of(name));
    if (kind_of(path_in(results->path, name)) != FOLDER)
        results_remove(results, name);
    require_done(make_folders(results->path, name), results, name);
}

/* Copies `from` to a temporary name in RESULTS, so that one rename can replace the old file. */
static const char *copy_beside(const Results *results, const char *name, const char *from) {
    const char *fresh = format("%s/.cache/.new-%ld", results->path, (long)getpid());
    unlink(fresh);
    if (!copy_file(from, fresh)) {
        const int error = errno;
        unlink(fresh);
        errno = error;
        require_done(false, results, name);
    }
    return fresh;
}

void results_copy(Results *results, const char *name, const char *from) {
    const char *path = path_in(results->path, name), *entry = ledger_entry(from, name);
    require_done(*entry != '\0', results, name);
    make_folder(results, folder_of(name));
    if (equal(ledger_entry(path, name), entry)) {
        enter_in_ledger(results, entry);
        return;
    }
    const char *fresh = copy_beside(results, name, from);
    if (!results_is_ours(results, name))
        results_remove(results, name);
    enter_in_ledger(results, entry);
    require_done(rename(fresh, path) == 0, results, name);
}

static const char *in_scratch(const Results *results, Buffer bytes) {
    if (!write_file(results->scratch, bytes))
        refuse("cannot write '%s': %s", results->scratch, strerror(errno));
    return results->scratch;
}

void results_write(Results *results, const char *name, Buffer bytes) {
    results_copy(results, name, in_scratch(results, bytes));
}

void results_extend(Results *results, const char *name, Buffer bytes) {
    const char *path = path_in(results->path, name), *kept = place_in_kept(results, name);
    require_done(copy_file(path, path_in(results->path, kept)), results, kept);
    APPEND(results->moved, format("%s: a backup, made before this run added rows", name));
    require_done(rename(copy_beside(results, name, in_scratch(results, bytes)), path) == 0, results,
                 name);
}

bool results_has_mirrored(const Results *results, const char *name) {
    return index_has(&results->written, format("folder %s", name));
}

void results_mirror(Results *results, const char *name, const char *from) {
    Strings names;
    make_folder(results, name);
    enter_in_ledger(results, format("folder %s", name));
    require_done(list_folder(path_in(results->path, name), &names), results, name);
    for (size_t i = 0; i < names.count; i++)
        if (kind_of(path_in(from, names.at[i])) == NO_FILE)
            remove_tree(results, path_in(name, names.at[i]), true);
    require_done(list_folder(from, &names), results, name);
    for (size_t i = 0; i < names.count; i++) {
        const char *inner = path_in(from, names.at[i]);
        if (kind_of(inner) != LINK_OR_DEVICE)
            (kind_of(inner) == FOLDER ? results_mirror
                                      : results_copy)(results, path_in(name, names.at[i]), inner);
    }
}
