#!/usr/bin/env bats
# Building, installing, and the manual's own examples, all on copies of the project.
load helper

# These builds are a user's, whatever this one is; without optimization they are quick.
setup_file() {
    make -s -C "$ROOT" dist
    unset BUILD DEMO PREFIX DESTDIR CPPFLAGS LDFLAGS
    export CFLAGS=-O0
}

unpack() {
    tar -xzf "$BUILT"/mymalloc-*.tar.gz
    mv mymalloc-* source
}

# fenced KIND FILE: the code blocks of that kind.
fenced() {
    awk -v kind="$1" '/^```/ { inside = $0 == "```" kind; next } inside' "$2"
}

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
    for name in $names; do
        grep -rq "[ *]$name(" source/include || fail "$name is exported, but in no header"
    done
    make -s -C source uninstall DESTDIR="$PWD/my stage" PREFIX=/opt/mm
    same "$(find 'my stage' ! -type d)" ''
}

@test "a changed header or flag rebuilds, and nothing else does" {
    unpack
    cd source
    find . -type f -exec touch -t 200001010000 {} +
    make build/src/fit.o
    lacks "$(make build/src/fit.o 2>&1)" '  build'
    find build -type f -exec touch -t 200101010000 {} +
    touch src/block.h
    has "$(make build/src/fit.o 2>&1)" '  build build/src/fit.o'
    find . -type f -exec touch -t 200101010000 {} +
    has "$(make V=1 build/src/fit.o CPPFLAGS=-DONE CFLAGS=-DTWO)" '-DONE -std=c11'
}

@test "the README's commands run, and print what it shows" {
    needs_linux
    unpack
    cd source
    make -s -j 4
    fenced c README.md >example.c
    fenced sh README.md | grep -v '^make test' >commands.sh
    outside_bats CFLAGS=-O0 sh -e commands.sh </dev/null >printed
    has "$(cat printed)" "$(fenced text README.md)"
    has "$(cat printed)" $'0    1024 Free\n1040 256  Allocated'
    has "$(cat printed)" 'Required: 100 of 100'
}

@test "the manual's examples do what they say" {
    fenced c "$ROOT/docs/library.md" >options.c
    compile options options.c
    has "$(./options)" 'the heap is fragmented'
    same "$(fenced text "$ROOT/docs/demo.md" | column offset -s best -)" '0 1040 - 1040 -'
}

@test "the man page has every option, and the manual every summary column" {
    for option in $("$DEMO" --help | grep -Eo -e '--[a-z-]+'); do
        has "$(tr -d '\134' <"$ROOT/docs/mymalloc-demo.1")" "$option"
    done
    for name in $("$DEMO" --summary --format csv | head -n 1 | tr , ' '); do
        has "$(cat "$ROOT/docs/demo.md")" "\`$name\`"
    done
}
