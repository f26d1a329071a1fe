#!/usr/bin/env bash
# build.sh SUBMISSION WORK: links a copy of the submission with the checks into WORK/probe. It takes
# $COURSE_FOLDER and $GRADER_TOOLS from the environment, and writes nothing outside WORK.
#
# It prints fields of a record, which record.awk finishes. It exits with 0 if every call was linked, with
# 11 if there is no code, and with 10 otherwise.
#
# Every source is compiled, but only what the course's calls need is linked. That leaves out test
# drivers, and second copies made by including a .c file.
set -u
export LC_ALL=C
here=$(cd "${0%/*}" && pwd)
submission=$1 work=$2 out=$2
# shellcheck source=tests/grading/compile/compile.bash
. "$here/compile.bash" || exit
MOST_SOURCES=200 INCOMPLETE=10 EMPTY=11

bash "$here/../unpack/unpack.sh" code "$submission" "$work/code" || exit
cd "$work/code" || exit

decode() {
    tr '\n' '\0' <"$work/files" | xargs -0 "$GRADER_TOOLS/clerk" utf8 |
        sed 's|^\./\(.*\)|fixed: \1 is saved as UTF-16, and was converted|'
}

# A missing header is replaced by an empty one, in the folder that the compiler searches last.
mend() {
    local line
    mkdir "$work/absent"
    with_course mend.awk "$work/files" | sort -u | while IFS= read -r line; do
        case $line in
        fixed:*) echo "$line" ;;
        result:*) echo "${line#result: }" >>"$work/results" || broke 'a file could not be written' ;;
        *..*) ;;
        *) line=$work/absent/${line#absent: } && mkdir -p "${line%/*}" && : >"$line" ;;
        esac
    done
}

# Reports each source that needed help to compile. One that does not compile matters only if a call is
# missing. Then this sets `where`.
tell_of_sources() {
    local i way name first
    for i in "${!sources[@]}"; do
        name=${sources[i]#./} way='' first=$work/$i.c
        [ ! -e "$work/$i.way" ] || read -r way <"$work/$i.way"
        [[ $way != c && $way != c2x && $way != broke ]] || continue
        ! looks_like_cxx "${sources[i]}" && [[ $way != c++* ]] || first=$work/$i.c++
        [[ $way != c++* ]] || echo "fixed: $name was compiled as C++"
        [[ $way != *-lenient ]] || echo "fixed: $name was compiled with standard headers added, and without any" \
            "that are missing, because of: $(sed -n 's/.*error: //p' "$first" | sed -n 1p)"
        [[ $way != *-absent ]] || echo "fixed: $name was compiled without the headers that are missing, because of:" \
            "$(sed -n 's/.*error: //p' "$first" | sed -n 1p)"
        if [ -n "$way" ]; then
            continue
        elif [ "$1" = complete ]; then
            { has_program && mentions main "${sources[i]}"; } || # then program/ tells of it
                echo "fixed: $name does not compile, and was not needed"
        elif [ ! -e "$first" ]; then
            echo "ungraded: $name needs a C++ compiler, and none is installed"
        elif contains "$ONLY_CLANG_REFUSES" "$first"; then
            printf '%s\n' "ungraded: $name does not compile with clang, but may with gcc" 'advice: try CC=gcc'
            in_own_words 30 <"$first"
        else
            echo "review: $name does not compile"
            where=' in the files that compile'
            in_own_words 30 <"$first"
        fi
    done
}

tell_of_twins() { # N M
    local used=${sources[$1]} other=${sources[$2]}
    cmp -s "$used" "$other" || grep -Eiq '^ *# *include *".*\.(c|cpp)"' "$used" "$other" ||
        echo "review: ${used#./} was graded, but ${other#./} has the calls too"
}

# build_from FOLDER: fails unless every call was linked.
build_from() {
    local line state=complete missing='' where=''
    sources=()
    while IFS= read -r line; do
        sources+=("$line")
    done < <(files_under "$1" "${SOURCES[@]}")
    [ ${#sources[@]} -gt 0 ] || return $EMPTY
    [ ${#sources[@]} -le $MOST_SOURCES ] || { echo "ungraded: it has over $MOST_SOURCES sources" && return $INCOMPLETE; }

    compile_and_link probe course.c "$GRADER_TOOLS"/*.o
    while IFS= read -r line; do
        # shellcheck disable=SC2086 # two numbers
        case $line in
        twins:*) tell_of_twins ${line#twins: } ;;
        missing:*) missing+=", ${line#missing: }" ;;
        *) echo "$line" ;;
        esac
    done <"$work/found"
    [ ! -x "$work/probe" ] || nm -P "$work/probe" >"$work/symbols" 2>/dev/null # for its static arrays
    [ -x "$work/probe" ] && [ -z "$missing" ] || state=incomplete
    tell_of_sources $state
    [ -z "$missing" ] || echo "review: found no ${missing#, }$where"
    [ -x "$work/probe" ] || [ ! -s "$work/link.log" ] || { echo 'review: it does not link' && in_own_words 100 <"$work/link.log"; }
    [ $state = complete ] || return $INCOMPLETE
}

# Before it is said to have no code: is there an archive, or C, under a name that was passed over?
tell_of_hidden_code() {
    local file
    bash "$here/../unpack/unpack.sh" all "$submission" "$work/all" || exit
    named pdf docx odt pptx xlsx pages "${HEADERS[@]}"
    find "$work/all" -type f ! "${tests[@]}" -print0 | while IFS= read -r -d '' file; do
        if [[ $(od -An -N2 -tx1 <"$file" | tr -d ' \n') =~ ^(504b|1f8b|425a|fd37|28b5|5261|377a)$ ]] ||
            contains '# *include' "$file"; then
            file=${file##*/}
            echo "ungraded: ${file//[[:cntrl:]]/?} may hold the code, but is not named like a source or an archive"
        fi
    done
}

tell_of_call() { # NAME
    local file
    while IFS= read -r file; do
        if mentions "$1" "$file"; then
            echo "seen: It calls $1, in ${file#./}"
            return
        fi
    done <"$work/files"
    printf '%s\n' "seen: It does not call $1, which the sheet asks for" "lacks: $1"
}

# Prints whether the code calls the function that the course asks for, and its fingerprint: checksums that are
# used to notice copies. Very short code gets no fingerprint, as it can be the same by chance.
tell_of_contents() {
    local object
    [ -s "$work/files" ] || return
    [ -z "$(asked_for)" ] || has_program || tell_of_call "$(asked_for)"
    [ ${#sources[@]} -gt 0 ] || return
    for object in "${!sources[@]}"; do
        if [ ! -e "$work/needed" ] || contains -x "$object.o" "$work/needed"; then
            bare "${sources[object]}" | tr -d ' \n' | cksum
        fi
    done | sort | awk '$2 > 0 { all = all " " $1 "-" $2; bytes += $2 } END { if (bytes > 400) print "print:" all }'
}

files_under . "${SOURCES[@]}" "${HEADERS[@]}" >"$work/files" || exit
decode
mend
{ [ -d src ] && build_from ./src >"$work/from-src" && cat "$work/from-src"; } || build_from .
status=$?
[ $status -ne $EMPTY ] || tell_of_hidden_code
tell_of_contents
exit $status
