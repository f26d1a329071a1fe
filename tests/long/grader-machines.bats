#!/usr/bin/env bats
# A 0 means that the student's code is at fault, on any machine. NEWEST_CC may name a second compiler.
load ../helper
load ../grader

# with NAME TEXT: the list solution, followed by that text.
with() {
    mkdir -p "class/$1"
    { cat "$LIST" && printf '%s\n' "$2"; } >"class/$1/heap.c"
}

@test "another project's files, a Mac's header and an old copy cost nothing" {
    with beside ''
    mkdir -p class/beside/{xv6,a-skeleton}
    echo 'int strlen(char *s) { return 1; } void printf(int fd, char *f) {} int puts() { return *(int *)0; }' >class/beside/xv6/ulib.c
    with mac '#include <malloc/malloc.h>'
    with helper 'int insque(void *); __attribute__((constructor)) static void use(void) { if (insque(0) != 5) abort(); }'
    echo 'int insque(void *node) { return 5; }' >class/helper/list.c
    grade_briefly CLASS="$PWD/class"
    same "$(grep -c '",yes,10,10,' results/gradebook.csv)" 3
}

@test "allowances hold together, and code that is commented out is not mended" {
    with absent $'#include <windows.h>\ntypedef enum { false, true } bool; int fcntl;'
    with lenient $'#include <windows.h>\ntypedef enum { false, true } bool; uint8_t byte; int new;'
    with commented $'/* an old one:\nstatic void *MyMalloc(int size) {\n#include "Heap.C"\n*/\n#if 0\n#ifdef A\n#endif\nstatic void MyFree(void *ptr);\n#endif'
    mkdir class/hidden
    sed 's|^int MyFree|/* static */ static int MyFree|' "$LIST" >class/hidden/heap.c
    grade_briefly CLASS="$PWD/class"
    same "$(grep -c '",yes,10,10,' results/gradebook.csv)" 4
    lacks "$(cat results/commented.txt)" fixed
    has "$(cat results/hidden.txt)" 'MyFree is static'
}

@test "what other compilers allow is graded, or gets no mark" {
    with mismatch 'void report(int bad) { if (bad) return -1; }'
    with c23 'constexpr int page = 4096; int new = alignof(Header);'
    with early 'void tidy(void) { later(); } void later(void) {} int new;'
    with globals 'extern int count; int more(void) { return count++; }'
    echo 'int count;' >class/globals/count.c
    for cc in "${CC:-cc}" ${NEWEST_CC:+"$NEWEST_CC"} $(command -v clang); do
        outside_bats CC="$cc" BUILD="$BUILT" RESULTS="$PWD/results" CLASS=class bash "$ROOT/tests/grading/grade.sh"
        same "$(grep -Ec '^"(mismatch|c23|globals)",yes,100,' results/gradebook.csv)" 3
        if [[ $("$cc" --version) == *clang* ]]; then
            has "$(row_of early)" '"early",,,100,'
        else
            has "$(row_of early)" '"early",yes,100,'
        fi
    done
}

@test "a Moodle download is read in a Turkish locale" {
    mkdir locales
    localedef -i tr_TR -f UTF-8 locales/tr_TR.UTF-8 2>/dev/null || skip 'there is no Turkish locale to try'
    submit 'class/Işık İ_5_assignsubmission_file'
    grade_briefly CLASS="$PWD/class" LOCPATH="$PWD/locales" LC_ALL=tr_TR.UTF-8
    has "$(cat results/moodle.csv)" 'Participant 5,"Işık İ",10,'
}

