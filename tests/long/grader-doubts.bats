#!/usr/bin/env bats
# Slow. No mark rests on a guess: which work is graded, what the kit packs, and decisions that grow old.
# shellcheck disable=SC2034 # clerk.bash reads more_rubric
load ../helper
load ../clerk
load ../grader

marks() { # ROW...
    printf '%s\n' name,item,points,comment,out_of,why "$@" >marks.csv
}

@test "of two versions, the one whose name comes last is graded, both are kept, and both are named" {
    submit old/src NO_WRAP && submit new/src && submit deep/work/src
    mkdir -p class/{final,number,deep,broken,parts,loose,ten} parts/src
    for student in final number deep broken loose; do (cd old && pack "../class/$student/hw.zip" src/heap.c); done
    (cd new && pack ../class/final/HW_final.zip src/heap.c && tar -czf '../class/number/hw (1).tar.gz' src)
    (cd deep && pack ../class/deep/hw2.zip work/src/heap.c)
    cp "$LIST" class/loose/fixed.c && cp class/loose/hw.zip class/ten/hw9.zip && cp class/deep/hw2.zip class/ten/hw10.zip
    echo oops >>new/src/heap.c && (cd new && pack ../class/broken/hw2.zip src/heap.c)
    (cd parts && cp "$LIST" src/heap.c && echo 'int main(void) { return 0; }' >src/main.c &&
        pack ../class/parts/a.zip src/heap.c && pack ../class/parts/b.zip src/main.c)
    grade_briefly CLASS="$PWD/class"
    for student in final number deep parts loose ten; do has "$(row_of $student)" ',yes,10,'; done
    has "$(row_of broken)" '"broken",,,10,'
    for text in "$(row_of final)" "$(cat results/final.txt)"; do has "$text" 'hw.zip was not graded, as HW_final.zip has code too'; done
    has "$(row_of loose)" 'hw.zip has an allocator, and so do the files outside'
    cmp old/src/heap.c results/sources/final/hw.zip/src/heap.c
    lacks "$(head -n 1 results/sources/final/src/heap.c)" NO_WRAP
}

@test "on seeded submissions, the order of files and archives changes no result" {
    mkdir bin
    for ((round = 0; round < ${DRAWS:-10}; round++)); do
        for name in hw hw_final 'hw (2)' Hw a; do
            draw no zip zip tgz loose link && how=$drawn
            draw src src work/src . && folder=$drawn
            draw NONE NO_WRAP BEST_IS_FIRST DUMP_INVERTED
            rm -rf made && submit "made/$folder" "$drawn" && mkdir -p "class/s$round"
            case $how in
            zip) (cd made && pack "../class/s$round/$name.zip" "$folder/heap.c") ;;
            tgz) tar -czf "class/s$round/$name.tgz" -C made "$folder" ;;
            loose) cp "made/$folder/heap.c" "class/s$round/$name.c" ;;
            link) ln -s nowhere "class/s$round/$name.c" ;;
            esac
        done
    done
    grade_briefly CLASS="$PWD/class" >/dev/null && mv results forwards
    cat >bin/find <<END
#!$BASH
[[ \$* == *-print0* ]] && end='' || end=\$'\\n'
found=()
while IFS= read -r -d "\$end" path; do found=("\$path" \${found[@]+"\${found[@]}"}); done < <($(command -v find) "\$@")
for path in \${found[@]+"\${found[@]}"}; do printf "%s\${end:-\\\\0}" "\$path"; done
END
    chmod +x bin/find
    alike "$(bin/find class/s*/ -type f | sort)" "$(find class/s*/ -type f | sort)"
    [ "$(bin/find class -type f)" != "$(find class -type f)" ]
    PATH=$PWD/bin:${PATH#"$BATS_LIBEXEC":} grade_briefly CLASS="$PWD/class" >/dev/null
    has "$(cat results/gradebook.csv)" 'was not graded, as'
    diff -r -x '.*' forwards results
}

