# For build.sh here, in program/ and in why/. It compiles the files in the array `sources` into the folder
# $out, and links them. They are in $work/code, the copy that mend.awk has fixed. Each main is renamed, except
# the one in the file $main.
# shellcheck disable=SC2154 # they set here, submission, work, out and sources
# shellcheck source=tests/grading/checked-tools.bash
. "$here/../checked-tools.bash" || exit
# shellcheck source=tests/grading/course-reader/settings.bash
. "$here/../course-reader/settings.bash" || exit
read -r -a cc <<<"${CC:-cc}"
read -r -a cxx <<<"${CXX:-c++}"
read -r -d '' -a allowing <"$GRADER_TOOLS/flags"
read -r -d '' -a standards <"$GRADER_TOOLS/standards"
AT_ONCE=4

# Only these messages of gcc, clang and the linkers are known to be about the student's code.
COMPILER_BLAMES='(:[0-9]+|<command.line>): ([Ee]rror: |fatal error: .*(No such file or directory|file not found))'
LINKER_BLAMES='undefined reference to|multiple definition of|[Uu]ndefined symbol|duplicate symbol'
# shellcheck disable=SC2034 # for those scripts
ONLY_CLANG_REFUSES='previous implicit declaration is here|definition is not allowed here'

original=$submission
[ -d "$original" ] || original=$(dirname -- "$original")
[[ $original == /* ]] || original=$PWD/$original

# files_under FOLDER SUFFIX...: a line each, in a fixed order, without a zip's leftovers or `make why`'s.
files_under() {
    named "${@:2}"
    find "$1" \( -name '.?*' -o -name __MACOSX -o -path '*/build/why' -o -name $'*\n*' \) -prune -o -type f "${tests[@]}" -print | sort
}

# run_tool BLAME LOG WHAT COMMAND...: under limits, as a compiler too can be made to run forever.
# If it fails with no message that matches BLAME, it is the grader that broke, and the status is 2.
run_tool() {
    local trouble status
    trouble=$("$GRADER_TOOLS/limit" 20 2048 "$2" "${@:4}" 4>&-) && return
    status=$?
    if [ $status -ne 1 ] || [ -n "$trouble" ] || ! contains "$1" "$2" || contains 'prelude\.h:[0-9:]* fatal' "$2"; then
        broke "${4##*/} failed on $3, but reported no error in the student's code: ${trouble:-status $status}$(sed -n '1s/^./, &/p' "$2")"
        sed -n '2,10s/^/message: /p' "$2" >&4
        : >"$2"
        return 2
    fi
    return 1
}

with_course() { # SCRIPT FILE
    awk -f "$here/../course-reader/calls.awk" -f "$here/../compile/comments.awk" -f "$here/../compile/$1" "$COURSE_FOLDER/calls.txt" "$2"
}

bare() { # FILE
    awk -f "$here/../compile/comments.awk" -f "$here/../compile/bare.awk" "$1"
}

# mentions FUNCTION FILE: outside its comments and strings.
mentions() {
    contains "$1" "$2" && NO_STRINGS=1 bare "$2" | contains "(^|[^A-Za-z0-9_])$1 ?\("
}

any_file_has() { # PATTERN
    tr '\n' '\0' <"$work/files" | xargs -0 cat | contains "$1"
}

set_flags() {
    local folder
    flags=(-O0 -w -pthread -include "$here/../compile/prelude.h" ${own_flags[@]+"${own_flags[@]}"})
    while IFS= read -r folder; do
        case $folder in
        */include) flags+=(-I "$folder") ;;
        *) flags+=(-iquote "$folder" -idirafter "$folder") ;;
        esac
    done < <(sed -e :up -e 's|/[^/]*$||p' -e 't up' -e d "$work/files" | sort -u)
    flags+=(-iquote "$original" -idirafter "$COURSE_FOLDER")
    # With the old meaning, a plain `inline` function links without an optimizer, but `extern inline` does not.
    any_file_has '(extern[[:space:]]+inline|inline[[:space:]]+extern)[^;]*($|\{)' && dialect=() || dialect=(-fgnu89-inline)
    # Before C23, `auto p = mmap(...)` makes p an int, which no student means.
    ! any_file_has '(^|[;{([:space:]])auto[[:space:]]+[A-Za-z_][A-Za-z0-9_]*[[:space:]]*=' || dialect+=(-Dauto=__auto_type)
}

# The student's own names may clash with the added standard headers. Then the code is tried with all of them
# but <stdbool.h>, or with none.
is_worth_trying() { # WAY LOG
    case $1 in
    c-own-bool-lenient) contains 'bool|_Bool|true|false' "$2.c-lenient" ;;
    *-absent) contains 'No such file|file not found' "$2.${1%-absent}" ;;
    esac
}

# compile_as WAY STANDARD LOG N SOURCE: fails with 2 if it is the grader that broke. For the student's own
# main, it leaves the assembly too.
compile_as() {
    local command=("${cc[@]}" -x c -fcommon ${dialect[@]+"${dialect[@]}"} ${allowing[@]+"${allowing[@]}"}) stage=(-c -o "$out/$4.o")
    [ "$2" = default ] || command+=("$2")
    [[ $1 != c++* ]] || command=("${cxx[@]}" -x c++ -fpermissive)
    [[ $1 != *-lenient ]] || command+=(-DPROBE_LENIENT -D_GNU_SOURCE)
    [[ $1 != *-own-bool-* ]] || command+=(-DPROBE_OWN_BOOL)
    [[ $1 != *-lenient && $1 != *-absent ]] || command+=(-I "${5%/*}" -idirafter "$work/absent")
    [ "$5" = "${main:-}" ] || command+=("-Dmain=unused_main_$4")
    [ -z "${main:-}" ] || stage=(-S -fno-lto -o "$out/$4.s")
    run_tool "$COMPILER_BLAMES" "$3" "${5#./}" "${command[@]}" "${flags[@]}" "${stage[@]}" "$5" || return
    [ -z "${main:-}" ] || run_tool "$COMPILER_BLAMES" "$3" "${5#./}" "${cc[@]}" -c -o "$out/$4.o" "$out/$4.s"
}

