# What the suites of the grader's clerk share. They compile no submission: programs/stand-in.sh passes
# each check whose name stands in a submission's files.

# run_class VARIABLE=VALUE...: out of 7, on class/ and into results/ unless CLASS or RESULTS is given.
# A test may set `more_rubric` to further lines, `has_main` to yes, and `clerk` and `script` to other programs.
run_class() {
    local CLASS=class RESULTS=results setting
    for setting; do
        [[ $setting != CLASS=* && $setting != RESULTS=* ]] || local "${setting?}"
    done
    printf '%s\n' 'one required 1' 'two required 2' 'four required 4' "${more_rubric:-}" >rubric
    rm -rf work && mkdir work
    env GRADER_TOOLS="$BUILT/plain" CLASS="$CLASS" "$@" \
        "${clerk:-$BUILT/plain/clerk}" class rubric "$CLASS" "$RESULTS" "$PWD/work" "${script:-$ROOT/tests/programs/stand-in.sh}" \
        key course '' "${has_main:-}"
}

# put PATH TEXT
put() {
    mkdir -p "$(dirname "$1")" && echo "$2" >"$1"
}

# Each row of the gradebook as NAME=TOTAL.
totals() {
    sed '1d; s/^"\(.*\)",[a-z]*,[0-9.]*,7,0*,0,.*,/\1=/' results/gradebook.csv
}

members_of() { # ZIP
    mkdir members && "$BUILT/plain/clerk" unzip "$1" members && (cd members && find . -type f | sort | cut -c 3-)
    rm -r members
}
