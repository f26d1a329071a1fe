// What a test does in the page, and how it reports. These files are joined, before the test's own lines.
/* exported texts, click, press, choose, later, type, request, doubleClick */
const tell = window.dump ?? ((line) => window.parent.postMessage(line, "*")); // Firefox has `dump`
const see = (...things) => tell(`\nseen: ${things.join(" | ")}\n`);
window.onerror = (message) => see("error", message);

const one = (query) => document.querySelector(query);
const all = (query, within = document) => [...within.querySelectorAll(query)];
const isShown = (element) => element.getClientRects().length > 0;
const texts = (query) => all(query).filter(isShown).map((element) => element.textContent.trim());
const later = (action) => setTimeout(action, 1000);

function click(query) {
  if (!isShown(one(query))) throw new Error(`${query} is hidden`);
  one(query).click();
}

const press = (key, modifiers) =>
  document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true, ...modifiers }));
const choose = (run, n) => all(`#questions .${run} input`).at(n).click();

function type(exercise, inputType = "insertFromPaste") {
  one("#text").value = exercise;
  one("#text").dispatchEvent(new InputEvent("input", { inputType }));
}

function request(typed) {
  one("#request").value = typed;
  one("#add").requestSubmit();
}

// As a phone's two taps, which do not say that they belong together. The second lands on `second`.
function doubleClick(first, second = first) {
  for (const query of [first, second])
    one(query).dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true, detail: 1, clientX: 50, clientY: 50 }));
}
