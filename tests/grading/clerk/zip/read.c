/* Reads the list of a zip's members, and the bytes of one member. */
#include "../base/unicode.h"
#include "inflate.h"

#include <string.h>
#include <sys/stat.h>

enum { END_BYTES = 22, LOCATOR_BYTES = 20, END_64_BYTES = 56, LONGEST_COMMENT = 0xFFFF };
enum { LOCAL_HEADER_BYTES = 30, DIRECTORY_HEADER_BYTES = 46 };
enum { ZIP_LOCATOR = 0x07064B50, ZIP_END_64 = 0x06064B50 };
enum { EXTRA_LARGE_SIZES = 0x0001, EXTRA_UNICODE_NAME = 0x7075 };
enum { DOS_FOLDER = 0x10 };

#define DAMAGED "is damaged"

typedef struct Directory {
    uint64_t start, end;
    uint64_t shift; /* the bytes in front of the archive, which its offsets do not count */
} Directory;

/* Little-endian. What lies past the end is 0. */
static uint64_t field_at(Buffer bytes, size_t at, size_t width) {
    uint64_t number = 0;
    for (size_t i = at + width; i-- > at;)
        number = number << 8 | (i < bytes.length ? (unsigned char)bytes.bytes[i] : 0U);
    return number;
}

static bool take_bytes(FILE *archive, uint64_t count, Buffer *bytes) {
    *bytes = (Buffer){allocate((size_t)count + 1), (size_t)count, (size_t)count + 1};
    return fread(bytes->bytes, 1, bytes->length, archive) == count;
}

static bool seek_to(FILE *archive, uint64_t offset) {
    return offset <= INT64_MAX && fseeko(archive, (off_t)offset, SEEK_SET) == 0;
}

static bool find_directory(FILE *archive, Directory *directory) {
    enum { LONGEST_TAIL = END_64_BYTES + LOCATOR_BYTES + END_BYTES + LONGEST_COMMENT };
    const off_t size = fseeko(archive, 0, SEEK_END) == 0 ? ftello(archive) : 0;
    const uint64_t tail_start = size > LONGEST_TAIL ? (uint64_t)size - LONGEST_TAIL : 0;
    Buffer tail;
    if (size < END_BYTES || !seek_to(archive, tail_start) ||
        !take_bytes(archive, (uint64_t)size - tail_start, &tail))
        return false;
    size_t at = tail.length - END_BYTES;
    while (field_at(tail, at, 4) != ZIP_END)
        if (at-- == 0)
            return false;
    uint64_t bytes = field_at(tail, at + 12, 4), offset = field_at(tail, at + 16, 4);
    if (at >= LOCATOR_BYTES + END_64_BYTES &&
        field_at(tail, at - LOCATOR_BYTES, 4) == ZIP_LOCATOR &&
        field_at(tail, at - LOCATOR_BYTES - END_64_BYTES, 4) == ZIP_END_64) {
        at -= LOCATOR_BYTES + END_64_BYTES;
        bytes = field_at(tail, at + 40, 8);
        offset = field_at(tail, at + 48, 8);
    }
    const uint64_t end = tail_start + at;
    *directory = (Directory){end - bytes, end, end - bytes - offset};
    Buffer start;
    /* If the file starts with a member that the offsets do not count, then the archive was cut
     * short, and the end that was found belongs to a zip inside it. */
    return bytes <= end && offset <= end - bytes && seek_to(archive, 0) &&
           take_bytes(archive, 4, &start) &&
           (directory->shift == 0 || field_at(start, 0, 4) != ZIP_LOCAL_HEADER);
}

static Buffer extra_field(Buffer extras, uint64_t wanted) {
    Buffer field = {0};
    for (size_t at = 0, length; at + 4 <= extras.length; at += 4 + length) {
        length = (size_t)field_at(extras, at + 2, 2);
        if (field_at(extras, at, 2) == wanted && at + 4 + length <= extras.length)
            add_bytes(&field, extras.bytes + at + 4, length);
    }
    return field;
}

/* The format says that a name without the UTF-8 flag is in DOS's code page. But a Mac writes UTF-8
 * and no flag, and no real DOS name is valid UTF-8. So a name is UTF-8 if it can be. */
