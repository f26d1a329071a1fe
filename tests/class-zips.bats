#!/usr/bin/env bats
# The clerk's zip reader, on the kinds of zip that students' and platforms' tools write.
load helper
load clerk

# little WIDTH NUMBER...
little() {
    local i
    while [ $# -gt 0 ]; do
        for ((i = 0; i < $1; i++)); do printf %b "\\0$(printf %o $(($2 >> 8 * i & 255)))"; done
        shift 2
    done
}

# made_zip NAME FLAGS [SYSTEM MODE]: writes a.zip, with `file` deflated by gzip. The file `extra` is the
# extra field in the directory; with zip64=1 it has the sizes.
made_zip() {
    local packed size
    gzip -n <file >file.gz
    touch extra
    packed=$(($(wc -c <file.gz) - 18)) size=$(($(wc -c <file)))
    [ -z "${zip64:-}" ] || little 2 1 2 16 8 $size 8 $packed >extra
    {
        printf 'PK\3\4' && head -c 26 /dev/zero && tail -c +11 file.gz
        printf 'PK\1\2' && little 1 20 1 "${3:-0}" 2 20 2 "$2" 2 8 4 0 && tail -c 8 file.gz | head -c 4
        little 4 $((${zip64:-0} ? -1 : packed)) 4 $((${zip64:-0} ? -1 : size)) 2 ${#1} 2 $(($(wc -c <extra))) 6 0 2 "${dos:-0}" 2 "${4:-0}" 4 0
        printf %s "$1" && cat extra
        printf 'PK\5\6' && little 4 0 2 1 2 1 4 $((46 + ${#1} + $(wc -c <extra))) 4 $((38 + packed)) 2 0
    } >a.zip
    rm extra
}

unzipped() {
    rm -rf out && mkdir out && "$BUILT/plain/clerk" unzip a.zip out
}

@test "a name is UTF-8 if the zip says so or it can be, else DOS's; and backslashes separate folders" {
    echo text >file
    made_zip 'Öğrenci İ/a.c' 2048 && same "$(members_of a.zip)" 'Öğrenci İ/a.c'
    made_zip 'Öğrenci İ/a.c' 0 3 && same "$(members_of a.zip)" 'Öğrenci İ/a.c'
    made_zip $'M\x81ller\\src\\a.c' 0 && same "$(members_of a.zip)" 'Müller/src/a.c'
    { little 2 0x7075 2 9 1 1 && printf '?.c' | gzip | tail -c 8 | head -c 4 && printf ğ.c; } >extra
    made_zip '?.c' 0 && same "$(members_of a.zip)" 'ğ.c'
}

@test "every kind of block is inflated to the same bytes, also with 64-bit sizes" {
    echo short short short >few
    gzip -n <"$ROOT/report/traces/git.rep" >noise
    for sample in /dev/null few noise "$ROOT/report/traces/git.rep"; do
        cat "$sample" >file
        zip64=$([ "$sample" != few ] || echo 1) made_zip a 0
        same "$(unzipped)" ''
        cmp file out/a
    done
}

@test "nothing is written outside the folder, and a link leads nowhere" {
    echo ../file >file
    made_zip '/../..\..\a' 0 && same "$(members_of a.zip)" a
    made_zip a 0 3 $((8#120777)) && unzipped
    [ -L out/a ] && [ ! -e out/a ]
}

@test "a password, a wrong checksum and a zip that is cut short are named, and leave no file" {
    echo text >file
    made_zip a 1 && same "$(unzipped)" 'has a password'
    "$BUILT/plain/clerk" zip file | tr x y >a.zip
    same "$(unzipped)$(ls out)" 'is damaged'
    "$BUILT/plain/clerk" zip file | head -c 80 >a.zip
    same "$(unzipped)" 'is damaged'
}

@test "a folder that only its DOS attribute marks is a folder" {
    : >file
    dos=16 made_zip src 0 && same "$(unzipped)" ''
    [ -d out/src ]
}

@test "a zip that is cut after a zip inside it is damaged, as a submission and as a class" {
    put inner/homework.c one && put hw/heap.c 'one two four'
    "$BUILT/plain/clerk" zip inner/homework.c >hw/report.docx
    "$BUILT/plain/clerk" zip hw/report.docx hw/heap.c | head -c 230 >a.zip
    same "$(unzipped)" 'is damaged'
    same "$(GRADER_TOOLS=$BUILT/plain bash "$ROOT/tests/grading/unpack/unpack.sh" class a.zip class)" 'ungraded: a.zip is damaged'
}
