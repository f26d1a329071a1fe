# awk -f complete-record.awk CHECKS FINDINGS: copies the findings, and adds a line "about" to each check. It
# also adds a finding for each check of the rubric that has none, with a verdict that depends on $BUILD_STATE.

FILENAME == ARGV[1] {
    split($0, column, "\t")
    about[column[1]] = column[4]
    runner[column[1]] = column[2]
    if (column[3] != "-")
        listed[++count] = column[1]
    next
}

{
    print
}

$1 == "check:" {
    print "about: " about[$2]
    has_finding[$2]
}

function finding_for(name,    build) {
    build = ENVIRON["BUILD_STATE"]
    if (runner[name] == "main" && ENVIRON["IS_ASKED"] == "")
        return "reason: this course does not ask for it\nverdict: unchecked"
    if (build == "failed" || build == "empty")
        return "reason: the submission " (build == "failed" ? "did not build" : "has no code") "\nverdict: failed"
    return build == "built" ? "reason: " trouble "\nverdict: broke" : "verdict: unchecked"
}

END {
    getline trouble <ENVIRON["TROUBLE"]
    for (i = 1; i <= count; i++)
        if (!(listed[i] in has_finding))
            print "check: " listed[i] "\nabout: " about[listed[i]] "\n" finding_for(listed[i])
}
