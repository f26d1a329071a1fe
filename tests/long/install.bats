#!/usr/bin/env bats
# Slow to compile. Building and installing copies of the project.
load ../helper
load ../install

works_when_installed() {
    needs pkg-config
    needs c++
    make -s -j 4 -C source install PREFIX="$PWD/usr"
    rm -rf source
    export PKG_CONFIG_PATH=$PWD/usr/lib/pkgconfig PATH=$PWD/usr/bin:$PATH
    fenced c "$ROOT/README.md" | tee example.c >example.cpp
    read -r -a flags <<<"$(pkg-config --cflags --libs mymalloc)"
    cc example.c "${flags[@]}" -o from-c
    c++ example.cpp "${flags[@]}" -o from-cpp
    has "$(./from-c)" '1040 256  Allocated'
    same "$(./from-cpp)" "$(./from-c)"
    [ -f "$(pkg-config --variable=compatdir mymalloc)/mymem.h" ]
    has "$(mymalloc-demo)" 'Step 12: alloc I 2560'
    [ "$(uname -s)" = Linux ] || return 0
    has "$(mymalloc-demo run -- ls 2>&1)" 'Heap of ls'
    mymalloc-demo record -o ls.rep -- ls
    has "$(mymalloc-demo ls.rep)" utilization
}

@test "installed from the tarball, it works with the sources gone" {
    unpack
    works_when_installed
}

@test "installed from a clone, it works with the sources gone" {
    [ -e "$ROOT/.git" ] || skip 'this copy is no git repository'
    git clone -q "file://$ROOT" source
    works_when_installed
}

@test "DESTDIR stages, the shared library exports public names only, and uninstall removes all" {
    needs_linux
    unpack
    make -s -j 4 -C source install DESTDIR="$PWD/my stage" PREFIX=/opt/mm
    grep -qx prefix=/opt/mm 'my stage/opt/mm/lib/pkgconfig/mymalloc.pc'
    [ -f 'my stage/opt/mm/share/man/man3/MyFree.3' ]
    names=$(nm -D --defined-only 'my stage/opt/mm/lib/libmymalloc.so.1' | awk '$3 !~ /^_/ { print $3 }')
    has "$names" InitMyMalloc
    # shellcheck disable=SC2086 # a list of words
    are_public $names
    make -s -C source uninstall DESTDIR="$PWD/my stage" PREFIX=/opt/mm
    same "$(find 'my stage' ! -type d)" ''
}

@test "the README's commands run, and print what it shows" {
    needs_linux
    unpack
    cd source
    make -s -j 4
    fenced c README.md >example.c
    fenced sh README.md | grep -v '^make test' >commands.sh
    outside_bats CFLAGS=-O0 sh -e commands.sh </dev/null >printed
    fenced text README.md >shown
    [ "$(wc -l <shown)" -gt 10 ]
    same "$(grep -vxFf printed shown)" ''
    has "$(cat printed)" $'0    1024 Free\n1040 256  Allocated'
    has "$(cat printed)" 'Required: 100 of 100'
}

@test "a clone with core.autocrlf=true has no CR in it, and tests and grades" {
    [ -e "$ROOT/.git" ] || skip 'this copy is no git repository'
    git clone -q -c core.autocrlf=true "file://$ROOT" source
    run -1 grep -rIl $'\r' source --exclude-dir=.git
    run -0 outside_bats CFLAGS=-O0 make -s -C source test grade SUITES=scenarios
    has "$output" ' passed, 0 failed'
    has "$output" 'Required: 100 of 100'
}

@test "a changed header or flag rebuilds, and nothing else does" {
    unpack
    cd source
    find . -type f -exec touch -t 200001010000 {} +
    export CFLAGS=-O0
    make build/src/all.o
    lacks "$(make build/src/all.o 2>&1)" Compiling
    find build -type f -exec touch -t 200101010000 {} +
    touch src/list/block.h
    has "$(make build/src/all.o 2>&1)" 'Compiling the library'
    find . -type f -exec touch -t 200101010000 {} +
    has "$(make V=1 build/src/all.o CPPFLAGS=-DONE CFLAGS=-DTWO)" '-DONE -std=c11'
}
