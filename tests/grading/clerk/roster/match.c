#include "match.h"

static const Fit fits_several = {.doubt = "it fits more than one student or group"};

static bool has_number(Numbers numbers, size_t number) {
    for (size_t i = 0; i < numbers.count; i++)
        if (numbers.at[i] == number)
            return true;
    return false;
}

/* Decides between the students who have a name and the members of groups that have it. */
static Fit student_or_group(const Worksheet *sheet, Numbers students, Numbers members) {
    if (students.count > 1 || (students.count == 1 && members.count > 0 &&
                               !(members.count == 1 && members.at[0] == students.at[0])))
        return fits_several;
    for (size_t i = 1; i < members.count; i++)
        if (!equal(sheet->students.at[members.at[i]].group,
                   sheet->students.at[members.at[0]].group))
            return fits_several;
    return members.count > 0 ? (Fit){members, true, NULL} : (Fit){students, false, NULL};
}

/* Older Moodles write GROUP-NAME, and blind marking has the word of the identifier for a name. */
static bool is_moodle_name_for(const char *person, const char *name) {
    const char *key = folder_key(name);
    return *key != '\0' &&
           (equal(folder_key(person), key) || ends_with(folder_key(person), format("-%s", key)));
}

/* A group's folder has the group's id, which may be some participant's too: so the name must agree.
 * A group may be named after one of its members. */
static Fit fit_from_moodle(const Label *label, const Worksheet *sheet) {
    const Numbers with_id = index_find(&sheet->by_id, label->id);
    const Numbers members = index_find(&sheet->by_group_folder, folder_key(label->person));
    Numbers students = {0};
    for (size_t i = 0; i < with_id.count; i++)
        if (!has_number(members, with_id.at[i]) &&
            (is_moodle_name_for(label->person, sheet->students.at[with_id.at[i]].name) ||
             is_moodle_name_for(label->person, sheet->id_word)))
            APPEND(students, with_id.at[i]);
    if (students.count + members.count == 0 && sheet->group_column == NONE && !sheet->has_no_teams)
        return (Fit){.doubt = "if this is a group, name the worksheet's column of groups 'Group'"};
    return student_or_group(sheet, students, members);
}

bool may_be_canvas_group(const Label *label, const Student *student) {
    return label->platform == CANVAS && !is_canvas_name_for(label->person, student->name);
}

/* Whether the label looks like a group's name. If not, it may be the student's former name. */
static bool is_group_name(const Label *label, const Student *student) {
    return is_canvas_name_for(label->person, student->group) ||
           matches(label->person, "[_0-9]|group|team", NULL);
}

static Fit fit_from_canvas(const Label *label, const Worksheet *sheet) {
    const Numbers with_id = index_find(&sheet->by_id, label->id);
    if (label->id_is_a_guess)
        return (Fit){.doubt = "its id is a guess"};
    const Student *named = with_id.count == 1 ? &sheet->students.at[with_id.at[0]] : NULL;
    if (named == NULL || !may_be_canvas_group(label, named) || !is_group_name(label, named))
        return student_or_group(sheet, with_id, (Numbers){0});
    const Numbers alike = index_find(&sheet->by_group, name_key(named->group));
    Numbers members = {0};
    for (size_t i = 0; i < alike.count; i++)
        if (equal(sheet->students.at[alike.at[i]].group, named->group))
            APPEND(members, alike.at[i]);
    return (Fit){members.count > 0 ? members : with_id, members.count > 0, NULL};
}

static Numbers named_either(const Index *index, const char *name, const char *other) {
    const Numbers first = index_find(index, name_key(name));
    const Numbers second = index_find(index, name_key(other));
    Numbers both = {0};
    for (size_t i = 0; i < first.count; i++)
        APPEND(both, first.at[i]);
    for (size_t i = 0; i < second.count && !equal(name, other); i++)
        if (!has_number(first, second.at[i]))
            APPEND(both, second.at[i]);
    return both;
}

/* Matches a folder, archive or source file that a person named. People do not know Moodle's
 * participant numbers, so such a number never makes a match. It can only make one uncertain. */
static Fit fit_by_name(const char *name, const Worksheet *sheet) {
    const char *parts[MOST_PARTS];
    const bool has_suffix = matches(name, "^(.+)\\.tar\\.[a-z0-9]+$", parts) ||
                            matches(name, "^(.+)\\.(zip|tgz|tar|c|cpp)$", parts);
    const char *bare = has_suffix ? parts[1] : name;
    const Numbers students = named_either(&sheet->by_identity, name, bare);
    const Numbers with_id = index_find(&sheet->by_id, bare);
    if (students.count > 0 && with_id.count > 0 && !has_number(students, with_id.at[0]))
        return fits_several;
    return student_or_group(sheet, students, named_either(&sheet->by_group, name, bare));
}

static Fit fit_of(const Label *label, const Worksheet *sheet) {
    if (label->platform == NO_PLATFORM)
        return fit_by_name(label->person, sheet);
    if (label->platform != sheet->platform)
        return (Fit){.doubt = "it comes from another platform"};
    return (sheet->platform == MOODLE ? fit_from_moodle : fit_from_canvas)(label, sheet);
}

Matching match_class(const Class *class, const Worksheet *sheet) {
    const Matching matching = {allocate(class->count * sizeof(Fit)),
                               allocate(sheet->students.count * sizeof(size_t))};
    for (size_t i = 0; i < sheet->students.count; i++)
        matching.owners[i] = NONE;
    for (size_t i = 0; i < class->count; i++) {
        matching.fits[i] = fit_of(&class->at[i].label, sheet);
        for (size_t j = 0; j < matching.fits[i].students.count; j++) {
            size_t *owner = &matching.owners[matching.fits[i].students.at[j]];
            *owner = *owner == NONE ? i : CONTESTED;
        }
    }
    return matching;
}
