#!/bin/sh
# Prints the path of a bats that is recent enough, fetching a pinned one into $BUILD if need be.
set -u
unset CDPATH
version=1.13.0
integrity='sha512-giSYKGTOcPZyJDbfbTtzAedLcNWdjCLbXYU3/MwPnjyvDXzu6Dgw8d2M+8jHhZXSmsCMSQqCp+YBsJ603UO4vQ=='
own=${BUILD:-build}/bats-$version

is_recent() {
    "$1" --version 2>/dev/null | awk -F '[ .]' '{ ok = $2 > 1 || $3 >= 7 } END { exit !ok }'
}

from_npm() {
    npm pack --json --fetch-retries=0 "bats@$version" | grep -qF "$integrity" &&
        tar -xzf "bats-$version.tgz"
}

from_git() {
    git clone -q --depth 1 --branch "v$version" https://github.com/bats-core/bats-core package
}

if is_recent bats; then
    command -v bats
    exit
fi
if ! is_recent "$own/bin/bats"; then
    echo "  fetch $own" >&2
    rm -rf "$own" "$own.new" && mkdir -p "$own.new" || exit
    (cd "$own.new" && { from_npm || from_git; }) >/dev/null 2>&1 && mv "$own.new/package" "$own"
    rm -rf "$own.new"
fi
if is_recent "$own/bin/bats"; then
    echo "$(cd "$own" && pwd)/bin/bats"
    exit
fi
echo 'bats 1.7 or later is needed, and could not be fetched with npm or git.' >&2
if command -v bats >/dev/null; then
    echo "This machine has $(bats --version 2>&1), which is too old. Connect to a network and try again," >&2
    echo "or unpack release $version of https://github.com/bats-core/bats-core as $own." >&2
elif [ "$(uname -s)" = Darwin ]; then
    echo 'Install it with: brew install bats-core' >&2
else
    echo 'Install it with: sudo apt-get install bats' >&2
fi
exit 1
