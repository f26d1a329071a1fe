#!/usr/bin/env bash
# Runs the course's own checks.bats with bats. It runs a copy, so a test cannot change the course.
#
#   run.sh try WORK           fails, and says why, unless bats can read the file. No test is run.
#   run.sh run WORK NAME...   runs these tests on the submission that was built in WORK, and prints
#                             their part of a record. A test that did not end is left out of it.
set -u
here=$(cd "${0%/*}" && pwd) work=$2
mkdir -p "$work/course" "$work/plays" && cd "$work/course" || exit
sed $'1s/^\xEF\xBB\xBF//; s/\r$//' "$COURSE_FOLDER/checks.bats" >checks.bats || exit

# Every test gets the same few variables, whoever runs it.
in_plain_environment() {
    env -i PATH="$PATH" TMPDIR="${TMPDIR:-/tmp}" LC_ALL=C ${LD_LIBRARY_PATH:+"LD_LIBRARY_PATH=$LD_LIBRARY_PATH"} \
        GRADER_HELPER="$here/helper.bash" GRADER_WORK="$work" GRADER_TOOLS="${GRADER_TOOLS:-}" SUBMISSION="$work/own-copy" "$@"
}

if [ "$1" = try ]; then
    cat >>checks.bats <<'END'

setup_file() { declare -F play >/dev/null || ! echo 'Its first line must be: load "$GRADER_HELPER"'; }
setup() { skip; }
teardown() { :; }
teardown_file() { :; }
END
    said=$(in_plain_environment "$BATS" --tap checks.bats 2>&1 </dev/null) && exit
    echo "grade: bats cannot read $COURSE_FOLDER/checks.bats:" >&2
    sed -E '/^(1\.\.|not ok )|bats warning|setup_file|in test file|with status 0/d; s/^# *//; s/^.*(\.src|checks\.bats): //; s/^/  /' <<<"$said" >&2
    exit 2
fi
# An archive was unpacked whole, and a folder was not. So the tests get just the sources and headers.
mkdir ../own-copy && (cd ../code && tr '\n' '\0' <../files | xargs -0 tar -cf - | tar -xf - -C ../own-copy) || exit
names=$(IFS='|' && echo "${*:3}")
in_plain_environment "$GRADER_TOOLS/limit" 60 4096 ../tap bash -c '"$@" </dev/null' - \
    "$BATS" --tap --filter "^($names):" checks.bats >/dev/null
[ -e "$work/plays/broke" ] || PLAYS=$work/plays awk -f "$here/findings.awk" ../tap
[ ! -e "$work/plays/unsteady" ] || cat "$work/plays/unsteady"
