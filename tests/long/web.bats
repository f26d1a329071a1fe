#!/usr/bin/env bats
# Slow. make web, and its page in a headless browser.
load ../helper
load ../browser/browser

@test "without the toolchain, make web says what to install" {
    run -2 make -s -C "$ROOT" web BUILD="$PWD/build" WASM_CC=false
    has "$output" 'apt-get install clang lld wasi-libc'
    [ ! -e build/mymalloc.html ]
}

@test "the page is one small file" {
    needs_page
    [ "$(wc -c <"$PAGE")" -lt 350000 ]
    run -1 grep -E '<[^>]* (src|href)=|url\(|https?:' "$PAGE"
}

# agrees FILE: JavaScript that compares the page's answer with the native one.
agrees() {
    echo "compare(\"$(od -An -v -tx1 <"$1" | tr -d '\n' | tr ' ' %)\","
    "$DEMO" solve --format html "$1" 2>/dev/null |
        sed -n '/^<script id="data"/,/<\/script>$/{ s/^<script[^>]*>//; s/<\/script>$//; p; }'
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
            if (JSON.stringify({ ...data, title: 0 }) === JSON.stringify({ ...native, title: 0 })) equal++;
            else see(exercise);
        };'
        for file in "${files[@]}"; do agrees "$file"; done
        echo 'see(equal);'
    } | editing)" "${#files[@]}"
}

@test "it opens on an answer, each example has one, and each of the listed words is read" {
    needs_page
    same "$(editing <<'END'
see(texts("#step"), texts("#conclusion")[0].split(".")[0]);
click("#open-examples"); one("#examples button").focus(); press("ArrowDown"); see(past.length);
see(all("#examples button").map((button) => {
    openMenu("examples"); button.click();
    return data.kind + texts("#status") + (data.halves && texts(".marked em") || "");
}));
see(all("#words code").map((code) => code.textContent).filter((line, i) =>
    solve(i < 5 ? line : `map A 200K, free 300K\n${line}`).error).length, all("#words code").length);
END
)" <<'END'
Step 4 of 4: alloc P4 426K | Only best fit places every request
0
holes,partitions,map,map,map,buddymerged,times,holes,map
0 | 17
END
}

@test "an error marks its line and stands below the text, and the last good answer stays" {
    needs_page
    same "$(editing <<'END'
type("holes 10 20\nrequests 15");
type("holes 10 20\nfree Q\nrequests 15");
const isBelow = one("#status").getBoundingClientRect().top >= one("#text").getBoundingClientRect().bottom;
see(texts("#lines .bad"), /^Line 2: .*'Q'/.test(texts("#status")), isBelow, texts("#step"));
for (const bad of ["", "holes 5\0 6", `holes 9; requests ${"1 ".repeat(101)}`, "# long\n".repeat(50000)]) {
    type(bad);
    see(texts("#status .wrong")[0].slice(0, 52), texts("#step"));
}
END
)" <<'END'
free Q | true | true | Step 1 of 1: alloc P1 15
No answer: there is no exercise yet. One looks like: | Step 1 of 1: alloc P1 15
No answer: the text has a zero byte in it. | Step 1 of 1: alloc P1 15
No answer: this page takes up to 100 steps and 100 h | Step 1 of 1: alloc P1 15
No answer: this page takes up to 10000 bytes of text | Step 1 of 1: alloc P1 15
END
}

@test "no message names a flag or a command" {
    needs_page
    same "$(editing <<'END'
for (const exercise of ["holes 5; first fit", "memory 9; holes 5", "memory 9; alloc A 5 buddy", "= Start\n@ a + 0x1 0x2",
    "holes 9; requests 20 30 40", `holes 9; requests ${"1 ".repeat(101)}`, "#".repeat(10001)]) {
    type(exercise);
    const said = texts("#status")[0] || texts("#conclusion")[0];
    see(/ -\w|--|demo/.test(said), said.split(/[:.] /).at(texts("#status")[0] ? 1 : -1).split("\n")[0]);
}
END
)" <<'END'
false | every strategy is shown, so leave this out
false | 'holes' sizes the heap itself
false | a buddy system is no strategy
false | this is a log of mtrace, not an exercise
false | best 3, worst 3, first 3, next 3.
false | this page takes up to 100 steps and 100 holes or blocks
false | this page takes up to 10000 bytes of text
END
}

