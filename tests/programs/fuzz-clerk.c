/* gzip -n <FILE | fuzz-clerk ROUNDS SEED: feeds mutated tables and zips to the clerk's readers.
 * gzip supplies a compressed member. A table is used or refused under its title. A zip's member has
 * a harmless path, and is read whole or refused. */
#include "../grading/clerk/base/unicode.h"
#include "../grading/clerk/roster/marks.h"
#include "../grading/clerk/upload/upload.h"
#include "../grading/clerk/zip/inflate.h"

#include <stdlib.h>
#include <string.h>

static const char *const tables[] = {
    "name,item,points,comment\nZoë A_7,report,1.5,\"so, \"\"so\"\"\"\n'007,report,,\n",
    "name;item;points;comment;out_of\nZoë A_7;report;2;'-x;2\nZoë A_7;penalty;10,5 "
    "%;;\n7;penalty;3;\n",
    "Identifier,Full name,Group,Grade,Maximum grade,Feedback comments\n"
    "Participant 7,Zoë A,,,20.00,\nParticipant 8,B,T 1,3,20.00,x\n",
    "ID;Name;Mail;Status;Bewertung;Bestwertung;Änderbar;Geändert;Kommentar\r\n"
    "Teilnehmer/in7;Zoë A;a@b;Keine Abgabe;;20,00;Ja;-;\r\n",
    "\uFEFFStudent,ID,SIS Login ID,Section,Group,HW (7)\n Points Possible,,,,,10\n"
    "\"B, C\",101,007,S,g,EX\n\"D, E\",102,d,S,g,\n"};
static const char *const pieces[] = {",",
                                     ";",
                                     "\t",
                                     "\n",
                                     "\r",
                                     "\"",
                                     "\"\"",
                                     "\xFF\xFE",
                                     "\xED\xA0\x80",
                                     "\xCC\x88",
                                     "\u00A0",
                                     "%s%n",
                                     "-",
                                     "../",
                                     "\\",
                                     "/",
                                     "\xFF\xFF\xFF\xFF",
                                     "PK\5\6",
                                     "PK\6\7",
                                     "PK\1\2",
                                     "\x75\x70\x09",
                                     "9999999999"};

static uint64_t state;
static Buffer input;

static size_t below(size_t limit) {
    state = state * 6364136223846793005U + 1442695040888963407U;
    return (size_t)(state >> 33) % limit;
}

static void require(bool truth, const char *what) {
    if (truth)
        return;
    fwrite(input.bytes, 1, input.length, stderr);
    refuse("on the input above, %s", what);
}

static Buffer mutated(Buffer old) {
    const size_t at = below(2) ? below(old.length) : old.length - 1 - below(old.length) % 200;
    const char *piece = pieces[below(COUNT_OF(pieces))];
    const size_t kind = below(16), cut = kind < 4   ? below(20)
                                         : kind < 7 ? 0
                                         : kind < 9 ? strlen(piece)
                                                    : 1;
    Buffer changed = {0};
    add_bytes(&changed, old.bytes, at);
    if (kind >= 4 && kind < 9)
        add(&changed, "%s", piece);
    else
        add_bytes(&changed, &(char){(char)below(kind < 12 ? 32 : 256)}, 1);
    for (size_t i = at + cut; i < old.length; i++)
        add_bytes(&changed, (char[]){old.bytes[i], 0}, kind == 15 && at < 9 ? 2 : 1); /* UTF-16 */
    return changed;
}

