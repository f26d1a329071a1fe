#!/usr/bin/env bats
# Slow. The TA's week: the handout, a person's marks, and a second run.
load ../helper
load ../grader

# The same as grade_briefly's, and 10 points by hand.
grade_with_report() {
    printf 'best_fit required 6\nnext_fit_wraps required 3\ndump required 1\nreport hand 10\n' >rubric
    grade RUBRIC="$PWD/rubric" CLASS="$PWD/class" "$@"
}

@test "each course's handout checks its skeleton, and holds no solution" {
    needs unzip
    for course in "$ROOT"/tests/grading/courses/*; do
        rm -rf handout
        make -s -C "$ROOT" handout BUILD="$BUILT" COURSE="${course##*/}"
        unzip -q "$BUILT/handout.zip"
        has "$(cat handout/README.md)" stress
        run -0 outside_bats make -s -C handout check
        [[ $output =~ Required:\ [0-9]\ of\ 100 ]]
        lacks "$output" 'found no'
        run -1 grep -rlE 'is_free|MAP_PRIVATE' handout
    done
}

@test "a handout that is cloned with CR LF and filled in runs, packs, and gets the same marks from its TA" {
    needs unzip
    needs git
    make -s -C "$ROOT" handout BUILD="$BUILT"
    unzip -q "$BUILT/handout.zip"
    for word in BlockHeader fork input.txt 'is the memory really released?' 'make zip'; do
        has "$(cat handout/README.md)" "$word"
    done
    (cd handout && git init -q && git add . && git -c user.name=a -c user.email=a@example.edu commit -qm kit)
    git clone -q -c core.autocrlf=true handout handin.zip && cd handin.zip
    run -0 outside_bats make -s run
    { echo '#define FAULT NO_WRAP' && cat "$LIST"; } >src/allocator.c
    sed 's|../../src/core/||' "$ROOT/demo/examples/four-children.c" >src/main.c
    echo %PDF >report.pdf
    has "$(outside_bats make -s run 2>&1)" '== P4: next fit'
    has "$(outside_bats make -s zip)" $'  report.pdf\n  src/allocator.c\n  src/homework.h\n  src/main.c'
    run -0 outside_bats make -s check
    has "$output" 'Required: 96 of 100'
    has "$output" 'ok    each process that allocates also dumps'
    alike "$(grade SUBMISSION="$PWD/handin.zip" FORMAT=brief)" "$output"
    alike "$(grade SUBMISSION="$PWD/handin.zip")" "$(outside_bats make -s check FORMAT=text)"
    has "$(outside_bats make -s why CHECK=next_fit_wraps)" 'These calls are in build/why/next_fit_wraps.c'
    same "$(git status --short | grep -c build)" 0
    lacks "$(outside_bats make -s zip)" why
    mv src source # now every source is compiled, but not the one that why left
    alike "$(outside_bats make -s check)" "$output"
    mv source src
    echo typo >>src/allocator.c # the zip, which still builds, is not what is checked
    has "$(outside_bats make -s check)" 'It does not build'
}

@test "the kit builds its tools once, and again for another compiler" {
    needs unzip
    make -s -C "$ROOT" handout BUILD="$BUILT"
    unzip -q "$BUILT/handout.zip"
    printf '#!/bin/sh\necho "$*" >>"%s"\nexec %s "$@"\n' "$PWD/log" "${CC:-cc}" >cc && chmod +x cc && cp cc other-cc
    builds_with() {
        : >log
        has "$(outside_bats make -s -C handout check CC="$PWD/$1")" 'Required: 5 of 100'
        grep -c 'clerk\.c\|canary' log || true
    }
    [ "$(builds_with cc)" -gt 0 ]
    same "$(builds_with cc)" 0
    [ "$(builds_with other-cc)" -gt 0 ]
}

@test "a skeleton compiles also where two prototypes share a line" {
    needs unzip
    mkdir mine
    printf '%s\n' 'alloc take(size)' 'free drop(ptr)' >mine/calls.txt
    echo 'stress required 1' >mine/rubric.txt
    printf '%s\n' '#include <stddef.h>' 'void *take (size_t size); void drop(void *ptr) ; /* int x(); */' >mine/mine.h
    make -s -C "$ROOT" handout BUILD="$BUILT" COURSE="$PWD/mine"
    unzip -q "$BUILT/handout.zip"
    same "$(ls handout/src)" $'allocator.c\nmine.h'
    ${CC:-cc} -Werror -fsyntax-only handout/src/allocator.c
}

