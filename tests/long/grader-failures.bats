#!/usr/bin/env bats
# Slow. A 0 takes proof: when a tool or the disk fails, right code gets its mark or none, and that is
# never kept. SEED and DRAWS in the environment give other draws, and more.
load ../helper
load ../grader

# Right code that needs every step: two archives, UTF-16, a static call, a misspelt include, two files.
setup() {
    cd "$BATS_TEST_TMPDIR" || return
    mkdir hw class
    { echo '#include "Parts.H"' && sed 's/^void DumpFreeList.*/static & help();/' "$LIST"; } | iconv -t UTF-16 >hw/heap.c
    echo 'void help(void);' >hw/parts.h
    echo 'void help(void) {}' >hw/help.c
    tar -czf hw.tgz hw
    pack class/right.zip hw.tgz
    echo 'dump required 1' >rubric
}

# The run may be refused, too. A second run, with nothing failing, must then give the mark.
is_full_or_no_mark() {
    [ ! -e results/gradebook.csv ] || [[ $(row_of right.zip) =~ ^\"right.zip\",(yes,1|,),1, ]] ||
        fail "$1:" "$(cat results/right.zip.txt)" || return
    grade CLASS="$PWD/class" RUBRIC="$PWD/rubric" >/dev/null
    [[ $(row_of right.zip) == '"right.zip",yes,1,1,'* ]] || fail "after $1:" "$(cat results/right.zip.txt)" || return
    rm -r results
}

@test "with any one call of any tool made to fail, nobody gets a 0" {
    mkdir bin
    for tool in ar as awk basename cat cc chmod cksum cut dirname env expand find grep gzip head ld mkdir mv nm od \
        rm sed sort tar tr uname wc xargs; do
        ! command -v "$tool" >/dev/null || cat >"bin/$tool" <<END
#!$BASH
echo $tool >>"$PWD/calls"
read -r which number how <"$PWD/plan"
[ $tool = "\$which" ] && [ "\$($(command -v grep) -cx $tool "$PWD/calls")" -eq "\$number" ] && eval "\$how"
exec $(command -v "$tool") "\$@"
END
    done
    chmod +x bin/*
    grade_with_plan() {
        echo "$@" >plan && : >calls
        PATH=$PWD/bin:${PATH#"$BATS_LIBEXEC":} grade CLASS="$PWD/class" RUBRIC="$PWD/rubric" >/dev/null 2>&1 || true
    }
    grade_with_plan nothing
    has "$(row_of right.zip)" ',yes,1,'
    rm -r results
    read -r -d '' -a calls < <(awk '{ print $1 "." ++seen[$1] }' calls) || true
    [ ${#calls[@]} -gt 50 ]
    for ((i = 0; i < ${DRAWS:-40}; i++)); do
        draw "${calls[@]}" && call=$drawn
        # shellcheck disable=SC2016 # for the tool's shell
        draw 'exit 1' 'kill -9 $$'
        grade_with_plan "${call%.*}" "${call#*.}" "$drawn"
        is_full_or_no_mark "call $call with '$drawn'"
    done
}

@test "nor when the disk fills, wherever that happens" {
    mkdir small
    unshare -m mount -t tmpfs none small 2>/dev/null || skip 'a small disk cannot be mounted here'
    grade CLASS="$PWD/class" RUBRIC="$PWD/rubric" >/dev/null && rm -r results
    for room in size={40,100,160,200,240,280,320,360}k nr_inodes={20,30,40,50,60}; do
        # shellcheck disable=SC2016 # for the inner shell
        outside_bats TMPDIR="$PWD/small" BUILD="$BUILT" CC="${CC:-cc}" GRADER_TOOLS="$BATS_FILE_TMPDIR/tools" \
            RUBRIC=rubric CLASS=class RESULTS=results unshare -m sh -c \
            'mount -t tmpfs -o "$1" none small && bash "$0"' "$ROOT/tests/grading/grade.sh" "$room" >>said 2>&1 || true
        is_full_or_no_mark "$room"
    done
    has "$(cat said)" 'No space left'
}
