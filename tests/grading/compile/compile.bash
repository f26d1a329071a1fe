# For build.sh here and in program/: compiles the array `sources`, in the mended copy $work/code, into the
# folder $out, and links them. Only the source $main, if there is one, keeps its main.
# shellcheck disable=SC2154 # they set here, submission, work, out and sources
# shellcheck source=tests/grading/checked-tools.bash
. "$here/../checked-tools.bash" || exit
# shellcheck source=tests/grading/course-reader/settings.bash
. "$here/../course-reader/settings.bash" || exit
read -r -a cc <<<"${CC:-cc}"
read -r -a cxx <<<"${CXX:-c++}"
read -r -d '' -a allowing <"$GRADER_TOOLS/flags"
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
        broke "${4##*/} stopped on $3, and did not blame the code: ${trouble:-status $status}$(sed -n '1s/^./, &/p' "$2")"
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
}

# Its own names may clash with the standard headers. Then it gets all but <stdbool.h>, or none.
is_worth_trying() { # WAY LOG
    case $1 in
    c-own-bool-lenient) contains 'bool|_Bool|true|false' "$2.c-lenient" ;;
    *-absent) contains 'No such file|file not found' "$2.${1%-absent}" ;;
    esac
}

# compile N SOURCE: as it is, with standard headers, without those that nobody has, as the newest C,
# then as C++. The way that worked is left in N.way.
compile() {
    local way command ways='c c-lenient c-own-bool-lenient c-absent c2x c++ c++-lenient c++-absent' name=$out/$1 rename=("-Dmain=unused_main_$1")
    [[ $2 == *.[cC] ]] || ways='c++ c++-lenient c++-absent'
    [ "$2" != "${main:-}" ] || rename=(-Umain)
    for way in $ways; do
        is_worth_trying "$way" "$name" || continue
        if [[ $way == c++* ]]; then
            command=("${cxx[@]}" -x c++ -fpermissive)
            command -v "${cxx[0]}" >/dev/null || break
        else
            command=("${cc[@]}" -x c -std=gnu11 -fcommon -fgnu89-inline ${allowing[@]+"${allowing[@]}"})
            [ "$way" != c2x ] || command+=(-std=gnu2x)
        fi
        [[ $way != *-lenient ]] || command+=(-DPROBE_LENIENT -D_GNU_SOURCE)
        [[ $way != *-own-bool-* ]] || command+=(-DPROBE_OWN_BOOL)
        [[ $way != *-lenient && $way != *-absent ]] || command+=(-I "${2%/*}" -idirafter "$work/absent")
        if run_tool "$COMPILER_BLAMES" "$name.$way" "${2#./}" "${command[@]}" "${flags[@]}" \
            "${rename[@]}" -c -o "$name.o" "$2"; then
            echo "$way" >"$name.way" || broke 'a file could not be written'
            return
        elif [ $? -eq 2 ]; then
            echo broke >"$name.way"
            return
        fi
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

# link PROGRAM WRITTEN OBJECT...: WRITTEN is the one of link.awk's C files that goes into it.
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
    [ ! -e others ] || { xargs ar rcs others.a <others 2>/dev/null && objects+=(others.a -lm); }
    "${cc[@]}" -w -I "$here/../probe" -c -o written.o "$2" || broke "the course's calls did not compile" || exit
    run_tool "$LINKER_BLAMES" link.log 'the link' "${linker[@]}" -pthread -o "$1" "${@:3}" written.o "${objects[@]}"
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
