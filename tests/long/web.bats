#!/usr/bin/env bats
# Slow. make web, and its page in a headless browser.
load ../helper
load ../browser/browser

PAGE=$BUILT/mymalloc.html

needs_page() {
    needs_browser
    [ -e "$BATS_FILE_TMPDIR/made" ] || make -s -C "$ROOT" web >"$BATS_FILE_TMPDIR/made" 2>&1 || true
    ! grep -q 'make web needs' "$BATS_FILE_TMPDIR/made" || skip 'there is no WebAssembly toolchain'
    has "$(cat "$BATS_FILE_TMPDIR/made")" Wrote
}

# typing [#HASH]: browse, with a way to type.
typing() {
    { echo 'const type = (exercise) => { text.value = exercise; text.dispatchEvent(new Event("input")); };' && cat; } |
        browse "$PAGE" "$@"
}

@test "without the toolchain, make web says what to install" {
    run -2 make -s -C "$ROOT" web BUILD="$PWD/build" WASM_CC=false
    has "$output" 'apt-get install clang lld wasi-libc'
    [ ! -e build/mymalloc.html ]
}

@test "the page is one small file" {
    needs_page
    [ "$(wc -c <"$PAGE")" -lt 316000 ]
    run -1 grep -E '<[^>]* (src|href)=|url\(|https?:' "$PAGE"
}

# agrees FILE: JavaScript that compares the page's answer with the native one, draws every step and takes the quiz.
agrees() {
    echo "compare(\"$(od -An -v -tx1 <"$1" | tr -d '\n' | tr ' ' %)\","
    "$DEMO" solve --format html "$1" 2>/dev/null |
        sed -n '/^<script id="record"/,/<\/script>$/{ s/^<script[^>]*>//; s/<\/script>$//; p; }'
    echo ');'
}

@test "its answers are the native ones, on every kind of exercise" {
    needs_page
    cp "$ROOT"/demo/examples/*.txt .
    fenced sh "$ROOT/docs/exercises.md" | awk -F "'" 'NF == 3 { print $2 >("manual-" NR ".txt") }'
    echo 'memory 9T; header 3; align 4; alloc Ö 5000G; alloc B 3.6K; realloc B 2G; free Ö; STAT' >large.txt
    for kind in holes partitions map buddy times; do
        for seed in $(seq 20); do
            "$DEMO" practice --kind $kind --seed "$seed" --format script >"$kind-$seed.txt"
        done
    done
    files=(*.txt)
    same "$({
        echo 'let equal = 0;
        const compare = (encoded, native) => {
            const exercise = decodeURIComponent(encoded);
            type(exercise);
            record.frames.forEach((_, frame) => go(frame));
            if (!predict.hidden) click("predict");
            while (quiz?.open.length) {
                document.querySelectorAll(".choices label:first-child").forEach((label) => label.click());
                click("go-on");
                if (quiz.open.length) click("go-on");
            }
            if (JSON.stringify({ ...record, title: 0 }) === JSON.stringify({ ...native, title: 0 })) equal++;
            else see(exercise);
        };'
        for file in "${files[@]}"; do agrees "$file"; done
        printf %s 'see(equal, call("web_practice", "times", 7).replaceAll("\n", "/"));'
    } | typing)" "${#files[@]} | $(tr '\n' / <times-7.txt)"
}

@test "it opens on an answer, and each example has one" {
    needs_page
    same "$(typing <<'END'
see(texts("#step"), texts("#conclusion")[0].split(".")[0]);
see([...examples.options].slice(1).map((option) => {
    examples.value = option.value; examples.dispatchEvent(new Event("change"));
    return record.kind + texts("#status");
}));
END
)" <<'END'
Step 4 of 4: alloc P4 426K | Only best fit places every request
holes,partitions,map,map,map,buddy,times,holes
END
}

@test "an error stands beside its line, and the last good answer stays" {
    needs_page
    same "$(typing <<'END'
type("holes 10 20\nrequests 15");
type("holes 10 20\nrequests 15\nfree Q");
see([...lines.children].findIndex((line) => line.querySelector("p")) + 1, texts("#lines p")[0].includes("'Q'"), texts("#step"));
for (const bad of ["", "holes 5\0 6", `holes 9; requests ${"1 ".repeat(101)}`, "# long\n".repeat(50000)]) {
    type(bad);
    see(texts("#status .wrong")[0].slice(0, 52), texts("#step"));
}
END
)" <<'END'
3 | true | Step 1 of 1: alloc P1 15
No answer: there is no exercise yet. One looks like: | Step 1 of 1: alloc P1 15
No answer: the text has a zero byte in it. | Step 1 of 1: alloc P1 15
No answer: this page takes up to 100 steps and 100 h | Step 1 of 1: alloc P1 15
No answer: this page takes up to 10000 bytes of text | Step 1 of 1: alloc P1 15
END
}

@test "a click frees a block and the field adds a request, also to a pasted question" {
    needs_page
    same "$(typing <<'END'
const ask = (typed) => { request.value = typed; byId("add").requestSubmit(); };
const freeFirst = () => document.querySelector(".first button.block").click();
type("holes 10 20\nrequests 15"); freeFirst(); ask("18");
see(text.value.split("\n"), texts("#step"));
type("Memory has holes of 10 MB and 20 MB. Where do requests of 12 MB and 9 MB go?"); freeFirst();
see(text.value.slice(0, 12), texts("#step"), texts("#status")[0] || "-");
type("partitions 4K 8K; requests 2K 7K; times 4 10"); ask("3K for 2");
see(texts("#step"), texts("button.block").length);
END
)" <<'END'
holes 10 20,requests 15,free P1,alloc P2 18 | Step 3 of 3: alloc P2 18
# Memory has | Step 3 of 3: free P2 | -
Step 3 of 3: alloc P3 3K for 2 | 0
END
}

@test "the address carries the exercise and the step, as text" {
    needs_page
    same "$(typing '#e=memory%2099%0Aalloc%20%3Cimg%2Fsrc%3Dx%3E%209%0Aalloc%20B%205&step=1' <<'END'
see(texts("#step"), document.images.length);
type("holes 5 6 # a&b+c\nrequests 6"); go(0);
later(() => see(location.hash));
END
)" <<'END'
Step 1 of 2: alloc <img/src=x> 9 | 0
#e=holes%205%206%20%23%20a%26b%2Bc%0Arequests%206&step=0
END
    has "$(typing '#e=holes%2' <<<'see(texts("#status"))')" 'the address is damaged'
    has "$(typing <<<'location.hash = "e=" + "1".repeat(1e6); later(() => see(texts("#status")))')" 'is too long'
}

@test "a quiz ends with its score and a new problem of the same kind" {
    needs_page
    same "$(typing <<'END'
type("partitions 10 20\nrequests 15"); click("predict");
for (const run of record.strategies) choose(run, 1);
click("go-on");
see(texts("#result b"), texts("#go-on"));
click("go-on");
see(record.kind, text.value.slice(0, 16), texts("#note")[0].slice(0, 10));
END
)" <<'END'
Score: 4 of 4. | New problem
partitions | # practice, seed | Question 1
END
}