@test "every cut of a zip is refused, or gives the whole submission" {
    put inner/homework.c one && put hw/heap.c 'one two four' && mkdir class
    pack hw/report.docx inner/homework.c && pack hw/old.zip inner/homework.c && pack whole.zip hw/{report.docx,heap.c,old.zip}
    size=$(($(wc -c <whole.zip)))
    for ((length = 0; length <= size; length++)); do
        head -c $length whole.zip >cut.zip && rm -rf out && mkdir out
        [ -n "$("$BUILT/plain/clerk" unzip cut.zip out)" ] || diff -r hw out/hw
        [[ $length -gt 4 && $((length % 97)) -ne 0 ]] || cp cut.zip "class/$length.zip"
    done
    grade_briefly CLASS="$PWD/class" >/dev/null
    same "$(grep -c '.zip",,,10,.*is damaged' results/gradebook.csv)" "$(find class -type f | grep -c .)"
    run -1 grep -E 'no \.c file|in its place' results/*.txt
    has "$(row_of 97.zip)" 'put its files in its place'
}

@test "make zip packs what make check graded, and says what it leaves out" {
    needs unzip
    make -s -C "$ROOT" handout BUILD="$BUILT" && unzip -q "$BUILT/handout.zip" && cd handout
    cp "$LIST" src/allocator.c
    mkdir -p venv/lib notes && touch venv/lib/{1..300}.py notes/plan.png && ln -s ../../elsewhere.c src/linked.c
    run -0 outside_bats make -s zip
    has "$output" $'Left out:\n  src/linked.c is a link, and is not graded: put the file itself there\n  venv/ has more than 200 files\nWarning: a part of your code is missing from the zip.\nThere is no report'
    same "$(members_of handin.zip | xargs)" 'Makefile notes/plan.png src/allocator.c src/homework.h src/main.c'
    echo 'My answers' >>README.md
    lacks "$(outside_bats make -s zip)" 'no report'
    has "$(members_of handin.zip)" README.md
    cp handin.zip ../earlier.zip && echo damaged >old.zip
    run -2 outside_bats make -s zip
    has "$output" 'old.zip is damaged'
    cmp handin.zip ../earlier.zip
}

@test "points that were entered under another rubric are told on each run, until out_of is put right" {
    put class/ann/x 'one two four' && marks ann,report,20,,20,
    more_rubric='report hand 20' run -0 run_class MARKS=marks.csv
    lacks "$output" Warning
    more_rubric='report hand 40'
    for round in 1 2; do
        run -0 run_class MARKS=marks.csv
        has "$(tail -n 1 <<<"$output")" 'ann: line 2 of MARKS gives report 20 of 20, but it is out of 40 now: check the points, and write 40 under out_of'
        has "$output" 'outdated decisions or items to mark by hand: 1 of 1'
        has "$(row_of ann)" 'out of 40 now'
    done
    marks ann,report,40,,40,
    lacks "$(run_class MARKS=marks.csv)$(row_of ann)" 'of MARKS'
    marks ann,report,10 && run_class MARKS=marks.csv
    has "$(more_rubric='report hand 10' run_class MARKS=marks.csv)" 'gives report 10 of 40, but it is out of 10 now'
}

@test "a decision on work that was handed in again is told, until its row changes" {
    more_rubric='report hand 20'
    put class/ann/x one && put class/bo/x one && run_class
    marks 'ann,report,0,No report,20,' bo,report,5,,20,
    put class/ann/report.pdf %PDF
    for round in 1 2; do
        run -0 run_class MARKS=marks.csv
        has "$(tail -n 1 <<<"$output")" 'ann: it was handed in again after line 2 of MARKS decided report'
        lacks "$output" 'bo: '
        run_class >/dev/null && rm -r results/.cache
    done
    for row in 'ann,report,0,No report,20,I looked again' 'ann,report,15,,20,'; do
        marks "$row"
        lacks "$(run_class MARKS=marks.csv)" 'handed in again'
        put class/ann/report.pdf "$row"
        has "$(run_class MARKS=marks.csv)" 'handed in again'
    done
    put class/bo/hw.zip damaged && run_class && marks bo,report,6 && run_class MARKS=marks.csv
    put class/bo/hw.zip 'damaged in another way'
    has "$(run_class MARKS=marks.csv)" 'bo: it was handed in again'
}

@test "one row gives all unchecked points, and is never counted beside a row for one of them" {
    put class/ann/x broken && put class/bo/x one
    run_class
    same "$(sed 1d results/to-mark.csv | cut -d , -f 1-5)" '"ann","unchecked",,,7'
    marks ann,one,1, ann,two,2, ann,four,2, && run_class MARKS=marks.csv && singly=$(totals)
    marks 'ann,unchecked,5,Good try,7,' && run -0 run_class MARKS=marks.csv
    alike "$(totals)" "$singly"
    has "$(cat results/ann.txt)" $'Required: 5 of 7\n  A person gave 5 of the 7 points that could not be checked.\n      comment: Good try'
    same "$(sed 1d results/to-mark.csv)" ''
    has "$(cat results/index.html)" 'come first: 0 of 2'
    marks ann,unchecked,5, ann,two,2, && run -2 run_class MARKS=marks.csv
    has "$output" 'lines 2 (unchecked) and 3 (two) would count the same points of ann'
    marks ann,unchecked,8, && run -2 run_class MARKS=marks.csv
    has "$output" 'from 0 to 7, for unchecked'
    marks bo,unchecked,3, && run -0 run_class MARKS=marks.csv
    has "$output" 'bo: line 2 of MARKS is not counted'
    has "$(totals)" bo=1
}

@test "the page shows Start here beside the open row, and no lateness that is settled" {
    mkdir class
    vary ann_LATE_101_900_heap.c 's/^    return payload(block);/    abort();/'
    printf '%s\n' name,item,points ann_101,penalty,0 >marks.csv
    run -0 grade CLASS="$PWD/class" MARKS="$PWD/marks.csv"
    same "$(sed 1d results/to-mark.csv | cut -d , -f 2)" '"unchecked"'
    [[ $(cat results/index.html) == *' unchecked</b><details><summary>Start here</summary><pre>Start here: the first wrong call is MyMalloc('* ]]
    lacks "$output$(cat results/index.html)" 'handed in late'
    has "$(row_of ann_101)" 'handed in late'
}

@test "feedback has each compiler error once, and a printed command can be pasted" {
    mkdir -p class/{header,shared}
    echo 'int count = oops;' >class/header/one.h
    for name in a b; do echo "#include \"one.h\"" >class/header/$name.c; done
    echo 'int InitMyMalloc(int size) { return 0; }' >class/shared/init.c
    echo 'void *MyMalloc(int size) { return oops; } int main(void) { fork(); }' >class/shared/main.c
    printf '%s\n' 'dump required 1' 'report hand 1' >rubric
    run -0 grade CLASS="$PWD/class" RUBRIC="$PWD/rubric" RESULTS="$PWD/Ann's results"
    for name in header shared; do same "$(grep -c 'error: .*oops' "Ann's results/$name.txt")" 1; done
    has "$(cat "Ann's results/shared.txt")" 'errors are those above'
    eval "$(sed -n 's/.*run again with //p' <<<"$output")"
    same "$MARKS" "$PWD/Ann's results/to-mark.csv"
}

@test "Gradescope's set-up uses dnf where there is no apt-get" {
    mkdir -p bin source/grading && cp "$ROOT/tests/grading/gradescope/setup.sh" source
    ln -s "$(command -v dirname)" bin
    printf '#!/bin/sh\necho "dnf $*"\n' >bin/dnf && chmod +x bin/dnf
    has "$(PATH=$PWD/bin "$BASH" source/setup.sh)" 'dnf install -y gcc gcc-c++'
}
