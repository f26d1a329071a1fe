#include "rules.h"

#include <string.h>

static const Script *script;
static Chooser *choose;
static unsigned looks;
static Change change;
static Block blocks[MOST_MOVES + 1]; /* by their requests' numbers */

/* Tabs become spaces, and the codes for colours are left out. */
static void copy_plainly(const char *text, char *view) {
    enum { TAB = 8 };
    const char *line = view, *end = view + VIEW_BYTES - 2 * TAB;
    for (; *text != '\0' && view < end; text++) {
        if (text[0] == '\033' && text[1] == '[' && text[2 + strspn(text + 2, "0123456789;")] != 0)
            text += 2 + strspn(text + 2, "0123456789;");
        else if (*text == '\t')
            view += snprintf(view, TAB + 1, "%*s", (int)(TAB - (view - line) % TAB), "");
        else if (*text != '\r' && (*text != '\n' || view > line) && (*view++ = *text) == '\n')
            line = view;
    }
    snprintf(view, TAB, "%s", *text != '\0' ? "..." : "");
}

static void list_blocks(const Heap *heap, char *view) {
    int length = snprintf(view, VIEW_BYTES, "%s", heap->count == 0 ? "no block in use\n" : "");
    for (int i = 0; i < heap->count && length < VIEW_BYTES; i++)
        length += snprintf(view + length, (size_t)(VIEW_BYTES - length), "%s: %ld at %ld\n",
                           probe_block_names[heap->blocks[i].number], heap->blocks[i].size,
                           (long)(heap->blocks[i].start - probe_origin));
}

/* The dump's call is no part of the story. */
static void look(Frame *frame, Rows *rows) {
    rows->is_read = false;
    if ((looks & LOOK(DUMP)) == 0) {
        list_blocks(&change.after, frame->view);
        return;
    }
    const size_t mark = probe_mark();
    frame->view[0] = '\0';
    probe_replayed->judgement.source = DUMP;
    probe_printed();
    probe_call(DUMP, (Arguments){.stream = stdout});
    probe_forget_step();
    probe_sum_up(mark, "");
    probe_replayed->judgement.source = ALLOC;
    copy_plainly(probe_printed(), frame->view);
    if (strlen(frame->view) < VIEW_BYTES - 16)
        probe_read_rows(frame->view, rows);
}

static unsigned make_heap(Frame *frame) {
    memset(blocks, 0, sizeof blocks);
    probe_live_count = 0;
    probe_origin = NULL;
    probe_replayed->judgement.traits |= probe_note_init(&change.after, change.move.size);
    if (change.before.size != 0)
        probe_add_step((Step){.deed = DEED_MOVE_ORIGIN});
    const int result = probe_init(change.move.size);
    change.result = (looks & LOOK(INIT)) != 0 ? result : 0;
    if (change.result != 0)
        snprintf(frame->result, sizeof frame->result, "%ld", change.result);
    return change.before.size != 0 ? REMADE : 0;
}

static unsigned request(Frame *frame) {
    const Move *move = &change.move;
    const Taken earlier = probe_taken;
    const unsigned possible = probe_possible_traits(&change.before, move->size);
    probe_replayed->judgement.traits |= possible;
    const Block block = change.block = blocks[move->request] =
        probe_request(move->size, move->strategy);
    snprintf(probe_block_names[block.number], NAME_BYTES, "p%d", block.number);
    if (move->name[0] != '\0')
        memcpy(probe_block_names[block.number], move->name, NAME_BYTES);
    frame->place = block.start != NULL ? block.start - probe_origin : 0;
    snprintf(frame->result, sizeof frame->result, block.start != NULL ? "at %ld" : "NULL",
             frame->place);
    change.grew = probe_taken.mapped > earlier.mapped ||
                  (probe_course.heap == HEAP_GROWS && probe_taken.chunks > earlier.chunks);
    if (block.start == NULL)
        return REFUSED | possible;
    const unsigned traits = probe_note_block(&change.after, block, &change.gap) |
                            (change.grew && earlier.chunks + earlier.mapped > 0 ? GREW : 0);
    change.is_tight = (traits & TIGHT) != 0;
    return traits != 0 ? traits | possible : 0;
}

static unsigned release(Frame *frame) {
    change.block = blocks[change.move.request];
    blocks[change.move.request].start = NULL;
    const unsigned traits = probe_note_free(&change.after, change.block);
    probe_replayed->judgement.traits |= traits;
    change.result = probe_free_as(change.block, probe_block_names[change.block.number]);
    if (change.result != 0)
        snprintf(frame->result, sizeof frame->result, "%ld", change.result);
    return traits;
}

