#!/bin/sh
# build.sh SOURCE...: writes $BUILD/mymalloc.html, the page with these sources in it as WebAssembly.
set -eu
work=${BUILD:-build}/web
mkdir -p "$work"

compile() {
    # shellcheck disable=SC2086 # lists of words
    ${WASM_CC:-clang} --target=wasm32-wasi -std=c11 -Oz -flto -Wall -Wextra -Wpedantic \
        -mexec-model=reactor -Wl,--strip-all,--stack-first,-z,stack-size=262144,--max-memory=67108864 \
        ${WASM_FLAGS:-} "$@"
}

printf '#include <stdio.h>\n' >"$work/try.c"
compile -o "$work/try.wasm" "$work/try.c" 2>"$work/try.log" || {
    cat >&2 <<END
make web needs clang, lld, wasi-libc and clang's wasm32 runtime. On Debian:
    sudo apt-get install clang lld wasi-libc libclang-rt-dev-wasm32
WASM_CC=path names another clang. Nothing else needs these. The compiler said:
$(sed 's/^/    /; 3q' "$work/try.log")
END
    exit 1
}

compile -o "$work/solver.wasm" -Wl,--export=web_input,--export=web_solve,--export=web_script \
    -Wl,--export=web_practice "$@"
base64 <"$work/solver.wasm" >"$work/solver.base64"
awk -v folders="demo/page demo/page/web $work" -f demo/page/include.awk demo/page/page.html |
    sed 's/@DATA@/null/' >"$work/page.html"
mv "$work/page.html" "$work/../mymalloc.html"
echo "Wrote ${BUILD:-build}/mymalloc.html."
