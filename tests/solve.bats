#!/usr/bin/env bats
# demo solve
load helper

FIVE='holes 100K 500K 200K 300K 600K; requests 212K 417K 112K 426K'

@test "the five holes get the textbook's answer, on one screen and in its unit" {
    run -0 "$DEMO" solve -e "$FIVE"
    [ "$(wc -l <<<"$output")" -le 24 ]
    [ "$(widest <<<"$output")" -le 80 ]
    has "$output" 'P1 212K  4: 300K -> 88K   5: 600K -> 388K  2: 500K -> 288K  2: 500K -> 288K'
    has "$output" 'P4 426K  5: 600K -> 174K  must wait        must wait        must wait'
    has "$output" 'next    100K 288K 200K 300K  71K  741K    959K    659K'
    says "$FIVE" 'Only best fit places every request. P4 must wait under worst, first and next'
    says "$FIVE" '959K is free, but no hole is above 300K (external fragmentation)'
}

@test "five requests in six holes leave room for the prompt, also as a pasted question" {
    lists='300 KB, 600 KB, 350 KB, 200 KB, 750 KB and 125 KB%s115 KB, 500 KB, 358 KB, 200 KB and 375 KB'
    for form in 'holes |; requests |' 'partitions |; requests |' 'Given six memory partitions of |, where do processes of | go?'; do
        IFS='|' read -r before between after <<<"$form"
        "$DEMO" solve -e "$before${lists/\%s/$between}$after" >answer
        [ "$(wc -l <answer)" -le 23 ]
        [ "$(widest <answer)" -le 80 ]
        same "$(grep -c '^at the' answer)" 1
    done
}

@test "so do seeded ones fit the screen, whoever must wait" {
    for ((round = 0; round < 12; round++)); do
        sizes=()
        for ((n = 0; n < 11; n++)); do
            draw 211 315 350 415 448 498 700 750 && sizes+=("${drawn}K")
        done
        "$DEMO" solve -e "Given partitions of ${sizes[*]:0:6}, place processes of ${sizes[*]:6}." >answer
        has "$(tail -n 1 answer)" 'Holes examined'
        [ "$(wc -l <answer)" -le 24 ]
    done
}

@test "CSV has the promised columns, in bytes, and names stay text" {
    same "$("$DEMO" solve --format csv -s first -e 'holes 1K 3K; a =A 2K; a B 2K')" <<'END'
strategy,name,size,result,hole,hole_size,left,address,examined,arrives,loaded,ends
first,'=A,2048,ok,2,3072,1024,,2,,,
first,B,2048,failed,,,,,2,,,
END
}

@test "nothing is rounded, and the verdict follows the results" {
    exercise='holes 150 350; requests 300 25 125 50'
    same "$(answer hole first -e "$exercise") / $(answer hole best -e "$exercise")" '2 1 1 2 / 2 2 1 -'
    says "$exercise" 'Only worst and first fit place every request.'
    says 'holes 10 20; requests 40' 'No request is placed. P1 must wait: only 30 is free in all.'
}

@test "a job that fills its partition exactly does not mislead next fit" {
    same "$(answer hole next -e 'partitions 100 200; requests 100 150')" '1 2'
}

@test "each sentence of the conclusion is true of the strategies that it names" {
    exercise='holes 300 600 350 200 750 125; requests 115 500 358 200 375'
    says "$exercise" 'under worst and next fit: 1152 is free, but no hole is large enough '
    says "$exercise" '1152 is free, but no hole is above 350 ' -snext
    says 'memory 16; a A 5; a A 2' 'places each request that is tried. A asks for 2 when it already has a block'
    says 'partitions 10 10; requests 5 5 5' 'the waits differ. Type this instead: holes 10 10; requests 5 5 5'
    says 'partitions 10 20; requests 5 5 5' 'must wait: every partition is taken free: nothing' --steps
    says 'map A 10, B 10, C 10, free 5, D 5, free 20; last C; f B; f C; P1 3' 'the rover lies inside this merged hole' --steps
}

@test "a request of another size is no second try, and a wait says what it needs" {
    says 'holes 100K; alloc A 500K; alloc A 10K' 'places 1 of the 2 requests. A must wait: at that moment, only 100K'
    says 'memory 100; alloc A 10; realloc A 500; realloc A 20' 'places 2 of the 3 requests.'
    says 'buddy 8M; requests 1M 3M 3M' 'P3 must wait: it needs 4M, and only 3M is free in all.'
    says 'holes 4K 7K; merge off; requests 5K 2K 6K 5K; times 2 1 5 3; arrivals 5 2 3 6; queue strict' \
        "The jobs that run are done at 3." -sworst
}

