# Turns the TAP output of the course's own tests into their part of a record. helper.bash has left the results
# of each test's last `play` in $PLAYS/NAME/. If the test itself has a mistake, the verdict is "unchecked".

function first_line(file,    line) {
    return (getline line <(folder file)) > 0 ? line : ""
}

function finish(    line) {
    if (folder == "")
        return
    line = first_line("mistake")
    if (line == "" && verdict == "failed" && error != "" && said !~ /NULL: integer/)
        line = "the course's test has a mistake: " error
    if (line != "" || (verdict == "passed" && (line = first_line("doubt")) != "")) {
        verdict = "unchecked"
        reason = line
    }
    while (verdict == "failed" && (getline line <(folder "story")) > 0)
        print "story: " line
    printf "%sverdict: %s\n", (verdict == "failed" ? said : verdict == "unchecked" ? "reason: " reason "\n" : ""), verdict
    folder = ""
}

/^(not )?ok [0-9]+ / {
    finish()
    verdict = /^not/ ? "failed" : match($0, / # skip( |$)/) ? "unchecked" : "passed"
    reason = substr($0, RSTART + RLENGTH)
    reason = reason != "" ? reason : "the course's test skipped it"
    if (!sub(/^(not )?ok [0-9]+ /, "") || !match($0, /^[a-z0-9_]+:/))
        next
    print "check: " substr($0, 1, RLENGTH - 1)
    folder = ENVIRON["PLAYS"] "/" substr($0, 1, RLENGTH - 1) "/"
    said = lines = error = ""
    next
}

# A comparison that is false has the status 1. These are what the shell gives for a command that it cannot run.
/^#   `.*' failed with status (2|126|127)$|^# .*: unbound variable$|^# .from function `teardown'/ && error == "" {
    error = $0
    gsub(/^# +| in (test )?file .*|\/.*\.src: /, "", error)
}

# bats names the line that failed, and adds what the test printed. The helper's own lines are left out.
/^#/ && !/^# [( ]from function .* in file \// && !/^# bats warning/ && lines++ < 20 {
    sub(/^# ?/, "")
    if (sub(/^[( ]in test file /, "in the course's "))
        sub(/\)$/, ":")
    said = said "story: " $0 "\n"
}

END {
    finish()
}
