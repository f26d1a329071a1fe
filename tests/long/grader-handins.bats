#!/usr/bin/env bats
# The grader on what is handed in: quirks, archives, platforms' downloads.
load ../helper
load ../grader

@test "an untidy submission builds, and its folder is left untouched" {
    folder="$PWD/Ödev 2 (final) \$HOME 'x'"
    mkdir -p "$folder/my code" "$folder/__MACOSX"
    cp -R "$SOLUTIONS"/tags/* "$folder/my code"
    sed 's/\* *heap;/*heap = NULL;/' "$SOLUTIONS/tags/include/tags.h" >"$folder/my code/include/tags.h"
    printf '#include "my code/src/tags.c"\nmain() { undeclared(); }\n' >"$folder/a test.c"
    echo 'not C at all' | tee "$folder/notes.c" >"$folder/__MACOSX/._tags.c"
    cp -R "$folder" before
    full_marks SUBMISSION="$folder"
    diff -r before "$folder"
}

@test "a file that compiles only inside another is found" {
    mkdir parts
    grep -v '^#include' "$LIST" >parts/body.c
    { grep '^#include' "$LIST" && echo '#include "body.c"
        int main(void) { return !malloc(1); }'; } >parts/main.c
    full_marks SUBMISSION="$PWD/parts"
}

@test "what built for the student builds here, and each fix is listed" {
    mkdir -p class/{bool,path,utf16,upper,static,spelt,global,missing}
    { cat "$LIST" && echo 'bool flag = true;'; } >class/bool/a.c
    { printf '%s\n' '#include "C:\Users\me\Heap.H"' && cat "$LIST"; } >class/path/a.c
    echo '/* nothing */' >class/path/heap.h
    iconv -t UTF-16 "$LIST" >class/utf16/a.c
    cp "$LIST" class/upper/A.C
    sed 's/^int MyFree/static &/' "$LIST" >class/static/a.c
    sed 's/MyFree/myFree/' "$LIST" >class/spelt/a.c
    echo 'int calls = 0;' >class/global/shared.h
    { echo '#include "shared.h"' && sed 's/^int MyFree.*/& count();/' "$LIST"; } >class/global/a.c
    printf '#include "shared.h"\nint count(void) { return calls++; }\n' >class/global/b.c
    sed 's/DumpFreeList/show/' "$LIST" >class/missing/a.c
    grade_briefly CLASS="$PWD/class"
    same "$(grep -c '",yes,10,10,' results/gradebook.csv)" 7
    same "$(failures_of missing)" 'dump '
    for pair in 'bool:standard headers' 'path:read as heap.h' utf16:UTF-16 'static:made global' \
        'spelt:myFree was used as MyFree' 'global:linked once'; do
        has "$(cat "results/${pair%%:*}.txt")" "${pair#*:}"
    done
}

@test "C++ is graded, and without its compiler gets no mark" {
    needs c++
    mkdir class
    { echo '#include <iostream>' && cat "$LIST"; } >class/heap.cpp
    grade_briefly CLASS="$PWD/class"
    has "$(row_of heap.cpp)" ',yes,10,'
    grade_briefly CLASS="$PWD/class" CXX=no-such-compiler
    has "$(row_of heap.cpp)" '"heap.cpp",,,10,'
    has "$(row_of heap.cpp)" 'needs a C++ compiler'
}

@test "archives are opened, also nested, and every entry gets a row" {
    mkdir -p class __MACOSX/hw
    submit hw
    echo litter >__MACOSX/hw/._heap.c
    pack class/plain.zip hw/heap.c __MACOSX/hw/._heap.c
    tar -czf class/nested.tar.gz -C class plain.zip
    head -c 200 class/plain.zip >class/cut.zip
    printf 'Rar!....' >class/packed.rar
    echo '%PDF' >class/report.pdf
    grade_briefly CLASS="$PWD/class"
    has "$(row_of plain.zip)" ',yes,10,'
    has "$(row_of nested.tar.gz)" ',yes,10,'
    has "$(row_of cut.zip)" 'is damaged'
    has "$(row_of cut.zip)" '",,,10,'
    has "$(row_of packed.rar)" '",,,10,'
    has "$(row_of report.pdf)" 'there is no .c file'
}

@test "code under a name that is not looked for gets no mark, and a report alone gets 0" {
    submit hw
    mkdir -p class/{text,gzip,bare,report}
    cp hw/heap.c class/text/heap.c.txt
    gzip <hw/heap.c >class/gzip/heap.c.gz
    pack class/bare/hw2 hw/heap.c
    pack class/report/report.docx hw/heap.c
    echo 'MyMalloc is hard' >class/report/README
    grade_briefly CLASS="$PWD/class"
    same "$(grep -c '",,,10,.*may hold the code' results/gradebook.csv)" 3
    has "$(row_of report)" ',no,0,10,'
}

