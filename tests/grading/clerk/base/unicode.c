#include "unicode.h"

#include <string.h>

/* The characters from byte 0x80 up. After these, Windows-1252 has Unicode's own numbers. */
static const char windows_characters[] = "€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
static const char dos_characters[] =
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐"
    "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00A0";

static bool is_surrogate(uint32_t character) {
    return character >= 0xD800 && character < 0xE000;
}

uint32_t next_character(const char **text) {
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)(*text)++;
    if (bytes[0] < 0x80)
        return bytes[0];
    const size_t more = bytes[0] >= 0xF0 ? 3 : bytes[0] >= 0xE0 ? 2 : 1;
    uint32_t character = bytes[0] & (0x7FU >> (more + 1));
    size_t read = 0;
    while (read < more && (bytes[read + 1] & 0xC0) == 0x80)
        character = character << 6 | (bytes[++read] & 0x3FU);
    if (bytes[0] < 0xC0 || bytes[0] > 0xF4 || read < more || character < least[more] ||
        character >= BAD_BYTE || is_surrogate(character))
        return (uint32_t)BAD_BYTE + bytes[0];
    *text += more;
    return character;
}

void add_character(Buffer *buffer, uint32_t character) {
    static const uint32_t leads[] = {0, 0xC0, 0xE0, 0xF0};
    const size_t more = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
    char bytes[4];
    for (size_t i = more; i > 0; i--, character >>= 6)
        bytes[i] = (char)(0x80 | (character & 0x3F));
    bytes[0] = (char)(leads[more] | character);
    add_bytes(buffer, bytes, more + 1);
}

bool is_utf8(Buffer bytes) {
    for (const char *text = text_of(bytes); *text != '\0';)
        if (next_character(&text) >= BAD_BYTE)
            return false;
    return true;
}

const char *as_utf8(const char *text) {
    Buffer mended = {0};
    while (*text != '\0')
        add_character(&mended, next_character(&text) % BAD_BYTE);
    return text_of(mended);
}

Encoding encoding_of(Buffer bytes) {
    const char *text = text_of(bytes);
    if (bytes.length >= 2 && (starts_with(text, "\xFF\xFE") || text[1] == '\0'))
        return UTF_16_LE;
    if (bytes.length >= 2 && (starts_with(text, "\xFE\xFF") || text[0] == '\0'))
        return UTF_16_BE;
    return is_utf8(bytes) ? UTF_8 : WINDOWS_1252;
}

static uint32_t unit_at(Buffer bytes, size_t at, Encoding encoding) {
    const uint32_t first = (unsigned char)bytes.bytes[at];
    const uint32_t second = (unsigned char)bytes.bytes[at + 1];
    return encoding == UTF_16_LE ? second << 8 | first : first << 8 | second;
}

static bool add_utf16(Buffer *text, Buffer bytes, Encoding encoding) {
    for (size_t at = 0; at + 1 < bytes.length; at += 2) {
        uint32_t character = unit_at(bytes, at, encoding);
        if (character >> 10 == 0xD800 >> 10 && at + 3 < bytes.length &&
            unit_at(bytes, at + 2, encoding) >> 10 == 0xDC00 >> 10) {
            at += 2;
            character = 0x10000 + (character % 1024 << 10) + unit_at(bytes, at, encoding) % 1024;
        }
        if (is_surrogate(character))
            return false;
        add_character(text, character);
    }
    return bytes.length % 2 == 0;
}

static void add_code_page(Buffer *text, Buffer bytes, const char *upper_half) {
    uint32_t characters[256];
    for (uint32_t byte = 0; byte < 256; byte++)
        characters[byte] = byte >= 0x80 && *upper_half != '\0' ? next_character(&upper_half) : byte;
    for (size_t at = 0; at < bytes.length; at++)
        add_character(text, characters[(unsigned char)bytes.bytes[at]]);
}

const char *decoded(Buffer bytes, Encoding encoding) {
    Buffer text = {0};
    if (encoding == UTF_8)
        text = bytes;
    else if (encoding == WINDOWS_1252 || encoding == DOS_437)
        add_code_page(&text, bytes, encoding == DOS_437 ? dos_characters : windows_characters);
    else if (!add_utf16(&text, bytes, encoding))
        return NULL;
    if (strlen(text_of(text)) != text.length)
        return NULL;
    return text_of(text) + (starts_with(text_of(text), "\uFEFF") ? 3 : 0);
}

static void add_unit(Buffer *bytes, uint32_t unit) {
    add_bytes(bytes, (const char[]){(char)(unit & 0xFF), (char)(unit >> 8)}, 2);
}

Buffer for_spreadsheet(const char *text, Encoding like) {
    Buffer utf8 = {0}, utf16 = {0};
    add(&utf8, "\uFEFF%s", text);
    if (like != UTF_16_LE && like != UTF_16_BE)
        return utf8;
    for (text = utf8.bytes; *text != '\0';) {
        const uint32_t character = next_character(&text);
        if (character >= 0x10000)
            add_unit(&utf16, 0xD800 + (character - 0x10000) / 1024);
        add_unit(&utf16, character >= 0x10000 ? 0xDC00 + character % 1024 : character);
    }
    return utf16;
}
