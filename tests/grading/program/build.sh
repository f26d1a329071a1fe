#!/usr/bin/env bash
# build.sh SUBMISSION WORK: after compile/build.sh, links the student's own main with the watcher into
# WORK/program/main, and unpacks the files that it may read into WORK/program/data.
#
# It prints "message: ..." for the compiler's lines, "source: PATH", "doubt: ..." for whatever makes a
# failure uncertain, and "forks: never" if no input could make it fork. It exits with 0 if it built, with 11
# if there is no main, and with 10 otherwise.
set -u
export LC_ALL=C
here=$(cd "${0%/*}" && pwd)
submission=$1 work=$2 out=$2/program
own_flags=(-DPROBE_PROGRAM)
# shellcheck source=tests/grading/compile/compile.bash
. "$here/../compile/compile.bash" || exit
FAULTY=10 NO_MAIN=11

# choose_main FOLDER: sets `main` to the source whose main calls fork, or else is named so.
choose_main() {
    local file merit best=-1 rivals=0
    while IFS= read -r file; do
        mentions main "$file" || continue
        merit=0
        ! mentions fork "$file" || merit=2
        [[ ${file##*/} != [Mm]ain.* ]] || merit=$((merit + 1))
        [[ $best -lt 0 || ($merit -gt 0 && $best -eq 0) || ($merit -eq 0 && $best -gt 0) ]] || rivals=1
        [ $merit -le $best ] || best=$merit main=$file
    done < <(files_under "$1" "${SOURCES[@]}")
    [ $rivals -eq 0 ] || echo "doubt: ${main#./} was used as the program, but another file has a main too"
    [ $best -ge 0 ]
}

# The main comes first. Then the allocator's sources, and those beside the main.
list_sources() {
    local file
    sources=("$main")
    while IFS= read -r file; do
        [ "$file" = "$main" ] || sources+=("$file")
    done < <({ cat "$work/sources" && files_under "${main%/*}" "${SOURCES[@]}"; } | sort -u)
}

# The errors of the main; or of the sources that it may have needed, and the linker's.
tell_of_errors() {
    local i log
    for i in "${!sources[@]}"; do
        [ ! -e "$out/$i.way" ] || continue
        [ "$i" -eq 0 ] || ! mentions main "${sources[i]}" || continue
        log=$out/$i.c
        ! looks_like_cxx "${sources[i]}" || log=$out/$i.c++
        if [ ! -e "$log" ]; then
            echo "doubt: ${sources[i]#./} needs a C++ compiler, and none is installed"
        else
            ! contains "$ONLY_CLANG_REFUSES" "$log" || echo 'doubt: it does not compile with clang, but may with gcc'
            in_own_words 20 <"$log"
        fi
        [ "$i" -gt 0 ] || return 0
    done
    ! contains "(reference to|symbol:?) .?main\>|\"_main\"" "$out/link.log" || echo 'doubt: an #if leaves its main out'
    ! grep -q '^c++' "$out"/*.way || ! grep -qv '^c++' "$out"/*.way || echo 'doubt: some files were compiled as C and some as C++'
    in_own_words 20 <"$out/link.log"
}

# /dev/zero is for mmap.
opens_files() {
    local file
    for file in "${sources[@]}"; do
        ! bare "$file" | sed '/\/dev\/zero/d' |
            contains '(^|[^A-Za-z0-9_])(f|fre)?open ?\(|fstream' || return 0
    done
    return 1
}

any_mentions() { # FUNCTION
    local file
    while IFS= read -r file; do
        ! mentions "$1" "$file" || return 0
    done <"$work/files"
    return 1
}

# Whether main's second parameter, of any name, is used for more than the program's own name.
reads_arguments() {
    local code name parameter='[^A-Za-z0-9_]main ?\([^,()]*,[^,()]*[^A-Za-z0-9_,()]([A-Za-z_][A-Za-z0-9_]*)[][ ]*[,)]'
    code=" $(NO_STRINGS=1 bare "$main" | tr -s '\n ' ' ')"
    [[ $code =~ $parameter ]] || return 1
    name=${BASH_REMATCH[1]}
    sed -E "s/$name ?\[ ?0 ?\]|\(void\) ?$name//g" <<<"${code#*"${BASH_REMATCH[0]}"}" | contains "[^A-Za-z0-9_]${name}[^A-Za-z0-9_]"
}

mkdir "$out" && cd "$work/code" || exit
{ [ -d src ] && choose_main ./src; } || choose_main . || exit $NO_MAIN
echo "source: ${main#./}"
list_sources
compile_and_link main watched.c "$GRADER_TOOLS"/program/{watcher,replaced}.o
[ -x "$out/main" ] || { tell_of_errors; exit $FAULTY; }
! reads_arguments || echo 'doubt: it reads its command line, and the grader gives it none'
! opens_files || echo 'doubt: it opens files, which it may not have found here'
! any_mentions '(sem|shm|mq)_open' || echo 'doubt: it uses a named object, which another run may have left behind'
! any_mentions '(tc[gs]etpgrp|syscall)' || echo 'doubt: it uses job control or syscall, which the grader cannot follow'
any_mentions '(v?fork|clone|syscall|system|popen|posix_spawnp?|exec[lv]p?e?)' || echo 'forks: never'
cd "$OLDPWD" && bash "$here/../unpack/unpack.sh" data "$submission" "$out/data"
