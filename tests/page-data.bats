#!/usr/bin/env bats
# The data that the page draws, with no browser. SEED and DRAWS in the environment give other draws, and more.
load helper

data_of() { # ARGUMENT...: a line for each JSON object
    "$DEMO" "$@" --format html | sed -n '/^<script id="data"/,/<\/script>$/p' | tr '{' '\n'
}

tell_case() { # COMMAND SCRIPT
    local command=${1#heap}
    echo "@case $2"
    "$DEMO" ${command:+"$command"} --steps --format csv -e "$2"
    echo @data && data_of ${command:+"$command"} -e "$2"
}

@test "on seeded exercises, each strip and each question agrees with the CSV and with its sentence" {
    export -f data_of tell_case
    # shellcheck disable=SC2016 # for the inner shell, which is quicker than one that bats traces
    awk -v seed="${SEED:-1}" -v count="${DRAWS:-36}" -v kinds='mixed mixed mixed-times' -f "$ROOT/tests/sentences/draw.awk" |
        DEMO=$DEMO bash -c 'while IFS="|" read -r a b _; do tell_case "$a" "$b"; done' >cases 2>/dev/null
    run -0 awk -f "$ROOT/tests/sentences/page.awk" cases
    [[ $output =~ ^met(\ [1-9][0-9]*){5}$ ]]
}

@test "with --addresses, a strip has the dump's addresses" {
    data_of --addresses -s first -e 'a A 100' >data
    address=$(sed -n 's/.*"at":"\([^"]*\)","name":"A".*/\1/p' data)
    [[ $address == 0x* ]]
    grep -q "u000a$address  *112  *Allocated" data
}

@test "a long run with times has snapshots, and each has its blocks" {
    { echo 'partitions 10 20' && seq 150 | sed 's/.*/alloc A& 10 for 3/'; } >jobs.txt
    data_of solve jobs.txt >data
    same "$(grep -c '^"step"' data) $(grep -c '^"span"' data)" "41 $((41 * 4 * 2))"
}

@test "the terminal and the page say the same of the rover" {
    for memory in 'partitions 10 30 20' 'holes 10 30 20' 'holes 10 30 20; resume after'; do
        rule=$(data_of solve -e "$memory; requests 5 5" | grep -o 'The rover is[^.]*\.')
        says "$memory; requests 5 5" "($rule)" --steps
    done
}

@test "a printed page is headed by the exercise's kind and its first comment" {
    has "$(data_of solve -e $'# Quiz <3>\nbuddy 64 # bytes\na A 5')" '"heading":"A buddy system: Quiz \u003c3\u003e"'
    has "$(data_of solve -e 'partitions 4 8; requests 2; times 1')" '"heading":"Fixed partitions, with times"'
}
