# clerk rubric RUBRIC | awk -f list-checks.awk - SUPPLIED [OWN]: lists the checks of a run, in their order.
# This is the only reader of the grader's checks.bats (SUPPLIED) and of the course's (OWN).
#
# Each line has these columns, with tabs between them:
#   name    what the rubric calls the check
#   runner  probe, main (the student's own main is run) or course (the course's checks.bats)
#   kind    required or extra; or "-" for a check of main that the rubric does not list
#   about   what must be true

function stop(message) {
    print "grade: " message | "cat >&2"
    is_refused = 1
    exit 2
}

# bats takes off the outer quotation marks, and reads the rest as if it stood in double ones.
function title_in(line,    title) {
    sub(/^[ \t]*@test[ \t]+/, "", line)
    match(line, /^.*[^ \t][ \t]+\{/)
    line = substr(line, 1, RLENGTH)
    gsub(/^["']|["']?[ \t]+\{$/, "", line)
    for (gsub(/\t/, " ", line); match(line, /\\["$`\\]/); line = substr(line, RSTART + 2))
        title = title substr(line, 1, RSTART - 1) substr(line, RSTART + 1, 1)
    return title line
}

FILENAME != ARGV[2] && FILENAME != ARGV[3] {
    if ($2 != "hand")
        kind[listed[++count] = $1] = $2
    next
}

/^[ \t]*@test[ \t].*\{/ {
    title = title_in($0)
    name = substr(title, 1, index(title, ":") - 1)
    place = FILENAME ":" FNR ": "
    is_own = FILENAME != ARGV[2]
    if (is_own && title !~ /^[a-z0-9_]+: *[^ ]/)
        stop(place "start the title with a name of small letters, digits and _, as in\n" \
            "  @test \"high_ties: best fit takes the higher of two equal holes\" {")
    if (is_own && name in runner && runner[name] == "course")
        stop(place "an earlier test has the name " name " too")
    if (is_own && (name in runner || name ~ /^main_/))
        stop(place name " is the name of a supplied check" (name in runner ? "" : " of main, or starts with main_") ". Choose another name")
    if (is_own && !(name in kind) && ENVIRON["GRADER_KIT"] == "")
        print "Note: " place name " is not required or extra in the rubric, so it is not run." | "cat >&2"
    runner[name] = is_own ? "course" : name ~ /^main_/ ? "main" : "probe"
    sub(/^[^:]*: */, "", title)
    if (name in kind || runner[name] == "main")
        rows = rows name "\t" runner[name] "\t" (name in kind ? kind[name] : "-") "\t" title "\n"
}

END {
    for (i = 1; i <= count && !is_refused; i++)
        if (listed[i] == "build")
            stop("the rubric names build, which cannot have points: code that does not build fails every check")
        else if (!(listed[i] in runner))
            stop("the rubric names " listed[i] ", but there is no such check")
    if (is_refused)
        exit 2
    printf "%s", rows
}
