#include "label.h"

#include "../base/accents.h"
#include "../base/files.h"

#include <stdlib.h>
#include <string.h>

/* ---- Moodle: PERSON_ID_assignsubmission_file, a folder, or with _FILE after it.
 * The id is a participant's or a group's, and the default group has none. ---- */

static bool read_moodle_label(const char *name, Label *label) {
    const char *plugin = strstr(name, "_assignsubmission_"), *parts[MOST_PARTS];
    if (plugin == NULL || plugin == name || !matches(plugin, "^_[a-z]+_([a-z]+)_?(.*)$", parts))
        return false;
    label->platform = MOODLE;
    label->file = *parts[2] != '\0' ? parts[2] : parts[1];
    label->key = label->name = label->person = first_bytes(name, (size_t)(plugin - name));
    if (matches(label->key, "^(.*)_([0-9]+)$", parts)) {
        label->person = parts[1];
        label->id = parts[2];
    }
    return true;
}

/* ---- Canvas: PERSON[_LATE]_ID_NUMBER_FILE. PERSON is a student's name or a group's. ---- */

static const char *letters_of(const char *name) {
    Buffer letters = {0};
    for (name = lowercase(decomposed(name)); *name != '\0'; name++)
        if ((*name >= 'a' && *name <= 'z') || (*name >= '0' && *name <= '9'))
            add_bytes(&letters, name, 1);
    return text_of(letters);
}

bool is_canvas_name_for(const char *person, const char *name) {
    const char *letters = letters_of(person);
    if (*letters == '\0')
        return *name != '\0' && *letters_of(name) == '\0';
    return starts_with(letters_of(name), letters);
}

/* Both PERSON and FILE may hold numbers and underscores, so a name may be read in several ways.
 * Each of these flags is evidence for a reading, and the strongest is last. */
enum { LONG_NUMBERS = 1, ID_IN_WORKSHEET = 2, SAYS_LATE = 4, NAME_IN_WORKSHEET = 8 };

static int merit_of(const Label *reading, const char *number, const Worksheet *sheet) {
    const Numbers rows = index_find(&sheet->by_id, reading->id);
    int merit = reading->is_late ? SAYS_LATE : 0;
    if (strlen(reading->id) > 2 && (strlen(number) > 2 || *number == '\0'))
        merit |= LONG_NUMBERS;
    for (size_t i = 0; i < rows.count; i++) {
        const Student *student = &sheet->students.at[rows.at[i]];
        merit |= ID_IN_WORKSHEET;
        if (is_canvas_name_for(reading->person, student->name) ||
            is_canvas_name_for(reading->person, student->group))
            merit |= NAME_IN_WORKSHEET;
    }
    return merit;
}

/* Finding the id in the worksheet does not make a reading certain: a file's NUMBER may happen to be
 * another student's id. */
static bool read_canvas_label(const char *name, Label *label, const Worksheet *sheet) {
    Numbers proofs = {0};
    int best = -1;
    for (const char *end = strchr(name, '_'); end != NULL; end = strchr(end + 1, '_')) {
        Label reading = *label;
        const char *parts[MOST_PARTS];
        reading.person = first_bytes(name, (size_t)(end - name));
        if (end == name || matches(reading.person, "_(LATE|late)$", NULL) ||
            !matches(end, "^_(LATE_|late_)?([0-9]+)_(([0-9]+)_(.+)|text\\.html|link\\.html)$",
                     parts))
            continue;
        reading.platform = CANVAS;
        reading.is_late = *parts[1] != '\0';
        reading.id = parts[2];
        reading.file = *parts[5] != '\0' ? parts[5] : parts[3];
        reading.key = reading.name = format("%s_%s", reading.person, reading.id);
        const int merit = merit_of(&reading, parts[4], sheet);
        APPEND(proofs, (size_t)(merit & ~ID_IN_WORKSHEET));
        if (merit > best) {
            best = merit;
            *label = reading;
        }
    }
    size_t as_likely = 0;
    for (size_t i = 0; i < proofs.count; i++)
        as_likely += proofs.at[i] >= (size_t)(best & ~ID_IN_WORKSHEET);
    label->id_is_a_guess = as_likely > 1;
    return best >= 0;
}

static bool read_anonymous_label(const char *name, Label *label) {
    const char *parts[MOST_PARTS];
    if (!matches(name, "^(.*_)?(anon_[A-Za-z0-9]+)_([0-9]+_(.+)|text\\.html|link\\.html)$", parts))
        return false;
    label->platform = CANVAS;
    label->key = label->name = label->person = parts[2];
    label->is_late = ends_with(lowercase(parts[1]), "late_");
    label->file = *parts[4] != '\0' ? parts[4] : parts[3];
    return true;
}

