#!/usr/bin/env bats
# The names that the library takes from a program.
load helper

@test "the static library defines public names only" {
    names=$(nm -g "$BUILT/libmymalloc.a" | awk 'NF == 3 && $3 !~ /^__/ { sub(/^_/, "", $3); print $3 }')
    has "$names" MyHeapAlloc
    # shellcheck disable=SC2086 # a list of words
    are_public $names
}

@test "a program may use the library's inner names for things of its own" {
    cat >main.c <<'END'
#include "my_malloc.h"
int heap_alloc, heap_walk, heap_search, fit_best, block_split;
int main(void) { return InitMyMalloc(1) != 0 || MyFree(MyMalloc(5, BEST_FIT)) != 0; }
END
    compile main main.c
    ./main
}

@test "a program may have its own bool and strategies" {
    for own in '#define bool int' '#define BEST_FIT 0' \
        $'#define MY_MALLOC_OWN_NAMES\ntypedef enum { false, true } bool; enum { BEST_FIT };'; do
        printf '%s\n#include "my_malloc.h"\n' "$own" >main.c
        echo 'int main(void) {
            MyHeapOptions options = {.size = 64, .locked = 1};
            return InitMyMallocWith(&options) != 0 || MyMalloc(5, BEST_FIT) == NULL;
        }' >>main.c
        compile main -std=c11 -Werror main.c
        ./main
    done
    printf '#define BEST_FIT 1\n#include "my_malloc.h"\n' >main.c
    run ! compile main main.c
    has "$output" 'MyMalloc numbers the strategies BEST_FIT 0'
}
