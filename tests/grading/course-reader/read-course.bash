# For grade.sh and each pack.sh: finds the course and the rubric that $COURSE and $RUBRIC name, and
# refuses a course that contradicts itself.
# shellcheck disable=SC2154 # they set `here` to the grader's folder, and `clerk` to that program

# shellcheck source=tests/grading/course-reader/settings.bash
. "$here/course-reader/settings.bash"

refuse() {
    echo "grade: $1" >&2
    exit 2
}

export COURSE_FOLDER=$here/courses/${COURSE:-mymalloc}
[[ ${COURSE:-} != */* && -d $COURSE_FOLDER ]] || COURSE_FOLDER=$(cd -- "$COURSE" 2>/dev/null && pwd)
rubric=${RUBRIC:-$COURSE_FOLDER/rubric.txt}

# with_headers SCRIPT: runs that awk script on calls.txt and the course's headers.
with_headers() {
    awk -f "$here/course-reader/calls.awk" -f "$here/compile/comments.awk" -f "$here/course-reader/prototypes.awk" \
        -f "$1" "$COURSE_FOLDER/calls.txt" ${headers[@]+"${headers[@]}"}
}

# Lets the compiler evaluate each condition: if it is true, the optimizer drops the call of may_agree. A
# header that does not compile proves nothing, and is accepted.
compare_header() {
    local questions condition message header assembly includes=(-include stdio.h -include stdint.h)
    for header in "$COURSE_FOLDER"/*.h; do
        [ ! -f "$header" ] || { headers+=("$header") && includes+=(-include "$header"); }
    done
    questions=$(with_headers "$here/course-reader/compare-header.awk") || exit 2
    while IFS= read -r condition && IFS= read -r message; do
        # shellcheck disable=SC2086 # CC may have flags
        assembly=$(${CC:-cc} -w -O1 -fno-lto -S -o - "${includes[@]}" -x c - 2>/dev/null \
            <<<"void may_agree(void); void ask(void) { if (!($condition)) may_agree(); }") || continue
        [[ $assembly == *may_agree* ]] || refuse "${message//$'\t'/$'\n'}"
    done <<<"$questions"
}

# Sets BATS. The students' kit keeps a fetched one in its own folder.
find_bats() {
    [ -n "${BATS:-}" ] || BATS=$(BUILD=${GRADER_KIT:-${BUILD:-}} sh "$here/../find-bats.sh") || exit
    export BATS
}

# read_course FOLDER: leaves the list of the run's checks there, and sets GRADER_CHECKS to it.
read_course() {
    local items own=()
    [ -f "$COURSE_FOLDER/calls.txt" ] ||
        refuse "COURSE: '$COURSE' is neither a folder with a calls.txt, nor one of: $(cd "$here/courses" && echo *)"
    [ -f "$rubric" ] || refuse "RUBRIC: '$rubric' is not a file"
    headers=()
    compare_header
    items=$("$clerk" rubric "$rubric") || exit
    [ ! -f "$COURSE_FOLDER/checks.bats" ] || own=("$COURSE_FOLDER/checks.bats")
    export GRADER_CHECKS=$1/checks
    awk -f "$here/course-reader/list-checks.awk" - "$here/checks.bats" ${own[@]+"${own[@]}"} <<<"$items" >"$GRADER_CHECKS" || exit
    [ ${#own[@]} -eq 0 ] || { find_bats && bash "$here/own-checks/run.sh" try "$1"; } || exit
}