@test "a click frees one block and the field adds a request, also to a pasted question" {
    needs_page
    same "$(editing <<'END'
type("holes 10 20\nrequests 15"); click(".first button.block"); request("18");
see(text.value.split("\n"), texts("#step"));
type("Memory has holes of 10 MB and 20 MB. Where do requests of 12 MB and 9 MB go?"); request("3");
see(text.value.slice(0, 12), texts("#step"), texts("#status")[0] || "-");
type("partitions 4K 8K; requests 2K 7K; times 4 10"); request("3 for 2"); request("512 B for 1");
see(text.value.split("\n").slice(1), texts("button.block").length);
type("memory 100; requests 10 20"); doubleClick(".first button.block");
see(text.value.split("\n").slice(1));
END
)" <<'END'
holes 10 20,requests 15,free P1,alloc P2 18 | Step 3 of 3: alloc P2 18
# Memory has | Step 3 of 3: alloc P3 3M | -
alloc P3 3K for 2,alloc P4 512 B for 1 | 0
free P1
END
}

@test "a bad entry stays in the field with its error, and adds nothing" {
    needs_page
    same "$(editing <<'END'
type("holes 10 20\nrequests 15");
for (const typed of ["5 apples", "free Q", "X", "7", "2"]) {
    request(typed);
    see(one("#request").value || "-", texts("#refusal")[0].slice(0, 10) || "-", text.value.split("\n").at(-1));
}
type("memory 9; alloc J1 5 for 2"); request("4"); see(texts("#refusal")); request("4 for 1"); see(text.value.split("\n")[1]);
type("holes ten"); onbeforeprint(); see(texts("#paper .wrong")[0].slice(0, 21)); request("5"); see(texts("#refusal"), text.value);
END
)" <<'END'
5 apples | Not added: | requests 15
free Q | Not added: | requests 15
X | Not added: | requests 15
- | - | alloc P2 7
- | - | alloc P3 2
Not added: a job needs a run time, as in: 50 for 3.
alloc J2 4 for 1
The text has an error
Not added: mend the exercise first. | holes ten
END
}

@test "a pasted exercise replaces an untouched example, and pasted steps are added to it" {
    needs_page
    same "$(editing <<'END'
const paste = (example, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", pasted);
    type(example);
    text.setSelectionRange(example.length, example.length);
    if (text.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }))) text.setRangeText(pasted);
    see(text.value.split("\n"));
};
paste("memory 1000K", "alloc A 5K\nalloc B 9K\n");
for (const pasted of ["holes 100K 500K", "holes 1 2x", "Where does the first job go?", " 30K", "free P1", "compact"]) paste(examples[0].value, pasted);
paste("holes 5; ", "holes 6");
END
)" <<'END'
memory 1000K,alloc A 5K,alloc B 9K
holes 100K 500K
holes 1 2x
Where does the first job go?
holes 100K 500K 200K 300K 600K,requests 212K 417K 112K 426K 30K
holes 100K 500K 200K 300K 600K,requests 212K 417K 112K 426K,free P1
holes 100K 500K 200K 300K 600K,requests 212K 417K 112K 426K,compact
holes 5; holes 6
END
}

@test "without storage, the page works, and Undo lasts until a reload" {
    needs_page
    sed 's|<head>|&<script>Object.defineProperty(window, "sessionStorage", { get() { throw new Error("no storage"); } })</script>|' "$PAGE" >bare.html
    same "$(browse bare.html <<<'type("holes 5"); request("3"); click("#undo"); later(() => see(text.value, location.hash));')" 'holes 5 | #e=holes%205'
}

@test "a quiz is not started on a text with an error, and the page says why there is none" {
    needs_page
    same "$(editing <<'END'
type("holes 10 20; requests 5"); type("holes 10 20; requests 5 x"); click("#start-quiz"); see(texts("#quiz-note")[0].split(":")[0], quiz);
type("memory 10; requests 5"); see(texts("#quiz-note, #start-quiz"));
type("memory 100; RQ A 10 F; RQ B 10 B; RL A; RQ C 5 W"); see(texts("#frame h3")); click("#start-quiz"); see(texts("#questions h3"), texts("#quiz-note"));
type("map A 9, free 30, B 9, free 20; alloc C 5; RQ D 5 W"); click("#start-quiz"); askNext(); see(texts("#questions h3"));
END
)" <<'END'
Mend the text first | 
There is no quiz: no alloc has a choice of holes.
worst fit
worst fit | 
worst fit, in the memory of best fit,worst fit, in the memory of worst fit, first fit, next fit
END
}

