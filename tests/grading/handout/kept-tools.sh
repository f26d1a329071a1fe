#!/usr/bin/env bash
# In the students' kit: runs build-tools.sh, and prints the folder that it built. That folder is used again
# until the grader or the compiler changes. Prints nothing if the tools cannot be built or run there.
set -u -o pipefail
export LC_ALL=C
kept=$PWD/.grader/build/tools

# shellcheck disable=SC2086 # CC may have flags
key=$({ find .grader/grading -type f -exec cksum {} + | sort && echo "${CC:-cc}" && ${CC:-cc} --version && uname -sm; } 2>&1 | cksum) || exit 0
folder=$kept/${key%% *}
if [ ! -d "$folder" ]; then
    mkdir -p "$kept" && new=$(mktemp -d "$kept/new.XXXXXX") || exit 0
    trap 'rm -rf "$new"' EXIT
    bash .grader/grading/build-tools.sh "$new" && { [ -d "$folder" ] || mv "$new" "$folder"; }
fi 2>/dev/null
! "$folder/clerk" rubric .grader/course/rubric.txt >/dev/null 2>&1 || echo "$folder"
