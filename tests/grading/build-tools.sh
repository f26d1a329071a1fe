#!/usr/bin/env bash
# build-tools.sh FOLDER: builds in FOLDER what is the same for every submission: the programs `limit` and
# `clerk`, the probe's objects, and the tools of program/. It also writes two lists: `standards`, the versions
# of C to try, and `flags`, which make this compiler accept code that older ones only warned about.
set -eu
unset CDPATH
here=$(cd "$(dirname "$0")" && pwd)
read -r -a cc <<<"${CC:-cc}"
mkdir -p "$1/program"
cd "$1"

# This runs before every `make grade`. So the clerk is one file, and only its inner loops are optimized.
build_clerk() {
    local file flags=(-D_DEFAULT_SOURCE -D_FILE_OFFSET_BITS=64 -I "$here/clerk")
    for file in "$here"/clerk/*.c "$here"/clerk/*/*.c; do
        [[ $file == */inflate.c ]] || echo "#include \"${file#"$here/clerk/"}\""
    done >clerk.c
    "${cc[@]}" "${flags[@]}" -O1 -c "$here/clerk/zip/inflate.c"
    "${cc[@]}" "${flags[@]}" -o clerk clerk.c inflate.o
    rm inflate.o # each object here is linked with the submission
}

build_clerk &
for folder in trial replay; do # as one file each, so no two static names in a folder may be the same
    (cd "$here/probe" && printf '#include "%s"\n' "$folder"/*.c) >"$folder.c"
done
"${cc[@]}" -c -I "$here/probe" trial.c replay.c "$here"/probe/{.,checks}/*.c "$here/limit/confine.c"
"${cc[@]}" -o limit "$here/limit/limit.c" confine.o
"${cc[@]}" -o program/judge "$here"/program/{judge,processes,terminal,input}.c confine.o
(cd program && "${cc[@]}" -c "$here"/program/{watcher,replaced}.c)
for flag in -fpermissive -Wno-error={implicit-int,int-conversion,implicit-function-declaration} \
    -Wno-error={incompatible-pointer-types,incompatible-function-pointer-types,return-mismatch,return-type}; do
    if said=$("${cc[@]}" -Werror "$flag" -fsyntax-only -x c - <<<'int unused;' 2>&1); then
        echo "$flag"
    elif [[ $said != *"${flag##*[=-]}"* ]]; then # it failed for another reason
        echo "$said" >&2
        exit 1
    fi
done >flags
# Code that this compiler's own standard refuses is tried as C11 too, unless that is nearly the same.
version=$("${cc[@]}" -E -P -x c - <<<'__STDC_VERSION__')
case $version in
*201112L* | *201710L*) echo default ;;
*) echo default -std=gnu11 ;;
esac >standards
wait $!
