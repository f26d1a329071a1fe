#!/usr/bin/env bash
# Packs what the students of $COURSE get, as $BUILD/handout.zip. The grader goes into a hidden folder,
# which is left out when their work is graded.
set -eu
export LC_ALL=C
here=$(cd "$(dirname "$0")/.." && pwd)
# shellcheck source=tests/grading/course-reader/read-course.bash
. "$here/course-reader/read-course.bash"
build=$(cd "${BUILD:-build}" && pwd)
clerk=$build/clerk
check_settings
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT

mkdir -p "$stage/handout/src" "$stage/handout/.grader"
copy_grader "$stage/handout/.grader"
cp "$here/handout/student.mk" "$stage/handout/Makefile"
! has_program || cat "$here/handout/run.mk" >>"$stage/handout/Makefile"
cp "$here"/handout/{zip,kept-tools}.sh "$stage/handout/.grader"
echo '* text=auto eol=lf' >"$stage/handout/.gitattributes" # with CR LF, no script runs
printf '%s\n' /.grader/build/ /build/why/ /handin.zip /homework >"$stage/handout/.gitignore"
sheet=$COURSE_FOLDER/sheet.md
[ ! "$COURSE_FOLDER" -ef "$here/courses/mymalloc" ] || sheet=$COURSE_FOLDER/sheet.md
[ -f "$sheet" ] || sheet=$here/handout/sheet.md
headers=()
for header in "$COURSE_FOLDER"/*.h; do
    [ ! -f "$header" ] || { headers+=("$header") && cp "$header" "$stage/handout/src"; }
done
HAS_PROGRAM=$(! has_program || echo yes) SRC=$stage/handout/src \
    awk -f "$here/course-reader/calls.awk" -f "$here/handout/skeleton.awk" "$COURSE_FOLDER/calls.txt" \
    ${headers[@]+"${headers[@]}"} >"$stage/calls"
"$clerk" rubric "$rubric" >"$stage/items"
CALLS=$stage/calls BY_HAND=$(setting by-hand) awk -f "$here/handout/sheet.awk" "$stage/items" "$here/checks.bats" "$sheet" \
    >"$stage/handout/README.md"
cd "$stage"
find handout -type f | sort | tr '\n' '\0' | xargs -0 "$clerk" zip >"$build/handout.zip"
echo "Wrote ${BUILD:-build}/handout.zip: the sheet, the header, a skeleton and a Makefile."
