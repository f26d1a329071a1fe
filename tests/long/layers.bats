#!/usr/bin/env bats
# Includes and calls point one way, in src/, demo/ and the grader.
load ../helper

# includes FOLDER: "file included" for each include of a file of the project, both under FOLDER.
includes() {
    (cd "$ROOT/$1" && grep -r '^#include "' . --include='*.[ch]') | awk -F '[:"]' '{
        file = substr($1, 3); path = file; sub(/[^\/]*$/, "", path); path = path $3
        while (sub(/[a-z]+\/\.\.\//, "", path)) {}
        print file, path }'
}

pair_up() {
    awk '$2 == "U" { uses[$1 " " $3] } NF == 4 { home[$4] = $1 }
        END { for (use in uses) { split(use, part); if (part[2] in home) print part[1], home[part[2]] } }'
}

# calls FOLDER...: "caller callee" for the files of these folders of src/, each compiled alone.
calls() {
    local folder file
    for folder; do
        for file in "$ROOT/src/$folder"/*.c; do
            ${CC:-cc} -w -c -D_DEFAULT_SOURCE -I"$ROOT/include" -o one.o "$file"
            nm -g one.o | sed "s|^|$folder/${file##*/} |"
        done
    done | pair_up
}

# built_calls: the same for the files of demo/, from their objects.
built_calls() {
    (cd "$ROOT/demo" && find -- * -name '*.c' ! -path 'examples/*' ! -path '*/web/*') | sed 's/c$/o/' |
        (cd "$BUILT/demo" && xargs nm -APg) | awk '{ sub(/o:$/, "c", $1) }
            $3 == "U" { print $1, "U", $2 } $3 == "T" { print $1, 0, "T", $2 }' | pair_up
}

# Some tsorts name a loop and still succeed.
has_no_loop() {
    same "$(tsort 2>&1 >/dev/null)" ''
}

folders() {
    sed -n 's|^\([a-z]*\)/[^ ]* \([a-z]*\)/.*|\1 \2|p' | awk '$1 != $2' | sort -u
}

@test "includes and calls in src/ point one way" {
    { includes src && calls list index heap api; } >uses
    has_no_loop <uses
    sed 's/\.[ch]//g' uses | grep '^api/.* api/' | has_no_loop # a header and its .c are one module
    same "$(folders <uses | grep -Ev '^(compat|preload) compat$')" <<'END'
api heap
heap index
heap list
index list
END
}

@test "so do includes in demo/, and in the grader's clerk and probe" {
    for pair in 'demo:show model' 'tests/grading/clerk:upload roster' 'tests/grading/probe:replay trial'; do
        includes "${pair%:*}" >uses
        has "$(folders <uses)" "${pair#*:}"
        has_no_loop <uses
        folders <uses | has_no_loop
    done
}

@test "no two files of demo/ call each other, and no two of its folders, however deep" {
    { includes demo && built_calls; } >uses
    has "$(cat uses)" 'model/settle.c model/rules.c'
    has_no_loop <uses
    sed 's|/[^/ ]* | |; s|/[^/ ]*$||' uses | sort -u | has_no_loop
}

@test "reading, paper and the formats need only ISO C, and nothing of the library" {
    run -1 grep -rhE '^#include (<(sys/|unistd|strings|signal|fcntl)|"my_)' "$ROOT"/demo/{base,model,read,paper,show,page}
    ${CC:-cc} -std=c11 -Werror=implicit-function-declaration -fsyntax-only "$ROOT"/demo/{base,model,read,read/*,paper,show,show/*,page}/*.c
    includes demo | folders >uses
    has "$(cat uses)" 'show model'
    run -1 grep -E '^show (children|paper|commands)' uses
}
