#!/usr/bin/env bats
# Slow. A script makes slips of one token or one line in two right solutions, and the grader must
# notice them and lead to them. programs/harm.c says which are harmful.
load ../helper
load ../grader

# Leaves the harmful slips of that source in class/.
make_slips() { # NAME [FLAG]
    local slip
    ${CC:-cc} -w ${2:+"$2"} -c "$ROOT/tests/programs/harm.c"
    ${CC:-cc} -w -o original "$1.c" harm.o && ./original 2>/dev/null
    awk -v folder=class -v name="$1" -f "$ROOT/tests/programs/slips.awk" "$1.c"
    for slip in class/"$1"-*.c; do
        if ! ${CC:-cc} -w -o slip "$slip" harm.o 2>/dev/null || ./slip >/dev/null 2>&1; then rm "$slip"; fi
    done
}

# The calls that run the function in which the slip is.
callers_of() { # SLIP
    case $1 in
    *-round_up-*) echo InitMyMalloc MyMalloc ;;
    *-payload_of-*) echo MyMalloc MyFree ;;
    *-InitMyMalloc-*) echo InitMyMalloc ;;
    *-MyFree-* | *-merge_with_next-*) echo MyFree ;;
    *-DumpFreeList-*) echo DumpFreeList ;;
    *) echo MyMalloc ;;
    esac
}

@test "each harmful slip loses points, and for nine in ten the first wrong call is the function with the slip" {
    mkdir class
    sed 's/^#include "homework.h"$//' "$ROOT/src/core/homework.c" | cat "$ROOT/src/core/homework.h" - >model.c
    cat "$SOLUTIONS"/tags/{include/tags.h,src/tags.c,src/main.c} | sed '/^#include .tags/d; /^int main/,$d' >tags.c
    make_slips model
    make_slips tags -DTAGS
    grade CLASS="$PWD/class" >/dev/null
    slips=0 traced=0 kept=''
    for slip in class/*.c; do
        slip=${slip#*/} slips=$((slips + 1))
        [[ $(row_of "$slip") != *'",yes,100,'* ]] || kept+=" $slip"
        call=$(first_wrong_in "results/$slip.txt")
        if [[ " $(callers_of "$slip") " == *" $call "* ]]; then traced=$((traced + 1)); else echo "$slip: $call"; fi
    done
    echo "# $traced of $slips harmful slips are traced to their function" >&3
    same "$kept" ''
    [ "$slips" -ge 150 ]
    [ $((10 * traced)) -ge $((9 * slips)) ]
}
