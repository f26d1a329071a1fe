#!/usr/bin/env bats
# --format html, in a headless browser where there is one.
load ../helper
load ../browser/browser

@test "keys, buttons and the slider step both ways, the address keeps the step, and names stay text" {
    needs_browser
    sed 's|alloc G|alloc </script><b>|' "$ROOT/demo/examples/four-ways.txt" | "$DEMO" --format html - >page.html
    same "$(browse page.html '#step=1' <<'END'
see(texts("#step"));
forward.focus(); press("PageDown"); click("#forward"); press("ArrowLeft");
see(texts("#step"), texts(".best .block"), document.activeElement.id);
slider.value = 10; slider.dispatchEvent(new Event("input"));
see(texts("#step"), texts(".first .label"), texts(".first .chosen b"));
see(texts(".dumps pre")[2].split("\n").slice(1, 4), document.querySelectorAll(".rover").length);
press("End");
see(texts("#step"), texts(".failed").length, texts("#note")[0].split(".")[0]);
click("#back");
later(() => see(location.hash, texts("#note.verdict").length));
END
)" <<'END'
Step 1 of 12: alloc A 1024
Step 2 of 12: alloc B 256 | A1024,B256,free6864 | forward
Step 10 of 12: alloc </script><b> 512 | 0chosen,528,1040,1312fits,3888,4160fits,4688,6752fits | </script><b>
Addr Size Status,0    512  Allocated,528  496  Free | 1
Step 12 of 12: alloc I 2560 | 3 | Only best fit served every request
#step=11 | 0
END
}

@test "the quiz asks only where there is a choice, and hides the answers until they are checked" {
    needs_browser
    "$DEMO" --format html >page.html
    same "$(browse page.html <<'END'
click("#start-quiz"); press("End");
see(texts("#progress, #request-asked"), texts(".chosen, pre, #answer, #step, #start-quiz").length);
see(all("#questions button, #questions input").filter((e) => e.tabIndex >= 0).map((e) => e.name).filter((e, i, names) => e !== names[i - 1]));
choose("best", 2); choose("worst", 0); choose("first", 4); click("#go-on");
see(texts("#result"));
all(".next .hole")[3].click(); click("#go-on");
see(texts("#result"), texts(".worst .guessed .label"), texts(".worst .chosen .label"));
for (let i = 0; i < 2; i++) {
    click("#go-on");
    for (const run of data.strategies) choose(run, -1);
    click("#go-on");
}
see(texts("#result b"), texts("footer button"), texts(".right").length, texts(".failed").length);
click("#again"); see(texts("#progress"), all(":checked").length);
click("#leave-quiz"); see(texts("#step"), texts("#progress").length);
END
)" <<'END'
Question 1 of 3,G asks for 512. Where does it go? | 0
question-0,question-1,question-2,question-3
Choose an answer for next fit first.
2 of 4 right. best fit: right. worst fit: wrong. You chose 1024 at 0. Worst fit takes the largest hole that fits. first fit: wrong. There is one that fits. next fit: right. | 0fits | 1312goes here
Score: 5 of 12. | Try again,Answer | 3 | 0
Question 1 of 3 | 0
Before the first step | 0
END
}

@test "a wrong choice in a tie is told the tie rule" {
    needs_browser
    "$DEMO" solve --format html -s best,first -e 'holes 50 200 200; requests 100' >page.html
    same "$(browse page.html <<'END'
see(texts("#problem")[0].replace("\n", " / "), texts("tr[data-step] > *"), texts("#frame .best .label"));
click("#start-quiz"); choose("best", 2); choose("first", 2); click("#go-on");
texts(".wrong").forEach((text) => see(text));
END
)" <<'END'
Memory has 3 holes, numbered in address order: 50, 200 and 200. / P1 asks for 100. | P1 100,2: 200 → 100 | hole 1,hole 2,hole 3
✗ Wrong. You chose hole 3 (200), which is as good by size. A tie goes to the one that comes first.
✗ Wrong. You chose hole 3 (200). First fit takes the first hole that fits.
END
}

