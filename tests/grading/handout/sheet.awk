# awk -f calls.awk -f sheet.awk CALLS ITEMS CHECKS SHEET: fills in the assignment sheet. ITEMS is what `clerk
# rubric` prints. The sheet's table of checks is made to match it: rows get their points, and are added or
# dropped. docs/course-folder.md lists the placeholders, such as @CALLS@, that are replaced.

FILENAME == ARGV[2] {
    items[++count] = $1
    worth[$1] = $3 ($2 == "extra" ? " extra" : "")
    about[$1] = "marked by a person"
    next
}

FILENAME == ARGV[3] {
    split($0, column, "\t")
    gsub(/[][\\|<*`&]/, "\\\\&", column[4]) # or Markdown would not show it as it is
    if (column[3] != "-")
        about[column[1]] = column[4]
    next
}

function add_missing_rows(    i) {
    for (i = 1; i <= count; i++)
        if (!(items[i] in listed))
            printf "| `%s` | %s | %s |\n", items[i], worth[items[i]], about[items[i]]
    in_table = 0
}

function strategy_list(    i, name, list) {
    for (i = 1; i <= 4; i++)
        if (strategies[i] in strategy_name) {
            name = strategy_name[strategies[i]]
            list = list (list != "" ? ", " : "") "`" name "`" \
                (strategies[i] in source_of && name !~ /^[0-9]/ ? " (" strategy_number[strategies[i]] ")" : "") " for " strategies[i] " fit"
        }
    return list
}

FNR == 1 {
    while ((getline line <ENVIRON["PROTOTYPES"]) > 0)
        prototypes = prototypes line "\n"
    for (role in call)
        filling[role] = call[role]
    filling["CALLS"] = "```c\n" prototypes "```"
    filling["STRATEGIES"] = strategy_list()
    filling["BY_HAND"] = ENVIRON["BY_HAND"]
}

in_table && !/^\|/ {
    add_missing_rows()
}

/^\| *check *\| *points *\|/ {
    in_table = 1
}

/^\| *`[a-z0-9_]+` *\|/ {
    split($0, part, "`")
    listed[part[2]]
    if (!(part[2] in worth && sub(/` *\|[^|]*\|/, "` | " worth[part[2]] " |")))
        next
}

# A line is dropped if the course has no strategies, or no line by-hand, to put into it.
{
    for (filled = ""; match($0, /@(CALLS|STRATEGIES|BY_HAND|init|alloc|free|dump)@/); $0 = substr($0, RSTART + RLENGTH)) {
        word = substr($0, RSTART + 1, RLENGTH - 2)
        if (!(word in filling))
            stop(FILENAME ":" FNR ": the sheet has @" word "@, but calls.txt has no line " word)
        if (filling[word] == "")
            next
        filled = filled substr($0, 1, RSTART - 1) filling[word]
    }
    print filled $0
}

END {
    if (in_table)
        add_missing_rows()
}
