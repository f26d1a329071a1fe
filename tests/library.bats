#!/usr/bin/env bats
# The allocator, through the C cases in tests/cases.
load helper

@test "the homework's calls round to pages, refuse bad arguments and start over" {
    check homework_calls
}

@test "a remainder smaller than a header goes to the caller" {
    check small_remainder
}

@test "next fit wraps, and survives a merge under its rover" {
    check next_fit_rover
}

@test "INT_MAX, SIZE_MAX and an overflowing count * size never give a tiny block" {
    check huge_sizes
}

@test "calloc clears a reused block" {
    check calloc_clears large_calloc
}

@test "so it does where madvise succeeds without clearing, as under an emulator" {
    echo 'int madvise(void) { return 0; }' >lazy.c
    compile cases -w lazy.c "$BUILT"/tests/cases/{case,heaps,placement,misuse}.o
    ./cases large_calloc
    ./cases trim
}

@test "merging can be stopped" {
    check stop_merging
}

@test "realloc stays in place when it can, and copies no more than it should" {
    check realloc_rules
}

@test "the smallest and the largest heap work" {
    check extreme_heaps
}

@test "holes of megabytes are told apart" {
    check very_large_holes
}

@test "pointers are aligned in every layout, and beyond it on request" {
    check alignments
}

@test "the heap grows by the least multiple of 4096 bytes" {
    check growth
}

@test "each bad option is refused by name" {
    check bad_options
}

@test "a heap lives in the caller's buffer" {
    check own_buffer
}

@test "the statistics add up, and tell full from fragmented" {
    check statistics
}

@test "trimming gives free pages back and keeps the blocks" {
    check trim
}

@test "a failing mmap and a full disk are reported" {
    needs_linux
    check dump_fails mmap_fails
}

@test "foreign, interior and freed pointers are refused by kind" {
    check bad_pointers
}

@test "a copy of a real header inside a payload fools nothing" {
    check forged_headers
}

@test "an overrun is refused, and the check names its block" {
    check overrun
}

@test "random damage crashes nothing and loops nothing" {
    check random_damage
}

@test "mixed strategies and layouts agree with paper after every step" {
    check paper_agrees
}

@test "the indexes choose what the list walks choose" {
    check index_agrees_with_list worst_fit_agrees_before_its_index
}

@test "every case belongs to a test" {
    for name in $("$BUILT/cases"); do
        grep -Eq "^ *check .*$name" "$ROOT"/tests/{,long/}*.bats || fail "nothing runs $name"
    done
}

@test "the library never calls malloc" {
    run -0 nm -u "$BUILT/libmymalloc.a"
    has "$output" mmap
    run -1 grep -E '(^| )_?(malloc|calloc|realloc|free|strdup)$' <<<"$output"
}
