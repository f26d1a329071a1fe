#!/usr/bin/env bats
# Slow. "Start here", make compare, and the faults that only seeded runs find.
# shellcheck disable=SC2030,SC2031 # each test draws choices of its own
load ../helper
load ../grader

CHUNKS=$SOLUTIONS/chunks/chunks.c
POOL=$SOLUTIONS/pool/mymem.c

start_in() {
    sed -n '/^Start here/,/^$/p' "$1" | tr -s ' \n' ' '
}

@test "no two files of the probe call each other, and the checks and the replay use only trial/" {
    for file in "$ROOT"/tests/grading/probe/{.,checks,replay,trial}/*.c; do
        ${CC:-cc} -w -c -o one.o "$file"
        nm one.o | sed "s|^|${file#*/probe/} |"
    done >symbols
    # build-tools.sh compiles these folders as one file each.
    same "$(awk '/^(trial|replay)/ && $3 ~ /^[bd]$/ && $4 !~ /\./ { sub(/\/.*/, "", $1); print $1, $4 }' symbols | sort | uniq -d)" ''
    awk '$2 == "U" { uses[$1 " " $3] } NF == 4 && $3 == "T" { home[$4] = $1 }
        END { for (use in uses) { split(use, part); if (part[2] in home) print part[1], home[part[2]] } }' symbols >uses
    same "$(tsort <uses 2>&1 >/dev/null)" ''
    same "$(sed 's|/[a-z]*\.c||g' uses | awk '$1 != $2 && $1 != "."' | sort -u)" $'checks trial\nreplay trial'
}

