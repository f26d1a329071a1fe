#!/usr/bin/env bats
# Slow. An instructor's own course: its checks.bats, its sheet, and what contradicts itself.
# shellcheck disable=SC2016 # much of this is text for the course's bats
load ../helper
load ../grader

DEFAULT=$ROOT/tests/grading/courses/mymalloc
LOW='@test "low: a | b <i> \"takes\" the lower hole, for \$5" {
    play "a A 96; a B 16; a C 96; a D 16; f A; f C; a E 96 best"
    [ "$(address E)" = "$(address A)" ]
}'

two_students() {
    mkdir -p class/low class/high
    cp "$ROOT"/src/core/* class/low
    cp "$ROOT"/src/core/*.h class/high
    sed 's/block->size < best->size/block->size <= best->size/' "$ROOT/src/core/homework.c" >class/high/homework.c
}

# refused TEXT...: each of the three commands stops, with all of these in its message.
refused() {
    local target text
    for target in grade handout gradescope; do
        run -2 make_with_tools "$target" BUILD="$BUILT" COURSE="$PWD/mine" SUBMISSION=src/core
        lacks "$output" Required
        for text; do has "$output" "$text"; done
    done
}

@test "the commands of the instructor's page do what it says" {
    needs unzip
    mkdir -p project/build
    cp -R "$ROOT"/{Makefile,include,src,tests} project
    cd project
    fenced sh "$ROOT/docs/own-homework.md" >commands
    run -0 outside_bats CC="${CC:-cc}" CFLAGS=-O0 bash -e commands
    [[ $output == *'Required: 96 of 100'*'FAIL   0/4  of two equal holes'*'Required: 100 of 100'* ]]
    unzip -q build/handout.zip
    has "$(cat handout/README.md)" '| `high_ties` | 4 | of two equal holes, best fit takes the higher |'
    has "$(cat handout/README.md)" '| `stress` | 6 |'
    lacks "$(cat handout/README.md)" ' ties,'
    run -1 grep -rl 'best->size' handout
    cp src/core/homework.c handout/src/allocator.c
    has "$(outside_bats make -s -C handout check)" 'FAIL   0/4  of two equal holes, best fit takes the higher [high_ties]'
    has "$(outside_bats make -s -C handout why CHECK=high_ties)" 'G = MyMalloc(96, BEST_FIT)  -> at 0'
}

@test "an own check counts in a class and in every format, and a change to it grades again" {
    own_course "$LOW"
    two_students
    title='low: a | b <i> "takes" the lower hole, for $5'
    for format in tap junit gradescope; do
        grade COURSE="$PWD/mine" CLASS="$PWD/class" FORMAT=$format >/dev/null
        same "$(failures_of low)/$(failures_of high)" '/low '
    done
    has "$(cat results/low.tap)" $'\nok 2 '"$title"
    has "$(cat results/high.tap)" "not ok 2 $title"
    has "$(cat results/high.xml)" 'tests="2" failures="1"'
    has "$(cat results/high.xml)" 'E = MyMalloc(96, BEST_FIT)  -&gt; at 144'
    has "$(cat results/high.json)" "${title//\"/\\\"}\", \"status\": \"failed\""
    has "$(grade COURSE="$PWD/mine" CLASS="$PWD/class")" 'high (unchanged)'
    own_course "${LOW/address A/address C}"
    lacks "$(grade COURSE="$PWD/mine" CLASS="$PWD/class")" unchanged
    same "$(failures_of low)/$(failures_of high)" 'low /'
}

@test "it runs on Gradescope too, and its title stays text in the sheet" {
    needs unzip
    own_course "$LOW"
    two_students
    make -s -C "$ROOT" gradescope handout BUILD="$BUILT" COURSE="$PWD/mine"
    has "$(unzip -p "$BUILT/handout.zip" handout/README.md)" '| `low` | 1 | a \| b \<i> "takes" the lower hole, for $5 |'
    unzip -q "$BUILT/autograder.zip" -d source
    mv class/low submission
    outside_bats source/run_autograder
    has "$(cat results/results.json)" '{"score": 1, '
}

@test "play fails only a call that does not return, and a mistake in a test costs no student anything" {
    own_course '@test "frees: x" { play "a A 96; f A"; }' \
        '@test "dumps: x" { play "heap 16K"; [[ $output == *"0 16"*Free* ]]; }' \
        '@test "null: x" { play "a A 1M; f A"; [ "$(address A)" = NULL ]; }' \
        '@test "last: x" { play "a FIRST 8"; play "a A 96; a A2 8"; echo a hint; false; }' \
        '@test "skips: x" { skip "it is Friday"; }' \
        '@test "steps: x" { play "a A 96; f Z"; }' \
        '@test "name: x" { play "a A 96"; [ "$(address Y)" = "$(address Z)" ]; }'
    submit class/right
    submit class/dump_crashes CRASHES
    vary free_loops.c 's/^    block->is_free = 1;/    for (;;) {} &/'
    vary gives_nothing.c 's/^    return payload(block);/    return NULL;/'
    grade COURSE="$PWD/mine" CLASS="$PWD/class" >/dev/null
    for pair in right:1101 dump_crashes:0101 free_loops.c:1001; do
        has "$(row_of "${pair%:*}")" "$(sed -E 's/(.)(.)(.)(.)/,0,0,\1,\2,0,0,\4,0,0,/' <<<"${pair#*:}")"
    done
    has "$(cat results/free_loops.c.txt)" $'MyFree(A)\n      expected: that last call returns to its caller\n      happened: it ran out of time'
    has "$(cat results/gives_nothing.c.txt)" 'not checked, because MyMalloc gives no block from a new heap'
    has "$(row_of gives_nothing.c)" ',yes,0,'
    for text in 'A2 = MyMalloc(8, FIRST_FIT)' 'a hint' 'because it is Friday' "mistake: play: line 1: 'f Z'" 'has no block Y'; do
        has "$(cat results/right.txt)" "$text"
    done
    lacks "$(cat results/right.txt)" 'FIRST ='
}

@test "a test that the shell cannot run is ??, run play gives the dump, and a zip shows a test only its sources" {
    own_course 'setup_file() { play "a A 8"; }' \
        '@test "bracket: x" { [ 0 = 0]; }' \
        '@test "unset: x" { set -u; echo "$expcted"; }' \
        '@test "null: x" { play "a A 1M"; [ "$(address A)" -lt 5 ]; }' \
        '@test "runs: x" { run play "a A 96"; [[ $output == *Allocated* ]]; }' \
        '@test "files: x" { [ "$(ls "$SUBMISSION")" = heap.c ]; }'
    cp "$LIST" heap.c && echo sbrk >README.md && pack work.zip heap.c README.md
    run -0 grade COURSE="$PWD/mine" SUBMISSION="$PWD/work.zip"
    same "$(awk '$2 ~ /^[01].1$/ { print $1 }' <<<"$output" | xargs)" '?? ?? FAIL ok ok'
}

@test "where a heap has one strategy, a step can name it" {
    own_course '@test "worst: x" { play "heap 1000; a A 100; a B 10; f A; a C 10 worst"; [ "$(address C)" = 110 ]; }' \
        '@test "first: x" { play "heap 1000; a A 100; a B 10; f A; a C 10"; [ "$(address C)" = 0 ]; }'
    rm mine/homework.h && cp "$ROOT"/tests/grading/courses/pool/{calls.txt,mymem.h} mine
    has "$(grade COURSE="$PWD/mine" SUBMISSION="$SOLUTIONS/pool")" 'Required: 2 of 2'
}

@test "a checks.bats that cannot be used is refused, with its line" {
    own_course '@test "split: again" { true; }'
    refused 'checks.bats:2: split is the name of a supplied check'
    own_course '@test "one: x" { true; }' '@test "one: y" { true; }'
    refused 'checks.bats:3: an earlier test has the name one too'
    own_course '@test "it has no name" { true; }'
    refused 'checks.bats:2: start the title with a name'
    own_course '@test "one: x" {' 'if true; then' '}'
    refused 'bats cannot read' 'line 4: syntax error'
    echo '@test "one: x" { true; }' >mine/checks.bats
    refused 'must be: load "$GRADER_HELPER"'
    own_course '@test "one: x" { true; }'
    echo 'build required 1' >>mine/rubric.txt
    refused 'the rubric names build'
}

@test "a header that disagrees with calls.txt is refused, with both lines" {
    disagrees() { # SED_COMMAND TEXT...
        rm -rf mine && cp -R "$DEFAULT" mine && sed "$1" "$DEFAULT/calls.txt" >mine/calls.txt
        refused "${@:2}"
    }
    disagrees 's/NEXT_FIT  *3/NEXT_FIT 9/' 'calls.txt:11: next     NEXT_FIT 9' 'homework.h:5: enum'
    disagrees 's/BEST_FIT/BF/' 'calls.txt:8:' 'homework.h:5: enum'
    disagrees 's/MyFree/Release/' 'calls.txt:4: free     Release(ptr)' 'int MyFree(void *ptr);'
    disagrees 's/(size, strategy)/(strategy, size)/' 'calls.txt:3:' 'homework.h:8:' 'different orders'
    disagrees 's/(size, strategy)/(size)/' 'calls.txt:3:' 'homework.h:8:' 'different numbers'
    disagrees 's/NEXT_FIT  *3/NEXT_FIT 0/' 'calls.txt:8:' 'calls.txt:11:'
    disagrees 's/ MyMalloc/ malloc/' 'calls.txt:3:' 'another name' '#define malloc my_malloc'
    disagrees 's/MyFree/free/' 'calls.txt:4:' 'another name' '#define free my_free'
    cp "$DEFAULT/calls.txt" mine
    sed 's/^enum .*/static const int BEST_FIT = 3, WORST_FIT = 1, FIRST_FIT = 2, NEXT_FIT = 0;/' "$DEFAULT/homework.h" >mine/homework.h
    refused 'In the header, BEST_FIT is not 0'
}

