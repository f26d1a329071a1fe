#!/usr/bin/env bash
# Packs what the students of $COURSE get, as $BUILD/handout.zip. The grader goes into a hidden folder,
# which is left out when their work is graded.
set -eu
# shellcheck source=tests/grading/handout/stage.bash
. "$(dirname "$0")/stage.bash"
kit=$stage/handout

mkdir -p "$kit/src" "$kit/.grader"
copy_grader "$kit/.grader"
cp "$here/handout/student.mk" "$kit/Makefile"
! has_program || cat "$here/handout/run.mk" >>"$kit/Makefile"
cp "$here"/handout/{zip,kept-tools}.sh "$kit/.grader"
echo '* text=auto eol=lf' >"$kit/.gitattributes" # with CR LF, no script runs
printf '%s\n' /.grader/build/ /build/why/ /handin.zip /homework >"$kit/.gitignore"
[ ${#headers[@]} -eq 0 ] || cp "${headers[@]}" "$kit/src"
SRC=$kit/src with_headers "$here/handout/skeleton.awk" >"$work/prototypes"
sheet=$COURSE_FOLDER/sheet.md
[ -f "$sheet" ] || sheet=$here/handout/sheet.md
"$clerk" rubric "$rubric" >"$work/items"
PROTOTYPES=$work/prototypes BY_HAND=$(setting by-hand) awk -f "$here/course-reader/calls.awk" -f "$here/handout/sheet.awk" \
    "$COURSE_FOLDER/calls.txt" "$work/items" "$GRADER_CHECKS" "$sheet" >"$kit/README.md"
cp "$kit/README.md" "$kit/.grader/sheet.md" # so that `make zip` knows it from a student's own
pack_stage handout.zip
echo "Wrote ${BUILD:-build}/handout.zip: the sheet, the header, a skeleton and a Makefile."