static bool try_table(void) {
    static const char *const names[] = {"Zoë A_7_assignsubmission_file", "g_102_900_a.c", "007",
                                        "T 1"};
    static Item item = {"report", BY_HAND, 2, "2"};
    static const Rubric rubric = {&item, 1, .possible[BY_HAND] = 2};
    Strings paths = {0};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        APPEND(paths, path_in("/dev/null", names[i]));
    Worksheet sheet;
    Table marks;
    const Problem as_sheet = worksheet_read(&sheet, "T", input, "");
    if (as_sheet != NULL)
        sheet = (Worksheet){0};
    Class class = class_enrol(paths, &sheet, false);
    const Problem as_marks = marks_read(&marks, "T", input, &class, &rubric);
    require((as_sheet == NULL || starts_with(as_sheet, "T:")) &&
                (as_marks == NULL || starts_with(as_marks, "T:")),
            "the refusal names no file");
    for (size_t i = 0; i < class.count; i++) {
        const Record record = {BUILD_BUILT, .findings = allocate(sizeof(Finding))};
        Score *score = &class.at[i].score;
        *score = score_of(&rubric, record, as_marks == NULL ? class.at[i].decided : (Decisions){0});
        require(score_total(score) >= 0 && score_total(score) <= 2, "a mark is out of range");
    }
    const Uploads uploads = uploads_make(&class, &sheet, "HW");
    require(is_utf8(uploads.files[MOODLE_CSV]) && is_utf8(uploads.files[CANVAS_CSV]),
            "an upload is not UTF-8");
    return as_sheet == NULL || as_marks == NULL;
}

static bool try_zip(FILE *sink) {
    FILE *archive = fmemopen(input.bytes, input.length, "r");
    ZipMembers members;
    bool is_sound = zip_list(archive, &members) == NULL;
    for (size_t i = 0; i < members.count; i++) {
        const ZipMember *member = &members.at[i];
        const Buffer path = {format("/%s/", member->path), 0, 0};
        require(is_utf8(path) && *member->path != '/' && strstr(path.bytes, "/../") == NULL &&
                    strchr(path.bytes, '\\') == NULL,
                "a path may do harm");
        rewind(sink);
        const bool is_read = zip_read(archive, member, sink) == NULL;
        const uint64_t written = (uint64_t)ftell(sink);
        require(is_read ? written == member->size : written <= member->size, "a size is wrong");
        is_sound &= is_read;
    }
    fclose(archive);
    return is_sound;
}

/* gzip's stream lies between 10 bytes of header and its checksum and size. It is stored as the
 * first member, whose line in the directory is then made to say what it is. */
static Buffer sample_zip(Buffer gzip) {
    ZipWriter writer = {0};
    zip_add(&writer, "hw/ö.c", (Buffer){gzip.bytes + 10, gzip.length - 18, 0}, false);
    writer.directory.bytes[10] = ZIP_DEFLATED;
    memcpy(writer.directory.bytes + 16, gzip.bytes + gzip.length - 8, 4);
    memcpy(writer.directory.bytes + 24, gzip.bytes + gzip.length - 4, 4);
    zip_add(&writer, "a\\..\\b", (Buffer){format("int b;"), 6, 0}, true);
    return zip_finish(&writer);
}

int main(int argc, char **argv) {
    static char gzip[1 << 14];
    const size_t length = fread(gzip, 1, sizeof gzip, stdin);
    FILE *sink = tmpfile();
    if (argc != 3 || length <= 18 || sink == NULL)
        refuse("usage: gzip -n <FILE | fuzz-clerk ROUNDS SEED");
    input = sample_zip((Buffer){gzip, length, 0});
    require(try_zip(sink), "a sound zip is refused");
    state = strtoull(argv[2], NULL, 10);
    size_t counts[2][2] = {{0}};
    for (long round = strtol(argv[1], NULL, 10); round > 0; round--, free_everything()) {
        const bool is_zip = below(2);
        input = is_zip ? sample_zip((Buffer){gzip, length, 0}) : (Buffer){0};
        if (!is_zip)
            add(&input, "%s", tables[below(COUNT_OF(tables))]);
        for (size_t changes = 1 + below(3); changes > 0; changes--)
            input = mutated(input);
        counts[is_zip][is_zip ? try_zip(sink) : try_table()]++;
    }
    printf("tables: %zu accepted, %zu refused; zips: %zu accepted, %zu refused; none mishandled\n",
           counts[0][1], counts[0][0], counts[1][1], counts[1][0]);
    return fclose(sink);
}
