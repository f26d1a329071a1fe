#!/usr/bin/env bash
# Gradescope runs this once, as root and with a network, when it builds the autograder's image.
set -eu
unset CDPATH
source=$(cd "$(dirname "$0")" && pwd)
[ -d "$source/grading" ] || source=$source/source
if ! type cc c++ git awk cmp find tar gzip >/dev/null 2>&1; then
    if command -v apt-get >/dev/null; then
        apt-get update
        apt-get install -y gcc g++ git
    else # Fedora and Rocky Linux
        "$(command -v dnf || command -v microdnf || echo yum)" install -y gcc gcc-c++ git gawk diffutils findutils tar gzip
    fi
fi
[ ! -f "$source/course/checks.bats" ] || BUILD=$source/build sh "$source/find-bats.sh"