@test "sizes that grew are said to, and a wait is not blamed on what is free if more could be had" {
    says 'memory 1000; align 16; alloc A 1005' 'The memory is rounded up to fit the alignment, and became 1008.'
    says 'map A 10, free 20; align 8; alloc C 24' "The map's blocks are rounded up"
    says 'holes 100 200; header 8; requests 100' "Each hole's header is added to the size"
    lacks "$("$DEMO" solve -e 'memory 1K; header 8; align 8; alloc A 5')" rounded
    says 'memory 100; a A 20; a B 30; a C 10; a D 40; f B; f D; r C 75' 'only 70 is free in all, besides its own block.'
    says 'memory 100; header 8; a A 20; a B 20; a C 20; f A; a D 30' 'only 28 is free in all, but as one hole with one header that would do.'
    says 'holes 450 650 150 200 100 KB; requests 310 180 510 340 KB' 'of the 4 requests; best fit ends with the most memory in use, 1000K.'
}

@test "the figures that books ask for have their names" {
    says 'partitions 100 500 200 300 600 KB; requests 212 417 112 426 KB' 'memory internal free unused end 1 2 3 4 5 in use fragmentation memory in all best - 83K 88K 88K 174K 1167K 433K 100K 533K'
    says 'memory 1000; header 4; align 8; requests 3 11 20 21' 'Blocks placed, header included: P1 8, P2 16, P3 24, P4 32.'
    says 'map A 10, free 5, B 20, free 5, C 1; compact' 'Moved by compact: 21.'
    says 'map A 10, used 20, B 20, used 10, free 40; order lifo; f A; f B' 'Free list, front first: 20 at 30, 10 at 0, 40 at 60.'
    lacks "$("$DEMO" solve -e "$FIVE")" internal
    lacks "$("$DEMO" solve -e 'holes 10-20, 40-90; requests 5')" 'memory in use'
}

@test "next fit may resume after the hole that it used, and the answer says where that matters" {
    exercise='holes 300 600 350 200 750 125; requests 115 500 358 200 375'
    same "$(answer hole next -e "$exercise") / $(answer hole next -e "resume after; $exercise")" '1 2 5 5 - / 1 2 5 3 5'
    alike "$(answer hole best -e "$exercise")" "$(answer hole best -e "$exercise; resume after")"
    says "$exercise" "With 'resume after', next fit would put P4 in hole 3, and place every request."
    says "$exercise; resume after" "With 'resume inside', next fit would put P4 in hole 5, and more would wait."
    lacks "$("$DEMO" solve -e 'holes 10 20; requests 8 15')" resume
    refuses "write 'resume after' if" solve -e 'holes 10; resume later'
    refuses 'only in address order' solve -e 'memory 9; order lifo; resume after'
}

@test "solve and practice start no process" {
    needs_linux
    echo 'int fork(void) { return -1; }' >fork.c
    compile_demo unforked none fork.c
    has "$(./unforked solve -e "$FIVE")" 'Only best fit'
    has "$(./unforked practice)" 'To see the answer'
    run -1 ./unforked
}

@test "holes never merge with each other, and no separator shows" {
    exercise='holes 10 10; a A 10; a B 10; f A; f B; a C 20'
    same "$(answer result first -e "$exercise")" 'ok ok failed'
    same "$("$DEMO" solve --steps -s first -e "$exercise" | sed -n 's/^ *free: //p' | tail -n 1)" '10 10'
}

@test "a partition takes one job, and wastes the rest until that job is freed" {
    exercise='partitions 100 600 300; a A 120; a B 50; a C 60; a D 10; f A; a D 550'
    same "$(answer hole first -e "$exercise")" '2 1 3 - 2'
    same "$(answer left first -e "$exercise")" '480 50 240 - 50'
    says "$exercise" 'first 50 50 240 660 340 0 340'
}

@test "a map has addresses, a base and a place where next fit starts" {
    map='map free 30, A 10, free 20, B 10, free 40'
    same "$(answer address next -e "$map; a C 15")" 0
    same "$(answer address next -e "$map; last A; a C 15")" 40
    same "$(answer address next -e "$map; base 1000; last B; requests 35 15")" '1070 1000'
    same "$(answer address best -e "$map; f A; a C 60")" 0
    says "$map; a C 15" 'memory 0 free 30'
}

@test "compaction slides blocks down in order, and a request that failed may ask again" {
    file=$ROOT/demo/examples/compaction.txt
    same "$(answer result best "$file") / $(answer address best "$file")" 'ok failed ok / 512000 - 542720'
    exercise='holes 150 350; requests 300 25 125 50; a P4 20'
    same "$(answer result best -e "$exercise")" 'ok ok ok failed ok'
    same "$(answer result first -e "$exercise")" 'ok ok ok ok skipped'
    same "$(answer address next -e 'map free 5, A 10, free 20, B 10, free 5; compact; f A; a C 5')" 20
}

