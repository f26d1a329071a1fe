#!/bin/sh
# bench.sh: measures this machine into report/bench.md. $TRACES replaces the project's traces.
set -eu
bench=${BUILD:-build}/bench
demo=${DEMO:-demo/demo}
work=$(mktemp -d report/.new.XXXXXX)
trap 'rm -rf "$work"' EXIT
trap 'exit 1' HUP INT TERM
export GLIBC_TUNABLES=glibc.rtld.optional_static_tls=65536 # or jemalloc cannot be loaded late

# section TITLE: its method is on standard input.
section() {
    echo "  measure: $1" >&2
    printf '\n## %s\n\n%s\n\n' "$1" "$(cat)"
}

processor() {
    sed -n 's/^model name[^:]*: //p' /proc/cpuinfo 2>/dev/null | sed q | grep . ||
        sysctl -n machdep.cpu.brand_string 2>/dev/null || uname -m
}

# program NAME COMMAND...
program() {
    if command -v "$2" >/dev/null; then
        "$bench" program "$demo" "$@"
    else
        echo "| $1 | not installed |"
    fi
}

# shellcheck disable=SC2016 # scripts for other programs
programs() {
    echo '| program | system malloc | best | worst | first | next |'
    echo '|---|--:|--:|--:|--:|--:|'
    for _ in 1 2 3 4 5 6 7 8; do cat report/traces/*.rep; done >"$work/lines"
    if command -v git >/dev/null; then
        git init -q "$work" && cp -R src report/traces "$work" && git -C "$work" add src traces lines
    fi
    program 'bash, filling an array' bash -c 'for i in {1..100000}; do a[i]=$((i * i))x; done'
    program 'gcc, compiling the allocator' gcc -O2 -S -o /dev/null -D_DEFAULT_SOURCE -Iinclude src/all.c
    program 'git, showing a large change' git -C "$work" diff --cached --stat --patch --word-diff
    program 'perl, filling a hash' perl -e '$h{$_ * 7919 % 200003} .= "x" x ($_ % 50) for 1 .. 600000'
    program 'python3, sorting strings' python3 -c 'sorted(str(i ** 7) for i in range(400000))'
    program 'sort, on two threads' sort --parallel=2 "$work/lines"
}

# exercise NAME START STEP [LAST]: a row for START, then many steps, then as many of LAST. N counts the steps.
exercise() {
    for count in 2000 20000; do
        awk -v count=$count -v start="$2" -v step="$3" -v last="${4:-}" 'BEGIN {
            print start
            for (i = 1; i <= 2 * count; i++) { line = i <= count ? step : last; sub(/N/, i, line); print line } }' >"$work/$count.txt"
    done
    "$bench" solve "$demo" "$1" "$work/2000.txt" "$work/20000.txt"
}

{
    cat <<END
# Speed and memory

\`make bench\` wrote this file. Compare the ratios within it; the times are this machine's alone.

- Machine: $(processor), $(getconf _NPROCESSORS_ONLN) cores, $(uname -sm)
- C library: $(getconf GNU_LIBC_VERSION 2>/dev/null || echo "the system's")
- Compiler: $(${CC:-cc} --version | sed q), \`${CFLAGS:-}\`
END
    section 'Time per call on real traces' <<'END'
Time over the system malloc's, in one process: lower is better. MyMalloc is called through `MyMalloc`, `MyRealloc`
and `MyFree`, with every pointer check on, in the default layout, on a growing heap unless the row says fixed.
The two sides take turns, each timed after a replay to warm it, and a cell is the median of 31 such ratios (one, for
the list). Each of the project's traces is a program's first 30,000 calls. Payloads are not touched, and
glibc is told to keep its pages. `make bench TRACES='...'` takes other traces.

The "index" rows are the default: [an index](../docs/allocator.md#indexes) finds the same block as the list walk, in logarithmic time.
Worst fit builds none while the last block is the largest hole. That helps on a roomy fixed heap, and not on a growing one.
END
    # shellcheck disable=SC2086 # a list of paths or patterns
    "$bench" traces ${TRACES:-report/traces/*.rep}

    section 'Time per call as the holes multiply' <<'END'
Nanoseconds a call, by the number of holes: the mean over batches of 200 allocations and their frees. An allocated
block follows each hole. The holes grow a thousandfold, and so would the time of a list walk. The larger heaps do not
fit in the processor's caches.
END
    "$bench" scaling

    section 'memgrind' <<'END'
100 rounds of each workload: the total, and the mean for one round. Each is the median of 11 such runs.
END
    "$bench" memgrind

    section 'Long exercises' <<'END'
The wall time of `demo solve` with 2,000 requests, and how many times as long 20,000 take: medians of 7 pairs.
END
    printf '| exercise | 2,000 requests | 20,000, over that |\n|---|--:|--:|\n'
    exercise 'each block is freed by its size' 'memory 100000000' 'alloc AN 10' 'release 10'
    exercise 'all jobs queue for two partitions' 'partitions 10 20' 'alloc AN 10 for 3'

    section 'Bookkeeping' <<'END'
Memory outside the heap's bytes, in the default layout. Resident pages are counted with `mincore`.
END
    "$bench" memory

    section 'Is freed memory released?' <<'END'
The heap's resident pages, counted with `mincore`, through the life of one block.
END
    "$bench" release

    if [ "$(uname -s)" = Linux ]; then
        section 'Whole programs' <<'END'
Each cell is the wall time, then the peak resident memory, of `demo run -s STRATEGY -- COMMAND` over those of the
command alone: medians of 7 rounds, each of which runs all five. The time includes starting the demo. The commands
are in [bench.sh](bench.sh).
END
        programs
    fi
} >"$work/bench.md"
mv "$work/bench.md" report/bench.md
echo 'Wrote report/bench.md.'
