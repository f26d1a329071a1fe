#!/usr/bin/env bats
# --format html, in a headless browser where there is one.
load ../helper
load ../browser/browser

@test "keys, buttons and the slider step both ways, the address keeps the step, and names stay text" {
    needs_browser
    sed 's|alloc G|alloc </script><b>|' "$ROOT/demo/examples/four-ways.txt" | "$DEMO" --format html - >page.html
    same "$(browse page.html '#step=1' <<'END'
see(texts("#step"));
forward.focus(); press("PageDown"); click("forward"); press("ArrowLeft");
see(texts("#step"), texts(".best .block"), document.activeElement.id);
slider.value = 10; slider.dispatchEvent(new Event("input"));
see(texts("#step"), texts(".first .label"), texts(".first .chosen b"));
see(texts("#dumps pre")[2].split("\n").slice(1, 4), document.querySelectorAll(".rover").length);
press("End");
see(texts("#step"), texts(".failed").length, texts("#note")[0].split(".")[0]);
click("back");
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
click("predict"); press("Escape"); slider.focus(); press("End");
see(texts("#step"), texts("#note"), texts(".chosen, pre").length, answer.hidden);
see([...runs.querySelectorAll("button, input")].filter((e) => e.tabIndex >= 0).map((e) => e.name).filter((e, i, all) => e !== all[i - 1]));
choose("best", 2); choose("worst", 0); choose("first", 4); click("go-on");
see(texts("#result"));
document.querySelectorAll(".next .hole")[3].click(); click("go-on");
see(texts("[role=status]"));
for (let i = 0; i < 2; i++) {
    click("go-on");
    for (const run of record.strategies) document.querySelector(`.${run} label:last-child`).click();
    click("go-on");
}
see(texts("#result b"), texts("#go-on"), answer.hidden);
END
)" <<'END'
Step 10 of 12: alloc G 512 | Question 1 of 3: where will it go? | 0 | true
run-0,run-1,run-2,run-3
Choose an answer for next fit first.
2 of 4 right. best fit: right. worst fit: wrong. You chose 1024 at 0. Worst fit takes the largest hole that fits. first fit: wrong. There is one that fits. next fit: right.
Score: 5 of 12. | Try again | false
END
}

@test "a wrong choice in a tie is told the tie rule" {
    needs_browser
    "$DEMO" solve --format html -s best,first -e 'holes 50 200 200; requests 100' >page.html
    same "$(browse page.html <<'END'
see(texts("#problem")[0].replace("\n", " / "), texts("tr[data-step] > *"), texts(".best .label"));
click("predict"); choose("best", 2); choose("first", 2); click("go-on");
texts(".wrong").forEach((text) => see(text));
END
)" <<'END'
Holes 1: 50   2: 200   3: 200 / Then: P1 100 | P1 100,2: 200 → 100 | hole 1,hole 2,hole 3
✗ Wrong. You chose hole 3 (200), which is as good by size. A tie goes to the one that comes first.
✗ Wrong. You chose hole 3 (200). First fit takes the first hole that fits.
END
}

@test "a buddy system has its tree, and jobs their memory over time" {
    needs_browser
    "$DEMO" solve --format html -e 'buddy 1M; alloc A 100K; alloc B 240K' >page.html
    same "$(browse page.html '#step=2' <<<'see(texts(".split"), texts(".leaf"), texts(".node small"))')" \
        '1024K,512K,256K | A128K,free128K,B256K,free512K | at 0,at 128K,at 256K,at 512K'
    "$DEMO" solve --format html -s best -e 'memory 100; alloc A 75 for 2; alloc B 50 at 1 for 6' >page.html
    same "$(browse page.html <<'END'
for (const { textContent, style } of document.querySelectorAll(".job, .waits div"))
    see(textContent, style.left || style.marginLeft, style.width, style.height || "-");
END
)" <<'END'
A | 0% | 25% | 75%
B | 25% | 75% | 50%
B waits | 12.5% | 12.5% | -
END
}
