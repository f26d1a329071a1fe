#!/usr/bin/env bats
# The supplied checks: each title has a check's name, and what must be true. Most are written as a CHECK in
# probe/checks/. A test here runs no check itself, but shows the result from the submission's record.
# `SUBMISSION=path bats tests/grading` shows the checks of the rubric that COURSE and RUBRIC choose.
load helper

@test "build: the submission compiles and links" { built; }

@test "init_rounding: the heap is rounded up to whole pages" { probe; }
@test "init_bad_size: a size of 0 or less is refused" { probe; }
@test "init_twice: a second call to make the heap is refused" { probe; }
@test "mmap_only: memory comes from mmap, never from malloc" { probe; }
@test "best_fit: best fit takes the smallest hole that fits" { probe; }
@test "worst_fit: worst fit takes the largest hole" { probe; }
@test "first_fit: first fit takes the lowest hole that fits" { probe; }
@test "next_fit: next fit goes on from where it was" { probe; }
@test "next_fit_wraps: next fit wraps around" { probe; }
@test "split: a large hole is split" { probe; }
@test "small_remainder: a remainder too small to split does no harm, and comes back" { probe; }
@test "exhaustion: a full heap gives NULL" { probe; }
@test "reuse: a freed block is used again" { probe; }
@test "free_null: freeing NULL does nothing" { probe; }
@test "merge_left: a freed block merges with the hole before it" { probe; }
@test "merge_right: a freed block merges with the hole after it" { probe; }
@test "merge_both: a freed block merges with both" { probe; }
@test "merge_all: merging loses no bytes" { probe; }
@test "stress: payloads survive thousands of seeded calls" { probe; }
@test "dump: the dump gives each block's place, size and status" { probe; }
@test "dump_from_zero: the dump's first address is 0" { probe; }
@test "alignment: pointers are multiples of 8" { probe; }
@test "double_free: a second free is refused" { probe; }
@test "invalid_free: foreign and interior pointers are refused" { probe; }
@test "unknown_strategy: an unknown strategy is refused" { probe; }
@test "huge_sizes: huge, zero and negative sizes give NULL" { probe; }
@test "init_zero: a size of 0 is refused" { probe; }
@test "init_again: making the heap again releases everything" { probe; }
@test "exact_size: a pool of 100 bytes holds 100 blocks of 1 byte" { probe; }
@test "dump_holes: the dump gives each hole's place and size" { probe; }
@test "count_holes: it counts the holes" { probe; }
@test "count_allocated: it counts the allocated bytes" { probe; }
@test "count_free: it counts the free bytes" { probe; }
@test "largest_hole: it gives the largest hole's size" { probe; }
@test "count_small_holes: it counts the small holes" { probe; }
@test "is_allocated: it tells whether a byte is allocated" { probe; }
@test "static_only: memory comes from a static array, never from malloc" { probe; }
@test "many_small: the heap holds 120 blocks of 1 byte" { probe; }
@test "foreign_free: a pointer from outside the heap is refused" { probe; }
@test "interior_free: a pointer into the middle of a block is refused" { probe; }
@test "report_place: a bad free's message has the caller's file and line" { probe; }
@test "zero_size: a size of 0 gives NULL" { probe; }
@test "alignment_16: pointers are multiples of 16" { probe; }
@test "growth: the heap grows, also for a very large request" { probe; }
@test "chunks: it takes memory from the system in large chunks" { probe; }
@test "stats_total: it counts the bytes taken from the system" { probe; }
@test "stats_free: it counts the free bytes" { probe; }
@test "stats_holes: it counts the free blocks" { probe; }

# The student's own main. program/ runs it once, whether or not the rubric gives these points.
@test "main_builds: main compiles and links" { probe; }
@test "main_ends: it ends in time, and none of its processes crashes" { probe; }
@test "main_forks: four or more child processes call the allocator" { probe; }
@test "main_dumps: each process that allocates also dumps" { probe; }
@test "main_children: exactly four children allocate, and main waits for each" { probe; }
@test "main_strategies: each child uses one strategy, and all four are used" { probe; }
@test "main_served: each process that asks for a block gets one" { probe; }

# Those in the course's checks.bats, if it has one. `make grade FORMAT=tap` gives each a line.
@test "the course's own checks pass" { own_checks; }
