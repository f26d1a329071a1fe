#include "script.h"

#include "grammar/grammar.h"
#include "question/question.h"

#include <ctype.h>
#include <errno.h>
#include <string.h>

typedef struct Reader {
    Workload *workload;
    size_t header_lines; /* the bare numbers that start a trace */
    bool past_header;
    size_t part_length;
    Buffer text;                   /* all of it while it is short, in case it is a question */
    const char *statement, *fault; /* the latest, and the place of its problem */
    size_t line, column;
    bool is_done;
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
        reader->part_length = reader->workload->so_far.steps;
    return reader->workload->so_far.steps != parts * reader->part_length
               ? "each 'for' must have the same number of steps"
               : NULL;
}

static bool is_number(const char *text) {
    text += strspn(text, DIGITS);
    return text[strspn(text, " ")] == '\0';
}

static Problem read_line(Reader *reader, char *line) {
    Workload *workload = reader->workload;
    Problem error = NULL;
    for (char *text; error == NULL && !reader->is_done && (text = next_word(&line, ";")) != NULL;) {
        const size_t parts = workload->parts;
        reader->statement = text += strspn(text, " ");
        if (*text == '\0')
            continue;
        if ((reader->is_done = workload->so_far.stopped))
            workload_note(
                workload,
                formatted("Not read: \"%.80s\" and the rest, because X ends the exercise.", text));
        else if (!reader->past_header && is_number(text))
            reader->header_lines++;
        else if (reader->past_header || (error = end_header(reader)) == NULL)
            error = statement_read(workload, text, &reader->fault);
        if (error == NULL && parts > 0 && workload->parts > parts)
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

/* The tool whose log of malloc calls this is; or NULL. */
static const char *logging_tool(const char *text) {
    if (strncmp(text, "= Start", strlen("= Start")) == 0 || strncmp(text, "@ ", 2) == 0)
        return "mtrace";
    if ((*text == '=' || *text == '-') && text[1] == *text && strspn(text + 2, DIGITS) > 0)
        return "valgrind";
    const char *call = strchr(text, '(');
    const bool is_call =
        call != NULL && (strstr(text, "alloc(") != NULL || strstr(text, "->") != NULL ||
                         strncmp(text, "__libc_start_main", strlen("__libc_start_main")) == 0);
    return is_call && (*text == '_' || strstr(call, "= 0x") != NULL ||
                       strstr(call, "= <void>") != NULL)
               ? "ltrace"
               : NULL;
}

static Problem refuse_log(const Workload *workload, const char *line) {
    const char *tool = logging_tool(line);
    return tool == NULL
               ? NULL
               : problem("this is a log of %s, %s", tool,
                         workload->is_in_page ? "not an exercise"
                                              : "which the demo does not read. Make a trace with:\n"
                                                "  demo record -o FILE -- COMMAND");
}

/* ---- A text that is no script may be a question ---- */

enum { SHORT_SENTENCE = 4, SENTENCE = 6 }; /* in words, which a step seldom has */

static void keep_text(Reader *reader, const Lines *lines) {
    if (reader->text.length <= MAX_QUESTION_BYTES)
        buffer_add(&reader->text, "%.*s%s%.*s\n", MAX_QUESTION_BYTES, lines->text,
                   lines->comment > 0 ? "#" : "", lines->comment > 0 ? MAX_QUESTION_BYTES : 0,
                   lines->text + lines->comment);
}

/* The most words of three letters or more in one statement. Comments do not count. */
static size_t count_words(const char *text) {
    size_t most = 0;
    size_t words = 0;
    size_t letters = 0;
    for (const char *c = text; *c != '\0'; c++) {
        letters = isalpha((unsigned char)*c) ? letters + 1 : 0;
        words = *c == ';' || *c == '\n' ? 0 : words + (letters == 3);
        most = words > most ? words : most;
        c += *c == '#' && !isdigit((unsigned char)c[1]) ? strcspn(c, "\n") - 1 : 0;
    }
    return most;
}

/* Nothing has been read that a question's two lists would leave out. */
static bool has_only_lists(const Workload *workload) {
    const Checkpoint *read = &workload->so_far;
    const Layout *layout = &read->layout;
    for (size_t i = 0; i < read->steps; i++)
        if (workload->steps[i].op != OP_ALLOC || workload->steps[i].strategy != OWN_STRATEGY)
            return false;
    return layout->order == ORDER_ADDRESS && layout->merge == CHOICE_AUTO &&
           layout->start <= START_PARTITIONS && !layout->has_header && !layout->strict &&
           (layout->align | layout->min_split | layout->max_size | layout->cpus |
            read->times[RUN_TIME] | read->times[ARRIVAL]) == 0;
}

static void point_at(Reader *reader, size_t offset) {
    const char *line = reader->text.text;
    reader->line = 1;
    for (const char *c = line; c < reader->text.text + offset; c++)
        if (*c == '\n') {
            reader->line++;
            line = c + 1;
        }
    reader->column = lines_column(line, reader->text.text + offset);
}

/* Prose gets the question's answer or its refusal. A script with a mistake keeps its own error,
 * unless it is a question of which every word can be read, and that has the same holes. */
static Problem read_otherwise(Reader *reader, Lines *lines, Problem error) {
    static char own_error[1024];
    snprintf(own_error, sizeof own_error, "%s", error);
    Workload *workload = reader->workload;
    const bool has_begun = !workload_is_empty(workload);
    const size_t words =
        *reader->statement == '|' ? SHORT_SENTENCE : count_words(reader->statement);
    if (!has_only_lists(workload) || (!workload->is_exercise && has_begun))
        return own_error;
    while (reader->text.length <= MAX_QUESTION_BYTES && lines_next(lines) && lines->error == NULL)
        keep_text(reader, lines);
    const char *text = reader->text.text;
    if (!workload->is_exercise)
        return count_words(text) >= SENTENCE ? "this reads like a question: give it to 'demo solve'"
                                             : own_error;
    const bool is_prose =
        words >= SHORT_SENTENCE || strchr(text, '?') != NULL || count_words(text) >= SENTENCE;
    const bool may_refuse = is_prose && (!has_begun || words >= SENTENCE);
    if (may_refuse && lines->error != NULL)
        point_at(reader, reader->text.length);
    if (lines->error != NULL || reader->text.length > MAX_QUESTION_BYTES)
        return !may_refuse ? own_error
               : lines->error != NULL
                   ? lines->error
                   : problem("a question may have up to %d bytes", MAX_QUESTION_BYTES);
    if (!is_prose && workload->so_far.layout.start == START_PARTITIONS) /* there, those are holes */
        return own_error;

    const size_t holes = workload->so_far.regions;
    workload_rewind(workload, workload_nothing);
    buffer_free(&workload->warnings);
    workload->warning = NULL;
    const Outcome outcome = question_read(workload, text);
    workload->warning = outcome.error != NULL ? NULL : workload->warning;
    const bool is_sure = outcome.all_read && (holes == 0 || holes == workload->so_far.regions);
    if (outcome.error != NULL ? !may_refuse : !is_prose && !is_sure)
        return own_error;
    point_at(reader, outcome.fault);
    return outcome.error;
}

/* ---- The lines ---- */

static void add_warning(Workload *workload, const char *source, size_t line) {
    if (workload->warning != NULL)
        buffer_add(&workload->warnings, "%s:%zu: warning: %s\n", source, line, workload->warning);
    workload->warning = NULL;
}

/* A question in a Markdown heading starts with "##", and so is all comments to a script. */
static Problem read_heading(Reader *reader) {
    const char *text = reader->text.text;
    if (!reader->workload->is_exercise || text == NULL ||
        strncmp(text + strspn(text, " \n"), "##", 2) != 0 ||
        reader->text.length > MAX_QUESTION_BYTES || strstr(text, "fit") == NULL)
        return NULL;
    workload_rewind(reader->workload, workload_nothing);
    const Outcome outcome = question_read(reader->workload, text);
    point_at(reader, outcome.fault);
    return outcome.error;
}

static Problem read_lines(Workload *workload, Lines lines, const char *source) {
    Reader reader = {.workload = workload, .line = 1, .column = 1};
    Problem error = NULL;
    lines.as_printed = workload->is_exercise;
    /* A person who has typed X does not wait for the end of the input. */
    while (error == NULL && !reader.is_done && !(workload->so_far.stopped && workload->is_typed) &&
           lines_next(&lines)) {
        const size_t steps = workload->so_far.steps;
        if (workload->so_far.stopped && lines.error != NULL)
            break;
        reader.line = lines.number;
        keep_text(&reader, &lines);
        if (lines.comment > 0 && workload->comment.length == 0)
            buffer_add(&workload->comment, "%s",
                       lines.text + lines.comment + strspn(lines.text + lines.comment, "# "));
        if (workload->is_exercise && lines.comment > 1 &&
            isdigit((unsigned char)lines.text[lines.comment]))
            workload->warning = "a '#' starts a comment, so the rest of this line is not read";
        error = lines.error != NULL || steps > 0 ? lines.error : refuse_log(workload, lines.text);
        if (error == NULL && (error = read_line(&reader, lines.text)) != NULL) {
            reader.column =
                lines_column(lines.text, reader.fault != NULL ? reader.fault : reader.statement);
            error = read_otherwise(&reader, &lines, error);
        }
        add_warning(workload, source, reader.line);
        if (workload->so_far.steps > steps)
            lines_note_use(&lines);
    }
    if (error == NULL)
        error = read_end(&reader);
    if (error == NULL && workload_is_empty(workload))
        error = read_heading(&reader);
    if (error == NULL && workload_is_empty(workload))
        buffer_add(&workload->warnings, "%s: warning: it is empty%s: there is no step to run\n",
                   source,
                   reader.text.length > 0 && strchr(reader.text.text, '#') != NULL
                       ? " but for comments, which start with '#'"
                       : "");
    lines_free(&lines);
    buffer_free(&reader.text);
    return error != NULL ? problem("%s:%zu:%zu: %s", source, reader.line, reader.column, error)
                         : NULL;
}

bool script_is_prose(const char *text) {
    return count_words(text) >= SHORT_SENTENCE && strpbrk(text, "?.") != NULL;
}

Problem script_read(Workload *workload, FILE *file, const char *source) {
    return read_lines(workload, (Lines){.file = file}, source);
}

Problem script_read_text(Workload *workload, const char *text, const char *source) {
    return read_lines(workload, (Lines){.input = text}, source);
}

Problem script_read_path(Workload *workload, const char *path) {
    const bool piped = strcmp(path, "-") == 0;
    FILE *file = piped ? stdin : fopen(path, "rb");
    if (file == NULL)
        return problem("%s: cannot open: %s", path, strerror(errno));
    const Problem error = script_read(workload, file, piped ? "stdin" : path);
    if (!piped)
        fclose(file);
    return error;
}