static const char *decoded_name(Buffer name, Buffer extras, uint16_t flags) {
    const Buffer unicode = extra_field(extras, EXTRA_UNICODE_NAME);
    if (!(flags & ZIP_UTF8_NAME) && unicode.length > 5 &&
        field_at(unicode, 1, 4) == zip_crc(0, name.bytes, name.length))
        name = (Buffer){unicode.bytes + 5, unicode.length - 5, 0};
    return decoded(name, is_utf8(name) ? UTF_8 : DOS_437);
}

static const char *safe_path(const char *name) {
    const Strings names = split(name, "/\\");
    Strings safe = {0};
    for (size_t i = 0; i < names.count; i++)
        if (!is_one_of(names.at[i], "|.|.."))
            APPEND(safe, names.at[i]);
    return joined(safe, "/");
}

static void read_large_sizes(ZipMember *member, Buffer extras) {
    const Buffer large = extra_field(extras, EXTRA_LARGE_SIZES);
    uint64_t *const fields[] = {&member->size, &member->packed_size, &member->offset};
    for (size_t i = 0, used = 0; i < COUNT_OF(fields); i++)
        if (*fields[i] == UINT32_MAX)
            *fields[i] = field_at(large, 8 * used++, 8);
}

static bool take_member(FILE *archive, ZipMember *member) {
    Buffer header, name, extras, comment;
    if (!take_bytes(archive, DIRECTORY_HEADER_BYTES, &header) ||
        field_at(header, 0, 4) != ZIP_DIRECTORY_HEADER ||
        !take_bytes(archive, field_at(header, 28, 2), &name) ||
        !take_bytes(archive, field_at(header, 30, 2), &extras) ||
        !take_bytes(archive, field_at(header, 32, 2), &comment))
        return false;
    const mode_t mode = field_at(header, 5, 1) == ZIP_UNIX ? (mode_t)field_at(header, 40, 2) : 0;
    *member = (ZipMember){.is_program = (mode & S_IXUSR) != 0,
                          .flags = (uint16_t)field_at(header, 8, 2),
                          .method = (uint16_t)field_at(header, 10, 2),
                          .crc = (uint32_t)field_at(header, 16, 4),
                          .packed_size = field_at(header, 20, 4),
                          .size = field_at(header, 24, 4),
                          .offset = field_at(header, 42, 4)};
    read_large_sizes(member, extras);
    const char *text = decoded_name(name, extras, member->flags);
    if (text == NULL)
        return false;
    member->path = safe_path(text);
    member->kind = S_ISLNK(mode) ? LINK_OR_DEVICE : PLAIN_FILE;
    if (ends_with(text, "/") || ends_with(text, "\\") || *member->path == '\0' || S_ISDIR(mode) ||
        ((field_at(header, 38, 1) & DOS_FOLDER) != 0 && member->size == 0))
        member->kind = FOLDER;
    return true;
}

Problem zip_list(FILE *archive, ZipMembers *members) {
    *members = (ZipMembers){0};
    Directory directory;
    if (!find_directory(archive, &directory) || !seek_to(archive, directory.start))
        return DAMAGED;
    while ((uint64_t)ftello(archive) < directory.end) {
        ZipMember member;
        if (!take_member(archive, &member))
            return DAMAGED;
        member.offset += directory.shift;
        APPEND(*members, member);
    }
    return NULL;
}

Problem zip_read(FILE *archive, const ZipMember *member, FILE *to) {
    if (member->flags & ZIP_ENCRYPTED)
        return "has a password";
    if (member->method != ZIP_STORED && member->method != ZIP_DEFLATED &&
        member->method != ZIP_DEFLATED_64)
        return "uses a compression method that the grader cannot read";
    Buffer header, name_and_extras;
    const bool is_read =
        seek_to(archive, member->offset) && take_bytes(archive, LOCAL_HEADER_BYTES, &header) &&
        field_at(header, 0, 4) == ZIP_LOCAL_HEADER &&
        take_bytes(archive, field_at(header, 26, 2) + field_at(header, 28, 2), &name_and_extras) &&
        inflate_member(archive, member, to);
    return is_read ? NULL : DAMAGED;
}
