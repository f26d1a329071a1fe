#!/usr/bin/env bats
# A class run loses nothing, and adds up right. SEED and DRAWS in the environment give other draws.
load helper
load clerk

files_in() {
    (cd "$1" && find . ! -type d ! -path './.*' -exec cksum {} + 2>/dev/null | sort)
}

# What a TA might do to a results folder. Each leaves $token somewhere in it.
meddle() {
    local path
    draw gradebook.csv canvas.csv moodle.csv moodle-feedback.zip index.html to-mark.csv notes.txt sources \
        "$student.txt" "sources/$student" "sources/$student"/{heap.c,mine.c,src,src/a.c,.notes} sources/mine/a.c
    path=results/$drawn
    draw append append folder link
    mkdir -p "${path%/*}" 2>/dev/null || return 0
    if [[ $drawn == append && ! -d $path && ! -L $path ]]; then
        echo "$token" >>"$path"
    else
        [[ ! -e $path && ! -L $path ]] || mv "$path" "results/aside-$token"
        put "results/own-$token/heap.c" "$token"
        if [ "$drawn" = link ]; then ln -s "$PWD/results/own-$token" "$path"; else mv "results/own-$token" "$path"; fi
    fi
    tokens+=("$token")
}

@test "whatever a TA does in RESULTS and whoever leaves the class, no file is lost" {
    tokens=()
    put class/stays/heap.c one
    for ((round = 0; round < ${DRAWS:-12}; round++)); do
        draw a b c && student=$drawn
        draw heap.c src src/a.c gone
        [ "$drawn" != gone ] || [ ! -e "results/sources/$student/v" ] || tokens+=("$(cat "results/sources/$student/v")")
        rm -rf "class/$student"
        [ "$drawn" = gone ] || { put "class/$student/$drawn" two && put "class/$student/v" "token-v$round."; }
        for token in token-{a,b,c}"$round."; do meddle; done
        before=$(files_in class)
        run_class >said
        alike "$(files_in class)" "$before"
        for name in class/*; do diff -r -x .notes "$name" "results/sources/${name#*/}"; done
        [ ! -e "results/sources/$student/v" ] || [ -e "class/$student" ]
        same "$(printf '%s\n' "${tokens[@]}" | grep -vxFf <(find results -type f -exec grep -aho 'token-[a-z][0-9]*\.' {} +) || true)" ''
    done
    [ -d results/kept/2 ]
}

@test "the grader's own files are replaced in silence, and all that it moves is named" {
    put class/A_7_assignsubmission_file/old/heap.c one
    put class/left/heap.c two
    run_class
    rm -r class/A_7_assignsubmission_file
    put class/A_7/heap.c four
    run -0 run_class
    lacks "$output" Moved
    same "$(cd results && echo * sources/A_7/*)" 'A_7.txt gradebook.csv index.html left.txt sources to-mark.csv sources/A_7/heap.c'
    mv class/left class/renamed
    echo mended >>results/sources/A_7/heap.c
    put results/sources/mine/notes.txt mine
    run -0 run_class
    has "$output" 'Moved to results/kept/1/:
  sources/left: not in this class
  left.txt: not in this class
  sources/A_7/heap.c: changed or added by someone else'
    same "$(cd results/sources && echo *)" 'A_7 mine renamed'
}

@test "a copy that fails halfway leaves the earlier sources whole" {
    put class/a/heap.c one
    run_class
    mkdir bin && printf '#!/bin/sh\nexit 1\n' >bin/tar && chmod +x bin/tar
    run -0 run_class PATH="$PWD/bin:$PATH"
    has "$output" 'a: the grader itself failed on it; its files could not be copied'
    same "$(cat results/sources/a/heap.c)" one
}

@test "a link in RESULTS is not followed to files outside it" {
    put class/a/heap.c one && put class/b/heap.c one
    run_class
    put elsewhere/a.txt mine && put elsewhere/b.txt mine
    ln -s ../elsewhere results/runs
    rm -r class/b
    has_main=yes run_class
    same "$(cat elsewhere/{a,b}.txt)" $'mine\nmine'
}

@test "a CLASS that overlaps what would be written is refused, and nothing is touched" {
    put class/a/heap.c one
    run_class
    mkdir results/kept && ln -s results/sources link
    before=$(files_in .  | grep -E ' ./(class|results)/')
    for class in results results/sources results/sources/a/ link results/.cache results/kept; do
        run -2 run_class CLASS="$class"
        has "$output" 'Set RESULTS to another folder'
    done
    for results in class class/a class/a/out class/new/../a; do
        run -2 run_class RESULTS="$results"
        has "$output" 'Set RESULTS to another folder'
    done
    alike "$(files_in . | grep -E ' ./(class|results)/')" "$before"
    run_class RESULTS=class/out && run_class RESULTS=class/out
    same "$(grep -c . class/out/gradebook.csv)" 2
}

@test "the summary's figures are those of the marks" {
    put class/a/x 'one two four' && put class/b/x 'two four' && put class/c/x one && put class/d/x two && put class/e/x broken
    printf 'name,item,points\nd,four,0.5\n' >marks.csv
    run -0 run_class MARKS=marks.csv
    same "$(totals | xargs)" 'a=7 b=6 c=1 d=2.5 e='
    has "$output" '
4 marked out of 7: lowest 1, median 4.25, mean 4.1, highest 7
  100%         1 #
  80 to 89%    1 #
  30 to 39%    1 #
  10 to 19%    1 #

1 could not be graded, and got no mark.

Most failed
  four                  2
  one                   2
  two                   1
'
    run -0 run_class
    same "$(grep -c unchanged <<<"$output")" 4
}

@test "a record that is cut short anywhere, or has a line that is not understood, gives no mark" {
    echo 'one required 1' >rubric
    whole=$'build: built\ncheck: one\nabout: it\nstory: no\nverdict: failed\n'
    printf %s "$whole" >record
    has "$("$BUILT/plain/clerk" score rubric record x text '')" 'Required: 0 of 1'
    for record in "${whole:0:12}" "${whole:0:13}" "${whole:0:34}" "${whole%$'\n'}" "${whole/story/tale}" "${whole/failed/fine}" "$whole$whole"; do
        printf %s "$record" >record
        run -0 "$BUILT/plain/clerk" score rubric record x text ''
        has "$output" 'Not graded: the grader itself failed'
        lacks "$output" Required
    done
}

@test "on seeded marks, a penalty takes its points or its share, and no item gets more than its maximum" {
    put class/a/x 'one two four'
    for ((round = 0; round < ${DRAWS:-4}; round++)); do
        draw 0 1.5 3 4 && points=$drawn
        draw 10 25 50 && share=$drawn
        draw 1 2 9 && off=$drawn
        for pair in "$share%:(3 + $points) * (100 - $share) / 100" "$off:(3 + $points > $off ? 3 + $points - $off : 0)"; do
            printf 'name,item,points\na,four,%s\na,penalty,%s\n' "$points" "${pair%%:*}" >marks.csv
            run_class MARKS=marks.csv >said
            same "$(awk -F , 'END { print $(NF - 2) }' results/gradebook.csv)" "$(awk "BEGIN { print ${pair#*:} }")"
        done
    done
    for pair in one,1.5 two,3 four,4.01; do
        printf 'name,item,points\na,%s\n' "$pair" >marks.csv
        run -2 run_class MARKS=marks.csv
        has "$output" "'${pair#*,}' is not a number of points from 0 to"
    done
}