# compile N SOURCE: as it is, with standard headers, without those that nobody has, as the newest C,
# then as C++. Each way starts with the compiler's own standard, as that is what the student meant.
# The way that worked is left in N.way.
compile() {
    local way standard tries ways='c c-lenient c-own-bool-lenient c-absent c2x c++ c++-lenient c++-absent' name=$out/$1
    [[ $2 == *.[cC] ]] || ways='c++ c++-lenient c++-absent'
    for way in $ways; do
        is_worth_trying "$way" "$name" || continue
        case $way in
        c++*) tries=(default) && command -v "${cxx[0]}" >/dev/null || return ;;
        c2x) tries=(-std=gnu2x) ;;
        *) tries=("${standards[@]}") ;;
        esac
        for standard in "${tries[@]}"; do
            compile_as "$way" "$standard" "$name.$way${standard#default}" "$@"
            case $? in
            0) echo "$way" >"$name.way" || broke 'a file could not be written' ;;
            2) echo broke >"$name.way" ;;
            *) continue ;;
            esac
            return
        done
    done
}

compile_all() {
    local i
    rm -f "$out"/[0-9]*.*
    for i in "${!sources[@]}"; do
        compile "$i" "${sources[i]}" &
        [ $(((i + 1) % AT_ONCE)) -ne 0 ] || wait
    done
    wait
}

looks_like_cxx() {
    [[ $1 != *.[cC] ]] || contains '^ *(# *include *<[a-z_]+>|using +namespace)' "$1"
}

# in_own_words MOST: the tools' messages, with the student's own names for files and functions.
in_own_words() {
    OUT=$out awk -v most="$1" 'BEGIN { while ((getline line <(ENVIRON["OUT"] "/sources")) > 0) source[n++] = substr(line, 3) }
        match($0, /(others\.a\()?[0-9]+\.o\)?:/) {
            object = substr($0, RSTART, RLENGTH)
            gsub(/[^0-9]/, "", object)
            $0 = source[object + 0] ":" substr($0, RSTART + RLENGTH)
        }
        { gsub(/unused_main_[0-9]+/, "main"); gsub(/probe_/, ""); sub(/^\.\//, "") }
        !/<command.line>|<built-in>|prelude\.h/ && shown++ < most { print "message: " $0 }'
}

# Makes the student's objects again, so that their calls go through written.o and replaced.o.
redirect_calls() {
    local object
    for object in [0-9]*.o; do
        { command nm -Pg "$GRADER_TOOLS/program/replaced.o" [0-9]*.o && command nm -P "$object" written.o; } >symbols 2>/dev/null &&
            awk -f "$here/../program/redirect.awk" symbols "${object%o}s" >watched.s &&
            "${cc[@]}" -c -o "$object" watched.s || broke 'the calls could not be redirected' || return
    done
}

# link PROGRAM WRITTEN OBJECT...: WRITTEN is the one of link.awk's C files that goes into it, or is empty.
link() (
    cd "$out" && rm -f needed others weak.h others.a "$1" || exit
    objects=([0-9]*.o)
    [ -e "${objects[0]}" ] || exit
    { nm -APg "${objects[@]}" 2>nm.log || cat nm.log >&2; } | SYSTEM=$(uname -s) with_course link.awk - >found ||
        broke 'the calls could not be found' || exit
    [ -e needed ] || exit
    linker=("${cc[@]}")
    [[ $(cat [0-9]*.way) != *c++* ]] || linker=("${cxx[@]}")
    read -r -d '' -a objects <needed
    objects+=(-lm -lc)
    [ -z "$2" ] || "${cc[@]}" -w -I "$here/.." -c -o written.o "$2" || broke "the course's calls did not compile" || exit
    [ -z "${main:-}" ] || redirect_calls || exit
    [ ! -e others ] || { xargs ar rcs others.a <others 2>/dev/null && objects+=(others.a -lm); }
    run_tool "$LINKER_BLAMES" link.log 'the link' "${linker[@]}" -pthread -o "$1" "${@:3}" ${2:+written.o} "${objects[@]}"
)

# With link's arguments. It leaves `sources`, link.awk's `found` and `link.log` in $out.
compile_and_link() {
    set_flags
    printf '%s\n' "${sources[@]}" >"$out/sources" || exit
    : >"$out/found"
    : >"$out/link.log"
    compile_all
    if ! link "$@" && [ -s "$out/weak.h" ]; then # this works with every linker, unlike -z muldefs
        mv "$out/weak.h" "$out/once.h"
        flags+=(-include "$out/once.h")
        compile_all
        link "$@" && echo 'fixed: a global that a header defines for several files was linked once'
    fi
    [[ ! -x $out/$1 && -s $out/link.log && -z ${main:-} ]] || return 0
    # A main that shares the allocator's file may call something that is not written.
    flags+=(-ffunction-sections -fdata-sections)
    compile_all
    link "$@" "-Wl,$([ "$(uname -s)" = Darwin ] && echo -dead_strip || echo --gc-sections)" &&
        echo 'fixed: code that the calls do not use was left out, as it does not link'
}
