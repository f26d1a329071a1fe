# The functions that a course's checks.bats gets from `load "$GRADER_HELPER"`; see docs/own-homework.md. Each
# test has a folder with the results of its last call of `play`, which findings.awk reads.

# Sets `folder` to this test's.
grader_folder() {
    folder=${BATS_TEST_DESCRIPTION:-setup_file}
    folder=$GRADER_WORK/plays/${folder%%:*}
    mkdir -p "$folder"
}

# Says that the test itself is wrong. Its check then shows ??, whatever the test goes on to do.
grader_mistake() {
    local folder
    grader_folder && echo "the course's test has a mistake: $1" >>"$folder/mistake"
    return 1
}

# bash 4 and later call this for a misspelt command, also inside $(...).
command_not_found_handle() {
    echo "$1: command not found" >&2
    grader_mistake "there is no command $1" || return 127
}

# play STEPS: makes those calls on a new heap, and sets `output` to the dump after the last one.
# It fails if a call does not return.
# shellcheck disable=SC2034 # `output` and `lines` are for the test
play() {
    local folder ending=0
    grader_folder && printf '%s\n' "$*" >"$folder/steps" || exit
    (cd "$folder" && env -i PATH=/usr/bin:/bin ${LD_LIBRARY_PATH:+"LD_LIBRARY_PATH=$LD_LIBRARY_PATH"} \
        "$GRADER_TOOLS/limit" 20 1024 printed ../../probe play >/dev/null 3>&-) || ending=$?
    [ $ending -ne 2 ] || grader_mistake "play: $(tr -d '\n' <"$folder/told" | tr -s ' ')" || return
    [[ $ending -eq 0 || $ending -eq 3 ]] || { : >"$GRADER_WORK/plays/broke" && return 1; }
    output=$(<"$folder/dump")
    IFS=$'\n' read -r -d '' -a lines <<<"$output" || true
    [[ " ${FUNCNAME[*]} " != *' run '* ]] || echo "$output" # bats' run takes `output` from what is printed
    [ $ending -eq 0 ]
}

# address NAME: prints where the last play put that block, counted from the first block; or NULL.
address() {
    local name place found='' folder
    grader_folder
    [ ! -e "$folder/told" ] || while read -r name place; do
        [ "$name" != "${1:-}" ] || found=$place
    done <"$folder/told"
    [ -n "$found" ] || grader_mistake "address: its last play has no block ${1:-}" || return
    echo "$found"
}
