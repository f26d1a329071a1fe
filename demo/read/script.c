#include "script.h"

#include "lines.h"
#include "words.h"

#include <ctype.h>
#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#define DIGITS "0123456789"

static Problem expect_end(char *rest) {
    const char *word = next_word(&rest, " ");
    return word != NULL
               ? problem("unexpected '%.40s': put each step on a line of its own, or use ';'", word)
               : NULL;
}

/* Also takes "best fit", in two words. */
static Problem read_last_strategy(char *rest, int *strategy) {
    const char *word = next_word(&rest, " ");
    *strategy = OWN_STRATEGY;
    const Problem error = word != NULL ? read_strategy(word, strategy) : NULL;
    if (error != NULL)
        return error;
    char *after = next_word(&rest, " ");
    return expect_end(after == NULL || word_in(after, "fit") ? rest : after);
}

static Problem read_step(Workload *workload, Op op, char *rest) {
    const char *name = next_word(&rest, " ");
    uint64_t size = 0;
    int strategy = OWN_STRATEGY;
    if (name == NULL || (op != OP_FREE && rest[strspn(rest, " ")] == '\0'))
        return problem("%s needs a name%s", op_name(op), op == OP_FREE ? "" : " and a size");
    Problem error = op == OP_FREE ? expect_end(rest) : read_next_size(&rest, &size);
    if (error == NULL && op != OP_FREE)
        error = read_last_strategy(rest, &strategy);
    return error != NULL ? error : workload_add(workload, op, name, size, strategy);
}

/* Commas part the holes, but "1,500" could be one number. A comma before exactly three digits is
 * trusted only in a list like "100,500,200": no spaces, and not starting like a large number. */
static Problem check_commas(const char *list) {
    list += strspn(list, " ");
    const char *gap = list + strcspn(list, " ");
    const bool spaced = gap[strspn(gap, " ")] != '\0';
    const char *suspect = NULL;
    bool all_thousands = true;
    for (const char *comma = strchr(list, ','); comma != NULL; comma = strchr(comma + 1, ',')) {
        const bool thousands =
            comma > list && isdigit((unsigned char)comma[-1]) && strspn(comma + 1, DIGITS) == 3;
        all_thousands = all_thousands && thousands;
        if (thousands && suspect == NULL)
            suspect = comma;
    }
    if (suspect == NULL || !(spaced || (all_thousands && strspn(list, DIGITS) < 3)))
        return NULL;
    const char *start = suspect;
    while (start > list && isdigit((unsigned char)start[-1]))
        start--;
    return problem("'%.*s' is ambiguous: drop the comma for one hole, or add a space for two",
                   (int)(suspect + 4 - start), start);
}

static Problem read_holes(Workload *workload, char *rest) {
    if (workload->hole_count > 0)
        return "the holes are already set";
    Problem error = check_commas(rest);
    for (char *comma = strchr(rest, ','); comma != NULL; comma = strchr(comma, ','))
        *comma = ' ';
    size_t count = 0;
    while (error == NULL && (count == 0 || rest[strspn(rest, " ")] != '\0')) {
        uint64_t size = 0;
        error = read_next_size(&rest, &size);
        if (error == NULL && (size == 0 || size > MY_HEAP_MAX_SIZE))
            error = problem("a hole must be from 1 to %zu bytes", MY_HEAP_MAX_SIZE);
        workload->holes =
            reserve(workload->holes, &workload->hole_capacity, count + 1, sizeof(size_t));
        workload->holes[count++] = (size_t)size;
    }
    workload->hole_count = error == NULL ? count : 0;
    return error;
}

static Problem read_setting(Workload *workload, const char *setting, char *rest) {
    uint64_t value = 0;
    if (word_in(setting, "heap") && workload->hole_count > 0)
        return "'holes' has already sized the heap";
    Problem error = read_next_size(&rest, &value);
    if (error == NULL)
        error = expect_end(rest);
    return error != NULL ? error : set_heap_setting(&workload->heap, setting, value);
}

static Problem read_part(Workload *workload, char *rest) {
    int strategy;
    const Problem error = read_last_strategy(rest, &strategy);
    if (error != NULL)
        return error;
    if (strategy != (int)workload->parts || (workload->parts == 0 && workload->count > 0))
        return "'for' must start the steps, and name best, worst, first and next in that order";
    workload_begin_part(workload);
    return NULL;
}

