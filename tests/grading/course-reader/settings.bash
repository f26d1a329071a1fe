# What the scripts ask of $COURSE_FOLDER/calls.txt. course-reader/calls.awk reads the rest.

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
