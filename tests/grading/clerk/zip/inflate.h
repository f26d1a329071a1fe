/* Unpacks one file of a zip. It is stored as it is, or compressed as in RFC 1951. */
#ifndef CLERK_INFLATE_H
#define CLERK_INFLATE_H

#include "zip.h"

/* Start from 0, and pass each result to the next call. */
uint32_t zip_crc(uint32_t crc, const void *bytes, size_t count);

/* Reads from the current position of `from`. Returns true if the size and checksum are right. */
bool inflate_member(FILE *from, const ZipMember *member, FILE *to);

#endif
