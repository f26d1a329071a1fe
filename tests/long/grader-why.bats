#!/usr/bin/env bats
# Slow. A failure is told in few calls, and becomes a program to debug.
load ../helper
load ../grader

@test "on seeded choices, a failed stress is told whole, in a dozen calls, and alike on every run" {
    echo 'stress required 1' >rubric
    for ((i = 0; i < ${DRAWS:-12}; i++)); do
        draw_choices
        draw STALE_ROVER ROUNDS_DOWN RETURNS_HEADER
        hand_in "$i-$drawn" "$drawn"
        hand_in "$i-$drawn-again" "$drawn"
    done
    grade CLASS="$PWD/class" RUBRIC="$PWD/rubric" >/dev/null
    for again in results/*-again.c.txt; do
        story=$(story_in "$again")
        alike "$story" "$(story_in "${again/-again/}")"
        same "${story%%$'\n'*}" 'InitMyMalloc(131072)  -> 0'
        [ "$(grep -c 'MyMalloc\|MyFree' <<<"$story")" -le 13 ] || fail "$again is long: $story"
        lacks "$story" $'\n('
        [[ $again != *RETURNS_HEADER* ]] || has "$story" 'memset(p'
    done
}

@test "a failure that needs hundreds of calls, or that never ends, is still told" {
    submit class/late LATE_OVERLAP
    mkdir class/loops
    sed 's/^    if (HAS(LATE_OVERLAP).*/    while (request % 97 == 0) {} &/' "$LIST" >class/loops/heap.c
    echo 'stress required 1' >rubric
    grade CLASS="$PWD/class" RUBRIC="$PWD/rubric" >/dev/null
    has "$(cat results/late.txt)" $'(earlier calls left out)'
    has "$(cat results/late.txt)" 'happened: '
    [[ $(story_in results/loops.txt) =~ ^Init[^$'\n']*.p1\ =\ MyMalloc[^$'\n']*.expected.*ran\ out\ of\ time ]]
}

@test "why shows each call, what the code printed and its dump, and the feedback points to it" {
    mkdir 'my work'
    sed 's/FAULT NONE/FAULT NO_LEFT_MERGE/; s/^    block->is_free = 1;/    printf("freeing %u", block->size); &/' "$LIST" >'my work/heap.c'
    echo 'int main(void) { return 0; }' >>'my work/heap.c'
    has "$(grade SUBMISSION="$PWD/my work")" $'happened: NULL\n      to see it call by call: make why CHECK=merge_left\n'
    run -0 why merge_left SUBMISSION="$PWD/my work"
    has "$output" $'MyFree(p3)\n  | freeing 1024\n  -> 0\n  your dump:\n  | Addr Size Status\n  | 0 1024 Allocated\n  | 1056 1024 Free\n  | 2112 1024 Free\n'
    has "$output" 'expected: a block where the freed neighbours were'
    lacks "$output" 'did not end as'
    ${CC:-cc} -Wall -Wextra -Werror -c build/why/merge_left.c
    ${CC:-cc} -Dmain=unused build/why/merge_left.c 'my work/heap.c'
    has "$(./a.out)" '(that was the last call)'
    same "$(why split SUBMISSION="$PWD/my work")" 'split passes.'
    [ ! -e build/why/split.c ]
}

