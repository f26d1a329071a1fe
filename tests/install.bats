#!/usr/bin/env bats
# The build, and the manual's own examples. tests/long installs copies of the project.
load helper

@test "the demo is optimized less than the library, unless the user sets CFLAGS" {
    commands() { (unset CFLAGS && make -n -C "$ROOT" V=1 BUILD="$PWD/none" "$@" "$PWD"/none/{src/all,demo/main}.o); }
    same "$(commands | grep -e ' -c ' | sed 's/.* \(-O[0-3]\) .*/\1/' | xargs)" '-O2 -O1'
    same "$(commands CFLAGS=-O3 | grep -e ' -c ' | sed 's/.* \(-O[0-3]\) .*/\1/' | xargs)" '-O3 -O3'
}

@test "the manual's examples do what they say" {
    fenced c "$ROOT/docs/library.md" >options.c
    compile options options.c
    has "$(./options)" 'the heap is fragmented'
    same "$(fenced text "$ROOT/docs/demo.md" | column offset -s best -)" '0 1040 - 1040 -'
    mkdir demo && ln -s "$DEMO" demo/demo && ln -s "$ROOT/demo/examples" demo
    fenced sh "$ROOT/docs/exercises.md" | sh -e >printed
    has "$(cat printed)" 'P1 117K  5: 300K -> 183K'
}

@test "the man page has every option, and the manual every column" {
    for option in $("$DEMO" --help | grep -Eo -e '--[a-z-]+'); do
        has "$(tr -d '\134' <"$ROOT/docs/mymalloc-demo.1")" "$option"
    done
    for name in $("$DEMO" solve --format csv -e 'holes 1' | tr , ' '); do
        has "$(cat "$ROOT/docs/exercises.md")" "\`$name\`"
    done
    for name in $("$DEMO" --summary --format csv | head -n 1 | tr , ' '); do
        has "$(cat "$ROOT/docs/demo.md")" "\`$name\`"
    done
}