@test "with seeded new names and numbers in both files, the sheet follows, and a right solution gets every point" {
    needs unzip
    for ((round = 0; round < ${DRAWS:-3}; round++)); do
        draw '1 2 3 4' '4 9 -1 0' '3 2 1 0' '10 20 30 40' && read -r best worst first next <<<"$drawn"
        draw Take get_mem && names="s/InitMyMalloc/Setup/; s/MyMalloc/$drawn/; s/MyFree/Give/; s/DumpFreeList/Show/"
        enum="s/enum { BEST_FIT, .*};/enum { BEST_FIT = $best, WORST_FIT = $worst, FIRST_FIT = $first, NEXT_FIT = $next };/"
        rm -rf mine handout && cp -R "$DEFAULT" mine
        sed "$names; /^best/s/0/$best/; /^worst/s/1/$worst/; /^first/s/2/$first/; /^next/s/3/$next/" "$DEFAULT/calls.txt" >mine/calls.txt
        sed "$names; $enum" "$DEFAULT/homework.h" >mine/homework.h
        make -s -C "$ROOT" handout BUILD="$BUILT" COURSE="$PWD/mine" && unzip -q "$BUILT/handout.zip"
        for text in "void *$drawn(int size, int strategy);" "\`WORST_FIT\` ($worst) for worst fit" '`Give(NULL)`' BlockHeader; do
            has "$(cat handout/README.md)" "$text"
        done
        run -1 grep -E 'MyMalloc|MyFree|DumpFree|@' handout/README.md
        sed "$names" "$ROOT/src/core/homework.c" >handout/src/allocator.c
        run -0 grade COURSE="$PWD/mine" SUBMISSION="$PWD/handout"
        [[ $output == *'Required: 100 of 100'*'Extra: 10 of 10'* ]] || fail "$output"
    done
}

