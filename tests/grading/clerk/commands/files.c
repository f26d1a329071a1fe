/* The commands zip, measure, unzip and utf8. The scripts use them where POSIX has no tool, or where
 * the tools differ between systems. */
#include "../base/unicode.h"
#include "../zip/zip.h"
#include "commands.h"

#include <errno.h>
#include <string.h>

/* Writes an archive of the files, all executable, to standard output. */
int command_zip(char *const *arguments) {
    ZipWriter writer = {0};
    for (; *arguments != NULL; arguments++) {
        Buffer bytes;
        if (!read_file(*arguments, &bytes))
            refuse("cannot read '%s': %s", *arguments, strerror(errno));
        zip_add(&writer, *arguments + (starts_with(*arguments, "./") ? 2 : 0), bytes, true);
    }
    const Buffer archive = zip_finish(&writer);
    fwrite(archive.bytes, 1, archive.length, stdout);
    return 0;
}

static FILE *open_archive(const char *path) {
    FILE *archive = fopen(path, "rb");
    if (archive == NULL)
        refuse("cannot read '%s': %s", path, strerror(errno));
    return archive;
}

/* Prints how many files and bytes unzip would write, at most. */
int command_measure(char *const *arguments) {
    const uint64_t too_many = UINT64_C(1) << 60;
    ZipMembers members;
    uint64_t bytes = 0;
    FILE *archive = open_archive(arguments[0]);
    zip_list(archive, &members);
    for (size_t i = 0; i < members.count && bytes < too_many; i++)
        bytes += members.at[i].size < too_many ? members.at[i].size : too_many;
    printf("%zu %llu\n", members.count, (unsigned long long)bytes);
    fclose(archive);
    return 0;
}

/* Prints what is wrong with the archive, if anything. */
int command_unzip(char *const *arguments) {
    ZipMembers members;
    FILE *archive = open_archive(arguments[0]);
    Problem problem = zip_list(archive, &members);
    if (problem == NULL)
        problem = zip_extract(archive, members, arguments[1]);
    if (problem != NULL)
        puts(problem);
    fclose(archive);
    return 0;
}

/* Converts those of the files that are UTF-16, and prints their names. */
int command_utf8(char *const *arguments) {
    for (; *arguments != NULL; arguments++) {
        Buffer bytes, converted = {0};
        if (!read_file(*arguments, &bytes))
            refuse("cannot read '%s': %s", *arguments, strerror(errno));
        const Encoding encoding = encoding_of(bytes);
        const char *text =
            encoding == UTF_16_LE || encoding == UTF_16_BE ? decoded(bytes, encoding) : NULL;
        if (text == NULL)
            continue;
        add(&converted, "%s", text);
        if (!write_file(*arguments, converted))
            refuse("cannot write '%s': %s", *arguments, strerror(errno));
        puts(*arguments);
    }
    return 0;
}
