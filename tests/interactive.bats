#!/usr/bin/env bats
# demo -i
load helper

@test "a step is answered before the next is typed" {
    mkfifo keys
    "$DEMO" -i <keys >screen 3>&- &
    exec 7>keys
    echo 'a A 1024' >&7
    eventually grep -q '^1040 7136 Free .*|1040 7136 Free$' screen
    exec 7>&-
    wait $!
    has "$(cat screen)" 'Every strategy served every request.'
}

@test "a typo is reported and the run goes on" {
    run -0 --separate-stderr "$DEMO" -i <<<$'aloc A 1\nf A\nalign 3\na A 1'
    has "$stderr" "stdin:1:1: 'aloc' is not a step"
    has "$stderr" "stdin:2:3: cannot free 'A'"
    has "$stderr" 'stdin:3: '
    has "$output" 'Step 1: alloc A 1'
}

@test "undo takes back a step, the rover's move included" {
    run -0 "$DEMO" -i -s next <<<$'undo\na A 100; a B 100; a C 7900\nundo\nf A\na C 50'
    has "$output" 'there is nothing to undo'
    has "$output" $'Step 4: alloc C 50\n  next  at 256'
}

@test "save writes a script that plays the same, and overwrites no other file" {
    echo precious >other.txt
    run -0 "$DEMO" -i --textbook <<<$'holes 10 30 20\na A 15\nsave other.txt\nsave my steps.txt'
    has "$output" 'cannot save to other.txt: File exists'
    same "$(cat other.txt)" precious
    same "$(column offset 'my steps.txt')" '42 11 11 11'
}

@test "a terminal gets a prompt, help and quit" {
    run -0 on_terminal 80 "$DEMO" -i --color never <<<$'\nhelp\nquit\na NEVER 1'
    has "$output" 'step> '
    has "$output" 'take back the last step'
    lacks "$output" NEVER
}

@test "an arrow key is no error" {
    run -0 --separate-stderr "$DEMO" -i <<<$'\033[A\n\033OBa A 1\033[D0'
    same "$stderr" ''
    has "$output" 'Step 1: alloc A 10'
}

@test "solve shows the answer so far after each line" {
    run -0 "$DEMO" solve -i <<<$'holes 10 50\nrequests 20\nrequests 40\nundo'
    same "$(grep -c '^P1 20' <<<"$output") $(grep -c '^P2 40 *must wait' <<<"$output")" '3 1'
}

@test "reset starts again" {
    run -0 "$DEMO" solve -i <<<$'holes 10\nrequests 5\nreset\nmemory 70\nrequests 60'
    has "$(tr -s ' ' <<<"$output")" 'P1 60 0: 70 -> 10'
    run -0 "$DEMO" -i -s best <<<$'a A 100\nreset\na A 5'
    has "$output" $'Step 1: alloc A 5\n  best  at 0'
}

@test "run times may come on a later line" {
    run -0 "$DEMO" solve -i <<<$'memory 10\nrequests 6 6\narrivals 0 1\ntimes 3 3'
    has "$output" 'No answer yet'
    has "$output" '0: 3-6'
}

@test "at a terminal an error has no place in front and breaks between words, and quit is short" {
    run -0 on_terminal 50 "$DEMO" solve -i --color never <<<$'holes 1 2\ncompact\nquit'
    lacks "$output" stdin:
    has "$output" $'have no addresses, so they\ncannot be compacted'
    steps=$'a A 100; a B 50; f A; a C 20'
    "$DEMO" -i <<<"$steps" >screen
    has "$(tail -n 12 screen)" 'Allocated'
    has "$(tail -n 12 screen)" 'Every strategy served'
}

@test "after reset, a name that was a number no longer changes what 'free 10' means" {
    run -0 "$DEMO" solve -i <<<$'alloc 1 5\nreset\nmemory 100\nalloc A 10\nfree 10'
    has "$output" 'A: hole of 100'
}