@test "unpacking follows no link, stays in its folder, and has limits" {
    mkdir class linked
    submit hw
    ln -s "$PWD/hw/heap.c" linked/heap.c
    tar -cf class/linked.tar linked
    (cd linked && tar -cPf ../class/climbs.tar ../hw/heap.c)
    tar -cf 0.tar hw
    for depth in 1 2 3 4; do tar -cf $depth.tar $((depth - 1)).tar; done
    mv 4.tar class/deep.tar
    dd if=/dev/null of=large.c bs=1048576 seek=300 2>/dev/null
    tar -czf class/large.tgz large.c
    grade_briefly CLASS="$PWD/class"
    has "$(row_of linked.tar)" 'is a link'
    has "$(row_of climbs.tar)" 'paths that lead outside'
    has "$(row_of deep.tar)" 'more than 4 archives deep'
    has "$(row_of large.tgz)" 'more than 256 MiB'
    same "$(grep -Ec '^"(linked|deep|large)[^"]*",,,10,' results/gradebook.csv)" 3
}

@test "Moodle's download, zipped or unpacked, gives a worksheet to import" {
    submit 'all/Student A_11_assignsubmission_file_'
    submit 'all/Öğrenci B_12_assignsubmission_file' NO_WRAP
    (cd all && pack ../all.zip ./*/heap.c)
    for class in all all.zip; do
        grade_briefly CLASS="$PWD/$class"
        same "$(sort results/moodle.csv)" <<'END'
Identifier,Full name,Grade,Last modified (grade),Feedback comments
Participant 11,"Student A",10,-,
Participant 12,"Öğrenci B",7,-,"Points lost: next_fit_wraps (3)."
END
        rm -r results
    done
}

@test "Canvas's loose, renamed files are put together again" {
    mkdir all
    { echo '#include "heap.h"' && sed 's/^enum { BEST, WORST.*//' "$LIST"; } >all/astudent_21_900_heap.c
    echo 'enum { BEST, WORST, FIRST, NEXT };' >all/astudent_21_901_heap-1.h
    cp "$LIST" all/bstudent_LATE_22_902_main.c
    for pair in c_23:heap.h:heap-0f8fad5b-d9cb-469f-a165-70867728950e.h d_24:heap.v2.h:heap-1.v2.h e_25:heap.v2.h:heap.v2-1.h; do
        IFS=: read -r who was renamed <<<"$pair"
        sed "1s/heap.h/$was/" all/astudent_21_900_heap.c >"all/${who/_/_1}_903_heap.c"
        cp all/astudent_21_901_heap-1.h "all/${who/_/_1}_904_$renamed"
    done
    submit hw && tar -czf all/f_126_905_hw.tar-1.gz hw
    grade_briefly CLASS="$PWD/all" ASSIGNMENT='Homework 2 (77)'
    same "$(cat results/canvas.csv)" <<'END'
Student,ID,SIS User ID,SIS Login ID,Section,"Homework 2 (77)"
"astudent",21,,,,10
"bstudent",22,,,,10
"c",123,,,,10
"d",124,,,,10
"e",125,,,,10
"f",126,,,,10
END
    has "$(row_of bstudent_22)" 'handed in late'
}

@test "names stay text in the gradebook" {
    mkdir -p class/{'=SUM(A1)',007,'a, "b"'}
    grade CLASS="$PWD/class"
    same "$(sed 's/,no,0,.*//; s/,built,.*,review/ review/' results/gradebook.csv)" <<'END'
name review,unchecked,by_hand,total,main
"'007"
"'=SUM(A1)"
"a, ""b"""
END
    [ -s 'results/a, "b".txt' ]
}

@test "TAP and JUnit come from bats" {
    submit work DUMP_INVERTED
    has "$(grade SUBMISSION="$PWD/work" FORMAT=tap)" 'not ok 21 dump:'
    has "$(grade SUBMISSION="$PWD/work" FORMAT=junit)" 'tests="27" failures="1"'
}

@test "the autograder runs in Gradescope's layout, within 768 MB" {
    needs unzip
    needs c++
    needs git
    needs_linux
    make -s -C "$ROOT" gradescope BUILD="$BUILT"
    unzip -q "$BUILT/autograder.zip" -d source
    submit submission NO_WRAP
    cp source/run_autograder .
    outside_bats bash source/setup.sh
    (ulimit -v 750000 && outside_bats ./run_autograder)
    has "$(cat results/results.json)" '{"score": 96, '
    has "$(grep wraps results/results.json)" '"status": "failed"'
    has "$(grep wraps results/results.json)" '"score": 0, "max_score": 4}'
}
