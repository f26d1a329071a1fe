
// ---- Undo. The browser's own undo is lost when a script sets the text, so this one covers typing too. ----

const past = [];
const future = [];
let lastKeys; // the input event of a run of typing, which is undone as one

const stateNow = () => ({ exercise, place: placeNow() });

// If the storage is too small for the whole history, the oldest changes are left out.
function storeHistory() {
  let most = 500;
  while (most > 0 && !store("history", { past: past.slice(-most), future: future.slice(-most) })) most >>= 1;
}

// Takes over the history that this tab has stored. `typed` is the text that it last had.
function recall(typed) {
  const history = stored("history") ?? { past, future };
  past.splice(0, Infinity, ...history.past);
  future.splice(0, Infinity, ...history.future);
  if (typed && typed !== exercise) past.push({ exercise: typed });
  store("text", exercise);
  storeHistory();
  drawUndo();
}

function drawUndo() {
  byId("undo").ariaDisabled = byId("undo-here").ariaDisabled = past.length === 0;
  byId("redo").ariaDisabled = future.length === 0;
}

// Call it before a change, with the input event if that is typing.
function remember(keys) {
  const goesOn = /Text$|^deleteContent/.test(keys?.inputType) && keys.inputType === lastKeys?.inputType &&
    keys.timeStamp - lastKeys.timeStamp < 1000;
  lastKeys = keys;
  if (!goesOn) past.push(stateNow());
  future.length = 0;
  if (!goesOn) storeHistory();
  drawUndo();
}

function travel(from, to) {
  if (from.length === 0) return;
  to.push(stateNow());
  const state = from.pop();
  lastKeys = undefined;
  storeHistory();
  setExercise(state.exercise, state.place);
  drawUndo();
}

const undo = () => travel(past, future);
const redo = () => travel(future, past);

editor.remember = remember;
byId("undo").onclick = undo;
byId("undo-here").onclick = () => keepingStrips("#steps", undo);
byId("undo-here").hidden = false;
byId("redo").onclick = redo;

// What is typed in Request and not yet added is that field's own to undo.
document.addEventListener("keydown", (event) => {
  const action = { z: event.shiftKey ? redo : undo, y: event.ctrlKey && redo }[event.key?.toLowerCase()];
  const isOwn = event.target === byId("request") && event.target.value !== "";
  if (!action || !(event.ctrlKey || event.metaKey) || event.altKey || isOwn) return;
  event.preventDefault();
  action();
});

// From the browser's menu, or from shaking a phone.
byId("text").addEventListener("beforeinput", (event) => {
  const action = { historyUndo: undo, historyRedo: redo }[event.inputType];
  if (!action) return;
  event.preventDefault();
  action();
});