/* The first block's pointer and row tell where the dump counts its addresses from. */
static void learn_shift(void) {
    const Rows *rows = &change.after.rows;
    for (const Row *row = rows->at; rows->is_read && row < rows->at + rows->count; row++)
        if (!row->is_hole)
            change.shift = (int64_t)(uintptr_t)change.block.start - row->at;
}

/* As a caller would, it writes every byte of the new block. */
static void fill(Frame *frame) {
    static Rows rows;
    probe_live[probe_live_count++] = change.block;
    probe_replayed->phase = WRITING;
    probe_write_untold(change.block);
    probe_replayed->phase = LOOKING_AGAIN;
    look(frame, &rows);
    probe_judge_write(&change, &rows);
}

static void play_move(Move move, Frame *frame) {
    Replay *replay = probe_replayed;
    const bool follows_block = change.move.role == ALLOC && change.block.start != NULL;
    change.last = follows_block && change.move.strategy == NEXT ? change.gap : -1;
    change.before = change.after;
    change.earlier_traits = replay->judgement.traits;
    change.move = move;
    change.move.strategy = move.strategy == OWN_FIT ? script->strategy : move.strategy;
    replay->phase = CALLING;
    probe_call_text = frame->call;
    const unsigned traits = (move.role == INIT    ? make_heap
                             : move.role == ALLOC ? request
                                                  : release)(frame);
    probe_call_text = NULL;
    replay->judgement.traits |= traits;
    replay->phase = LOOKING;
    look(frame, &change.after.rows);
    const bool has_block = move.role == ALLOC && change.block.start != NULL;
    if (has_block && change.block.start == probe_origin && change.before.count == 0)
        learn_shift();
    probe_judge_call(&change);
    if (has_block)
        fill(frame);
    probe_judge_counters(&change, looks);
    replay->judgement.traits = change.earlier_traits | traits; /* not what it might have done */
}

static void play(void) {
    Script *played = &probe_replayed->script;
    probe_verifies = false;
    for (Move move; played->count < MOST_MOVES;) {
        if (played->count < script->count)
            move = script->moves[played->count];
        else if (choose == NULL || !choose(&change.after, &move))
            return;
        Frame *frame = &probe_replayed->frames[played->count];
        played->moves[played->count++] = move;
        frame->call[0] = frame->result[0] = frame->view[0] = '\0';
        frame->place = 0;
        if (move.role == FREE ? blocks[move.request].start != NULL : move.size > 0)
            play_move(move, frame);
        else
            memcpy(frame->view, frame[-1].view, VIEW_BYTES);
    }
}

bool probe_replay_with(const Script *moves, Chooser *chooser, unsigned wanted, unsigned ms) {
    probe_replayed = probe_replayed != NULL ? probe_replayed : probe_share(sizeof(Replay));
    probe_replayed->judgement = (Judgement){.source = ALLOC};
    probe_replayed->seen[0] = probe_replayed->better[0] = '\0';
    probe_replayed->script.count = 0;
    probe_replayed->script.strategy = moves->strategy;
    script = moves;
    choose = chooser;
    looks = wanted;
    if (probe_brief_trial(play, moves->strategy, ms) != PASSED &&
        !probe_replayed->judgement.is_wrong)
        probe_judge_death();
    char *seen = probe_replayed->seen + strlen(probe_replayed->seen);
    const size_t room = (size_t)(probe_replayed->seen + sizeof probe_replayed->seen - seen);
    if (probe_last->mmap_error != 0)
        snprintf(seen, room, ". Its call of mmap failed with errno %d (%s).",
                 probe_last->mmap_error, strerror(probe_last->mmap_error));
    else
        snprintf(seen, room, ".%s%s",
                 probe_last->last_words[0] != '\0' ? " Its last words were: " : "",
                 probe_last->last_words);
    return probe_replayed->judgement.is_wrong;
}

bool probe_replay(const Script *moves, unsigned wanted, unsigned milliseconds) {
    return probe_replay_with(moves, NULL, wanted, milliseconds);
}

bool probe_replay_to_show(const Script *moves, unsigned wanted) {
    const bool is_wrong = probe_replay(moves, wanted, CHECK_MS);
    probe_replayed->needs_the_dump = false;
    if (!is_wrong || probe_replayed->judgement.source != ALLOC || (wanted & LOOK(DUMP)) == 0)
        return is_wrong;
    const bool is_wrong_alone = probe_replay(moves, wanted & ~LOOK(DUMP), CHECK_MS);
    probe_replay(moves, wanted, CHECK_MS);
    probe_replayed->needs_the_dump = !is_wrong_alone;
    probe_replayed->judgement.source = is_wrong_alone ? ALLOC : DUMP;
    return true;
}
