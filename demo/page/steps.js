
// ---- Stepping through the frames ----

const STEP_WORDS = { chosen: "chosen", fits: "fits", tied: "fits", freed: "freed", merged: "merged" };

// Each item shows run `i` at one step, and gets a title. If the request names its strategy, the runs
// that have the same memory become one item, and `strategies` says which they are.
function joinAlike(items) {
  const looks = ({ run, blocks, why, facts }) => JSON.stringify([blocks, why, facts, run.freeList],
    (key, value) => (key === "rover" && run.uses !== "next" ? undefined : value));
  return items.flatMap((item) => {
    const alike = item.run.named ? items.filter((other) => looks(other) === looks(item)) : [item];
    const strategies = alike.map((other) => data.strategies[other.i]);
    const strategy = item.run.named ? item.run.uses : strategies[0];
    const whose = item.run.named && alike.length < data.strategies.length ? `, in the memory of ${strategies.map(titleOf).join(", ")}` : "";
    return alike[0] === item ? [{ ...item, strategies, strategy, title: titleOf(strategy) + whose }] : [];
  });
}

const headingOf = (frame) => (frame.step === 0 ? "Before the first step"
  : `Step ${frame.step} of ${data.steps}${frame.request ? `: ${frame.request}` : ""}`);

function addRun(parent, strategy, title = titleOf(strategy)) {
  const section = add(parent, "section", `run ${strategy}`);
  add(section, "h3", "", title);
  return section;
}

// In the editor, a click frees a block that run `i` still has at the end. The element that `query`
// finds stays where it is on the screen.
const clickToFree = (i, query) => (block) =>
  editor.free && block.frees && data.frames.at(-1).runs[i].blocks.some((other) => other.name === block.name) &&
  singly(() => editor.free(block.name, query));

function drawRuns(parent, frame) {
  joinAlike(frame.runs.map((run, i) => ({ ...run, run, i }))).forEach(({ run, i, strategy, title }) => {
    const section = addRun(parent, strategy, title);
    if (run.request) add(section, "p", "", `${run.request}: `);
    if (run.why) add(section, "p", run.failed ? "failed" : "", run.why);
    drawStrip(section, run.blocks, { words: STEP_WORDS, withRover: strategy === "next" || run.uses === "next", clickOf: clickToFree(i, "#steps") });
    if (run.freeList) add(section, "p", "", `Free list, front first: ${run.freeList}.`);
  });
}

function drawDumps(parent, frame) {
  const dumps = add(parent, "div", "dumps");
  frame.runs.forEach((run, i) => run.dump && add(dumps, "pre", "", `DumpFreeList, ${titleOf(data.strategies[i])}\n${run.dump}`));
}

// A short run on a real heap has its conclusion above the strips, at the last step.
const endsInNote = () => data.kind === "heap" && !data.sampled;

function drawStep() {
  const frame = data.frames[at];
  const box = byId("frame");
  const hadFocus = box.contains(document.activeElement);
  const isLast = at === data.frames.length - 1;
  byId("step").textContent = headingOf(frame);
  byId("note").className = isLast && endsInNote() ? "verdict" : "";
  byId("note").textContent = isLast && endsInNote() ? data.conclusion
    : data.sampled ? `A long run, shown as its start and ${data.frames.length - 1} evenly spaced snapshots.${data.kind === "times" ? " Each is the memory just after that job is loaded." : ""}`
    : at === 0 && !isLast ? "Step with the arrow keys, the buttons or the slider." : "";
  byId("slider").value = at;
  byId("back").ariaDisabled = at === 0;
  byId("forward").ariaDisabled = isLast;
  for (const row of byId("tables").querySelectorAll("[data-step]"))
    row.classList.toggle("current", Number(row.dataset.step) === frame.step);
  box.replaceChildren();
  drawRuns(box, frame);
  drawKey(box, "Click a block to free it.");
  drawTree(box, frame.runs[0].blocks, true);
  drawTimelines(box, frame);
  drawDumps(box, frame);
  if (hadFocus) byId("step").focus({ preventScroll: true });
}

// The text and the tables above some strips grow or shrink. The strips, which `query` finds, stay
// where they are on the screen.
function keepingStrips(query, change) {
  const topOfStrips = () => document.querySelector(query).getBoundingClientRect().top;
  const [top, { height }] = [topOfStrips(), byId("steps").getBoundingClientRect()];
  change();
  byId("steps").style.minHeight = `${height}px`;
  if (top < window.innerHeight) window.scrollBy(0, topOfStrips() - top);
}

// The steps never shrink on the way, so Next stays under the finger.
function go(frame) {
  holdHeight(byId("steps"));
  at = Math.max(0, Math.min(frame, data.frames.length - 1));
  drawStep();
  keepAddress();
}

byId("slider").oninput = (event) => go(Number(event.target.value));
byId("back").onclick = () => go(at - 1);
byId("forward").onclick = () => go(at + 1);
document.addEventListener("keydown", (event) => {
  const frame = {
    ArrowLeft: at - 1, PageUp: at - 1, ArrowRight: at + 1, PageDown: at + 1, Home: 0, End: Infinity,
  }[event.key];
  const isTaken = event.target.matches?.("textarea, input:not(#slider)");
  if (!data || quiz || frame === undefined || isTaken || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  go(frame);
});
