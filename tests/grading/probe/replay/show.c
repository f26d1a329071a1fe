/* Writes a replay for the student to read: "Start here", and the columns of `make compare`. */
#include "replay.h"

#include <string.h>

enum { WIDTH = 78, MOST_LINES = 110, MOST_LINES_OF_A_CALL = 24 };

static const char *const titles[] = {"best fit", "worst fit", "first fit", "next fit"};

typedef struct Column {
    const char *title, *text;
} Column;

/* In UTF-8, the bytes that go on with a character take no room of their own. */
static int line_width(const char *text) {
    int width = 0;
    for (; *text != '\0' && *text != '\n'; text++)
        width += (*text & 0xC0) != 0x80;
    return width;
}

static int widest_line(const char *text) {
    int widest = 0;
    for (const char *line = text; line != NULL; line = strchr(line, '\n')) {
        line += *line == '\n';
        widest = line_width(line) > widest ? line_width(line) : widest;
    }
    return widest;
}

static int width_of(Column column) {
    const int title = widest_line(column.title), text = widest_line(column.text);
    return title > text ? title : text;
}

static void print_side_by_side(FILE *out, const Column *columns, int count, int gap, int indent,
                               int most_lines) {
    const char *rest[STRATEGIES];
    for (int line = 0, has_more = true; has_more && line <= most_lines; line++) {
        int spaces = indent;
        has_more = false;
        for (int i = 0; i < count; i++) {
            const char *text = line == 0                        ? columns[i].title
                               : line == most_lines && *rest[i] ? "..."
                                                                : rest[i];
            const int length = (int)strcspn(text, "\n");
            fprintf(out, "%*s%.*s", length > 0 ? spaces : 0, "", length, text);
            spaces = (length > 0 ? 0 : spaces) + width_of(columns[i]) + gap - line_width(text);
            rest[i] = line == 0 ? columns[i].text : text + length + (text[length] == '\n');
            has_more |= *rest[i] != '\0';
        }
        fputc('\n', out);
    }
}

/* If they do not all fit in the width, it puts two in a row, or one. */
static void print_columns(FILE *out, const Column *columns, int count, int width, int indent,
                          int most_lines) {
    int total = 0;
    for (int i = 0; i < count; i++)
        total += width_of(columns[i]);
    const int gap = count > 1 ? (width - total) / (count - 1) : 1, half = (count + 1) / 2;
    if (gap >= 1) {
        print_side_by_side(out, columns, count, gap < 4 ? gap : 4, indent, most_lines);
        return;
    }
    print_columns(out, columns, half, width, indent, most_lines);
    print_columns(out, columns + half, count - half, width, indent, most_lines);
}

static void print_wrapped(FILE *out, const char *text) {
    while (*text != '\0') {
        int length = (int)strlen(text);
        for (int i = WIDTH; length > WIDTH && i > 0; i--)
            length = text[i] == ' ' ? i : length;
        fprintf(out, "  %.*s\n", length, text);
        text += length + (text[length] == ' ');
    }
}

static void print_earlier_calls(FILE *out, const Replay *replay) {
    const int last = replay->script.count - 1;
    if (last > 1)
        fputs("  It comes after these calls:\n", out);
    for (int i = 0, requests = 0; i < last && last > 1; i++) {
        const Move *move = &replay->script.moves[i];
        const Frame *frame = &replay->frames[i];
        if (frame->call[0] == '\0')
            continue;
        fputs("    ", out);
        if (move->role == ALLOC && move->name[0] != '\0')
            fprintf(out, "%s = ", move->name);
        else if (move->role == ALLOC)
            fprintf(out, "p%d = ", ++requests);
        fprintf(out, "%s%s%s\n", frame->call, frame->result[0] != '\0' ? "  -> " : "",
                frame->result);
    }
}

/* A dump or a counter is named only if it is known that the heap itself is right. */
static void print_wrong_call(FILE *out, const Replay *replay, unsigned culprits, bool lists_calls) {
    const int last = replay->script.count - 1;
    const Frame *frame = &replay->frames[last];
    const Role source = replay->judgement.source;
    const char *call = frame->call[0] != '\0' ? frame->call : NULL;
    if (source != ALLOC &&
        ((culprits & LOOK(source)) != 0 || call == NULL || replay->needs_the_dump))
        fprintf(out,
                replay->needs_the_dump ? "the first wrong call is %s().\n  It changes the heap: %s "
                                         "goes wrong only after a dump.\n"
                                       : "the first wrong call is %s().\n  It follows %s.\n",
                probe_course.calls[source].name, call != NULL ? call : "no other call");
    else
        fprintf(
            out, "the first wrong call is %s.\n",
            call != NULL
                ? call
                : probe_call_for(replay->script.moves[last].role, replay->script.strategy)->name);
    if (lists_calls)
        print_earlier_calls(out, replay);
    Column columns[3];
    int count = 0;
    if (last > 0 && frame[-1].view[0] != '\0')
        columns[count++] = (Column){"before it", frame[-1].view};
    if (frame->view[0] != '\0')
        columns[count++] = (Column){"after it", frame->view};
    if (replay->better[0] != '\0')
        columns[count++] = (Column){"it should be like", replay->better};
    if (count > 0)
        print_columns(out, columns, count, WIDTH, 2, MOST_LINES_OF_A_CALL);
    print_wrapped(out, replay->seen);
}

