#!/usr/bin/env bash
# unpack.sh code|data|all FROM TO: copies from a folder, file or archive into the new folder TO, and opens the
# archives that it finds. It copies the code, the files that a program may read, or all files. In the
# students' kit, handin.zip is not copied.
# unpack.sh class FROM TO: opens one archive, a platform's download.
#
# Each problem is printed as one line: "ungraded", "review" and "advice" as in a record, "broke: ..." if a
# tool failed, "limit: reached" for too many files or bytes, and "checksum: ..." for an archive that could not
# be opened. Nothing is written outside TO. The script runs with GNU's, BSD's and BusyBox's tools.
set -u
export LC_ALL=C
export TAR_OPTIONS=--no-unquote # or GNU tar takes a backslash in a name for an escape
# shellcheck source=tests/grading/checked-tools.bash
. "${0%/*}/../checked-tools.bash" || exit
kind=$1 from=$2 to=$3
MOST_DEPTH=4 MOST_MIB=256 MOST_FILES=10000
[ "$kind" != class ] || MOST_MIB=8192 MOST_FILES=200000
bytes_left=$((MOST_MIB << 20)) files_left=$MOST_FILES

# Canvas renames a second hw.tar.gz to hw.tar-1.gz.
ARCHIVES=(zip tar tgz tbz2 txz tar{,'-*'}.{gz,bz2,xz} rar 7z)
LITTER=(\( -name '.?*' -o -name __MACOSX -o -name node_modules -o -name "${GRADER_KIT:+handin.zip}" \) -prune -o)

say() { # PATH TEXT
    local name=${1##*/}
    echo "ungraded: ${name//[[:cntrl:]]/?} $2"
    return 1
}

# spend PATH FILES BYTES
spend() {
    [[ $2 -le $files_left && $3 -le $bytes_left || $kind == class ]] || echo 'limit: reached'
    [ "$2" -le $files_left ] || say "$1" "has more than $MOST_FILES files" || return
    [ "$3" -le $bytes_left ] || say "$1" "holds more than $MOST_MIB MiB" || return
    files_left=$((files_left - $2)) bytes_left=$((bytes_left - $3))
}

# An archive may lie about its sizes, so its bytes are counted as they come out.
count_bytes() {
    head -c $((bytes_left + 1)) | wc -c
}

open_zip() { # ARCHIVE FOLDER
    local size problem
    # shellcheck disable=SC2086 # two numbers
    size=$(clerk measure "$1") && spend "$1" $size && mkdir -p "$2" && problem=$(clerk unzip "$1" "$2") || return
    [ -z "$problem" ] || say "$1" "$problem"
}

with_tar() ( # list|print|extract ARCHIVE FOLDER
    set -o pipefail
    case $1 in
    list) "${expand[@]}" <"$2" | tar -tf - ;;
    print) "${expand[@]}" <"$2" | tar -xOf - ;;
    *) "${expand[@]}" <"$2" | { tar -xof - -C "$3" && cat >/dev/null; } ;;
    esac
)

# open_archive PATH FOLDER. tar and the clerk drop a leading / and write nothing through .. or a link.
open_archive() {
    local expand=(command cat) status
    case $(od -An -N4 -tx1 <"$1" | tr -d ' \n') in
    504b*) open_zip "$@"; return ;;
    1f8b*) expand=(gzip -dc) ;;
    425a68*) expand=(bzip2 -dc) ;;
    fd377a58) expand=(xz -dc) ;;
    52617221 | 377abcaf) say "$1" 'is a RAR or 7z archive' || return ;;
    esac
    [ "$(head -c 512 <"$1" | wc -c)" -eq 512 ] || [ "${expand[0]}" != command ] || say "$1" 'is damaged' || return # too short for tar
    command -v "${expand[0]}" >/dev/null || say "$1" "needs ${expand[0]}, which is not installed" || return
    spend "$1" "$(with_tar list "$1" 2>/dev/null | head -n $((files_left + 1)) | wc -l)" 0 &&
        spend "$1" 0 "$(with_tar print "$1" 2>/dev/null </dev/null | count_bytes)" && mkdir -p "$2" || return
    with_tar extract "$1" "$2" >/dev/null 2>&1 </dev/null
    status=$?
    chmod -R u+rwX "$2"
    [[ $status -le 128 || $(kill -l $status) == PIPE ]] || broke 'tar was killed' || return
    [ $status -eq 0 ] || say "$1" 'is damaged, or has paths that lead outside it'
}

