#!/usr/bin/env bash
# build.sh SUBMISSION WORK PROGRAM: after compile/build.sh, links PROGRAM.c with the submission into PROGRAM,
# for a debugger. The debugger will show the student's own source files. If the submission is an archive, it
# will show a copy of them, in the folder PROGRAM-sources.
set -u
export LC_ALL=C
here=$(cd "${0%/*}" && pwd)
submission=$1 work=$2 out=$2/why program=$3
# shellcheck source=tests/grading/compile/compile.bash
. "$here/../compile/compile.bash" || exit

checksums() {
    (cd "$shown" && find . -type f ! -name .checksums -exec cksum {} + | sort)
}

# An earlier copy is removed only if it is just as this script left it.
keep_if_edited() {
    local number=1
    [ -e "$shown" ] || return 0
    ! checksums | cmp -s - "$shown/.checksums" || { rm -r "$shown"; return; }
    while [ -e "$shown-kept-$number" ]; do number=$((number + 1)); done
    mv "$shown" "$shown-kept-$number" && echo "The earlier copy of the sources was changed, so it is kept as $shown-kept-$number."
}

is_file=$([ -d "$submission" ] || echo yes)
mkdir "$out" && cd "$work/code" || exit
shown=$(cd "$original" && pwd)
if [[ -n $is_file && ! -e ${submission##*/} ]]; then # an archive
    shown=$program-sources
    keep_if_edited && mkdir "$shown" && cp -R . "$shown" && checksums >"$shown/.checksums" || exit
fi
own_flags=(-DPROBE_PROGRAM -gdwarf-4 "-fdebug-prefix-map=$PWD=$shown")
sources=()
while IFS= read -r file; do
    sources+=("$file")
done <"$work/sources"
"${cc[@]}" -w -gdwarf-4 -c -o "$out/calls.o" "$program.c" || exit
compile_and_link program '' calls.o >/dev/null
[ -x "$out/program" ] || { cat "$out/link.log" && exit 1; }
mv "$out/program" "$program" || exit
! command -v dsymutil >/dev/null || [ "$(uname -s)" != Darwin ] || dsymutil "$program" # the objects go away
