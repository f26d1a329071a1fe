#!/usr/bin/env bats
# demo solve: a pasted question. Each sentence is read, harmless, or quoted as not read.
load helper

# In these tables, H stands for the sentence below, and " / " for a line break.
HOLES='Memory has holes of 10K, 50K and 20K.'

# verdicts: each line of standard input is QUESTION => what standard error says, or a part of it.
verdicts() {
    local line question said
    while IFS= read -r line; do
        question=${line% => *}
        question=${question/#H /$HOLES }
        said=$("$DEMO" solve --format csv -e "${question// \/ /$'\n'}" 2>&1 >/dev/null) || true
        said=${said//$'\n'/ }
        "$1" "${said#Read as: }" "${line#* => }" || return
    done
}

@test "a seeded question in any dress gets the undressed one's answer, or a refusal" {
    check questions_in_every_dress
}

@test "a sentence that is added to one is quoted or refused" {
    check added_sentences_are_quoted_or_refused
}

@test "no word that is harmless elsewhere can state an event" {
    check events_are_quoted_or_refused
}

@test "a plain question is answered, with no sentence left unread" {
    verdicts same <<'END'
3. Memory has 2 holes, of 40 KB and 90 KB. / Where do jobs of (a) 30 KB (b) 70 KB go? [5 marks] => holes 40KB 90KB; requests 30KB 70KB
Put requests for blocks of 3, 4 and 5 into fixed partitions of 9, 8 and 7. => partitions 9 8 7; requests 3 4 5
The holes are 10 MB and 15 MB.Which serve requests of 12 MB and 9 MB? => holes 10MB 15MB; requests 12MB 9MB
H Place processes of size11K, 5K and37K. => holes 10K 50K 20K; requests 11K 5K 37K
H Processes need 21K (#1), 9K (#2) and 5K (#3). => holes 10K 50K 20K; requests P1 21K, P2 9K, P3 5K
H Place processes P1 21K, P3 9K and P2 5K. => holes 10K 50K 20K; requests P1 21K, P3 9K, P2 5K
H Jobs B and A need 7K and 8K respectively. => holes 10K 50K 20K; requests B 7K, A 8K
H Job 1 needs 7K. Job 2 needs 8K. Where does the 8K job go? => holes 10K 50K 20K; requests Job1 7K, Job2 8K
H Place a process of 7K, then a process of 8K. => holes 10K 50K 20K; requests 7K 8K
Memory has holes (in MB) of 10 and 5. Place processes (in KB) of 512, 900. => holes 10MB 5MB; requests 512KB 900KB
Place 2K and 3K processes into 9K and 4K holes. => holes 9K 4K; requests 2K 3K
The blocks that are available for jobs are 9K and 4K. Place jobs of 2K and 3K. => holes 9K 4K; requests 2K 3K
A RAM of 14 MB has fixed partitions of 2, 4 and 8 MB. Processes need 3 MB and 7 MB. => partitions 2MB 4MB 8MB; requests 3MB 7MB
H The free list goes by increasing address. Place jobs of 9K and 1K with: / 1. First fit / 2. Best fit => holes 10K 50K 20K; requests 9K 1K
Job Size Block Size / Job A 5K Block 1 9K / Job B 6K Block 2 7K / Use best fit. => holes 9K 7K; requests A 5K, B 6K
<p>Memory has holes of <b>9K</b> and 4K.</p>Place these jobs:<ol><li>2K</li><li>3K</li></ol> => holes 9K 4K; requests 2K 3K
Holes: 10K, 50K / Requests: 21K, 9K [10M] => holes 10K 50K; requests 21K 9K
Holes: 10K, 50K / Requests: 21K, 9K. Page 7 => holes 10K 50K; requests 21K 9K
Holes: 10K, 50K / Requests: 21K, 9K / Marks: 10 => holes 10K 50K; requests 21K 9K
Memory has holes of [9M], [4M]. Place jobs Prog1 2M and Prog2 3M. => holes 9M 4M; requests Prog1 2M, Prog2 3M
There are 2 free holes: 9K, 4K. Jobs need 2K and 3K. The hole left by best fit is ____. => holes 9K 4K; requests 2K 3K
The partitions of 10K and 20K are fixed. Jobs need 5K and 6K. => partitions 10K 20K; requests 5K 6K
### 7.) Memory has holes of 9K and 4K. Where does first fit put jobs of 2K and 3K? => holes 9K 4K; requests 2K 3K
H Place jobs of 4K and 9K, with no compaction. Can a further request of 5K be served? => holes 10K 50K 20K; requests 4K 9K 5K
H A 12K job, a 6K job and a 2K job are waiting. => holes 10K 50K 20K; requests 12K 6K 2K
H Where do these requests go? / 1. 11K / 2. 2K => holes 10K 50K 20K; requests 11K 2K
holes 10K 50K requests 21K 9K => holes 10K 50K; requests 21K 9K
7(b) Given two memory partitions of 9K and 4K, where do processes of 2K and 3K go? => holes 9K 4K; requests 2K 3K
Section B, Question 4. Memory has holes of 9K and 4K. Place jobs of 2K and 3K. Show it after P2 is placed. => holes 9K 4K; requests 2K 3K
3(b)(ii) With the methods of Section 8.3.2, place jobs of 2K and 3K in holes of 9K and 4K. => holes 9K 4K; requests 2K 3K
Part 2: Memory has holes of 9K and 4K. Place jobs of 2K and 3K. Which placement leaves the largest hole? => holes 9K 4K; requests 2K 3K
12c) Memory has holes of 9K and 4K. Show them after all jobs are placed: jobs of 2K and 3K. => holes 9K 4K; requests 2K 3K
With the free list from section 4 (9MB, 3MB), trace first fit for requests of 2 MB, then 8 MB. => holes 9MB 3MB; requests 2MB 8MB
A memory of 32KB (32,768 bytes) has holes of 1400 and 650. Place processes of 300 and 800. => holes 1400 650; requests 300 800
A memory of 262,144 bytes has holes of 1400 and 650. Place processes of 300 and 800. => holes 1400 650; requests 300 800
H Place jobs of 4K and 9K. Which algorithm leaves the most memory after each step? => holes 10K 50K 20K; requests 4K 9K
END
    says "$(cat "$ROOT/tests/programs/question-in-tables.txt")" 'Read as: holes 100KB 500KB 200KB; requests Job1 212KB, Job2 90KB A placement'
    says 'With partitions of 9K and 2K, where do processes of 4K and 5K go?' 'Type this instead: partitions 9K 2K; requests 4K 5K'
}

@test "a sentence that is not understood is quoted, and changes nothing" {
    verdicts has <<'END'
H Place jobs of 4K and 9K. Each hole holds one job. => holes 10K 50K 20K; requests 4K 9K Not read: "Each hole holds one job." The answer ignores this.
H Place jobs of 4K and 9K. The partitions are not fixed. => holes 10K 50K 20K; requests 4K 9K Not read: "The partitions are not fixed."
H Place jobs of 4K and 9K. How would it change with fixed partitions? => holes 10K 50K 20K; requests 4K 9K Not read: "How would it change
H Place jobs of 4K and / 9K backwards. => Not read: "Place jobs of 4K and 9K backwards." The answer ignores this, apart from what 'Read as' shows.
H Place jobs of 4K and 9K. Show the result if the rest is wasted. => Not read: "Show the result if
H Place jobs of 4K and 9K. Show the result with the leftover space wasted. => Not read: "Show the result with
H Place jobs of 4K and 9K. Find the placement (leftover space is wasted). => Not read: "Find the
H Place jobs of 4K and 9K. Apply best fit using an empty partition for each. => Not read: "Apply
H For each of the requests 4K and 9K, which hole does first fit take? => Not read: "For each
H Place jobs of 4K and 9K. Show each in the given memory, not the remaining memory. => Not read: "Show each
H Place jobs of 4K and 9K. Then the memory is empty. => Not read: "Then the memory
A RAM of 90K has partitions of 10K and 20K. Place jobs of 4K and 9K. => Not read: "A RAM of 90K
H Place jobs of 4K and 9K. / # best fit frees 20K => Not read: "# best fit frees 20K"
END
}

@test "that line is under 'Read as' in the answer, and stays text in a page" {
    question="$HOLES Place jobs of 4K and 9K. Mind the </script> %s."
    run -0 --separate-stderr "$DEMO" solve -e "$question"
    same "${lines[1]} [$stderr]" 'Not read: "Mind the </script> %s." The answer ignores this. []'
    has "$("$DEMO" solve --format html -e "$question")" 'Not read: \"Mind the \u003c/script\u003e %s.'
}

@test "lists that are in doubt are refused, by the word or number at fault" {
    verdicts has <<'END'
There are three holes, 5K and 9K, and jobs of 2K and 3K. => -e:1:11: this question is not answered on a guess: it speaks of 3 holes, and lists 2
Memory has holes of 10K, K50 and 30K. Place jobs of 5K and 6K. => 'K50' is no part of a list
Memory contains allocated blocks of 20K and 26K. Can requests of 10K and 15K be satisfied? => 'allocated' says that these blocks may not be free
The blocks for jobs are 9K and 4K. The segments to be placed in these blocks are 2K and 3K. => may be of holes or of requests
H Place jobs of 4K and 9K. / Then place these requests: / 1. 5K / 2. 6K => -e:3:4: this question is not answered on a guess: '5' starts a second list of requests
H Place jobs of 1,024 and 90. => the comma in '1,024'
H Place jobs of 4K, 9 and 3K. => only some sizes have a unit: see '9'
H Place jobs P1, P2 and P3 of 4K and 9K. => 3 names for 2 sizes
Memory has these holes: / 0 100 / 300 50 / Place jobs of 4 and 9. => rows and columns
Memory has holes of 10-20 and 40-90. Place jobs of 4 and 9. => not answered on a guess
Memory has 3 10K holes. Place jobs of 4K and 9K. => '3' may be a size, a count
Memory has holes at 10K and 50K. Place jobs of 4K and 9K. => may be addresses or times
H Jobs need 3, 4 and 2 blocks. => '2' may be a size or a count
H Place jobs of 4K and 9K 10M => '10' may be no part of the list
H The jobs are: / 4 / 9 /  / 47 => '47' may be no part of the list
Blocks of 20K and 26K are allocated to jobs. Can requests of 10K and 15K be satisfied? => may not be free
H Place jobs of 4K and 9K. / alloc P3 5K => it is not clear what P3 is
H What is the largest request that can be satisfied? / (a) 10K (b) 50K (c) 80K => '10' may be one of the answers
H Which of the following requests can be satisfied? / A. 60K / B. 45K => '60' may be one of the answers
H Which of these requests can be satisfied: 60K, 45K, 70K? => '60' may be one of the answers
H The largest process that can be loaded is / 1. 10K / 2. 50K => '10' may be one of the answers
H How much is left for other processes? / (a) 10K (b) 80K => '10' may be one of the answers
Memory contains processes of 10K and 20K. The holes are 30K and 8K. => may be in memory already
H Processes of 9K and 15K are in memory. => may be in memory already
We have 2K and 3K. Memory has holes of 10K, 50K and 20K. => If it means these lists, type:   holes 10K 50K 20K; requests 2K 3K
H Place jobs of 262,144 bytes. => the comma in '262,144'
partitions 10K 50K requests 21K 9K => a ';' or a line break is missing before 'requests'
END
}

@test "frees, times and buddies are refused, with the sentence and the nearest form" {
    verdicts has <<'END'
A buddy system has 64 KB, and jobs ask for 5 KB and 9 KB. => such as   buddy 1M; alloc A
H Jobs need 2K and 3K. Then the first job exits. => 'exits' speaks of a free, in "Then the first job exits."
H Jobs need 2K and 3K. / P1 ends => such as   memory 1000K; alloc A 200K; alloc B 350K; free A
H Jobs need 2K and 3K. Show the map after the 2K process leaves. => 'leaves' speaks of a free
A is freed in this buddy system of 64 KB, and jobs ask for 5 KB. => such as   buddy 1M
There are holes of 5K, 9K and jobs of 2K, 3K; free P1 => 'free' speaks of a free
H Jobs need 2K and 3K, and each runs for a while. => 'runs' speaks of times
END
    refuses 'up to 8000 bytes' solve -e "$HOLES $(printf 'Why? %.0s' {1..1600})"
    refuses '-e:2:1: this is not UTF-8' solve -e "$HOLES"$'\nPlace \222 jobs'
    refuses "give it to 'demo solve'" -e "$HOLES Place jobs of 4K and 9K."
}

@test "a script with a slip keeps its own error, and is not taken for a question" {
    refuses "Did you mean 'alloc'?" solve -e 'holes 10 20; requests 5; aloc B 5'
    refuses "'30' is not a step" solve -e 'holes 10 20; 30; requests 5 6'
    refuses "'Which' is not a step" solve -e 'holes 10 20; header 4; requests 5 6; Which of these is the best fit?'
}
