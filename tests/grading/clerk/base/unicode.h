/* Encodings. All text inside the clerk is UTF-8. */
#ifndef CLERK_UNICODE_H
#define CLERK_UNICODE_H

#include "text.h"

typedef enum Encoding { UTF_8, UTF_16_LE, UTF_16_BE, WINDOWS_1252, DOS_437 } Encoding;

bool is_utf8(Buffer bytes);

/* Guesses a text file's encoding. If it is neither UTF-8 nor UTF-16, the guess is Windows-1252. */
Encoding encoding_of(Buffer bytes);

/* Returns the text as UTF-8, without a byte order mark; or NULL, if it has a zero character or is
 * broken UTF-16. */
const char *decoded(Buffer bytes, Encoding encoding);

/* Encodes `text` as UTF-16 if `like` is UTF-16, and otherwise as UTF-8. The result starts with a
 * byte order mark, because Excel needs that to recognize either encoding. */
Buffer for_spreadsheet(const char *text, Encoding like);

/* Makes a file's name valid UTF-8. Each byte that is not part of valid UTF-8 is read as Latin-1. */
const char *as_utf8(const char *text);

/* next_character reads one UTF-8 character, and moves `*text` past it. For an invalid byte, it
 * returns BAD_BYTE plus that byte's value. */
enum { BAD_BYTE = 0x110000 };
uint32_t next_character(const char **text);
void add_character(Buffer *buffer, uint32_t character);

#endif