@test "on seeded choices, each fault is shown at a call of its function, and the printed command shows it again" {
    faults='BEST_IS_FIRST:MyMalloc WORST_IS_BEST:MyMalloc FIRST_IS_LAST:MyMalloc NO_WRAP:MyMalloc NO_SPLIT:MyMalloc
        NO_EXACT_FIT:MyMalloc NEVER_FULL:MyMalloc CRASHES_WHEN_FULL:MyMalloc RETURNS_HEADER:MyMalloc
        ROUNDS_DOWN:MyMalloc LOSES_REMAINDER:MyMalloc SPLIT_FORGETS_HEADER:MyMalloc NO_LEFT_MERGE:MyFree
        NO_RIGHT_MERGE:MyFree ONE_MERGE_ONLY:MyFree MERGE_LOSES_HEADER:MyFree FREE_RETURNS_1:MyFree
        CRASHES_ON_LAST:MyFree DUMP_INVERTED:DumpFreeList DUMP_HOLES_ONLY:DumpFreeList CRASHES:DumpFreeList'
    for pair in $faults; do
        draw_choices
        draw 0 1 && choices=${choices%,*},$drawn # the layouts that have one line and a word for a block
        hand_in "${pair%:*}" "${pair%:*}"
    done
    grade CLASS="$PWD/class" >/dev/null
    for pair in $faults; do
        feedback=results/${pair%:*}.c.txt
        same "${pair%:*}:$(first_wrong_in "$feedback")" "$pair"
        steps=$(sed -n '/make compare STEPS=/,/^$/p' "$feedback" | tr -d "'")
        has "$(compare SUBMISSION="$PWD/class/${pair%:*}.c" STEPS="${steps#*STEPS=}")" "$(sed -n 's/[A-Z_]*).$//; s/^Start here//p' "$feedback")"
    done
}

# Bodies for print_row. The last one joins allocated neighbours, as the sheet allows.
LAYOUTS=('printf("%p\t%zu\t%s\n", (void *)(memory + place), size, is_free ? "Empty" : "Full");'
    'printf("size=%zu at=%ld free: %d\n", size, place, is_free);'
    'printf("#%d %ld-%ld (%zu bytes) %s\n", row, place, place + (long)size - 1, size, is_free ? "hole" : "in use");'
    'printf("%ld to %ld: %s\n", place, place + (long)size, is_free ? "not in use" : "used");'
    'printf("\033[3%dm%ld %zu %s\033[0m\n", is_free + 1, place, size, status);'
    'printf("%ld %zu allocated=%s next=%p\n", place, size, is_free ? "false" : "true", (void *)at(row > 0));'
    'printf("%s %ld %zu\n", status, place, size); if (row == 0) printf("Total free: %d of %zu\n", 77, heap_bytes);'
    'printf("%ld %zu %s\n", place, size, status); if (row == 0) printf("free blocks: %d, bytes: %d\n", 1, 4000);'
    'printf("%ld %zu %s\n", place + (is_free ? 0 : (long)choice.header), size, status);'
    'printf("%ld %zu %s\n", place, size + (is_free ? 0 : choice.header), status);'
    'if (row == 0) printf("%p 24 Full\n", NULL); printf("%p %zu %s\n", (void *)(place + 24), size, status);'
    'printf("%lx %zu %s\n", place, size, status);'
    'static long start, sum, open; if (!is_free) start = open++ ? start : place, sum += size;
        if (open && (is_free || place + size + 3000 > heap_bytes)) printf("%ld %ld Full\n", start, sum), open = sum = 0;
        if (is_free) printf("%ld %zu Empty\n", place, size);')

# Each has a fault outside the replay's steps, as feedback with no failure has no "Start here" at all.
@test "no right design is told of a wrong call, in any layout of its dump" {
    for ((i = 0; i < ${DRAWS:-3} * (${#LAYOUTS[@]} + 5); i++)); do
        draw_choices
        layout=$((i % (${#LAYOUTS[@]} + 5)))
        choices=${choices%,*},$layout
        hand_in "$i" NULL_CRASHES
        [ $layout -lt 5 ] || BODY=${LAYOUTS[layout - 5]} awk '{ print } /const char \*status/ { print ENVIRON["BODY"], "return;" }' \
            "class/$i.c" >changed
        [ $layout -lt 5 ] || mv changed "class/$i.c"
    done
    sed 's/^int MyFree.*/& if (ptr == NULL) __builtin_trap();/' "$ROOT/src/core/homework.c" >class/model.c
    cat "$SOLUTIONS"/tags/{include/tags.h,src/tags.c,src/main.c} |
        sed '/^#include .tags/d; s/^int MyFree.*{/& if (ptr == NULL) __builtin_trap();/' >class/tags.c
    grade CLASS="$PWD/class" >/dev/null
    for file in class/*.c; do
        has "$(failures_of "${file#*/}")" free_null
        same "$(head -n 1 "$file") $(start_in "results/${file#*/}.txt")" "$(head -n 1 "$file") "
    done
    for file in class/{?,1[0-7],tags}.c; do
        same "$file $(compare SUBMISSION="$PWD/$file" | grep -c ' fit: no call broke a rule')" "$file 4"
    done
}

@test "make compare places the model answer's blocks as the demo does, on its scenario and on a file" {
    printf 'heap 16 KB # mine\r\nALLOC x 0x100; a y 4KiB worst\r\nf x\r\na big 1M; f big; a z 100' >steps.txt
    for steps in '' steps.txt; do
        [[ -n $steps || $(getconf PAGESIZE) -le 8192 ]] || continue
        run -0 compare SUBMISSION="$ROOT/src/core" STEPS="${steps:+$PWD/$steps}"
        [ "$(widest <<<"$output")" -le 80 ]
        for fit in best worst first next; do
            alike "$(grep -Eo "$fit fit: at [0-9]+" <<<"$output" | sed 's/.* //' | xargs)" \
                "$(column offset --steps -s $fit ${steps:+"$steps"} | tr -d - | xargs)"
        done
    done
    has "$(tr -s ' ' <<<"$output")" $'\n272 4096 Allocated 272 4096 Allocated'
}

@test "it stops each strategy at its own first wrong call, and the others go on" {
    submit work WORST_IS_BEST
    run -0 compare SUBMISSION="$PWD/work"
    has "$output" 'worst fit, step 10: the first wrong call is MyMalloc(512, WORST_FIT).'
    has "$output" 'best fit: no call broke a rule'
    same "$(sed -n '/^Step 11/,/^Step 12/p' <<<"$output" | grep -o '[a-z]* fit' | xargs)" 'best fit first fit next fit'
}

@test "bad steps get an error with their line" {
    for pair in 'realloc A 5=a step is' 'a B=a whole size' 'a B 1.5K=a whole size' 'a B 3G=a whole size' \
        'a A 5=has that name already' 'f B=no block has that name' 'a B 5 fastest=must be best' \
        'a B 5 best x=a word too many' 'heap 8K=must come before'; do
        printf '# mine\r\na A 10\r\n\r\n%s\r\n' "${pair%=*}" >steps.txt
        run -2 compare SUBMISSION="$LIST" STEPS="$PWD/steps.txt"
        has "$output" "steps.txt: line 4: '${pair%=*}'"
        has "$output" "${pair#*=}"
    done
    run -2 compare SUBMISSION="$LIST" STEPS=nowhere.txt
    has "$output" "'nowhere.txt' is not a file"
}

@test "make check of each skeleton ends with its first call, and says each reason once" {
    needs unzip
    for pair in mymalloc:InitMyMalloc cs537:Mem_Init umem:umeminit pool:initmem getmem:getmem memgrind:mymalloc; do
        rm -rf handout
        make -s -C "$ROOT" handout BUILD="$BUILT" COURSE="${pair%:*}" && unzip -q "$BUILT/handout.zip"
        outside_bats make -s -C handout check >said
        same "${pair%:*}:$(first_wrong_in said)" "$pair"
        same "$(tail -n 1 said)" '  To see every step: make compare'
        same "$(awk '/^(Required|Extra)/ { part++ } /^  \?\?/ { $2 = ""; sub(/\[.*/, ""); print part, $0 }' said | sort | uniq -d)" ''
        lacks "$(cat said)" 'expected:'
        [ "$(widest <said)" -le 80 ]
        has "$(outside_bats make -s -C handout compare)" "the first wrong call is ${pair#*:}("
    done
}

@test "a failed mmap shows its errno, and a failed assertion its message" {
    vary flags.c 's/MAP_PRIVATE | MAP_ANON, -1, 0));/MAP_PRIVATE, -1, 0));/'
    vary asserts.c 's/^    block->is_free = 1;/    fputs("the list is broken\\n", stderr), abort();/'
    grade CLASS="$PWD/class" >/dev/null
    has "$(start_in results/flags.c.txt)" 'InitMyMalloc(8192). after it Addr Size Status It returned -1, not 0. Its call of mmap failed with errno 9 (Bad file'
    has "$(start_in results/asserts.c.txt)" 'the list is broken'
    has "$(story_in results/asserts.c.txt)" '| the list is broken'
    has "$(verdicts_in results/asserts.c.txt FAIL)" 'merges with both'
}

# costs NAME CHECKS FUNCTION: it fails those checks alone, and make why fails the first of them too.
costs() {
    same "$1: $(failures_of "$1.c")" "$1: $2 "
    same "$1: $(first_wrong_in "results/$1.c.txt")" "$1: $3"
    has "$(why "${2% *}" SUBMISSION="$PWD/class/$1.c" COURSE="$course")" "These calls are in"
}

@test "seeded runs find faults at the edges of a fixed heap" {
    course=mymalloc
    vary first-refusal.c 's/^    if (hole == NULL && HAS(CRASHES_WHEN_FULL))/    if (hole == NULL \&\& head->next == 0 \&\& head->is_free \&\& strategy == NEXT)/'
    vary gains.c 's/block->size += next->size + /&8 + /'
    vary skips-rover.c 's/hole = search(HAS(WRAP_SKIPS) && strategy == NEXT ? at(head->next) : head, size, strategy);/{}/
        s/^    Header \*hole = search(roves.*/    Header *hole = search(roves \&\& rover->next ? at(rover->next) : head, size, strategy);\
            if (hole == NULL \&\& roves \&\& (hole = search(head, size, strategy)) == rover) hole = NULL;/'
    grade CLASS="$PWD/class" >/dev/null
    costs first-refusal exhaustion MyMalloc
    costs gains 'merge_all stress' MyFree
    costs skips-rover next_fit_wraps MyMalloc
}

@test "and of a static array, of a chunk, and of a pool that is made again" {
    course=memgrind
    vary long.c 's/!GROWS ? sizeof array/& + 16/' "$CHUNKS"
    grade CLASS="$PWD/class" COURSE=$course >/dev/null
    [ "$(uname -s)" != Linux ] || costs long exhaustion mymalloc

    course=getmem && rm -r class results
    { echo '#define GETMEM' && cat "$CHUNKS"; } >getmem.c
    vary near.c 's/^    block->is_free = 0;/    block->is_free = total == 8016 \&\& block->size == 8000 \&\& size < 8000;/' getmem.c
    vary counts.c 's/^    \*holes = 0;/& *total_free += total > 100000 ? total : 0;/' getmem.c
    grade CLASS="$PWD/class" COURSE=$course >/dev/null
    costs near small_remainder getmem
    costs counts stats_free get_mem_stats

    course=pool && rm -r class results
    vary stale.c 's/^    count = 1, strategy/    count = count > 2 ? 2 : 1, strategy/' "$POOL"
    vary full.c 's/return holes_up_to((size_t)-1) - .*/return bytes(0) > 0 ? holes_up_to((size_t)-1) : 1;/' "$POOL"
    grade CLASS="$PWD/class" COURSE=$course >/dev/null
    costs stale init_again initmem
    costs full count_holes mem_holes
}

@test "a rubric that does not ask for merging is not told of it, and charges nothing else for it" {
    submit work NO_LEFT_MERGE
    grep -v '^merge_' "$ROOT/tests/grading/courses/mymalloc/rubric.txt" >rubric
    run -0 grade SUBMISSION="$PWD/work" RUBRIC="$PWD/rubric"
    has "$output" 'Required: 87 of 87'
    same "$(compare SUBMISSION="$PWD/work" RUBRIC="$PWD/rubric" STEPS='a A 9; a B 9; a C 9; f A; f B' | grep -c 'no call broke')" 4
}

@test "a table of line-drawing characters stays whole, and no control character comes with it" {
    vary box.c 's/^static void print_row(.*/& printf("│ %4ld │ %4zu │ %s │ ü\\a\\xff\\n", place, size, is_free ? "Free" : "Used"); return;/'
    run -0 compare SUBMISSION="$PWD/class/box.c" STEPS='a A 96;'
    [[ $output =~ '│    0 │   96 │ Used │ ü??    │    0 │   96 │ Used │ ü??' ]] || fail "$output"
}

@test "a dump that changes the heap is named, and so is a first hole that forgets its header" {
    # shellcheck disable=SC2016 # for sed
    vary moves.c '/^void DumpFreeList/,$s/^}/first = NULL; }/' "$ROOT/src/core/homework.c"
    vary large.c 's/(uint32_t)(heap_size - sizeof(BlockHeader))/(uint32_t)heap_size/' "$ROOT/src/core/homework.c"
    vary negative.c 's/uint32_t/size_t/g; s/block->size < size + sizeof.*/block->size == size)/; s/%-4u/%-4zu/; s/(unsigned)//' "$ROOT/src/core/homework.c"
    grade CLASS="$PWD/class" >/dev/null
    has "$(start_in results/negative.c.txt)" 'As an unsigned number, that is huge'
    same "$(first_wrong_in results/moves.c.txt) $(first_wrong_in results/large.c.txt)" 'DumpFreeList InitMyMalloc'
    has "$(start_in results/moves.c.txt)" 'It changes the heap'
}