@test "a double tap on Check keeps the feedback and the score" {
    needs_browser
    "$DEMO" solve --format html -s best -e 'holes 50 200 300; requests 100 20' >page.html
    same "$(browse page.html '#quiz=1' <<'END'
choose("best", 1); doubleClick("#go-on"); see(texts("#progress, .right"));
later(() => { click("#go-on"); choose("best", 0); doubleClick("#go-on", "#again"); see(texts("#result b")); });
END
)" <<'END'
Question 1 of 2,✓ Right.
Score: 2 of 2.
END
}

@test "a buddy system's tree marks what was split, placed and merged" {
    needs_browser
    "$DEMO" solve --format html -e 'buddy 1M; alloc A 100K; alloc B 240K; alloc C 60K; free A; free C' >page.html
    same "$(browse page.html '#step=2' <<'END'
see(texts(".fork"), texts(".leaf"), texts(".node small"), texts(".drawn:last-child .block"));
for (let step = 1; step <= 5; step++) { go(step); see(texts(".marked")); }
END
)" <<'END'
1024K,512K,256K | A128K,free128K,B256Kplaced,free512K | at 0,at 128K,at 256K,at 512K | free256K,B256K,free512K
1024Ksplit,512Ksplit,256Ksplit,A128Kplaced
B256Kplaced
128Ksplit,C64Kplaced
free128Kfreed
free256Kmerged
END
}

@test "memory over time is to scale, and a job that is too large leaves the rover alone" {
    needs_browser
    "$DEMO" solve --format html -s next -e 'memory 100; alloc A 75 for 2; alloc B 50 at 1 for 6; alloc C 101 at 1 for 1' >page.html
    same "$(browse page.html '#step=3' <<'END'
for (const { textContent, style } of all(".job, .job-row:last-child .waits")) see(textContent || "waits", style.left, style.width, style.height || "-");
see(one(".rover").parentNode.querySelector(".label").textContent, one(".rover").style.left);
END
)" <<'END'
A | 0% | 25% | 9em
B | 25% | 75% | 6em
waits | 12.5% | 12.5% | -
75 | 0%
END
}

@test "a long run opens at its end" {
    needs_browser
    seq 200 | sed 's/.*/alloc B& 16/' | "$DEMO" --format html -s first - >page.html
    same "$(browse page.html <<<'see(texts("#step"), texts("#quiz-note"))')" 'Step 200 of 200 | There is no quiz: the run is too long.'
}

@test "a long dump says which rows it shows, and has the block just placed" {
    needs_browser
    seq 100 | sed 's/.*/alloc B& 16/' | "$DEMO" --format html -s first - >page.html
    same "$(browse page.html <<'END'
for (let step = 1; step <= 100; step++) {
    go(step);
    need(texts("pre")[0].split("\n").some((row) => row.match(`^${32 * (step - 1)} +16 +Allocated`)), `no block at step ${step}`);
    if ([59, 60, 61, 100].includes(step)) see(texts("pre")[0].split("\n")[1], texts("pre")[0].match(/Allocated|Free$/gm).length);
}
END
)" <<'END'
Addr Size Status | 60
(rows 1 to 60 of 61) | 60
(rows 3 to 62 of 62) | 60
(rows 42 to 101 of 101) | 60
END
}

@test "a PDF has the problem, every step and the end; but no answer while the quiz is open" {
    needs_browser
    needs pdftotext
    printed() { in_chromium --no-pdf-header-footer --print-to-pdf=page.pdf "file://$PWD/page.html" && pdftotext page.pdf - | tr '\n' ' '; }
    "$DEMO" solve --format html -e 'map A 20, free 30, B 5, free 9; last A; alloc C 8; free B; alloc D 31' >page.html
    text=$(printed)
    [[ $text == *'A was placed last'*'Rules'*'The memory at the end'*'Step 1 of 3'*'Step 2 of 3'*'Step 3 of 3'*'Holes examined'* ]]
    lacks "$text" 'arrow keys'
    lacks "$text" 'Quiz me'
    "$DEMO" practice --seed 3 --format html >page.html
    text=$(printed)
    has "$text" 'The answer is left out'
    lacks "$text" examined
}
