#!/usr/bin/env bats
# The checks on $SUBMISSION. A test's name starts with its name in the rubric and in checks.c.
load helper

@test "build: the submission compiles and links" {
    built
}

@test "init_rounding: the heap is rounded up to whole pages" {
    probe init_rounding
}

@test "init_bad_size: a size of 0 or less is refused" {
    probe init_bad_size
}

@test "init_twice: a second InitMyMalloc is refused" {
    probe init_twice
}

@test "mmap_only: memory comes from mmap, never from malloc" {
    probe mmap_only
}

@test "best_fit: best fit takes the smallest hole that fits" {
    probe best_fit
}

@test "worst_fit: worst fit takes the largest hole" {
    probe worst_fit
}

@test "first_fit: first fit takes the lowest hole that fits" {
    probe first_fit
}

@test "next_fit: next fit goes on from where it was" {
    probe next_fit
}

@test "next_fit_wraps: next fit wraps around" {
    probe next_fit_wraps
}

@test "split: a large hole is split" {
    probe split
}

@test "small_remainder: a remainder smaller than a header does no harm" {
    probe small_remainder
}

@test "exhaustion: a full heap gives NULL" {
    probe exhaustion
}

@test "reuse: a freed block is used again" {
    probe reuse
}

@test "merge_left: a freed block merges with the hole before it" {
    probe merge_left
}

@test "merge_right: a freed block merges with the hole after it" {
    probe merge_right
}

@test "merge_both: a freed block merges with both" {
    probe merge_both
}

@test "merge_all: merging loses no bytes" {
    probe merge_all
}

@test "stress: payloads survive thousands of seeded calls" {
    probe stress
}

@test "dump: the dump gives each block's place, size and status" {
    probe dump
}

@test "alignment: pointers are multiples of 8" {
    probe alignment
}

@test "double_free: a second free is refused" {
    probe double_free
}

@test "invalid_free: foreign and interior pointers are refused" {
    probe invalid_free
}

@test "unknown_strategy: an unknown strategy gives NULL" {
    probe unknown_strategy
}

@test "huge_sizes: huge, zero and negative sizes give NULL" {
    probe huge_sizes
}
