
// ---- The editor ----

const text = byId("text");
const MOST_SHOWN = 100000; // characters: more would be slow even to lay out
const examples = [...byId("examples").querySelectorAll("button")];
let exercise = ""; // the text, as it was last solved
let solution = { error: "there is no exercise yet" }; // what web_solve said of it

// Behind the text lies a copy that has the lines' numbers, and marks the line of an error.
function drawLines(errorLine) {
  const lines = text.value.split("\n");
  const fits = lines.length <= 1000 && text.value.length <= MOST_SHOWN;
  byId("lines").replaceChildren();
  (fits ? lines : []).forEach((line, i) => add(add(byId("lines"), "div", i + 1 === errorLine ? "bad" : ""), "span", "", line || " "));
}

// The line of one of the solver's errors, if it has one, and its cause as a sentence.
function readError(error) {
  const [, line, cause] = /^(?::(\d+):\d+)?(?:: )?(.*)/s.exec(error);
  return { line: Number(line), cause: /[.?]$/.test(cause) ? cause : `${cause}.` };
}

function tell({ error, warnings }) {
  const status = byId("status");
  const { line, cause } = readError(error ?? "");
  editor.hasError = Boolean(error);
  drawLines(line);
  status.textContent = error ? "" : warnings.replace(/^:(\d+): /gm, "Line $1: ");
  if (error) add(status, "span", "wrong", `${line ? `Line ${line}` : "No answer"}: ${cause} `);
  if (error && data) status.append("The last good answer is still shown.");
}

// encodeURIComponent refuses half a character, which the round trip replaces.
const encode = (plain) => `e=${encodeURIComponent(new TextDecoder().decode(new TextEncoder().encode(plain)))}`;

function setExercise(newText, place) {
  if (text.value !== newText) text.value = newText; // or the caret would jump
  exercise = text.value;
  store("text", exercise);
  if (exercise.length <= MOST_SHOWN) exerciseInAddress = encode(exercise);
  solution = solve(exercise);
  tell(solution);
  byId("refusal").textContent = "";
  byId("link").hidden = true;
  if (solution.error) {
    if (quiz) show(data);
    keepAddress();
    return;
  }
  const size = `size${solution.unit && ` in ${solution.unit}`}`;
  byId("request").placeholder = solution.data.kind === "times" ? `${size} at 2 for 3` : `${size}, or free A`;
  show(solution.data, place);
}

function replaceExercise(newText, place) {
  remember();
  setExercise(newText, place);
}

text.oninput = (event) => {
  remember(event);
  setExercise(text.value);
};

// In an example that was not changed, a pasted exercise replaces it, and pasted steps are added at
// its end. Anything else is pasted where the caret is.
text.onpaste = (event) => {
  const pasted = event.clipboardData.getData("text").trim();
  if (!examples.some((example) => example.value === text.value) || text.selectionStart !== text.selectionEnd) return;
  const atCaret = text.value.slice(0, text.selectionStart) + event.clipboardData.getData("text") + text.value.slice(text.selectionStart);
  if (solve(pasted).hasMemory) {
    text.select();
  } else if (/^\D/.test(pasted) && (!solve(withLine(pasted)).error || solve(atCaret).error)) {
    event.preventDefault();
    replaceExercise(withLine(pasted));
  }
};

// ---- Adding a line ----

// A pasted question takes no further lines. It becomes a comment above the statements that it means.
function withLine(line) {
  const before = solution.takesLines ? exercise : `${exercise.trimEnd().replace(/^/gm, "# ")}\n${call("web_script", exercise)}`;
  return `${before.trimEnd()}\n${line}`;
}

// Only a line that can be read is added. Returns whether this one was.
function append(line) {
  const longer = solution.error ? "" : withLine(line);
  const { error, takesLines } = solve(longer);
  const refusal = solution.error ? "mend the exercise first."
    : data.kind === "times" && /^alloc \S+ [\d.]+ ?\w*$/.test(line) ? "a job needs a run time, as in: 50 for 3."
    : error ? readError(error).cause
    : !takesLines ? "write one step, as under Words." : "";
  if (refusal) byId("refusal").textContent = `Not added: ${refusal}`;
  else replaceExercise(longer);
  return !refusal;
}

