# What the scripts need to know of the course. calls.awk reads the rest of calls.txt.

setting() { # NAME
    sed -n "s/^[[:space:]]*$1[[:space:]][[:space:]]*\([^[:cntrl:]]*\).*/\1/p" "$COURSE_FOLDER/calls.txt"
}

asked_for() {
    local name
    name=$(setting asks-for)
    echo "${name%%[ #]*}"
}

# Whether the homework has a main that forks four children, which program/ then runs.
has_program() {
    [ "$(asked_for)" = fork ]
}

# checks_of RUNNER: sets `names` to the run's checks that it runs. list-checks.awk describes the list.
checks_of() {
    local name runner
    names=()
    while IFS=$'\t' read -r name runner _; do
        [ "$runner" != "$1" ] || names+=("$name")
    done <"$GRADER_CHECKS"
}
