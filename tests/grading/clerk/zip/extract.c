/* Writes the members of a zip into a folder. */
#include "zip.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

/* Only these errors are the archive's fault. */
static Problem cannot_make(const ZipMember *member) {
    if (errno != EEXIST && errno != ENAMETOOLONG && errno != EILSEQ && errno != EINVAL)
        refuse("cannot unpack %s: %s", printable(member->path), strerror(errno));
    return format("has a file name that cannot be created here: %s", printable(member->path));
}

static Problem extract_member(FILE *archive, const ZipMember *member, const char *folder) {
    if (!make_folders(folder, member->kind == FOLDER ? member->path : folder_of(member->path)))
        return cannot_make(member);
    if (member->kind == FOLDER)
        return NULL;
    const char *path = path_in(folder, member->path);
    unlink(path); /* of two members with one name, the later counts */
    if (member->kind == LINK_OR_DEVICE)
        return make_dead_link(path) ? NULL : cannot_make(member);
    FILE *file = create_file(path, member->is_program);
    if (file == NULL)
        return cannot_make(member);
    const Problem problem = zip_read(archive, member, file);
    if (!close_file(file) || ferror(archive))
        refuse("cannot unpack %s: %s", printable(member->path), strerror(errno));
    if (problem != NULL)
        unlink(path);
    return problem;
}

Problem zip_extract(FILE *archive, ZipMembers members, const char *folder) {
    Problem first = NULL;
    for (size_t i = 0; i < members.count; i++) {
        const Problem problem = extract_member(archive, &members.at[i], folder);
        first = first != NULL ? first : problem;
    }
    return first;
}