@test "plain bats runs what the rubric lists, and skips the rest" {
    plainly() {
        outside_bats CC="${CC:-cc}" "$@" "${BATS:-bats}" --tap "$ROOT/tests/grading"
    }
    run -0 plainly SUBMISSION="$ROOT/src/core"
    same "$(grep '^ok' <<<"$output" | grep -vc '# skip')" "$((1 + $(grep -cE '^[a-z_]+ +(required|extra)' "$DEFAULT/rubric.txt")))"
    has "$output" 'zero_size: a size of 0 gives NULL # skip the rubric does not list it'
    own_course "$LOW"
    two_students
    run -0 plainly SUBMISSION=class/low COURSE="$PWD/mine"
    [[ $output == *" the course's own checks pass" ]]
    run -1 plainly SUBMISSION=class/high COURSE="$PWD/mine"
    has "$output" '# E = MyMalloc(96, BEST_FIT)  -> at 144'
}

@test "an exported CDPATH changes nothing" {
    needs unzip
    mkdir -p elsewhere/{tests/grading,.grader/grading,build}
    export CDPATH=$PWD/elsewhere:.
    own_course "$LOW"
    outside_bats CDPATH="$CDPATH" make -s -C "$ROOT" handout BUILD="$BUILT" COURSE="$PWD/mine" && unzip -q "$BUILT/handout.zip"
    cp "$ROOT/src/core/homework.c" handout/src/allocator.c
    has "$(outside_bats CDPATH="$CDPATH" make -s -C handout check)" 'Required: 1 of 1'
    has "$(outside_bats CDPATH="$CDPATH" make -s -C "$ROOT" grade SUBMISSION=src/core COURSE="$PWD/mine")" 'Required: 1 of 1'
    has "$(outside_bats CDPATH="$CDPATH" COURSE=mine SUBMISSION=handout bash handout/.grader/grading/grade.sh)" 'Required: 1 of 1'
}
