/* Encodings. All text inside the clerk is UTF-8. */
#ifndef CLERK_UNICODE_H
#define CLERK_UNICODE_H

#include "text.h"

typedef enum Encoding { UTF_8, UTF_16_LE, UTF_16_BE, WINDOWS_1252, DOS_437 } Encoding;

bool is_utf8(Buffer bytes);

/* Of a text file. What is neither UTF-8 nor UTF-16 is taken for Windows-1252. */
Encoding encoding_of(Buffer bytes);

/* Without a byte order mark. NULL if it is not text in that encoding, or has a zero byte. */
const char *decoded(Buffer bytes, Encoding encoding);

/* UTF-16 if `like` is, and else UTF-8. Excel knows either only by its byte order mark. */
Buffer for_spreadsheet(const char *text, Encoding like);

/* A file's name may be in any encoding. Each byte that is not UTF-8 is taken for Latin-1. */
const char *as_utf8(const char *text);

/* Reads one character and moves past it. A byte that starts none gives BAD_BYTE plus that byte. */
enum { BAD_BYTE = 0x110000 };
uint32_t next_character(const char **text);
void add_character(Buffer *buffer, uint32_t character);

#endif
