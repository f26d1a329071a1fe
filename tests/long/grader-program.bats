#!/usr/bin/env bats
# Slow. The student's own main is judged by what its processes are seen to do, and fails only for certain.
load ../helper
load ../grader

# with_main NAME BODY [SUFFIX]: the model answer, and a main of its own file. CHILDREN(CODE) forks four.
with_main() {
    mkdir -p "class/$1"
    cp "$ROOT"/src/core/* "class/$1"
    {
        printf '#include <%s.h>\n' fcntl signal stdio stdlib string sys/ioctl sys/shm sys/wait termios unistd
        echo '#include "homework.h"
            #define ALLOC InitMyMalloc(1); MyMalloc(1, i);
            #define WORK ALLOC DumpFreeList();
            #define CHILDREN(code) for (int i = 0; i < 4; i++) if (fork() == 0) { code; exit(0); } else wait(NULL);'
        echo "int main(int argc, char **argv) { int n = 0, i = 0; $2 }"
    } >"class/$1/main.c"
}

grade_mains() {
    echo 'dump required 1' >rubric
    grade CLASS="$PWD/class" RUBRIC="$PWD/rubric" "$@" >said
}

# comes_out NAME COLUMN [WORDS_OF_THE_FEEDBACK]
comes_out() {
    has "$(row_of "$1")" '",yes,1,1,'
    same "$1: $(row_of "$1" | sed 's/.*,//; s/"//g; s/main_//g; s/forks dumps children strategies served/REST/')" "$1: $2"
    has "$(cat "results/$1.txt")" "${3:-}"
}

@test "on seeded programs, each verdict is the one that the rule gives" {
    for ((round = 0; round < ${DRAWS:-24}; round++)); do
        draw 0 3 4 4 4 4 4 5 && count=$drawn
        draw '' '' '' 'WORK' 'ALLOC' && parent=$drawn
        draw '' 'wait(NULL);' 'waitpid(n, NULL, 0);' 'waitid(P_ALL, 0, &(siginfo_t){0}, WEXITED);' && waits=$drawn
        body='' children=0 lost='' fits=''
        for ((child = 0; child < count; child++)); do
            draw WORK{,,,,,,,,,,,,,,,,} ALLOC 'DumpFreeList();' 'WORK abort();' '*(volatile int *)0 = 0;' \
                'InitMyMalloc(1); MyMalloc(1 << 30, i); DumpFreeList();' 'WORK MyMalloc(1, 3 - i);' 'WORK MyMalloc(1, 9);'
            body+="i = $((child % 4)); if ((n = fork()) == 0) { $drawn exit(0); } $waits "
            [[ ! $drawn =~ WORK|ALLOC|MyMalloc ]] || children=$((children + 1)) fits+=$((child % 4))
        done
        [[ $body != *abort* && $body != *volatile* ]] || lost+=' ends'
        [ $children -ge 4 ] || lost+=' forks'
        [[ $body$parent != *ALLOC* && $children -gt 0 ]] || lost+=' dumps'
        [[ $children -eq 4 && -n $waits ]] || lost+=' children'
        [[ $fits == *0* && $fits == *1*2*3* && $body != *'3 - i'* ]] || lost+=' strategies'
        [[ $body != *'<< 30'* && ($children -gt 0 || -n $parent) ]] || lost+=' served'
        with_main "p$round" "$body $parent"
        draw apart appended included
        [ "$drawn" != appended ] || { cat "class/p$round/main.c" >>"class/p$round/homework.c" && rm "class/p$round/main.c"; }
        [ "$drawn" != included ] || echo '#include "homework.c"' >>"class/p$round/main.c"
        lost=${lost/forks dumps children strategies served/REST}
        wanted[round]=${lost:+FAIL}${lost:-ok}
    done
    grade_mains
    for round in "${!wanted[@]}"; do comes_out "p$round" "${wanted[round]}"; done
    has "${wanted[*]}" ok
}

@test "the usual mistakes each fail their own check, and a line says what each process did" {
    with_main no_init 'CHILDREN(MyMalloc(8, i); DumpFreeList())'
    with_main swapped 'CHILDREN(InitMyMalloc(1); MyMalloc(i, 100); DumpFreeList())'
    with_main all_best 'CHILDREN(InitMyMalloc(1); MyMalloc(8, 0); DumpFreeList())'
    with_main from_one 'CHILDREN(i++; WORK)'
    with_main no_exit 'for (; i < 4; i++) if (fork() == 0) { WORK } else wait(NULL);'
    with_main no_wait 'for (; i < 4; i++) if (fork() == 0) { WORK exit(0); }'
    with_main right 'void *(*take)(int, int) = MyMalloc; CHILDREN(InitMyMalloc(5000); MyFree(take(8, i)); take(9999999, i); DumpFreeList())'
    with_main late 'for (; i < 4; i++) if (fork() == 0) { WORK exit(0); } while (wait(NULL) > 0) {}'
    grade_mains
    comes_out late ok 'It forked before it had waited'
    lacks "$(cat results/right.txt)" 'It forked before'
    comes_out no_init 'FAIL served' 'child 1: no init; 1 request by best fit, 0 served; no free; 1 dump'
    comes_out swapped 'FAIL strategies served' 'child 1 gave a number that is no strategy'
    comes_out all_best 'FAIL strategies' 'no child used worst fit'
    comes_out from_one 'FAIL strategies served' 'child 4: init 1; 1 request by an unknown strategy, 0 served'
    comes_out no_exit 'FAIL children' '15 processes were forked in all'
    comes_out no_wait 'FAIL children' 'the first process did not wait for child 1'
    comes_out right ok 'child 3: init 5000; 2 requests by first fit, 1 served; 1 free; 1 dump'
}

@test "a main without fork fails once, and earns nothing for its children" {
    mkdir class && cp -R "$SOLUTIONS/tags" class
    grade_mains
    comes_out tags 'FAIL forks' $'--    each process that allocates also dumps\n      there is no child'
    printf 'main_%s required 1\n' dumps children strategies served >rubric
    has "$(grade SUBMISSION="$PWD/class/tags" RUBRIC="$PWD/rubric")" $'Required: 1 of 4\n  FAIL   0/1  each process that allocates'
}

@test "a right main passes, whatever else it does" {
    with_main width 'struct winsize size; ioctl(1, TIOCGWINSZ, &size); printf("%d", 160 / size.ws_col); CHILDREN(WORK)'
    with_main home 'char home[999]; strcpy(home, getenv("HOME")); CHILDREN(WORK)'
    with_main closes 'CHILDREN(for (n = 3; n < 999; n++) close(n); WORK)'
    with_main peeks 'for (; i < 4; i++) if ((n = fork()) == 0) { WORK exit(0); } else waitid(P_PID, n, &(siginfo_t){0}, WEXITED | WNOWAIT);'
    with_main infers 'CHILDREN(InitMyMalloc(1); auto p = (char *)MyMalloc(9, i); strcpy(p, "hi"); DumpFreeList())'
    with_main names 'count(); CHILDREN(WORK)' && echo 'static int wait; int msgget = 1; void count(void) { wait = msgget++; }' >class/names/count.c
    with_main groups 'for (; i < 4; i++) if ((n = fork()) == 0) { WORK exit(0); } else setpgid(n, n), waitpid(-n, NULL, 0);'
    with_main ignores 'signal(SIGCHLD, SIG_IGN); CHILDREN(WORK)'
    with_main flushes 'struct termios t; usleep(50000); tcflush(0, TCIFLUSH); tcgetattr(0, &t); tcsetattr(0, TCSAFLUSH, &t);
        if (scanf("%d", &n) == 1 && n == 7) CHILDREN(WORK)' && printf '7\n8\n' >class/flushes/input.txt
    with_main returns 'if (scanf("%d %d", &i, &n) == 2 && n == 8) CHILDREN(WORK)' && printf '7\r8\r' >class/returns/input.txt
    with_main long 'while (i < 900 && scanf("%d", &n) == 1 && n == 123456) i++; if (i == 900) CHILDREN(WORK)'
    printf '123456 %.0s' {1..900} >class/long/input.txt
    for name in shares1 shares2 shares3; do
        with_main $name 'if ((n = shmget(4711, 64, IPC_CREAT | IPC_EXCL | 0600)) < 0) abort(); printf("id %d\n", n); sleep(1);
            CHILDREN(if (shmget(4711, 64, 0) != n) abort(); WORK)'
    done
    (ulimit -n 64 && grade_mains)
    for name in class/*; do comes_out "${name#*/}" ok; done
    ! command -v ipcs >/dev/null || lacks "$(ipcs -m | awk '{ print $2 "." }')" $'\n'"$(sed -n 's/^id //p' results/runs/shares1.txt)."
}

