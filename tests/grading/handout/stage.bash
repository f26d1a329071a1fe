# For handout/pack.sh and gradescope/pack.sh: reads the course, and makes the temporary folder $stage, in
# which they collect the files for their zip.
export LC_ALL=C
unset CDPATH
here=$(cd "${BASH_SOURCE[0]%/*}/.." && pwd)
# shellcheck source=tests/grading/course-reader/read-course.bash
. "$here/course-reader/read-course.bash"
build=$(cd "${BUILD:-build}" && pwd)
clerk=$build/clerk
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
work=$(cd "$work" && pwd) stage=$work/stage
mkdir "$stage"
read_course "$work"

# copy_grader FOLDER: copies what grades one submission, and the course as FOLDER/course. Of the
# course, it takes only the files that grading reads: an instructor's folder may hold a solution too.
copy_grader() {
    local file
    cp -R "$here" "$1/grading"
    rm -r "$1"/grading/{courses,gradescope,handout}
    mkdir "$1/course"
    for file in "$COURSE_FOLDER"/{calls.txt,checks.bats,*.h}; do
        [ ! -f "$file" ] || cp "$file" "$1/course"
    done
    cp "$rubric" "$1/course/rubric.txt"
    cp "$here/../find-bats.sh" "$1"
}

# pack_stage NAME: writes $BUILD/NAME, with all that is in $stage.
pack_stage() {
    (cd "$stage" && find . -type f | sort | tr '\n' '\0' | xargs -0 "$clerk" zip) >"$build/$1"
}
