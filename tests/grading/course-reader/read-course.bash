# For grade.sh and each pack.sh: the course and the rubric that $COURSE and $RUBRIC choose.
# shellcheck disable=SC2154 # they set `here` to this folder, and `clerk` to that program

# shellcheck source=tests/grading/course-reader/settings.bash
. "$here/course-reader/settings.bash"

refuse() {
    echo "grade: $1" >&2
    exit 2
}

export COURSE_FOLDER=$here/courses/${COURSE:-mymalloc}
[[ ${COURSE:-} != */* && -d $COURSE_FOLDER ]] || COURSE_FOLDER=$(cd -- "$COURSE" 2>/dev/null && pwd)
rubric=${RUBRIC:-$COURSE_FOLDER/rubric.txt}

# Sets CHECKS to the rubric's, each after a space.
check_settings() {
    local items name kind
    [ -f "$COURSE_FOLDER/calls.txt" ] ||
        refuse "COURSE: '$COURSE' is no folder with a calls.txt, nor one of: $(cd "$here/courses" && echo *)"
    [ -f "$rubric" ] || refuse "RUBRIC: '$rubric' is not a file"
    LC_ALL=C awk -f "$here/course-reader/calls.awk" "$COURSE_FOLDER/calls.txt" || exit
    items=$("$clerk" rubric "$rubric") || exit
    CHECKS=''
    while read -r name kind _; do
        [[ $kind == required || $kind == extra ]] || continue
        [[ $(<"$here/checks.bats") == *"@test \"$name: "* ]] ||
            refuse "the rubric names $name, but there is no such check"
        CHECKS+=" $name"
    done <<<"$items"
}

# copy_grader FOLDER: what one submission is graded with, and the course as FOLDER/course. Of that, only
# the calls, the rubric and the headers: an instructor's folder may hold a solution too.
copy_grader() {
    local header
    cp -R "$here" "$1/grading"
    rm -r "$1"/grading/{courses,gradescope,handout}
    mkdir "$1/course"
    for header in "$COURSE_FOLDER"/calls.txt "$COURSE_FOLDER"/*.h; do
        [ ! -f "$header" ] || cp "$header" "$1/course"
    done
    cp "$rubric" "$1/course/rubric.txt"
    cp "$here/../find-bats.sh" "$1"
}
