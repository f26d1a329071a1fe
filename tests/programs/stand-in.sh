#!/usr/bin/env bash
# Stands in for check-submission.sh. It unpacks in the same way, but compiles nothing: a check
# passes if its name stands in the submission's files.
[ "$1" = checks ] || exec bash "${0%/*}/../grading/check-submission.sh" "$@"
words=$(find "$3/sources" -type f ! -path '*/replaced/*' -exec cat {} +)
{
    case $words in
    *broken*) echo 'build: ungraded' ;;
    *PDF*) printf '%s\n' 'review: there is no .c file' 'build: empty' ;;
    *) echo 'build: built' ;;
    esac
    for check in one two four; do
        [[ $words == *$check* ]] && verdict=passed || verdict=failed
        printf '%s\n' "check: $check" "about: it says $check" "verdict: $verdict"
    done
} >"$3/record"
