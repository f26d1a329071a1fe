#!/usr/bin/env bats
# One heap for many threads and processes.
load helper

reports() {
    sed -n 's/^\(P[0-9]*\) (pid [0-9]*) \(.* bytes: [^,]*\).*/\1 \2/p'
}

@test "threads share a locked heap" {
    check threads
}

@test "the child of a fork mends a heap that another thread was using" {
    check mend_after_fork
}

@test "a block passes from one process to another, also where the heap has grown" {
    check processes
}

@test "1,000 SIGKILLs under load hang nobody and corrupt nothing" {
    check sigkill >count
    sed 's/^/# /' count >&3
}

@test "four processes take turns in one heap, which is dumped three times" {
    run -0 "$DEMO" shared
    same "$(reports <<<"$output")" <<'END'
P1 best fit, 400 bytes: offset 4160
P2 worst fit, 600 bytes: offset 1312
P3 first fit, 1100 bytes: offset 1936
P4 next fit, 300 bytes: offset 3056
END
    same "$(grep -o 'pid [0-9]*' <<<"$output" | sort -u | wc -l | xargs)" 4
    has "$output" $'3056 304  Allocated\n3376 496  Free'
    before=$(sed -n '/^Before/,/^$/p' <<<"$output" | sed 1d)
    has "$before" $'Addr Size Status\n0    1024 Free\n1040 256  Allocated'
    same "$(sed '1,/^After release/d' <<<"$output")" "$before"
}

@test "requests of one's own start from an empty heap" {
    run -0 "$DEMO" shared 1024:best 2048:worst 512:first 3000:next
    same "$(reports <<<"$output" | awk '{ print $NF }' | xargs)" '0 1040 3104 3632'
    has "$output" $'Before\nAddr Size Status\n0    8176 Free'
    has "$output" $'3632 3008 Allocated\n6656 1520 Free'
    has "$output" $'After release\nAddr Size Status\n0    8176 Free'
}

@test "a process that does not fit says why" {
    run -0 "$DEMO" shared 6000:first 4000:BF 1M
    has "$output" 'best fit, 4000 bytes: FAILS, full'
    has "$output" '1048576 bytes: FAILS, too large'
    refuses "P2: 'quick' is not a strategy" shared 1 2:quick
}

@test "a terminal is asked for each missing strategy, until it names one" {
    run -0 on_terminal 80 "$DEMO" shared --color never 16 32:best 48 <<<$'quick\nnext\n'
    has "$output" 'P1 asks for 16 bytes. best, worst, first or next? [best]'
    has "$output" "'quick' is not a strategy"
    lacks "$output" 'P2 asks'
    same "$(reports <<<"$output" | cut -d ' ' -f 2 | xargs)" 'next best first'
}

@test "racing processes get distinct blocks" {
    run -0 "$DEMO" shared --race 16 16 16 16 16 16
    same "$(reports <<<"$output" | awk '{ print $NF }' | sort -n | xargs)" '0 32 64 96 128 160'
    has "$output" $'After release\nAddr Size Status\n0    8176 Free'
}

@test "a reader that stops early, as head does, gets no complaint" {
    cat >job.c <<'END'
#include <signal.h>
#include <unistd.h>
int main(int argc, char **argv) { /* the tests may have been started with SIGPIPE ignored */
    signal(SIGPIPE, SIG_DFL);
    return argc < 2 || execv(argv[1], argv + 1);
}
END
    compile job job.c
    for _ in {1..20}; do # the parent or a child may be the first to write into the closed pipe
        ./job "$DEMO" shared 2>>errors | { read -r line && echo "$line"; } >first
    done
    has "$(cat first)" 'One heap of 8192 bytes'
    same "$(cat errors)" ''
}