editor.free = (name, query) => {
  keepingStrips(query, () => append(`free ${name}`));
  if (byId("refusal").textContent) byId("refusal").scrollIntoView({ block: "center" });
};

const storeRequest = () => store("request", byId("request").value);
byId("request").oninput = storeRequest;

byId("add").onsubmit = (event) => {
  event.preventDefault();
  const typed = byId("request").value.trim().replace(/^[\d.]+(?=$|\s+(at|for|best|worst|first|next)\b)/i, `$&${solution.unit}`);
  if (typed && append(/^\d/.test(typed) ? `alloc ${solution.name} ${typed}` : typed)) byId("request").value = "";
  storeRequest();
};

// ---- The tools. Each menu is a panel under them, and one is open at a time. ----

function openMenu(id) {
  for (const button of byId("tools").querySelectorAll("[aria-controls]")) {
    const panel = byId(button.getAttribute("aria-controls"));
    panel.hidden = panel.id !== id;
    button.ariaExpanded = !panel.hidden;
  }
}

for (const button of byId("tools").querySelectorAll("[aria-controls]"))
  button.onclick = () => openMenu(button.ariaExpanded === "true" ? "" : button.getAttribute("aria-controls"));

for (const example of examples)
  example.onclick = singly(() => {
    openMenu("");
    replaceExercise(example.value);
    byId("open-examples").focus();
  });

// The problems of one visit are those of one sheet, so the strategies take turns to win.
const sheet = { seed: 1 + Math.floor(Math.random() * 999999), problems: 0 };

for (const kind of byId("kinds").querySelectorAll("button"))
  kind.onclick = singly(() => {
    openMenu("");
    replaceExercise(call("web_practice", kind.value, sheet.seed, ++sheet.problems).trimEnd(), { quiz: true });
    if (quiz) beginQuiz();
  });

byId("another").hidden = false;
byId("another").onclick = singly(() => {
  openMenu("kinds");
  byId("kinds").querySelector(`[value=${data.kind}]`).focus();
});

// The link is also shown, as a browser may not let a page copy.
byId("copy").onclick = async () => {
  const note = (words) => (byId("link-note").textContent = words +
    (location.protocol === "file:" ? " It leads to a file on this computer, so it works only here." : ""));
  byId("link").hidden = false;
  byId("link-text").value = linkTo(encode(exercise), true);
  byId("link-text").select();
  note("Copy this link.");
  await navigator.clipboard?.writeText(byId("link-text").value).then(() => note("The link is copied."), () => {});
};

// ---- The start ----

// The exercise in the address, or an error.
function readAddress() {
  const encoded = /^#e=(.*)/.exec(location.hash.replace(PLACE_IN_ADDRESS, ""))?.[1];
  if (encoded === undefined) return { found: examples[0].value };
  if (encoded.length > MOST_SHOWN) return { error: "the exercise in the address is too long for this page" };
  try {
    return { found: decodeURIComponent(encoded) };
  } catch {
    return { error: "the address is damaged: it has a % that starts no character" };
  }
}

function openAddress() {
  const { found, error } = readAddress();
  if (error) {
    if (quiz) show(data); // a quiz hides the editor, and its errors
    tell({ error });
  } else {
    (exercise ? replaceExercise : setExercise)(found, placeInAddress());
    showLinkedStep();
  }
  leaveAddress();
}

byId("title").textContent = document.title = "MyMalloc: best, worst, first and next fit";
document.body.className = "exercise";
setBlocked(!solver);
if (solver) {
  const typed = stored("text");
  byId("request").value = stored("request") ?? "";
  window.onhashchange = openAddress;
  window.onpageshow = (event) => event.persisted && recall(stored("text")); // Back may bring an older copy of the page
  openAddress();
  recall(typed);
}
