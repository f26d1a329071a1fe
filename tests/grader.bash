# What the grader's suites share.
SOLUTIONS=$ROOT/tests/solutions
LIST=$SOLUTIONS/list/solution.c

# make_with_tools TARGET VARIABLE=VALUE...: the probe's objects are built once for a suite.
make_with_tools() {
    local tools=$BATS_FILE_TMPDIR/tools
    [ -d "$tools" ] || bash "$ROOT/tests/grading/build-tools.sh" "$tools"
    outside_bats CC="${CC:-cc}" GRADER_TOOLS="$tools" make -s -C "$ROOT" "$@"
}

# grade VARIABLE=VALUE...
grade() {
    make_with_tools grade BUILD="$BUILT" RESULTS="$PWD/results" "$@"
}

# why CHECK VARIABLE=VALUE...
why() {
    make_with_tools why BUILD="$PWD/build" CHECK="$1" "${@:2}"
}

# compare VARIABLE=VALUE...
compare() {
    make_with_tools compare BUILD="$PWD/build" "$@"
}

# The function that "Start here" names in that feedback file, if it names one.
first_wrong_in() {
    sed -n 's/^Start here: the first wrong call is \([A-Za-z_]*\)(.*/\1/p' "$1"
}

# story_in FILE: the lines under its first FAIL.
story_in() {
    awk '/^  [^ ]|^$/ { if (on) exit; on = /^  FAIL/; next } on && !/make why/ { print substr($0, 7) }' "$1"
}

# grade_briefly VARIABLE=VALUE...: out of 10, for tests that are not about the checks.
grade_briefly() {
    printf 'best_fit required 6\nnext_fit_wraps required 3\ndump required 1\n' >brief
    grade RUBRIC="$PWD/brief" "$@"
}

# submit FOLDER [FAULT [SOLUTION]]
submit() {
    mkdir -p "$1"
    { echo "#define FAULT ${2:-NONE}" && cat "${3:-$LIST}"; } >"$1/heap.c"
}

# pack ZIP FILE...
pack() {
    "$BUILT/plain/clerk" zip "${@:2}" >"$1"
}

# row_of NAME
row_of() {
    grep -F -- "\"$1\"," results/gradebook.csv
}

# The checks in which NAME lost its points.
failures_of() {
    awk -F , -v name="\"$1\"" 'NR == 1 { split($0, check) }
        $1 == name { for (i = 7; check[i] != "review"; i++) if ($i == "0") printf "%s ", check[i] }' results/gradebook.csv
}

full_marks() {
    run -0 grade "$@"
    has "$output" 'Required: 100 of 100'
    lacks "${output%%own main*}" FAIL
}

# are_caught PAIRS SOLUTION COURSE: FAULT=CHECK loses that check and no other; FAULT:CHECK, at least that.
are_caught() {
    local pair lost wrong=''
    for pair in $1; do
        submit "class/${pair%[:=]*}" "${pair%[:=]*}" "$2"
    done
    grade CLASS="$PWD/class" COURSE="$3" >said
    for pair in $1; do
        has "$(row_of "${pair%[:=]*}")" '",yes,'
        lost=$(failures_of "${pair%[:=]*}")
        [[ ${lost% } == "${pair#*=}" || " $lost" == *" ${pair#*:} "* ]] || wrong+="$pair lost $lost"$'\n'
    done
    same "$wrong" ''
}

# Sets `choices`, in the order of the list solution's struct.
draw_choices() {
    local values
    choices=''
    for values in '16 24 32 40 64 104 200' '0 0 64 512 2040' '8 8 16 32 64' '0 1' '0 1 2' '0 1' '0 1' '0 1' '0 1' '0 1 2 3 4'; do
        # shellcheck disable=SC2086 # a list of words
        draw $values
        choices+=${choices:+,}$drawn
    done
}

# hand_in NAME [FAULT [FAULT]]
hand_in() {
    mkdir -p class
    { printf '#define %s\n' "CHOICES $choices" "FAULT ${2:-NONE}" "FAULT2 ${3:-NONE}" && cat "$LIST"; } >"class/$1.c"
}

# vary NAME SED_COMMAND [SOLUTION]
vary() {
    mkdir -p class
    sed "$2" "${3:-$LIST}" >"class/$1"
    run ! cmp -s "${3:-$LIST}" "class/$1"
}

# verdicts_in FILE VERDICT: what the checks with that verdict are about.
verdicts_in() {
    awk -v verdict="$2" '/^  [^ ]/ && $1 == verdict { print substr($0, 15) }' "$1"
}

# own_course TEST...: a copy of the default course in mine/, with these lines as its checks.bats. Its
# rubric gives a point to each of them, and to nothing else.
own_course() {
    rm -rf mine && cp -R "$ROOT/tests/grading/courses/mymalloc" mine
    # shellcheck disable=SC2016 # for bats
    printf '%s\n' 'load "$GRADER_HELPER"' "$@" >mine/checks.bats
    sed -n "s/^@test .\([a-z_]*\):.*/\1 required 1/p" mine/checks.bats | sort -u >mine/rubric.txt
}
