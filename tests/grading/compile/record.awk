# Turns what build.sh printed, and then "status: N" with its exit status, into the first part of a record.
# clerk/score/record.h lists the fields. "linked: yes" says that the checks can run.
#
# A build counts as failed only if this script knows every line that was printed. A line "ungraded" takes the
# mark away only if the build was not complete.

{
    field = substr($0, 1, index($0, ": ") - 1)
    value = substr($0, length(field) + 3)
}

field == "status" {
    status = value
}

field == "linked" {
    is_linked = 1
}

field == "broke" && !is_broken++ {
    print "ungraded: the grader itself failed: " value
}

field == "ungraded" {
    is_in_doubt = 1
}

field ~ /^(fixed|review|ungraded|advice|seen|lacks|print)$/ || (field == "message" && messages++ < 100) {
    print
}

field !~ /^(status|linked|limit|checksum|broke|fixed|review|ungraded|advice|seen|lacks|print|message)$/ && strays++ < 20 {
    stray_lines = stray_lines "message: " $0 "\n"
}

END {
    COMPLETE = "0"; INCOMPLETE = "10"; EMPTY = "11"
    is_understood = status == COMPLETE || ((status == INCOMPLETE || status == EMPTY) && !strays)
    if (!is_understood && !is_broken)
        print "ungraded: the grader itself failed while it built this"
    if (!is_understood || is_broken)
        printf "%sbuild: ungraded\n", stray_lines
    else if (is_in_doubt && status != COMPLETE)
        print "build: ungraded"
    else if (status == EMPTY)
        print "review: there is no .c file\nbuild: empty"
    else
        print "build: " (is_linked ? "built" : status == INCOMPLETE ? "failed" : "ungraded")
}