@test "a child that spins fails on a busy machine too, a pause changes nothing, and a wait is never cached" {
    with_main spins 'CHILDREN(WORK for (volatile int on = i == 3; on;) {})'
    for ((round = 0; round < $(getconf _NPROCESSORS_ONLN); round++)); do
        (while [ ! -e graded ] && [ $SECONDS -lt 300 ]; do :; done) 3>&- &
    done
    grade_mains || true
    : >graded && wait
    comes_out spins 'FAIL ends; ?? children' 'more than 2 seconds'
    rm -r class
    with_main waits 'CHILDREN(WORK) pause();'
    with_main paused 'CHILDREN(WORK) kill(getppid(), SIGSTOP); sleep(12); kill(getppid(), SIGCONT); usleep(500000);'
    vary sleeps.c 's/^int MyFree(void \*ptr) {/& if (ptr == NULL) pause();/'
    echo 'free_null required 1' >rubric
    grade CLASS="$PWD/class" RUBRIC="$PWD/rubric" >/dev/null
    comes_out paused ok
    same "$(cd results/.cache && echo */key)" 'paused/key spins/key'
}

@test "what a Mac's compilers and kernel lack is not needed" {
    printf '#!/bin/sh\ncase "$*" in *-finstrument*) exit 9 ;; esac\nexec %s "$@"\n' "${CC:-cc}" >cc && chmod +x cc
    with_main traps 'CHILDREN(WORK if (i == 3) __builtin_trap())'
    grade_mains CC="$PWD/cc"
    comes_out traps 'FAIL ends' 'a child process crashed'
    run -1 grep -rE 'constructor\([0-9]|= .*SA_RESETHAND' "$ROOT/tests/grading"
    printf '%s\n' '_probe_watch_wait T 0 0' '_wait t 0 0' '_MyFree T 0 0' '_probe_watch_MyFree T 0 0' >watchers
    printf '%s\n' ' .globl _MyFree ; begin' '_MyFree: ; @MyFree' '_wait:' ' bl _MyFree' ' bl _wait' ' adrp x8, _MyFree@PAGE' ' bl _MyFree2' >mac.s
    same "$(awk -f "$ROOT/tests/grading/program/redirect.awk" watchers mac.s | diff mac.s - | grep '^>')" \
        $'>  bl _probe_watch_MyFree\n>  adrp x8, _probe_watch_MyFree@PAGE'
}

