/* Reads and writes ZIP archives, for which POSIX has no tool. The constants are from APPNOTE,
 * PKWARE's description of the format. A member is one file or folder in an archive. */
#ifndef CLERK_ZIP_H
#define CLERK_ZIP_H

#include "../base/files.h"

enum { ZIP_LOCAL_HEADER = 0x04034B50, ZIP_DIRECTORY_HEADER = 0x02014B50, ZIP_END = 0x06054B50 };
enum { ZIP_ENCRYPTED = 1, ZIP_UTF8_NAME = 1 << 11 }; /* flags */
enum { ZIP_STORED = 0, ZIP_DEFLATED = 8, ZIP_DEFLATED_64 = 9 };
enum { ZIP_UNIX = 3 };

typedef struct ZipMember {
    const char *path; /* UTF-8, relative, with / between folders and no .. */
    FileKind kind;
    bool is_program;
    uint16_t flags, method;
    uint32_t crc;
    uint64_t offset, packed_size, size;
} ZipMember;

typedef struct ZipMembers {
    ZipMember *at;
    size_t count;
} ZipMembers;

/* ---- read.c. Each Problem is worded to follow the archive's name, as in "is damaged". ---- */

Problem zip_list(FILE *archive, ZipMembers *members);

/* Writes no more than the member's size. The caller checks `to` for errors. */
Problem zip_read(FILE *archive, const ZipMember *member, FILE *to);

/* ---- extract.c: extracts each undamaged member. If the machine fails, it exits. ---- */

Problem zip_extract(FILE *archive, ZipMembers members, const char *folder);

/* ---- write.c: members are uncompressed. A zeroed ZipWriter is empty. ---- */

typedef struct ZipWriter {
    Buffer members, directory;
    uint32_t count;
} ZipWriter;

void zip_add(ZipWriter *writer, const char *path, Buffer bytes, bool is_program);
Buffer zip_finish(ZipWriter *writer);

#endif
