#!/usr/bin/env bats
# Slow to compile. The C cases and the fuzzer under ASan and UBSan, without the optimizer.
load ../helper

@test "the cases pass under AddressSanitizer and UBSan" {
    sanitized unoptimized cases -O0
    SEED_STEP=7 KILLS=100 check_sanitized "$BUILT/unoptimized" extreme_heaps # it is slow
}

@test "mutated scripts and exercises upset nothing under the sanitizers" {
    sanitized unoptimized fuzz -O0
    run -0 --separate-stderr "$BUILT/unoptimized/fuzz" 2000 1 "$ROOT"/{demo/examples,tests/programs}/*.txt
    [[ $stderr =~ [1-9][0-9]*\ accepted,\ [1-9][0-9]*\ refused ]]
}