Problem script_read_statement(Workload *workload, char *text) {
    const char *verb = next_word(&text, " ");
    if (verb == NULL)
        return NULL;
    if (word_in(verb, "a alloc malloc"))
        return read_step(workload, OP_ALLOC, text);
    if (word_in(verb, "f free"))
        return read_step(workload, OP_FREE, text);
    if (word_in(verb, "r realloc"))
        return read_step(workload, OP_REALLOC, text);
    if (word_in(verb, "for"))
        return read_part(workload, text);
    if (!word_in(verb, "holes " HEAP_SETTINGS))
        return problem("'%.40s' is not a step: use alloc, realloc or free", verb);
    if (workload->count > 0)
        return problem("'%s' must come before the first step", verb);
    if (!word_in(verb, "holes"))
        return read_setting(workload, verb, text);
    return workload->heap.size != 0 ? "'holes' sizes the heap itself: drop 'heap'"
                                    : read_holes(workload, text);
}

typedef struct Reader {
    Workload *workload;
    size_t header_lines; /* the bare numbers that start a trace */
    bool past_header;
    size_t part_length;
} Reader;

static Problem end_header(Reader *reader) {
    reader->past_header = true;
    if (reader->header_lines == 1 || reader->header_lines > 4)
        return problem("a trace starts with two to four lines of numbers, not %zu",
                       reader->header_lines);
    reader->workload->grows = reader->header_lines > 0;
    return NULL;
}

static Problem end_part(Reader *reader, size_t parts) {
    if (parts == 1)
        reader->part_length = reader->workload->count;
    return reader->workload->count != parts * reader->part_length
               ? "each 'for' must have the same number of steps"
               : NULL;
}

static Problem read_line(Reader *reader, char *line) {
    Problem error = NULL;
    for (char *text; error == NULL && (text = next_word(&line, ";")) != NULL;) {
        text += strspn(text, " ");
        if (*text == '\0')
            continue;
        if (!reader->past_header) {
            const char *after = text + strspn(text, DIGITS);
            if (after[strspn(after, " ")] == '\0') {
                reader->header_lines++;
                continue;
            }
            error = end_header(reader);
        }
        const size_t parts = reader->workload->parts;
        if (error == NULL)
            error = script_read_statement(reader->workload, text);
        if (error == NULL && parts > 0 && reader->workload->parts > parts)
            error = end_part(reader, parts);
    }
    return error;
}

static Problem read_end(Reader *reader) {
    const size_t parts = reader->workload->parts;
    if (!reader->past_header)
        return end_header(reader);
    if (parts == 0)
        return NULL;
    return parts < STRATEGIES ? "each of the four strategies needs its 'for'"
                              : end_part(reader, parts);
}

Problem script_read(Workload *workload, FILE *file, const char *source) {
    Lines lines = {.file = file};
    Reader reader = {.workload = workload};
    Problem error = NULL;
    size_t number = 0;
    while (error == NULL && lines_next(&lines)) {
        number = lines.number;
        error = lines.error != NULL ? lines.error : read_line(&reader, lines.text);
    }
    if (error == NULL)
        error = read_end(&reader);
    lines_free(&lines);
    return error != NULL ? problem("%s:%zu: %s", source, number, error) : NULL;
}

Problem script_read_text(Workload *workload, const char *text, const char *source) {
    if (*text == '\0')
        return NULL;
    FILE *file = fmemopen((void *)text, strlen(text), "r");
    if (file == NULL)
        die(EXIT_BROKE, "cannot read %s: %s", source, strerror(errno));
    const Problem error = script_read(workload, file, source);
    fclose(file);
    return error;
}

Problem script_read_path(Workload *workload, const char *path) {
    const bool piped = strcmp(path, "-") == 0;
    const char *source = piped ? "stdin" : path;
    FILE *file = piped ? stdin : fopen(path, "rb");
    if (file == NULL)
        return problem("%s: cannot open: %s", path, strerror(errno));
    struct stat status;
    const bool huge = fstat(fileno(file), &status) == 0 && status.st_size > MAX_INPUT_BYTES;
    const Problem error = huge ? problem("%s: the input is larger than 1 GiB", source)
                               : script_read(workload, file, source);
    if (!piped)
        fclose(file);
    return error;
}