@test "BusyBox's tools will do" {
    needs busybox
    mkdir bin class
    for tool in find tar gzip xargs awk sed grep sort head od cp cut tr wc; do
        ! busybox --list | grep -qx "$tool" || ln -s "$(command -v busybox)" "bin/$tool"
    done
    submit class/folder
    (cd class && pack a.zip folder/heap.c && tar -czf b.tgz folder)
    PATH=$PWD/bin:${PATH#"$BATS_LIBEXEC":} grade_briefly CLASS="$PWD/class"
    same "$(grep -c '",yes,10,10,' results/gradebook.csv)" 3
}

@test "where programs cannot run in TMPDIR, the build folder serves" {
    mkdir noexec
    unshare -m mount -t tmpfs -o noexec none noexec 2>/dev/null || skip 'a folder cannot be mounted noexec here'
    echo 'dump required 1' >rubric
    # shellcheck disable=SC2016 # for the inner shell
    run -0 outside_bats TMPDIR="$PWD/noexec" BUILD="$BUILT" RUBRIC=rubric SUBMISSION="$LIST" \
        unshare -m sh -c 'mount -t tmpfs -o noexec none noexec && bash "$0"' "$ROOT/tests/grading/grade.sh"
    has "$output" 'Required: 1 of 1'
}

@test "a machine that cannot grade stops with the cause, before any mark" {
    mkdir bin
    printf '#!/bin/sh\necho "nm: out of order" >&2; exit 1\n' >bin/nm
    chmod +x bin/nm
    submit class/right
    PATH=$PWD/bin:${PATH#"$BATS_LIBEXEC":} run -2 grade CLASS="$PWD/class"
    has "$output" 'this machine cannot grade'
    has "$output" 'nm: out of order'
    [ ! -e results/gradebook.csv ]
}

@test "a bats that is too old is not what the advice installs" {
    mkdir bin
    printf '#!/bin/sh\necho Bats 1.2.1\n' >bin/bats
    printf '#!/bin/sh\nexit 1\n' | tee bin/npm >bin/git
    chmod +x bin/*
    PATH=$PWD/bin:$PATH BUILD=$PWD/build run -1 sh "$ROOT/tests/find-bats.sh"
    has "$output" 'Bats 1.2.1, which is too old'
    lacks "$output" 'install bats'
}

@test "the probe builds in silence with an sbrk like Apple's" {
    needs_linux
    printf '%s\n' '#define sbrk plain_sbrk' '#include <unistd.h>' '#undef sbrk' 'void *sbrk(int) __attribute__((deprecated));' >apple.h
    ${CC:-cc} -Wall -Wconversion -Werror -include apple.h -fsyntax-only "$ROOT/tests/grading/probe/trial/system.c"
}

@test "code has the meaning that the compiler's own standard gives it" {
    vary auto.c 's/^\( *\)void \*\([a-z]* = mmap\)/\1auto \2/; s/"homework.h"/<homework.h>/' "$ROOT/src/core/homework.c"
    with inline 'extern inline int one(void) { return 1; } __attribute__((constructor)) static void use(void) { one(); }'
    with old 'typedef enum { false, true } bool; int old() { return 1; } int more(void) { return old(2); }'
    for cc in "${CC:-cc}" ${NEWEST_CC:+"$NEWEST_CC"}; do
        outside_bats CC="$cc" BUILD="$BUILT" RESULTS="$PWD/results" CLASS=class bash "$ROOT/tests/grading/grade.sh"
        same "$(grep -Ec '^"(auto.c|inline|old)",yes,100,' results/gradebook.csv)" 3
    done
}

@test "a full /tmp does not matter where TMPDIR is elsewhere" {
    unshare -m mount -t tmpfs none /tmp 2>/dev/null || skip 'a small disk cannot be mounted here'
    [[ $ROOT != /tmp/* && $BUILT != /tmp/* ]] || skip 'the project lies in /tmp'
    # shellcheck disable=SC2016 # for the inner shell
    run -0 outside_bats TMPDIR="$BUILT" CC="${CC:-cc}" SUBMISSION="$ROOT/src/core" unshare -m sh -c \
        'mount -t tmpfs -o size=4k none /tmp && cd / && echo full >/tmp/full && bash "$0"' "$ROOT/tests/grading/grade.sh"
    has "$output" 'Required: 100 of 100'
}
