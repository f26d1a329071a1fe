#!/bin/sh
# Runs the suites named in $SUITES, or all of them, and counts the results.
set -u
bats=$(sh tests/find-bats.sh) || exit
unset MAKEFLAGS MFLAGS MAKELEVEL # some tests run make, on builds of their own

set --
for suite in ${SUITES:-}; do
    set -- "$@" "tests/$suite.bats"
done
[ $# -gt 0 ] || set -- tests/*.bats

"$bats" --tap --print-output-on-failure "$@" </dev/null | awk '
    { print; fflush() }
    /^1\.\./ { planned = substr($0, 4) + 0 }
    /^ok / { if (/ # skip/) skipped++; else passed++ }
    END {
        failed = planned - passed - skipped
        printf "%d passed, %d failed%s\n", passed, failed, skipped ? ", " skipped " skipped" : ""
        exit failed != 0 || planned == 0
    }'
