#!/usr/bin/env bash
# Packs the grader, with $COURSE and $RUBRIC, as $BUILD/autograder.zip.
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

copy_grader "$stage"
cp "$here/gradescope/setup.sh" "$here/gradescope/run_autograder" "$stage"
cd "$stage"
find . -type f | sort | tr '\n' '\0' | xargs -0 "$clerk" zip >"$build/autograder.zip"
echo "Wrote ${BUILD:-build}/autograder.zip: upload it as the assignment's autograder."
