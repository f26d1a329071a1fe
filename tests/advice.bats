#!/usr/bin/env bats
# demo solve: advice is a claim, so these tests follow it. SEED in the environment gives other draws.
# shellcheck disable=SC2154 # draw sets `drawn`
load helper

draw_list() { # COUNT: sets `list`
    local i
    list=''
    for ((i = 0; i < $1; i++)); do
        draw 90 120 212 300 417 500 600 1250
        list+=" $drawn KB,"
    done
    list=${list%,}
}

csv() {
    "$DEMO" solve --format csv -e "$1" 2>/dev/null
}

# The indented lines after these words.
lines_after() {
    awk -v words="$1" 'found && !/^  / { exit } found; index($0, words) { found = 1 }'
}

@test "the line for the other kind of memory gives that exercise, after a question or a script" {
    for count in 3 4 5 6 14; do
        draw_list $count && holes=$list
        draw_list $count && requests=$list
        times="; times $(seq $count | paste -s -d ' ' -); cpus 2; queue strict"
        while IFS='|' read -r text meant; do
            line=$("$DEMO" solve -e "$text" | lines_after 'Type this instead:')
            [ -n "$line" ] || continue
            alike "$(csv "$line")" "$(csv "$meant")"
            echo "${meant%% *}" >>followed
        done <<END
Given memory partitions of$holes, place processes of$requests.|partitions$holes; requests$requests
Memory has fixed partitions of$holes. Place jobs of$requests.|holes$holes; requests$requests
Fixed partitions =$holes; header 8; a X 90K; requests$requests; f X|holes$holes; header 8; a X 90K; requests$requests; f X
holes$holes; requests$requests$times|partitions$holes; requests$requests$times
END
    done
    [ "$(grep -c holes followed)" -ge 4 ]
    [ "$(grep -c partitions followed)" -ge 4 ]
}

@test "in a long exercise, that line replaces the list" {
    { echo 'partitions 50 90' && seq 30 | sed 's/.*/alloc A& 4/'; } >long.txt
    same "$("$DEMO" solve long.txt | lines_after 'Replace the list with:')" '  holes 50 90'
}

@test "'Read as' can be copied as it is printed, and 'resume after' can follow a question" {
    for count in 2 6 14; do
        draw_list $count && holes=$list
        draw_list $count
        question="Memory has holes of$holes. Place processes of$list."
        copied=$("$DEMO" solve -e "$question" | sed '/^A placement/,$d')
        alike "$(csv "$copied")" "$(csv "holes$holes; requests$list")"
    done
    question='Memory has holes of 300, 600, 350, 200, 750 and 125. Place jobs of 115, 500, 358, 200 and 375.'
    says "$question" "With 'resume after', next fit would put P4 in hole 3"
    same "$(answer hole next -e "$question"$'\nresume after')" '1 2 5 3 5'
    same "$(answer hole next -e "$question"$'\nresume after\nresume inside')" '1 2 5 5 -'
    says "$question"$'\npartitions' 'Not read: "partitions"'
}

@test "a refusal offers a line only if that is the question's exercise" {
    check offered_lines_are_the_exercise
}

@test "each example that a refusal shows can be solved" {
    for question in 'What is a hole, and how does first fit find one?' 'A buddy system has 64 KB. What happens then?' \
        'Each of these jobs runs for some time. Which ends first?' 'There are 12 units of memory. Where do the jobs go?'; do
        csv "$("$DEMO" solve -e "$question" 2>&1 | lines_after 'such as' | tee -a examples)" | grep -q ,ok,
    done
    same "$(awk '{ print $1 }' examples | paste -s -d ' ' -)" 'holes buddy partitions memory'
}