@test "a person's marks reach the gradebook, the feedback and the upload, however they are saved" {
    submit 'class/Ö One_1_assignsubmission_file' NO_WRAP
    submit 'class/Two_2_assignsubmission_file' NO_SPLIT
    printf '%s\n' name,item,points,comment 'Ö One_1,next_fit_wraps,1.5,"nearly, <but> ""no"""' 'Ö One_1,report,8,' >plain.csv
    printf '\357\273\277Marks\r\n\r\nItem;Name;Comment;Points\r\nnext_fit_wraps;Ö One_1;"nearly, <but> ""no""";1,5\r\n;;;\r\nREPORT; Ö One_1 ;;8\r\n' >excel.csv
    iconv -f UTF-8 -t UTF-16 plain.csv >wide.csv
    iconv -f UTF-8 -t WINDOWS-1252 plain.csv >windows.csv
    for marks in *.csv; do
        cp "$marks" before
        grade_with_report MARKS="$PWD/$marks" >said
        cmp before "$marks"
        same "$(row_of 'Ö One_1')" '"Ö One_1",yes,8.5,10,0,0,6,1.5,1,,0,8,16.5,none'
        has "$(cat 'results/Ö One_1.txt')" $'a person gave these points\n      comment: nearly, <but> "no"'
        has "$(cat results/moodle.csv)" '16.5,-,"Points lost: next_fit_wraps (1.5), report (2). next_fit_wraps: nearly, &lt;but&gt; ""no""."'
    done
    has "$(cat 'results/Ö One_1.txt')" 'Total: 16.5 of 20'
    has "$(row_of Two_2)" '",10,,0'
    has "$(cat results/moodle.csv)" '10 points could not be checked, and are not in this mark: best_fit (6),'
}

@test "a wrong mark is refused with its line, before anything is graded" {
    submit class/one
    for pair in "two,dump,1:'two' is not a name" "one,style,1:'style' is not a line" "one,report,11:from 0 to 10" \
        "one,dump,-1:from 0 to 1" "one,dump,most:'most' is not a number" 'one,best_fit,2:line 2 has the same' \
        'one,dump,1,a, b:more cells'; do
        printf 'name,item,points,comment\none,best_fit,1,\n%s\n' "${pair%:*}" >marks.csv
        run -2 grade_with_report MARKS="$PWD/marks.csv"
        has "$output" 'marks.csv:3: '
        has "$output" "${pair##*:}"
    done
    [ ! -e results ]
    mkdir results && mv marks.csv results/gradebook.csv
    run -2 grade_with_report MARKS="$PWD/results/gradebook.csv"
    has "$output" 'a file that the grader writes'
}

@test "a second run grades only what changed, or was not finished" {
    submit class/a && submit class/b && submit class/c
    fresh() {
        grade_with_report "$@" | awk '/^\[/ && !/unchanged/ { print $NF }' | sort | xargs
    }
    same "$(fresh)" 'a b c'
    same "$(fresh)" ''
    submit class/b NO_WRAP
    rm results/.cache/c/key
    same "$(fresh)" 'b c'
    has "$(row_of b)" ',yes,7,'
    cp -R "$ROOT/tests/grading/courses/mymalloc" mine
    echo '# changed' >>mine/calls.txt
    same "$(fresh COURSE="$PWD/mine")" 'a b c'
    same "$(fresh COURSE="$PWD/mine" CC="${CC:-cc} -DFAULT2=NO_SPLIT")" 'a b c'
}

@test "sources are kept under the student's paths, and copies are named to the TA alone" {
    submit 'hw 2' && submit class/own NO_WRAP && submit class/clone
    mkdir class/clone/.git 'class/Z_3_assignsubmission_file'
    { echo '// my own work' && sed 's/    / /; s|/\*.*\*/||' 'hw 2/heap.c'; } >class/clone/heap.c
    echo '%PDF' >'hw 2/report.pdf'
    pack class/Z_3_assignsubmission_file/hw2.zip 'hw 2'/*
    echo 'int InitMyMalloc() { return oops; }' >'hw 2/heap.c'
    pack class/typo.zip 'hw 2/heap.c'
    grade_with_report
    same "$(cd results/sources && find Z_3 clone -type f | sort)" $'Z_3/hw 2/heap.c\nZ_3/hw 2/report.pdf\nclone/heap.c'
    has "$(row_of clone)" 'apart from comments and spacing, as those of Z_3'
    lacks "$(row_of own)$(cat results/clone.txt)" 'those of'
    has "$(cat results/typo.zip.txt)" '      hw 2/heap.c:1:'
}

@test "Gradescope is told that the text is plain, and always gets a score" {
    printf 'Rar!....' >packed.rar
    run -0 grade SUBMISSION="$PWD/packed.rar" FORMAT=gradescope
    has "$output" '{"score": 0, "output_format": "text", "test_output_format": "text",'
    has "$output" 'The 0 is not a mark'
    ! perl -MJSON::PP -e 1 2>/dev/null || perl -MJSON::PP -0777 -ne 'decode_json($_)' <<<"$output"
}

@test "a TA's edits and files in RESULTS outlive a second run, and sources/ is refused as its CLASS" {
    submit class/one
    echo 'dump required 1' >rubric
    grade CLASS="$PWD/class" RUBRIC="$PWD/rubric"
    echo '/* mended */' >>results/sources/one/heap.c
    echo mine | tee results/canvas.csv >results/gradebook.csv
    run -2 grade CLASS="$PWD/results/sources" RUBRIC="$PWD/rubric"
    has "$output" 'Set RESULTS to another folder'
    run -0 grade CLASS="$PWD/class" RUBRIC="$PWD/rubric"
    has "$output" 'kept/1'
    same "$(cd results/kept/1 && tail -n 1 sources/one/heap.c && cat canvas.csv gradebook.csv)" $'/* mended */\nmine\nmine'
    has "$(row_of one)" ',yes,1,'
}
