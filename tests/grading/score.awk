# awk -f score.awk RUBRIC TAP: turns bats' results into marks. The environment's VIEW is
#   feedback  the text for the student
#   heading   the gradebook's first line
#   row       the gradebook's line for NAME

function stop(message) {
    print "grade: " message | "cat >&2"
    broken = 1
    exit 2
}

# A spreadsheet would take some names for a formula, a number or a date; an apostrophe stops it.
function cell(text) {
    if (text ~ /^[-=+@ \t\r\n]/ || text ~ /^[0-9][-0-9.,:eE]*$/)
        text = "'" text
    gsub(/"/, "\"\"", text)
    return "\"" text "\""
}

FILENAME == ARGV[1] {
    sub(/^\357\273\277/, "")
    sub(/[#\r].*/, "")
    if (NF == 0)
        next
    if (NF != 3 || $1 !~ /^[a-z0-9_]+$/ || $2 !~ /^(required|extra)$/ || $3 !~ /^[0-9]+(\.[0-9]+)?$/)
        stop(FILENAME ":" FNR ": write a check, then required or extra, then its points")
    if ($1 in kind)
        stop(FILENAME ":" FNR ": " $1 " is listed twice")
    checks[++count] = $1
    kind[$1] = $2
    points[$1] = $3
    possible[$2] += $3
    next
}

/^(not )?ok / {
    ok = /^ok /
    sub(/^(not )?ok [0-9]+ /, "")
    check = substr($0, 1, index($0, ":") - 1)
    about[check] = substr($0, index($0, ":") + 2)
    passed[check] = ok
    next
}

# bats starts a failure with where it was in the script, which is no help to a student.
/^# / && !/^# ( *\(?(from function|in test file)|  `)/ {
    story[check] = story[check] "      " substr($0, 3) "\n"
}

function earned(check) {
    return passed[check] ? points[check] : 0
}

function print_checks(which, title, i, check) {
    printf "\n%s: %g of %g\n", title, total[which], possible[which]
    for (i = 1; i <= count; i++) {
        check = checks[i]
        if (kind[check] != which || !passed["build"])
            continue
        printf "  %-4s %5s  %s\n", passed[check] ? "ok" : "FAIL", earned(check) "/" points[check],
            about[check]
        if (!passed[check])
            print story[check]
    }
}

END {
    if (broken)
        exit 2
    view = ENVIRON["VIEW"]
    for (i = 1; i <= count; i++) {
        if (view != "heading" && !(checks[i] in about))
            stop("the rubric names " checks[i] ", but no such check ran")
        total[kind[checks[i]]] += earned(checks[i])
        columns = columns "," (view == "heading" ? checks[i] : earned(checks[i]))
    }
    if (view == "heading") {
        print "name,built,required,required_max,extra,extra_max" columns
    } else if (view == "row") {
        printf "%s,%s,%g,%g,%g,%g%s\n", cell(ENVIRON["NAME"]), passed["build"] ? "yes" : "no",
            total["required"], possible["required"], total["extra"], possible["extra"], columns
    } else {
        print "Submission: " ENVIRON["NAME"]
        if (!passed["build"])
            printf "\nIt does not build:\n%s", story["build"]
        print_checks("required", "Required")
        print_checks("extra", "Extra")
    }
}
