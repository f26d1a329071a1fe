#!/usr/bin/env bats
# demo solve: buddy systems, jobs in time, free-list orders, addresses and decimals.
load helper

@test "each placement on paper follows its rule, in every kind of memory and order" {
    check paper_follows_the_rules
}

@test "buddies are aligned to their size, and no two are both free" {
    check buddies_stay_buddies
}

@test "loaded jobs never overlap, and none waits while its rule lets it in" {
    check jobs_keep_to_their_times
}

@test "a buddy system is drawn a row a step, with its free lists and its waste" {
    exercise='buddy 64; a A 5; a B 7; a C 16; f B; f C'
    same "$(answer address best -e "$exercise") / $(answer left best -e "$exercise")" '0 8 16 / 3 1 0'
    run -0 "$DEMO" solve -e "$exercise"
    has "$(tr -d ' .' <<<"$output")" $'C16164|A=8|B=8|C=16|32|\nfreeB3|A=8|8|C=16|32|'
    has "$output" $'Free lists: 8 at 8; 16 at 16; 32 at 32.\nInternal fragmentation in each block: A 3.'
    says "$exercise" 'Splits 64 in two: 32 at 32 stays free.' --steps
    says "$exercise" 'The free 8 beside it, at 8, is not its buddy, so the two stay apart.' --steps
    says "$exercise; f A" 'Its buddy at 16 is free: they merge into 32.' --steps
}

@test "with a header, a buddy block has one address and one size: its power of two" {
    exercise='buddy 1024; header 16; alloc A 128; alloc B 30; free A; alloc C 100; alloc D 500'
    says "$exercise" 'C 100 384 30'
    says "$exercise" 'Takes 128 at 384' --steps
    says "$exercise" 'headers 32 internal fragmentation 30 free memory 832'
    says "$exercise" 'it needs 1024, and only 832 is free in all. Free lists: 64 at 320; 256 at 0; 512 at 512.'
}

@test "to free a size is to free the oldest block that has it now" {
    check the_oldest_of_a_size_is_freed
}

@test "a buddy system with many blocks still fits the screen's width" {
    run -0 "$DEMO" solve -e 'buddy 1024K; requests 240 120 60 130 bytes'
    [ "$(widest <<<"$output")" -le 80 ]
    has "$output" '|512K|'
}

@test "jobs in time get their times, the means, the queue's rule and the other rule's end" {
    exercise='partitions 10 50; requests 40 45 5; times 3 1 6'
    same "$(answer loaded first -e "$exercise") / $(answer ends first -e "$exercise")" '0 3 0 / 3 4 6'
    same "$(answer loaded first -e "$exercise; queue strict")" '0 3 3'
    same "$(answer ends first -e "$exercise; cpus 1")" '3 10 9'
    says "$exercise" 'mean wait 1 mean turnaround about 4.33 all done at 6'
    says "$exercise" "does not hold up those behind it. With 'queue strict', all would be done at 9"
    says 'memory 9; a A 5 at 1 for 2; a B 10 for 1' 'B fits in no hole, and holds up nobody.'
}

@test "rules that do not go together are refused by name" {
    refuses "1 of the 2 requests have a run time, and all need one. Give each its own 'for'" solve -e 'memory 9; a A 1 for 2; a B 1'
    refuses 'more times than requests' solve -e 'memory 9; requests 1; times 1 2'
    refuses 'fewer arrivals than requests' solve -e 'memory 9; requests 1 1; times 1 2; arrivals 3'
    refuses "drop 'free'" solve -e 'memory 9; a A 1 for 2; f A'
    refuses 'different units' solve -e 'memory 9; a A 1 for 2 min; a B 1 for 5s'
    refuses 'clock time' solve -e 'memory 9; a A 1 at 10:30 for 2'
    refuses 'powers of two, and 1000 is not' solve -e 'buddy 1000'
    refuses "has no 'compact'" solve -e 'buddy 8; compact'
    refuses 'next fit runs only in address order' solve -s next -e 'memory 9; order lifo; a A 1'
    refuses 'drop max-heap' solve -e 'memory 82; max-heap 166; alloc A 100 for 3'
    refuses 'overlap' solve -e 'holes 0-10, 5-20'
}

@test "the free list's order decides what is first, and the holes examined are counted" {
    for case in address:0:1 lifo:30:1 fifo:60:1 size:0:1 size-desc:60:1; do
        exercise="map A 10, used 20, B 20, used 10, free 40; order ${case%%:*}; f A; f B; a C 5"
        same "${case%%:*}:$(answer address first -e "$exercise"):$(answer examined first -e "$exercise")" "$case"
    done
    says 'holes 5 20 10; requests 8 8' 'Holes examined: best 6, worst 6, first 4, next 3.'
    says 'memory 9; order fifo; a A 1' 'Next fit is left out'
}

@test "holes may be given by address, and hex addresses are answered in hex" {
    for holes in '16-48, 64-72' '32 at 16, 8 at 64' '64 to 72 and 16 – 48' '[0x10-0x30][0x40-0x48]'; do
        same "$(answer address best -e "holes $holes; requests 8 8")" '64 16'
    done
    says 'holes 0x1000-0x1100; requests 16 16' 'P2 16 0x1010: 240 -> 224'
    says 'holes 100-199, 300-349; requests 5' 'If it is the last one in it, add 1'
}

@test "decimals are exact, and a header need not be a multiple of the alignment" {
    same "$(answer left first -e 'memory 1; requests 0.1 0.2 0.7')" '0.9 0.7 0'
    same "$(answer size first -e 'memory 4K; requests 3.6K .25K')" '3686.4 256'
    says 'holes 1.5M 2M; requests 0.5M' '1: 1.5M -> 1M'
    refuses "'1.024' is ambiguous" solve -e 'memory 1.024'
    same "$(answer address first -e 'memory 100; header 4; align 8; requests 4 5 13 1')" '4 12 28 52'
}

@test "practice makes each kind, and its command shows the answer" {
    ln -s "$DEMO" demo
    for kind in holes partitions map buddy times; do
        for seed in 1 2 3; do
            run -0 ./demo practice --kind "$kind" --seed "$seed"
            [ "$(widest <<<"$output")" -le 80 ]
            ./demo practice --kind "$kind" --seed "$seed" --format script >problem
            grep -q "^$kind " problem
            alike "$(sh -c "$(sed '1,/^To see the answer/d' <<<"$output")")" "$(./demo solve problem)"
        done
    done
    alike "$(./demo practice --seed 9)" "$(./demo practice --seed 9 --kind holes)"
    refuses "'paging' is not holes" practice --kind paging
}