@test "input.txt is typed to a terminal, and without it a failure is left to a person" {
    ask='CHILDREN(printf("Size? "); if (!isatty(0) || scanf("%d", &n) != 1 || n != 70 + i) abort(); WORK)'
    with_main typed "$ask" && printf '70\r\n71\r\n72\r\n73' | iconv -t UTF-16 >class/typed/Input.txt
    with_main wrong "$ask" && printf '70\n71\n72\n0\n' >class/wrong/input.txt
    with_main short 'CHILDREN(while (scanf("%d", &n) != 1) puts("Again"); WORK)' && echo 1 >class/short/input.txt
    with_main guessed "$ask"
    with_main any 'CHILDREN(puts("Strategy?"); while (scanf("%d", &n) != 1 || n > 3) {} WORK)'
    with_main opens 'if (fscanf(fopen("sizes.txt", "r"), "%d", &n) == 1) CHILDREN(WORK)' && echo 5 >class/opens/sizes.txt
    with_main misses 'fscanf(fopen("sizes.cfg", "r"), "%d", &n);' && echo 5 >class/misses/sizes.cfg
    grade_mains
    comes_out misses '?? ends REST' 'it opens files'
    comes_out typed ok
    same "$(grep -o '7[0-3]$' results/runs/typed.txt)" $'70\n71\n72\n73' # before or after the prompt
    comes_out wrong 'FAIL ends forks children strategies' 'a child process crashed: Abort'
    comes_out short '?? ends forks children strategies' 'more input than the grader had'
    [ "$(wc -l <results/runs/short.txt)" -lt 100 ]
    comes_out guessed '?? ends REST' $'its input was guessed'
    comes_out any ok
    comes_out opens ok
}

@test "a program that waits or cannot be followed is left to a person, with its transcript" {
    with_main waits 'puts("\033[1mso far\033[0m\a"); CHILDREN(WORK) pause();'
    with_main execs 'CHILDREN(execl("./p1", "p1", NULL))'
    with_main arguments 'n = atoi(argv[1]); CHILDREN(WORK)'
    with_main renamed 'n = atoi(*++argv); CHILDREN(WORK)' && sed 's/argv/words/g' class/renamed/main.c >m && mv m class/renamed/main.c
    with_main named 'puts(argv[0]); (void)argv; CHILDREN(ALLOC)'
    with_main variable 'puts(getenv("MY_OWN")); CHILDREN(WORK)'
    with_main clears 'system("clear"); CHILDREN(WORK)'
    with_main twice 'if (n) fork();' && cp class/twice/main.c class/twice/other.c
    grade_mains
    comes_out waits '?? ends' 'still waiting'
    same "$(head -n 1 results/runs/waits.txt)" 'so far?'
    comes_out execs '?? ends REST' 'cannot follow'
    comes_out arguments '?? ends REST' 'command line'
    comes_out renamed '?? ends REST' 'command line'
    comes_out named 'FAIL dumps'
    comes_out variable '?? ends REST' 'environment variable'
    comes_out clears ok
    comes_out twice '?? REST' 'another file has a main too'
    has "$(cat said)" 'Their own main: 1 ok, 1 with a fault, 6 for a person to run, 0 missing.'
}