@test "RQ, RL, C, STAT and X are the Silberschatz project's" {
    run -0 "$DEMO" solve --heap 1000 - <<<$'RQ P0 100 F\nRQ P1 200 B\nRQ P2 50 W\nRL P1\nSTAT\nC\nSTAT\nX\nRQ P9 1 F'
    same "$(grep Addresses <<<"$output")" <<'END'
Addresses [0:99] Process P0
Addresses [100:299] Unused
Addresses [300:349] Process P2
Addresses [350:999] Unused
Addresses [0:99] Process P0
Addresses [100:149] Process P2
Addresses [150:999] Unused
END
    same "$(grep P9 <<<"$output")" 'Not read: "RQ P9 1 F" and the rest, because X ends the exercise.'
}

@test "with merging off, OSTEP's list gets OSTEP's addresses" {
    ostep=(--heap 100 --base 1000 -A '+3,-0,+5,-1,+8,-2,+8,-3,+2,+7')
    same "$(answer address best --merge off "${ostep[@]}")" '1000 1003 1008 1008 1000 1008'
    same "$(answer address worst --merge off "${ostep[@]}")" '1000 1003 1008 1016 1024 1026'
    same "$(answer address worst "${ostep[@]}")" '1000 1000 1000 1000 1000 1002'
}

@test "gigabytes need no gigabytes" {
    needs_linux
    ulimit -v 100000
    says 'holes 6G 17G 25G; requests 15G' 'P1 15G 2: 17G -> 2G 3: 25G -> 10G'
    same "$(answer left best -e 'holes 4G 2G; requests 1001')" 2147482647
}

@test "--steps adds the working" {
    has "$("$DEMO" solve --steps -e "$FIVE")" 'best  hole 4 (300K): smallest of 3 that fit; splits it, and 88K stays free'
}

@test "an exercise saved as a script has the same answer" {
    for exercise in "$FIVE" 'partitions 5 9; requests 4 4 4' "$(cat "$ROOT/demo/examples/compaction.txt")" \
        'memory 50; base 7; merge off; RQ A 5 W; RL A; a B 6' 'memory 9.5K; order lifo; a A 1.25K' "resume after; $FIVE" \
        "$(cat "$ROOT/demo/examples/buddy.txt")" "$(cat "$ROOT/demo/examples/times.txt")"; do
        "$DEMO" solve --format script -e "$exercise" >saved.txt
        alike "$("$DEMO" solve saved.txt)" "$("$DEMO" solve -e "$exercise")"
    done
}

@test "errors guide" {
    refuses "Did you mean 'holes'? For example: holes 100K" solve -e 'hols 10 20'
    refuses "Did you mean 'alloc'?" solve -e 'memory 9; aloc A 5'
    refuses "demo solve -e 'buddy 1M" -s buddy
    refuses 'cannot be compacted' solve -e 'holes 10 20; compact'
    refuses "'last' must name one block of the map" solve -e 'map A 5; last B'
    has "$("$DEMO" help)" 'demo solve'
}

@test "the plain demo keeps its meaning for such lines, and points to solve" {
    run -0 --separate-stderr "$DEMO" -e 'holes 150 350; a A 300'
    same "$stderr" "demo: sizes are rounded up to 16 here; for a textbook's answer, use 'demo solve'"
    run -0 --separate-stderr "$DEMO" --textbook -e 'holes 100 500 KB'
    has "$output" 'Holes: 100 512000'
    has "$stderr" 'only the last size has the unit'
}

@test "practice is the same for a seed, and at least three strategies answer it differently" {
    for seed in {1..20}; do
        "$DEMO" practice --seed "$seed" --format script | sed 1d | tee -a all >problem
        answers=$("$DEMO" solve --format csv problem |
            awk -F , 'NR > 1 { holes[$1] = holes[$1] "," $5 } END { for (s in holes) print holes[s] }')
        [ "$(sort -u <<<"$answers" | wc -l)" -ge 3 ]
    done
    same "$(grep '^holes' all | sort -u | wc -l | xargs)" 20
    has "$(cat all)" $'holes 350 200 400 650 500 KB\nrequests 90 200 330 440 KB'
}

@test "practice names its seed, and its command shows the answer" {
    ln -s "$DEMO" demo
    run -0 ./demo practice
    seed=$(sed -n 's/^Exercise (seed \(.*\))$/\1/p' <<<"$output")
    "$DEMO" practice --seed "$seed" --format script >problem
    alike "$(sh -c "$(sed '1,/^To see the answer/d' <<<"$output")")" "$("$DEMO" solve problem)"
}
