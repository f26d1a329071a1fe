/* Makes a zip in memory, without compression. */
#include "inflate.h"

#include <string.h>

enum { VERSION = 10, FIRST_OF_1980 = 0x21, FILE_MODE = 0100644, PROGRAM_MODE = 0100755 };

static void put_field(Buffer *buffer, uint64_t number, size_t width) {
    for (; width > 0; width--, number >>= 8)
        add_bytes(buffer, &(char){(char)(number & 0xFF)}, 1);
}

/* What a member's own header and its line in the directory have in common. */
static void put_description(Buffer *buffer, const char *path, Buffer bytes) {
    put_field(buffer, VERSION, 2);
    put_field(buffer, ZIP_UTF8_NAME, 2);
    put_field(buffer, ZIP_STORED, 4); /* at midnight */
    put_field(buffer, FIRST_OF_1980, 2);
    put_field(buffer, zip_crc(0, text_of(bytes), bytes.length), 4);
    put_field(buffer, bytes.length, 4);
    put_field(buffer, bytes.length, 4);
    put_field(buffer, strlen(path), 4); /* and no extra field */
}

void zip_add(ZipWriter *writer, const char *path, Buffer bytes, bool is_program) {
    Buffer *directory = &writer->directory, *members = &writer->members;
    put_field(directory, ZIP_DIRECTORY_HEADER, 4);
    put_field(directory, ZIP_UNIX << 8 | VERSION, 2);
    put_description(directory, path, bytes);
    put_field(directory, 0, 8); /* no comment, disk 0, not text, no DOS attributes */
    put_field(directory, is_program ? PROGRAM_MODE : FILE_MODE, 2);
    put_field(directory, members->length, 4);
    add(directory, "%s", path);

    put_field(members, ZIP_LOCAL_HEADER, 4);
    put_description(members, path, bytes);
    add(members, "%s", path);
    add_bytes(members, text_of(bytes), bytes.length);
    if (++writer->count >= UINT16_MAX || members->length > INT32_MAX)
        refuse("the zip has too many files or bytes after adding %s", printable(path));
}

Buffer zip_finish(ZipWriter *writer) {
    Buffer all = writer->members;
    add_bytes(&all, text_of(writer->directory), writer->directory.length);
    put_field(&all, ZIP_END, 4);
    put_field(&all, 0, 4); /* disk 0 */
    put_field(&all, writer->count, 2);
    put_field(&all, writer->count, 2);
    put_field(&all, writer->directory.length, 4);
    put_field(&all, writer->members.length, 4);
    put_field(&all, 0, 2); /* no comment */
    return all;
}
