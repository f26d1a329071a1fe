#!/usr/bin/env bats
# Slow. What holds of the page on seeded exercises of every kind. SEED and DRAWS give other draws, and more.
# shellcheck disable=SC2016 # JavaScript
load ../helper
load ../browser/browser

drawn_cases() { # KINDS COUNT
    awk -v seed="${SEED:-1}" -v count="${DRAWS:-$2}" -v kinds="$1" -f "$ROOT/tests/sentences/draw.awk" | cut -d '|' -f 2
}

some() { # COUNT FORMAT ITEM...: each of so many draws, after its number
    local i
    for ((i = 1; i <= $1; i++)); do
        draw "${@:3}"
        # shellcheck disable=SC2059,SC2154 # the caller's format; draw sets it
        printf "${2//N/$i}" "$drawn"
    done
}

# One on each line: small ones with every rule, the practice problems, and some that are wide or deep.
exercises() {
    drawn_cases 'holes partitions map order header buddy times times' 64
    drawn_cases 'mixed mixed-times' 36 | grep -v '^heap'
    for kind in holes partitions map buddy times; do
        for seed in 1 2 3; do
            "$DEMO" practice --kind $kind --seed $((seed + ${SEED:-0})) --format script | sed 1d | paste -s -d ';' -
        done
    done
    for kind in holes partitions; do
        echo "$kind$(some 14 ' %s' 1250K 700K 20480K 96K); $(some 5 'alloc Process_N %s;' 650K 90K 1100.5K)"
    done
    echo "holes 90 40; merge off; order fifo; $(some 4 'alloc AN %s;' 10) free A1; free A3; requests 10 10"
    echo "buddy 4G; $(some 13 'alloc BN %s;' 1 70K 35K 200M 3000) free B2"
    echo 'buddy 512K; alloc A 70K; alloc B 35K; alloc C 200K; free A'
    echo 'memory 1000; requests 600 20 30 500 25; times 5 3 0.5 4 20'
    echo 'partitions 50 80; queue strict; requests 60 70 10 75; times 0 2 0 1'
}

# for_each JAVASCRIPT [LAST]: runs it with each exercise typed into the page, on a phone. Prints the faults.
for_each() {
    exercises >exercises.txt
    {
        echo 'for (const exercise of ['
        sed 's/.*/"&",/' exercises.txt
        echo "]) try { type(exercise); need(!solution.error, solution.error); $1 } catch (fault) { see(exercise, fault.message); }"
        echo "see(${2:-'"done"'});"
    } | WIDTH=360 editing
}

@test "nothing is cut off at 360 pixels, and neither Next nor the strips move" {
    needs_page
    same "$(for_each 'checkSteps(); checkAxes(); checkFreeing();')" 'done'
    same "$(WIDTH=360 editing <<<'for (const menu of ["examples", "kinds", "words"]) { click(`#open-${menu}`); checkNothingCut(one("main")); } see("done");')" 'done'
}

@test "the printed text has the problem, the working of every step, and the end" {
    needs_page
    same "$(for_each 'checkPaper([data.problem, data.rules.split("\n")[0], data.tables.at(-1).rows.at(-1)[0],
        ...data.frames.slice(1).flatMap((frame) => [`Step ${frame.step} of`, ...new Set(frame.runs.map((run) => run.why))]),
        data.conclusion].map((words) => words.replace(/\s+/g, " ")));')" 'done'
}

