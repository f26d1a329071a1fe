#!/usr/bin/env bats
# Valgrind and AddressSanitizer see blocks as they see malloc's. The library is the ordinary build.
load ../helper

MISTAKES=$ROOT/tests/programs/mistakes.c

with_asan() {
    needs_linux
    needs_flags asan "${CFLAGS:-} -fsanitize=address"
    compile mistakes -g -O0 -fsanitize=address "$MISTAKES"
}

@test "valgrind reports an overflow, a stale pointer, a leak and an unset byte, and no more" {
    needs valgrind
    echo '#include <valgrind/memcheck.h>' | ${CC:-cc} -E - &>/dev/null || skip "valgrind's header is not installed"
    compile mistakes -gdwarf-4 -O0 "$MISTAKES"
    run -9 valgrind -q --error-exitcode=9 --leak-check=full ./mistakes overflow stale leak unset
    has "$(grep -A 1 'Invalid write of size 1' <<<"$output")" ': overflow ('
    has "$(grep -A 1 'Invalid read of size 1' <<<"$output")" ': stale ('
    has "$output" '30 bytes in 1 blocks are definitely lost'
    has "$output" 'depends on uninitialised value'
    same "$(valgrind -q --leak-check=full --show-leak-kinds=all ./mistakes 2>&1)" ''
}

@test "ASan reports an overflow and a stale pointer, and nothing in a right program" {
    with_asan
    for mistake in overflow stale; do
        run ! ./mistakes "$mistake"
        has "$output" 'AddressSanitizer: use-after-poison'
        has "$output" "in $mistake "
    done
    run -0 ./mistakes
    same "$output" ''
}

@test "demo run says why an ASan program is not on MyMalloc" {
    with_asan
    run "$DEMO" run -- ./mistakes
    [[ $output == *'never started on MyMalloc'* || $output == *'no call reached MyMalloc'* ]]
    has "$output" sanitizer
}
