#!/usr/bin/env bash
# Packs the grader, with $COURSE and $RUBRIC, as $BUILD/autograder.zip.
set -eu
# shellcheck source=tests/grading/handout/stage.bash
. "$(dirname "$0")/../handout/stage.bash"

copy_grader "$stage"
cp "$here/gradescope/setup.sh" "$here/gradescope/run_autograder" "$stage"
pack_stage autograder.zip
echo "Wrote ${BUILD:-build}/autograder.zip: upload it as the assignment's autograder."
