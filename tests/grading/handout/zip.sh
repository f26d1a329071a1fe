#!/usr/bin/env bash
# In the students' kit: packs the current folder as handin.zip, and says what it leaves out.
set -eu -o pipefail
export LC_ALL=C
MOST_FILES=200 MOST_KIB=50000
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
tools=$(bash .grader/kept-tools.sh)
[ -n "$tools" ] || { tools=$work/tools && bash .grader/grading/build-tools.sh "$tools"; }

# own_files PATH TEST...: without what is hidden or built.
own_files() {
    find "$1" \( -name '.?*' -o -name '*.o' -o -name '*.dSYM' -o -path ./handin.zip -o -path ./homework \
        -o -path ./build/why \) -prune -o "${@:2}" -print | sort
}

# A large folder, such as a library's, would put the whole zip over the grader's limits.
for entry in ./*; do
    own_files "$entry" -type f >"$work/entry"
    if [ -e "$entry/pyvenv.cfg" ]; then
        echo "  ${entry#./}/ is a Python environment" >&3
    elif [[ $entry != ./src && $(wc -l <"$work/entry") -gt $MOST_FILES ]]; then
        echo "  ${entry#./}/ has more than $MOST_FILES files" >&3
    elif [ "$entry" != ./README.md ] || ! cmp -s README.md .grader/sheet.md; then
        own_files "$entry" -type l | sed 's|^\./|  |; s/$/ is a link, and is not graded: put the file itself there/' >&3
        own_files "$entry" -type f -size +$((2 * MOST_KIB)) | sed "s|^\\./|  |; s/\$/ is larger than $((MOST_KIB / 1000)) MB/" >&3
        own_files "$entry" -type f ! -size +$((2 * MOST_KIB))
    fi
done >"$work/files" 3>"$work/left-out"

files=()
while IFS= read -r file; do files+=("$file"); done <"$work/files"
"$tools/clerk" zip "${files[@]}" >"$work/work.zip"
trouble=$(GRADER_TOOLS=$tools bash .grader/grading/unpack/unpack.sh all "$work/work.zip" "$work/opened" | sed -En 's/^(ungraded|broke): /  /p')
if [ -n "$trouble" ]; then
    printf '%s\n' 'No handin.zip was written, because your TA could not grade it as it is:' "$trouble" >&2
    exit 1
fi
mv "$work/work.zip" handin.zip
echo 'Wrote handin.zip, with:'
sed 's|^\./|  |' "$work/files"
[ ! -s "$work/left-out" ] || { echo 'Left out:' && cat "$work/left-out"; }
! grep -Eiq '\.(c|cc|cpp|h|hpp) is a link' "$work/left-out" || echo 'Warning: a part of your code is missing from the zip.'
if grep -qi '^ *\(by-hand .*\)*report' .grader/course/{calls,rubric}.txt &&
    ! grep -Eiv '/(input|cmakelists)\.txt$' "$work/files" | grep -Ei '\.(pdf|docx?|odt|rtf|pages|tex|md|txt|html?)$' >/dev/null; then
    echo 'There is no report in it. Save yours in this folder, for example as report.pdf, and run make zip again.'
fi
