#!/usr/bin/env bash
# check.sh SUBMISSION WORK BUILD TRANSCRIPT: builds and runs the student's own main. It prints the
# results of the checks on main, as lines of a record. BUILD is the allocator's state, such as "built".
set -u
export LC_ALL=C
here=${0%/*} work=$2 out=$2/program transcript=$4

# finding CHECK VERDICT [FIELD...]
finding() {
    printf '%s\n' "check: main_$1" "${@:3}" "verdict: $2"
}

# stop VERDICT_OF_THE_REST VERDICT [FIELD...]: the build's finding, and nothing is run.
stop() {
    local check
    finding builds "${@:2}"
    for check in ends forks dumps children strategies served; do
        finding "$check" "$1" 'reason: it was not built'
    done
    exit
}

# The input.txt that is nearest to the main, or else to the top.
find_input() {
    local folder=$out/data/$source file
    while [ "$folder" != "$out/data" ]; do
        folder=${folder%/*}
        for file in "$folder"/[Ii][Nn][Pp][Uu][Tt].[Tt][Xx][Tt]; do
            [ ! -f "$file" ] || { echo "$file" && return; }
        done
    done
    find "$out/data" -type f -iname input.txt | sort | sed -n 1p
}

case $3 in
built) ;;
failed) stop unrun unrun 'story: not run: the submission did not build' ;;
empty) stop unrun unrun 'story: not run: the submission has no code' ;;
*) stop unchecked unchecked 'reason: it was not graded' ;;
esac

said=$(bash "$here/build.sh" "$1" "$work" 2>&1)
status=$? source='' doubt='' forks='' messages=() is_understood=yes
while IFS= read -r line; do
    case $line in
    source:*) source=${line#*: } ;;
    forks:*) forks=${line#*: } ;;
    doubt:* | ungraded:*) doubt=${doubt:-${line#*: }} ;;
    message:*) messages+=("story: ${line#*: }") ;;
    broke:*) status=broke messages+=("story: ${line#*: }") ;;
    fixed:* | limit:* | checksum:* | review:* | advice:* | '') ;;
    *) is_understood='' messages+=("story: $line") ;;
    esac
done <<<"$said"

case $status:$is_understood:${doubt:+doubt} in
0:*) ;;
11:yes:*) stop unrun unrun 'story: there is no main' ;;
10:yes:) stop unrun failed ${messages[@]+"${messages[@]}"} ;;
10:yes:doubt) stop unchecked unchecked "reason: $doubt" ${messages[@]+"${messages[@]}"} ;;
*) stop broke broke ${messages[@]+"${messages[@]}"} ;;
esac

input=$(set -o pipefail && find_input) || stop broke broke
folder=$out/data/$source
folder=${folder%/*}
folder=${folder%/src} # where its Makefile would be
[ -z "$input" ] || "$GRADER_TOOLS/clerk" utf8 "$input" >/dev/null || stop broke broke
{ mkdir -p "$folder" && cd "$folder"; } || stop broke broke
said=$(env -i PATH=/usr/bin:/bin TERM=dumb COLUMNS=80 LINES=24 HOME="$out/data" PWD="$PWD" TMPDIR="$out/data" \
    USER=student LOGNAME=student SHELL=/bin/sh LANG=C ${LD_LIBRARY_PATH:+"LD_LIBRARY_PATH=$LD_LIBRARY_PATH"} \
    "$GRADER_TOOLS/program/judge" "$out/main" "$input" "$doubt" "$forks" "$transcript" 2>&1) || stop broke broke "story: ${said##*$'\n'}"
finding builds passed
echo "$said"
