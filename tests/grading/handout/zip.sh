#!/usr/bin/env bash
# In the students' kit: packs the current folder as handin.zip, without what is hidden or built.
set -eu -o pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
tools=$(bash .grader/kept-tools.sh)
[ -n "$tools" ] || { tools=$work && bash .grader/grading/build-tools.sh "$tools"; }
find . \( -name '.?*' -o -name '*.o' -o -name '*.dSYM' -o -path ./handin.zip -o -path ./homework -o -path ./build/why \) -prune -o \
    -type f -print | sort >"$work/files"
files=()
while IFS= read -r file; do files+=("$file"); done <"$work/files"
"$tools/clerk" zip "${files[@]}" >"$work/handin.zip"
mv "$work/handin.zip" handin.zip
echo 'Wrote handin.zip, with:'
sed 's|^\./|  |' "$work/files"