# wanted_files TYPE [FILE]: of the current folder. With a file's name, only that and the headers.
wanted_files() {
    if [ $# -gt 1 ]; then
        named "${HEADERS[@]}"
        [ "$1" = l ] || { printf '%s\0' "./$2" && find . -maxdepth 1 -type f "${tests[@]}" -print0; }
    else
        named "${SOURCES[@]}" "${HEADERS[@]}" "${ARCHIVES[@]}"
        [ "$kind" != data ] || named txt in dat csv "${ARCHIVES[@]}"
        [ "$kind" != all ] || tests=(-name '*')
        find . "${LITTER[@]}" -type "$1" "${tests[@]}" -print0
    fi
}

drop_links() {
    local path
    while IFS= read -r -d '' path; do
        say "$path" 'is a link or a device, and was left out'
        [[ $path != "$to"/* ]] || rm -f "$path"
    done | sort
}

# copy FOLDER [FILE]: the one link that is followed is the one that the TA named.
copy() {
    cd -- "$1" 2>/dev/null && wanted_files f "${@:2}" >"$to.list" 2>/dev/null || say "$from" 'cannot be read' || return
    wanted_files l "${@:2}" | drop_links
    [ -s "$to.list" ] || return 0
    spend "$from" "$(tr -cd '\0' <"$to.list" | wc -c)" "$(command xargs -0 cat <"$to.list" 2>/dev/null | count_bytes)" || return
    # shellcheck disable=SC2016 # for the inner shell
    command xargs -0 bash -o pipefail -c 'tar -chf - "$@" | tar -xof - -C "$0"' "$to" <"$to.list" 2>/dev/null ||
        broke 'the files could not be copied'
    chmod -R u+rwX "$to"
}

# An archive's files take its place, so that they have the paths that the student gave them. If a
# name is taken, they go into a folder of the archive's name.
put_in_place() { # ARCHIVE FOLDER
    local entry
    for entry in "$2"/*; do
        [[ ! -e ${1%/*}/${entry##*/} && ! -L ${1%/*}/${entry##*/} ]] || { mv "$2" "$1"; return; }
    done
    for entry in "$2"/*; do
        [ "${entry##*/}" = __MACOSX ] || [[ ! -e $entry && ! -L $entry ]] || mv "$entry" "${1%/*}/"
    done
    rm -rf "$2"
}

# has_allocator FOLDER: whether a source there defines the course's call that gives a block, in any spelling.
has_allocator() {
    local call
    call=$(command sed -n 's/^[[:space:]]*alloc[-a-z]*[[:space:]]*\([A-Za-z0-9_]*\).*/\1/p' "${COURSE_FOLDER:-/}/calls.txt" 2>/dev/null)
    call=${call%%$'\n'*}
    named "${SOURCES[@]}"
    [ -d "$1" ] && (cd "$1" && find . "${LITTER[@]}" -type f "${tests[@]}" -exec cat {} +) | tr -d '_\000 \t\r\n' |
        contains -i "\*${call//_/}\([^;{}()]*\)\{"
}

# Puts the archive that was just opened in its place. Of several allocators, the one in a loose file counts
# first, and then the one in the first archive. `chosen` names that, and is empty until there is one.
place_or_set_aside() { # ARCHIVE
    local name=${1#"$to"/}
    name=${name//[[:cntrl:]]/?}
    if [[ -z $has_loose && ${#archives[@]} -eq 1 ]] || ! has_allocator "$to.opened"; then
        put_in_place "$1" "$to.opened"
    elif [ -n "$has_loose" ]; then
        echo "review: $name has an allocator, and so do the files outside that archive"
        mv "$to.opened" "$1"
    elif [ -z "$chosen" ]; then
        chosen=$name
        [ -z "$has_failed" ] || echo "review: $name was graded, but the archive that could not be opened may be newer"
        put_in_place "$1" "$to.opened"
    elif [ "$kind" = all ]; then
        mv "$to.opened" "$1"
    else
        [ "$kind" = data ] || echo "ungraded: $name was not graded, as $chosen has code too. Of two versions, the one with the higher number counts, or else the one that comes last in the alphabet"
        rm -rf "$to.opened"
    fi
}

# Sets `archives` to those under $to, in an order that is the same on every machine: by their names
# without the ending, from the last to the first. So hw_final.zip and "hw (1).zip" come before hw.zip,
# and hw10.zip before hw9.zip.
list_archives() {
    local path name found=() number
    named "${ARCHIVES[@]}"
    (cd "$to" && find . "${LITTER[@]}" -type f "${tests[@]}" -print0) >"$to.list" || broke 'the archives could not be listed'
    while IFS= read -r -d '' path; do found+=("${path#./}"); done <"$to.list"
    archives=()
    [ ${#found[@]} -gt 0 ] || return 0
    for number in "${!found[@]}"; do
        path=${found[number]//[[:cntrl:]]/?} && name=${path##*/} && name=${name%.*}
        name=${name%.tar}
        [[ ! $name =~ ^(.*[^0-9])?([0-9]+)([^0-9]*)$ ]] || printf -v name '%s%20s%s' "${BASH_REMATCH[1]}" "${BASH_REMATCH[2]}" "${BASH_REMATCH[3]}"
        printf '%s\t%d\t%s\t%d\n' "$name" ${#path} "$path" "$number"
    done | sort -t $'\t' -k 1,1fr -k 2,2n -k 3,3 >"$to.list"
    while IFS= read -r number; do archives+=("$to/${found[${number##*$'\t'}]}"); done <"$to.list"
}

open_nested() {
    local depth archive archives chosen has_loose has_failed
    for ((depth = 1; depth <= MOST_DEPTH + 1; depth++)); do
        find "$to" ! -type f ! -type d -print0 | drop_links
        list_archives
        [ ${#archives[@]} -gt 0 ] || return 0
        chosen='' has_failed='' has_loose=$(! has_allocator "$to" || echo yes)
        for archive in "${archives[@]}"; do
            if [ $depth -gt $MOST_DEPTH ]; then
                say "$archive" "lies more than $MOST_DEPTH archives deep"
            else
                open_archive "$archive" "$to.opened"
            fi || {
                has_failed=yes
                printf '%s\n' "checksum: $(cksum <"$archive")" 'advice: if you can open that archive, put its files in its place in the download'
            }
            rm -f "$archive"
            place_or_set_aside "$archive"
        done
    done
}

mkdir -p "$to" || exit
[[ $from == /* ]] || from=$PWD/$from
[[ $to == /* ]] || to=$PWD/$to
trap 'rm -f "$to.list"' EXIT
if [ "$kind" = class ]; then
    open_archive "$from" "$to"
    exit 0
elif [ -d "$from" ]; then
    copy "$from"
elif [ -f "$from" ]; then
    copy "${from%/*}/" "${from##*/}"
else
    say "$from" 'is neither a file nor a folder'
fi
open_nested
exit 0
