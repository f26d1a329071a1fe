#!/usr/bin/env bash
# Gradescope runs this once, as root and with a network, when it builds the autograder's image.
set -eu
unset CDPATH
source=$(cd "$(dirname "$0")" && pwd)
[ -d "$source/grading" ] || source=$source/source
if ! type cc c++ git >/dev/null 2>&1; then
    apt-get update
    apt-get install -y gcc g++ git
fi
[ ! -f "$source/course/checks.bats" ] || BUILD=$source/build sh "$source/find-bats.sh"
