#!/usr/bin/env bash
# build.sh SUBMISSION WORK: links the submission with the checks into WORK/probe, or prints the
# compiler's messages. It writes nothing outside WORK.
#
# Every source that compiles goes into an archive, and the linker takes from it only what the four
# calls need. That leaves out test drivers, and second copies made by including a .c file.
set -u
export LC_ALL=C
here=$(cd "$(dirname "$0")" && pwd)
work=$2
read -r -a cc <<<"${CC:-cc}"

"${cc[@]}" -o "$work/limit" "$here/limit.c" || exit
(cd "$work" && "${cc[@]}" -c "$here/probe.c" "$here/checks.c" "$here/dump.c") &

if [ -d "$1" ]; then
    cd -- "$1" || exit
    start=.
else
    cd -- "$(dirname -- "$1")" || exit
    start=./$(basename -- "$1")
fi

# files_under FOLDER FIND_TEST...: in a fixed order, without hidden files or a zip's leftovers.
files_under() {
    find -H "$1" \( -name '.?*' -o -name __MACOSX \) -prune -o "${@:2}" -print0 | sort -z
}

# Newer compilers make errors of what older ones only warned about.
flags=(-std=gnu11 -O0 -w -fcommon -pthread
    -Wno-error={implicit-function-declaration,implicit-int,int-conversion,incompatible-pointer-types})
for call in malloc calloc realloc aligned_alloc posix_memalign sbrk; do
    flags+=("-D$call=probe_$call")
done
while IFS= read -r -d '' folder; do
    case $folder in
    */include) flags+=(-I "$folder") ;;
    *) flags+=(-iquote "$folder" -idirafter "$folder") ;;
    esac
done < <(files_under "$start" -type d)

# limited LOG COMMAND...: a compiler too can be made to run forever.
limited() {
    "$work/limit" 20 2048 "$@" >"$1.end"
}

# build_from FOLDER
build_from() {
    local source object objects=() plain=() mains=()
    while IFS= read -r -d '' source; do
        object=$work/${#objects[@]}-${source##*/}.o
        objects+=("$object")
        rm -f "$object"
        limited "$object.log" "${cc[@]}" "${flags[@]}" "-Dmain=unused_main_${#objects[@]}" \
            -c -o "$object" "$source" &
        [ $((${#objects[@]} % 8)) -ne 0 ] || wait
    done < <(files_under "$1" -name '*.c' ! -type d)
    wait
    [ ${#objects[@]} -gt 0 ] || { echo 'there is no .c file' && return 1; }

    for object in "${objects[@]}"; do
        if [ ! -e "$object" ]; then
            cat "$object".log*
        elif grep -q unused_main_ "$object"; then
            mains+=("$object")
        else
            plain+=("$object")
        fi
    done
    [ $((${#plain[@]} + ${#mains[@]})) -gt 0 ] && (link ${plain[@]+"${plain[@]}"} ${mains[@]+"${mains[@]}"})
}

# link OBJECT...: the second try is for a global that a header defines and gives a value.
link() {
    local command=("${cc[@]}" -pthread -o probe probe.o checks.o dump.o submission.a -lm)
    cd "$work" && rm -f submission.a && ar rcs submission.a "$@" || return
    limited link.log "${command[@]}" || limited again.log "${command[@]}" -Wl,-z,muldefs ||
        { cat link.log* && return 1; }
}

[ "$start" = . ] && [ -d src ] && build_from ./src >/dev/null && exit
build_from "$start"