@test "a crash and a loop get their line from each debugger here, and without one its command" {
    mkdir -p work/lib bin
    sed 's/^    block->is_free = 1;/    *(volatile int *)0 = 1;/' "$LIST" >work/lib/heap.c
    sed 's/^    block->is_free = 1;/    for (;;) {} &/' "$LIST" >loops.c
    line=$(grep -n '^    block->is_free = 1;' "$LIST" | cut -d : -f 1)
    for folder in ${PATH//:/ }; do # a PATH with every tool but those
        [[ $folder == "$BATS_LIBEXEC" || ! -d $folder ]] || ln -s "$folder"/* bin 2>/dev/null || true
    done
    rm -f bin/{gdb,lldb}
    run -0 why reuse SUBMISSION="$PWD/work" PATH="$PWD/bin"
    has "$output" $'MyFree(p2)\n\nHere it crashed: Segmentation'
    [[ $output =~ (gdb\ -ex|lldb\ -o)\ run\ .*build/why/reuse.That\ is\ not\ installed ]]
    for debugger in lldb gdb; do
        command -v $debugger >/dev/null || continue
        ln -s "$(command -v $debugger)" bin
        has "$(why reuse SUBMISSION="$PWD/work" PATH="$PWD/bin")" "  in MyFree, at lib/heap.c:$line
      *(volatile int *)0 = 1;
  called from main, at $PWD/build/why/reuse.c:"
    done
    [ ! -e bin/gdb ] || has "$(why reuse SUBMISSION="$PWD/loops.c")" "ran out of time
  in MyFree, at loops.c:$line"
}

@test "a dump that crashes, floods or hangs does not hide the fault that is asked about" {
    for pair in 'CRASHES:crashed here' 'FLOODS:does not end' 'LOOPS:does not end'; do
        choices='32,0,8,0,0,0,0,0,0,0' hand_in "${pair%:*}" BEST_IS_FIRST "${pair%:*}"
        run -0 why best_fit SUBMISSION="$PWD/class/${pair%:*}.c"
        has "$output" "${pair#*:})"
        has "$output" $'(that was the last call)\n\nexpected: the 1024-byte hole'
    done
}

@test "a loop that prints is no memory error, an archive's sources are kept, and a ?? with no fault shows no calls" {
    submit floods FLOODS
    pack floods.zip floods/heap.c
    run -0 why dump SUBMISSION="$PWD/floods.zip"
    lacks "$output" 'did not end as'
    has "$output" $'(and that again)\n'
    has "$output" 'press Ctrl+C'
    [ -n "$(find build/why/dump-sources -name heap.c)" ]
    sed 's/^    block->is_free = 1;/    if (block->next \&\& at(block->next)->is_free) abort(); &/' "$LIST" >careful.c
    same "$(why stress SUBMISSION="$PWD/careful.c" | tail -n 1)" 'There are no calls to show. Start with a check that says FAIL.'
}

@test "why builds the program for C++, other spellings and every kind of call" {
    sed 's/FAULT NONE/FAULT FREES_ANYTHING/; s/MyFree/my_free/; s/^void DumpFreeList/static &/' "$LIST" >spelt.c
    has "$(why invalid_free SUBMISSION="$PWD/spelt.c")" $'MyFree(&other_array[32])\n  -> 0\n  your dump:'
    if command -v c++ >/dev/null; then
        sed 's/FAULT NONE/FAULT NO_WRAP/' "$LIST" >heap.cpp
        has "$(why next_fit_wraps SUBMISSION="$PWD/heap.cpp")" $'NEXT_FIT)\n  -> NULL'
    fi
    submit pool HOLES_OFF "$SOLUTIONS/pool/mymem.c"
    has "$(why count_holes SUBMISSION="$PWD/pool" COURSE=pool)" $'mem_holes()\n  -> 2'
    submit grind SILENT_INTERIOR "$SOLUTIONS/chunks/chunks.c"
    has "$(why interior_free SUBMISSION="$PWD/grind" COURSE=memgrind)" 'myfree(p5 + 128, "driver.c", 731)'
    { printf '#define %s\n' GETMEM 'FAULT HOLES_OFF' && cat "$SOLUTIONS/chunks/chunks.c"; } >getmem.c
    has "$(why stats_holes SUBMISSION="$PWD/getmem.c" COURSE=getmem)" $'get_mem_stats(&total, &free, &holes)\n  -> 65552, '
}

@test "why names a wrong check, a missing submission and code that does not build" {
    echo 'int InitMyMalloc(int size) { return sise; }' >typo.c
    run -2 why 'split*' SUBMISSION="$PWD/typo.c"
    has "$output" $'there is no check split*. Give CHECK=name, with one of these:\n  init_rounding'
    run -2 why split
    has "$output" 'give SUBMISSION=path'
    run -0 why split SUBMISSION="$PWD/typo.c"
    [[ $output =~ not\ built.*typo.c:1:.*sise ]]
}

@test "why keeps frames whose path has parentheses, says why a debugger fails, and tries lldb first on a Mac" {
    mkdir bin
    sed 's/^    block->is_free = 1;/    *(volatile int *)0 = 1;/' "$LIST" >'heap (1).c'
    ! command -v gdb >/dev/null || has "$(why reuse SUBMISSION="$PWD/heap (1).c")" '  in MyFree, at heap (1).c:'
    printf '#!/bin/sh\necho "ptrace: Operation not permitted."\n' >bin/gdb
    printf '#!/bin/sh\nwhile :; do :; done\n' >bin/lldb
    chmod +x bin/*
    has "$(why reuse SUBMISSION="$PWD/heap (1).c" PATH="$PWD/bin:${PATH#"$BATS_LIBEXEC":}")" \
        $'gdb could not show the line.\n  | ptrace: Operation not permitted.'
    # shellcheck disable=SC2016 # for the stand-in
    printf '#!/bin/sh\ncase $(ps -o args= -p $PPID) in *why.sh*) echo Darwin ;; *) exec %s "$@" ;; esac\n' "$(command -v uname)" >bin/uname
    chmod +x bin/uname
    has "$(why reuse SUBMISSION="$PWD/heap (1).c" PATH="$PWD/bin:${PATH#"$BATS_LIBEXEC":}")" \
        'lldb could not show the line, because it ran out of time.'
}

@test "why keeps an edit in its copy of an archive's sources" {
    submit work NO_WRAP
    pack work.zip work/heap.c
    why next_fit_wraps SUBMISSION="$PWD/work.zip" >/dev/null
    lacks "$(why next_fit_wraps SUBMISSION="$PWD/work.zip")" kept
    echo '/* mine */' >>build/why/next_fit_wraps-sources/work/heap.c
    has "$(why next_fit_wraps SUBMISSION="$PWD/work.zip")" 'is kept as'
    has "$(cat build/why/next_fit_wraps-sources-kept-1/work/heap.c)" mine
    cmp work/heap.c build/why/next_fit_wraps-sources/work/heap.c
}