@test "on a phone, the first strip takes a tap, a refusal is in sight, and a link shows its step" {
    needs_page
    same "$(WIDTH=360 editing '#e=memory%2099%3B%20requests%201%202%203%204%205%206%207%208%209&step=6' <<'END'
see(isOnScreen(one("#step")), texts("#step"));
const strip = () => one("#tables .run");
strip().scrollIntoView({ block: "center" });
const top = strip().getBoundingClientRect().top;
click("#tables button.block"); see(text.value.split("\n")[1], Math.abs(strip().getBoundingClientRect().top - top) < 2);
type(`${text.value} x`); one("#frame").scrollIntoView(); click("#frame button.block"); see(isOnScreen(one("#refusal")));
END
)" <<'END'
true | Step 6 of 9: alloc P6 6
free P1 | true
true
END
}

@test "a content policy that blocks the code gets the advice to download the file" {
    needs_page
    same "$(editing <<<'see(texts("#blocked").length)')" 0
    sed "s|<head>|&<meta http-equiv=\"Content-Security-Policy\" content=\"script-src 'unsafe-inline'\">|" "$PAGE" >strict.html
    same "$(browse strict.html <<<'see(/Download the file/.test(texts("#blocked")), texts("#text").length)')" 'true | 0'
}

@test "the address carries the exercise and the step, as text, also with a full stop after it" {
    needs_page
    for ending in '' . ').' %22; do
        same "$(editing "#e=memory%2099%0Aalloc%20%3Cimg%2Fsrc%3Dx%3E%209%0Aalloc%20B%205&step=1$ending" \
            <<<'see(texts("#step"), document.images.length)')" 'Step 1 of 2: alloc <img/src=x> 9 | 0'
    done
    same "$(editing <<'END'
type("holes 5 6 # a&b+c\nrequests 6"); click("#copy"); see(one("#link-text").value.split("#")[1]); go(0);
later(() => see(location.hash));
END
)" <<'END'
e=holes%205%206%20%23%20a%26b%2Bc%0Arequests%206&step=1
#e=holes%205%206%20%23%20a%26b%2Bc%0Arequests%206&step=0
END
    has "$(editing '#e=holes%2' <<<'see(texts("#status"))')" 'the address is damaged'
    has "$(editing <<<'location.hash = "e=" + "1".repeat(1e6); later(() => see(texts("#status")))')" 'is too long'
}

@test "a quiz hides the text, outlives a reload, and ends with the kinds of new problem" {
    needs_page
    same "$(editing <<'END'
if (!history.state) {
    type("partitions 10 20\nrequests 15"); click("#start-quiz");
    for (const run of data.strategies.slice(1)) choose(run, 1);
    later(() => location.reload());
} else {
    see(texts("#text, #request, #answer, #step").length, all(":checked").length);
    choose("best", 0); click("#go-on");
    see(texts("#result b"), texts("footer button"));
    click("#another"); see(document.activeElement.value, texts("#kinds button").length);
    click("#kinds [value=buddy]"); see(data.kind, texts("#progress")[0].slice(0, 10));
    click("#undo"); see(texts("#result b"));
}
END
)" <<'END'
0 | 3
Score: 3 of 4. | Try again,New problem,Answer
partitions | 5
buddy | Question 1
Score: 3 of 4.
END
}

@test "new problems are those of a sheet" {
    needs_page
    alike "$(editing <<'END'
sheet.seed = 4711;
for (let i = 0; i < 5; i++) { click("#open-kinds"); click("#kinds [value=holes]"); see(text.value.match(/\d+(?=K)/g)); }
END
)" "$("$DEMO" practice --count 5 --seed 4711 | sed -n '/^Problem 1/,$p' | tr '\n' ' ' |
        sed 's/P[14]//g; s/Problem [0-9]/:/g' | tr -cs '0-9:' , | tr : '\n' | sed '/^$/d; s/^,//; s/,$//')"
}