@test "each quiz can be won from what is on the screen" {
    needs_page
    run -0 for_each 'if (isShown(one("#start-quiz"))) { click("#start-quiz"); takeQuiz(); }' 'JSON.stringify(met)'
    echo "# $output" >&3
    [[ $output =~ ^\{(\"[a-zA-Z]+\":[1-9][0-9]*,?){9}\}$ ]]
}

@test "all of that holds of scripts on a real heap" {
    needs_browser
    while read -r script; do
        "$DEMO" --format html -e "$script" >page.html
        same "$(WIDTH=360 browse page.html <<<'checkSteps(); checkPaper(data.frames.slice(1).map((frame) => `Step ${frame.step} of`));
            if (isShown(one("#start-quiz"))) { click("#start-quiz"); takeQuiz(); } see("done");')" 'done'
    done < <(drawn_cases 'heap growing' 4 && drawn_cases mixed 12 | grep '^heap')
}

@test "Undo goes back through any changes, and Redo forward" {
    needs_page
    same "$(editing <<<"let state = ${SEED:-1};"'
const below = (n) => (state = (state * 16807) % 2147483647) % n;
const pick = (query) => { const shown = all(query).filter(isShown); shown[below(shown.length)]?.click(); };
const looks = () => text.value + texts("#problem, #progress, #step");
const changes = [() => isShown(text) && request(data.kind === "times" ? "5 for 2" : "5"), () => pick("#frame button.block"),
    () => { click("#open-examples"); pick("#examples button"); }, () => { click("#open-kinds"); pick("#kinds button"); },
    () => pick("#start-quiz, #leave-quiz"), () => isShown(text) && type(`${text.value} `)];
const trail = [looks()];
while (trail.length <= 60) {
    changes[below(changes.length)]();
    if (looks() !== trail.at(-1)) trail.push(looks());
}
for (let i = 59; i >= 0; i--) { press("z", { ctrlKey: true }); need(looks() === trail[i], `undo to ${i}`); }
for (let i = 1; i <= 60; i++) { click("#redo"); need(looks() === trail[i], `redo to ${i}`); }
type("holes 5"); for (const typed of ["holes 50", "holes 500"]) type(typed, "insertText");
press("z", { metaKey: true }); see(text.value);')" 'holes 5'
}

# Each turn is a change, and then a reload or a visit to another page and Back, with no pause.
@test "typed text survives reloads, Back, examples and new problems, in any order" {
    needs_page
    echo '<script>setTimeout(() => history.back(), 10)</script>' >away.html
    same "$(editing <<<"const seed = ${SEED:-1};"'
const trial = JSON.parse(window.name || `{"state": ${seed}, "turn": 0, "typed": []}`);
const below = (n) => (trial.state = (trial.state * 16807) % 2147483647) % n;
const looks = () => text.value + one("#request").value + texts("#progress, #result");
const changes = [
    () => { if (quiz) click("#leave-quiz"); trial.typed.push(`holes 9 8; requests ${trial.turn}${below(2) ? " x" : ""}`); type(trial.typed.at(-1)); },
    () => { one("#request").value = trial.turn; one("#request").dispatchEvent(new Event("input")); },
    () => { openMenu("examples"); examples[below(examples.length)].click(); },
    () => { openMenu("kinds"); click("#kinds [value=holes]"); },
    () => { if (quiz && !isQuizOver()) { for (const run of all("#questions .run")) run.querySelector("input").click(); click("#go-on"); } }];
need(!trial.looks || looks() === trial.looks, `turn ${trial.turn} was lost`);
if (trial.turn++ < 30) {
    for (let i = 0; i < 2; i++) changes[below(changes.length)]();
    trial.looks = looks();
    const goesAway = below(3) === 0;
    window.name = JSON.stringify(trial);
    window.onload = () => setTimeout(() => (goesAway ? location.assign("away.html") : location.reload()));
} else {
    const found = new Set([text.value]);
    while (past.length > 0) { click("#undo"); found.add(text.value); }
    see(trial.typed.length > 3, trial.typed.filter((typed) => !found.has(typed)).length);
}')" 'true | 0'
}

@test "a quiz of each kind can be won in Firefox" {
    needs_page
    command -v firefox firefox-esr >/dev/null || skip 'there is no Firefox'
    same "$(WIDTH=360 browse_in_firefox "$PAGE" <<<"sheet.seed = ${SEED:-1};"'
for (const kind of all("#kinds button")) {
    click("#open-kinds"); kind.click(); takeQuiz(); click("#reveal"); checkSteps(); see(data.kind);
}' | paste -s -d ' ' -)" 'holes partitions map buddy times'
}
