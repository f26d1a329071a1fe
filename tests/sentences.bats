#!/usr/bin/env bats
# On seeded exercises and scripts, each reason, figure and conclusion is worked out again from the CSV.
# SEED and DRAWS in the environment give other draws, and more.
load helper

HERE=$ROOT/tests/sentences

# The case's parts, as check.awk reads them.
tell_case() { # COMMAND SCRIPT OTHER RESUMED
    echo "@case $2"
    if [ "$1" = heap ]; then
        echo @csv && "$DEMO" --format csv --steps -e "$2"
        echo @summary && "$DEMO" --format csv --summary --search list -e "$2"
        echo @steps && "$DEMO" --steps -e "$2"
        echo @brief && "$DEMO" -e "$2"
    else
        echo @csv && "$DEMO" solve --format csv -e "$2"
        [ -z "$3" ] || { echo @other && "$DEMO" solve --format csv -e "$3"; }
        [[ $2 != holes*for* ]] || { echo @kind && "$DEMO" solve --format csv -e "partitions${2#holes}"; }
        [[ $2 != partitions*for* ]] || { echo @kind && "$DEMO" solve --format csv -e "holes${2#partitions}"; }
        [ -z "$4" ] || { echo @resumed && "$DEMO" solve --format csv -s next -e "$4"; }
        echo @steps && "$DEMO" solve --steps -e "$2"
    fi
    echo @end
}

# are_true KINDS COUNT WORDS...: the words must each have come up.
are_true() {
    export -f tell_case
    # shellcheck disable=SC2016 # for the inner shell, which is quicker than one that bats traces
    awk -v seed="${SEED:-1}" -v count="${DRAWS:-$2}" -v kinds="$1" -f "$HERE/draw.awk" |
        DEMO=$DEMO bash -c 'while IFS="|" read -r a b c d; do tell_case "$a" "$b" "$c" "$d"; done' >cases 2>/dev/null
    run -0 awk -f "$HERE/memory.awk" -f "$HERE/reasons.awk" -f "$HERE/conclusions.awk" -f "$HERE/check.awk" cases
    [[ $output =~ ^[1-9][0-9]+\ reasons$ ]]
    tr -s ' \n' ' ' <cases >said
    for words in "${@:3}"; do
        grep -qF -- "$words" said || fail "no case says '$words'"
    done
}

@test "of holes and partitions" {
    are_true 'holes partitions' 40 'the largest hole,' 'least,' 'the waits differ' 'large enough' 'a free ' 'at that moment' "With 'resume"
}

@test "of maps, orders, headers and compaction" {
    are_true 'map order header' 45 'merges left' 'merges right' 'both ways' 'second try' 'stays at' 'moves to' 'Moved by' 'Free list,' 'header included'
}

@test "of buddy systems" {
    are_true buddy 16 'they merge' 'stay apart' 'it needs'
}

@test "of jobs in time" {
    are_true times 24 'about ' 'would be done' 'holds up nobody' 'mean wait for memory' \
        'the queue is strict' ' end at ' ' ends at '
}

@test "of scripts on a real heap" {
    are_true 'fixed growing' 14 '% more' 'searched least' 'FAILS' 'grows to' 'wraps from'
}