@test "loops, floods and endless forks are stopped, and no process outlives the run" {
    with_main forks 'for (;;) fork();'
    with_main leaves 'for (;;) if (fork() == 0) { setsid(); setpgid(0, 0); signal(SIGHUP, SIG_IGN); pause(); }'
    with_main loops 'CHILDREN(WORK while (i == 3) {})'
    with_main floods 'for (;;) printf("%9999d", n);'
    with_main hogs 'CHILDREN(WORK) for (;;) *(volatile char *)malloc(1 << 20) = 1;'
    with_main overflows 'CHILDREN(WORK if (i == 3) { volatile char a[i << 23]; a[0] = 1; })'
    grade_mains
    comes_out forks 'FAIL ends; ?? REST' 'forked more than 100 times'
    comes_out leaves 'FAIL ends; ?? REST' 'forked more than 100 times'
    comes_out loops 'FAIL ends; ?? children' 'more than 2 seconds'
    comes_out floods 'FAIL ends; ?? REST'
    [ "$(wc -c <results/runs/floods.txt)" -lt 1100000 ]
    [ "$(uname -s)" != Linux ] || comes_out hogs 'FAIL ends' crashed
    comes_out overflows 'FAIL ends' 'a child process crashed'
    none_is_left() {
        ! pgrep -f '^\./main$'
    }
    eventually none_is_left # another suite's may be running
}

@test "a main gets the allocator's allowances, and the linker's complaint" {
    with_main lenient 'bool yes = true; CHILDREN(WORK)'
    with_main unlinked 'CHILDREN(WORK) helper();'
    with_main shares 'helper();' && cat class/shares/main.c >>class/shares/homework.c && rm class/shares/main.c
    with_main helper 'helper();' && echo 'void helper(void) { oops; }' >class/helper/helper.c
    if command -v c++ >/dev/null; then
        with_main cxx 'std::vector<std::string> v{"a"}; std::cout << v[0] << std::endl; CHILDREN(WORK)'
        (cd class/cxx && printf '#include <%s>\n' iostream string vector | cat - main.c >main.cpp && rm main.c &&
            { echo 'extern "C" {' && cat homework.h && echo '}'; } >wrapped.h && sed 's/homework.h/wrapped.h/' main.cpp >m && mv m main.cpp)
    fi
    grade_mains
    comes_out shares 'FAIL builds' helper
    comes_out lenient ok
    comes_out unlinked 'FAIL builds' helper
    comes_out helper 'FAIL builds' 'helper.c:1:'
    [ ! -d class/cxx ] || comes_out cxx ok
}

@test "the checks of main earn points only if the rubric lists them, and another course says nothing of them" {
    with_main three 'CHILDREN(if (i > 0) { WORK })'
    printf '%s\n' 'main_forks required 3' 'main_dumps required 2' >rubric
    run -0 grade SUBMISSION="$PWD/class/three" RUBRIC="$PWD/rubric"
    has "$output" $'Required: 2 of 5\n  FAIL   0/3  four or more child processes call the allocator\n      happened: 3 child processes called the allocator\n'
    has "$output" $'(no points)\n  ok    main compiles and links\n  ok    it ends in time'
    has "$(grade SUBMISSION="$PWD/class/three" RUBRIC="$PWD/rubric" FORMAT=tap)" $'not ok 2 main_forks'
    cp -R "$ROOT/tests/grading/courses/mymalloc" mine
    sed 's/asks-for fork/asks-for munmap/' "$ROOT/tests/grading/courses/mymalloc/calls.txt" >mine/calls.txt
    grade_mains COURSE="$PWD/mine"
    run -1 grep -w main said results/gradebook.csv results/three.txt
    [ ! -e results/runs ]
    has "$(cat said)" '1 of them does not call munmap'
}

@test "the feedback shows the lines before a crash" {
    with_main crash 'CHILDREN(printf("child %d\n", i); if (i == 0) abort(); usleep(300000); WORK)'
    grade_mains
    comes_out crash 'FAIL ends forks children strategies' $'before that:\n        | child 0\n'
    lacks "$(cat results/crash.txt)" Allocated
}

@test "a transcript outlives a second run, which does not run the program again" {
    with_main one 'printf("%d\n", getpid());'
    grade_mains
    before=$(cat results/runs/one.txt)
    rm -r results/runs
    grade_mains
    alike "$(cat results/runs/one.txt)" "$before"
}