/* ---- Blackboard: TITLE_USER_attempt_TIME_FILE, and a receipt TITLE_USER_attempt_TIME.txt.
 * The word "attempt" is in the teacher's language. ---- */

/* Both may have underscores, but the receipt starts with "Name: FULL NAME (USER)". */
static const char *blackboard_user(const char *title_and_user, const char *receipt) {
    Buffer text = {0};
    const char *parts[MOST_PARTS];
    if (kind_of(receipt) == PLAIN_FILE && read_file(receipt, &text) &&
        matches(text_of(text), "^[^\n]*\\(([^()\n]+)\\)[ \r]*\n", parts) &&
        ends_with(title_and_user, format("_%s", parts[1])))
        return parts[1];
    return matches(title_and_user, "^[^_]*_([^_]+)$", parts) ? parts[1] : title_and_user;
}

static bool read_blackboard_label(const char *path, Label *label) {
    const char *name = name_of(path), *parts[MOST_PARTS];
    for (const char *end = strchr(name, '_'); end != NULL; end = strchr(end + 1, '_')) {
        const char *start = first_bytes(name, (size_t)(end - name));
        if (strchr(start, '_') == NULL ||
            !matches(end, "^_([^_]+)_([0-9]{4}(-[0-9]{2}){5})(_(.+)|\\.txt)$", parts))
            continue;
        const char *receipt = format("%s/%s_%s_%s.txt", folder_of(path), start, parts[1], parts[2]);
        if (!equal(lowercase(parts[1]), "attempt") && kind_of(receipt) != PLAIN_FILE)
            continue;
        label->platform = BLACKBOARD;
        label->key = start;
        label->name = label->person = blackboard_user(start, receipt);
        label->attempt = label->time = parts[2];
        label->file = *parts[5] != '\0' ? parts[5] : "receipt.txt";
        return true;
    }
    return false;
}

/* ---- Brightspace: ID-ASSIGNMENT - PERSON - Jan 5, 2026 141 PM, a folder, or with " - FILE" after
 * it. For a group, PERSON is "GROUP - STUDENT". ---- */

#define BRIGHTSPACE_TIME "^(.+) (20[0-9]{2}),? ([0-9]{1,2})[:_.h]?([0-9]{2})( ?([ap])\\.?m\\.?)?$"

/* From BRIGHTSPACE_TIME's parts. */
static const char *sortable_time(const char *const parts[MOST_PARTS]) {
    const Strings months = split("january february march april may june july august september "
                                 "october november december",
                                 " ");
    const char *date[MOST_PARTS];
    if (!matches(parts[1], "^(([0-9]{1,2})\\.? )?([a-z]{3,})\\.?( ([0-9]{1,2}))?,?$", date))
        return "";
    long hour = strtol(parts[3], NULL, 10);
    if (*parts[6] != '\0')
        hour = hour % 12 + (*parts[6] == 'p' ? 12 : 0);
    const long day = strtol(*date[2] != '\0' ? date[2] : date[5], NULL, 10);
    for (size_t month = 0; month < months.count; month++)
        if (starts_with(months.at[month], date[3]))
            return format("%s-%02zu-%02ld-%02ld-%s", parts[2], month + 1, day, hour, parts[4]);
    return "";
}

static bool read_brightspace_label(const char *name, Label *label) {
    const char *head[MOST_PARTS], *parts[MOST_PARTS];
    if (!matches(name, "^([0-9]+)-([0-9]+) - (.+)$", head))
        return false;
    for (const char *dash = strstr(head[3], "- "); dash != NULL; dash = strstr(dash + 1, "- ")) {
        const char *file = strstr(dash, " - ");
        const char *time = file != NULL ? first_bytes(dash, (size_t)(file - dash)) : dash;
        if (!matches(lowercase(trimmed(time + 1)), BRIGHTSPACE_TIME, parts))
            continue;
        const char *person_end = strstr(head[3], " - ");
        if (person_end == NULL || person_end > dash)
            person_end = dash;
        label->platform = BRIGHTSPACE;
        label->person = first_bytes(head[3], (size_t)(person_end - head[3]));
        label->name = format("%s_%s", label->person, head[1]);
        label->key = format("%s-%s", label->name, head[2]);
        label->attempt = trimmed(time + 1);
        label->time = sortable_time(parts);
        label->file = file != NULL ? file + 3 : "file";
        return true;
    }
    return false;
}

Label label_read(const char *path, const Worksheet *sheet) {
    const char *name = name_of(path);
    Label label = {NO_PLATFORM, name, name, name, "", name, "", "", false, false};
    if (!read_brightspace_label(name, &label) && !read_blackboard_label(path, &label) &&
        !read_moodle_label(name, &label) && !read_anonymous_label(name, &label) &&
        !leads_to_folder(path))
        read_canvas_label(name, &label, sheet);
    if (is_one_of(label.name, ".|.."))
        label.name = name;
    return label;
}
