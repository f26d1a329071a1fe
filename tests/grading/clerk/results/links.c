#include "links.h"

#include "../base/files.h"
#include "../base/unicode.h"

#include <string.h>

const char *html_text(const char *text) {
    Buffer html = {0};
    for (text = printable(as_utf8(text)); *text != '\0'; text++) {
        if (strchr("&<>\"'", *text) != NULL)
            add(&html, "&#%d;", *text);
        else
            add_bytes(&html, text, 1);
    }
    return text_of(html);
}

const char *html_link(const char *path, const char *text) {
    static const char plain[] =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-._/";
    Buffer address = {0};
    for (; *path != '\0'; path++) {
        if (strchr(plain, *path) != NULL)
            add_bytes(&address, path, 1);
        else
            add(&address, "%%%02X", (unsigned)(unsigned char)*path);
    }
    return format("<a href=\"%s\">%s</a>", text_of(address), html_text(text));
}

/* Returns a file's first four visible ASCII characters, so a byte order mark cannot hide them. */
static const char *first_signs(const char *path) {
    Buffer signs = {0};
    FILE *file = fopen(path, "rb");
    if (file == NULL)
        return "";
    for (int byte; signs.length < 4 && (byte = getc(file)) != EOF;)
        if (byte > ' ' && byte <= '~')
            add(&signs, "%c", byte);
    fclose(file);
    return text_of(signs);
}

/* If a server does not know a name's last suffix, it may use an earlier one, as in a.html.c. A
 * browser may also guess the type from the first bytes. */
static bool is_safe_to_open(const char *name, const char *path) {
    if (ends_with(name, ".pdf"))
        return equal(first_signs(path), "%PDF");
    return matches(name, "^[^.]+\\.(c|cc|cpp|cxx|h|hpp|txt|md|docx?|odt)$", NULL) &&
           *first_signs(path) != '<';
}

static bool may_be_report(const char *name) {
    return matches(name, "\\.(pdf|docx?|odt|rtf|pages|tex|md|txt|html?)$|report|readme", NULL) &&
           !is_one_of(name, "input.txt|receipt.txt|cmakelists.txt");
}

static void list_files(HandedIn *files, const char *results, const char *top, const char *folder) {
    Strings names;
    if (kind_of(path_in(results, folder)) != FOLDER ||
        !list_folder(path_in(results, folder), &names))
        return;
    for (size_t i = 0; i < names.count; i++) {
        const char *inner = path_in(folder, names.at[i]), *path = path_in(results, inner);
        const char *name = lowercase(names.at[i]), *shown = inner + strlen(top) + 1;
        if (*name == '.')
            continue;
        list_files(files, results, top, inner);
        if (kind_of(path) != PLAIN_FILE)
            continue;
        const char *html = is_safe_to_open(name, path) ? html_link(inner, shown)
                           : ends_with(name, ".pdf")   ? format("%s (not a PDF)", html_text(shown))
                                                       : html_text(shown);
        Strings *list = may_be_report(name) && !matches(name, "\\.(c|cc|cpp|cxx|h|hpp|o)$", NULL)
                            ? &files->reports
                            : &files->sources;
        APPEND(*list, html);
    }
}

HandedIn links_to_files(const char *results, const char *folder) {
    HandedIn files = {0};
    list_files(&files, results, folder, folder);
    return files;
}