/* The command that plays these moves. Steps cannot make the heap a second time. */
static void print_command(FILE *out, const Script *script) {
    static const char *const fits[] = {"", " best", " worst", " first", " next"};
    int numbers[MOST_MOVES + 1] = {0}, requests = 0;
    for (int i = 1; i < script->count; i++)
        if (script->moves[i].role == INIT)
            return;
    fputs("  To see every step:\n", out);
    int column = fprintf(out, "    make compare STEPS='heap %ld",
                         probe_course.heap == HEAP_GIVEN ? script->moves[0].size : USUAL_HEAP);
    for (const Move *move = script->moves + 1; move < script->moves + script->count; move++) {
        if (move->role == FREE && numbers[move->request] == 0)
            continue;
        column = column > WIDTH - 18 ? fprintf(out, ";\n     ") : column + fprintf(out, ";");
        column += move->role == FREE
                      ? fprintf(out, " f p%d", numbers[move->request])
                      : fprintf(out, " a p%d %ld%s", numbers[move->request] = ++requests,
                                move->size, fits[1 + move->strategy]);
    }
    fputs(script->count > 1 ? "'\n" : "; a p1 16'\n", out);
}

void probe_show_start(FILE *out, unsigned looks, unsigned culprits) {
    bool is_in_scenario;
    if (!probe_find_first_wrong_call(looks, &is_in_scenario))
        return;
    fputs("Start here: ", out);
    print_wrong_call(out, probe_replayed, culprits, true);
    if (probe_replayed->script.count > 1 && probe_replayed->better[0] == '\0' &&
        probe_replayed->judgement.check == NULL && !probe_replayed->needs_the_dump)
        fputs("  If this function looks right, an earlier call may have left a wrong link.\n", out);
    if (probe_last->trouble == TROUBLE_CRASHES)
        fputs("  To see the line of a crash: make why, with a check that fails\n", out);

    if (is_in_scenario)
        fputs("  To see every step: make compare\n", out);
    else
        print_command(out, &probe_replayed->script);
}

static void print_step(FILE *out, const Script *script, int step, const Replay *replays, int count,
                       int width) {
    const Move *move = &script->moves[step];
    char headings[STRATEGIES][64];
    Column columns[STRATEGIES];
    int shown = 0;
    for (const Replay *replay = replays; replay < replays + count; replay++) {
        const Frame *frame = &replay->frames[step];
        const bool is_wrong = replay->judgement.is_wrong && step == replay->script.count - 1;
        if (step >= replay->script.count)
            continue;
        const char *result = is_wrong                             ? "WRONG"
                             : frame->call[0] == '\0' && step > 0 ? "no call"
                                                                  : frame->result;
        snprintf(headings[shown], sizeof *headings, "%s%s%s",
                 probe_course.any_strategy ? "your heap" : titles[replay->script.strategy],
                 *result != '\0' ? ": " : "", result);
        columns[shown] = (Column){headings[shown], frame->view};
        shown++;
    }
    if (shown == 0)
        return;
    if (move->role == INIT)
        fputs("A new heap\n", out);
    else
        fprintf(out, move->role == ALLOC ? "\nStep %d: alloc %s %ld\n" : "\nStep %d: free %s\n",
                step, move->name, move->size);
    print_columns(out, columns, shown, width, 0, MOST_LINES);
}

void probe_show_comparison(FILE *out, Script *script, unsigned looks, unsigned culprits,
                           int width) {
    static Replay replays[STRATEGIES];
    const int named = script->strategy;
    int count = 0;
    for (script->strategy = BEST; script->strategy < STRATEGIES; script->strategy++)
        if (probe_course.strategies[script->strategy].name != NULL &&
            (named == OWN_FIT || named == script->strategy)) {
            probe_replay_to_show(script, looks);
            replays[count++] = *probe_replayed;
        }
    fprintf(out, "%s\n\"at\" gives a block's place, counted from the first block.\n\n",
            (looks & LOOK(DUMP)) != 0
                ? "Each column has your own dump after the step."
                : "Each column lists the blocks in use after the step, with their sizes.");
    for (int step = 0; step < script->count; step++)
        print_step(out, script, step, replays, count, width);
    fputc('\n', out);
    for (const Replay *replay = replays; replay < replays + count; replay++) {
        const Replay *same = replays;
        while (same < replay && (same->script.count != replay->script.count ||
                                 strcmp(same->seen, replay->seen) != 0))
            same++;
        const char *title =
            probe_course.any_strategy ? "Your heap" : titles[replay->script.strategy];
        if (!replay->judgement.is_wrong) {
            fprintf(out, "%s: no call broke a rule.\n", title);
        } else if (same < replay) {
            fprintf(out, "%s: it goes wrong in the same way as %s.\n", title,
                    titles[same->script.strategy]);
        } else {
            fprintf(out, "%s, step %d: ", title, replay->script.count - 1);
            print_wrong_call(out, replay, culprits, false);
        }
    }
}
