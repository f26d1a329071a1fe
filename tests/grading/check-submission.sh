#!/usr/bin/env bash
# check-submission.sh STAGE PATH FOLDER: one stage of grading the submission at PATH, which leaves in FOLDER
#   sources   sources/, all its files, and `unpacking`, what went wrong with them
#   checks    `record` of the $CHECKS, the `transcript` of its main, and `tap` or `junit` if that is the $FORMAT
#   tidy      no more the copy files/ that the clerk made
# It fails only if the grader did.
set -u
here=${0%/*} path=$2 folder=$3

unpack() { # KIND
    rm -rf "$folder/sources" && said=$(bash "$here/unpack/unpack.sh" "$1" "$path" "$folder/sources") &&
        [[ $'\n'$said != *$'\n'broke:* ]]
}

case $1 in
sources)
    unpack all || exit
    [[ ! $said =~ more\ than\ [0-9]+\ (MiB|files) ]] || unpack code || exit # then at least its code
    echo "$said" >"$folder/unpacking"
    ;;
checks)
    report=()
    [ "${FORMAT:-}" != junit ] || report=(--report-formatter junit --output "$folder")
    : >"$folder/record" || exit
    suite=checks.bats
    [[ ${FORMAT:-} == tap || ${FORMAT:-} == junit ]] || suite=compile/build.bats
    # bats does not wait for its report to be written. cat does, as the writer has the same pipe.
    SUBMISSION=$path GRADER_RECORD=$folder/record "$BATS" --tap --filter "^(build${CHECKS// /|}):" \
        ${report[@]+"${report[@]}"} "$here/$suite" </dev/null 2>&1 >"$folder/tap" | cat >&2
    [ "${PIPESTATUS[0]}" -le 1 ] || exit
    [ "${FORMAT:-}" != junit ] || mv "$folder/report.xml" "$folder/junit"
    ;;
tidy) rm -rf "$folder/files" ;;
esac
