
// ---- Stepping through the frames ----

const STEP_WORDS = { chosen: "chosen", fits: "fits", tied: "fits", freed: "freed", merged: "merged" };

const hasRover = (i, run) => data.strategies[i] === "next" || run.uses === "next";

const headingOf = (frame) => (frame.step === 0 ? "Before the first step"
  : `Step ${frame.step} of ${data.steps}${frame.request ? `: ${frame.request}` : ""}`);

function addRun(parent, i) {
  const section = add(parent, "section", `run ${data.strategies[i]}`);
  add(section, "h3", "", titleOf(data.strategies[i]));
  return section;
}

// `free`, if there is one, is called with the name of a block that is clicked.
function drawRuns(parent, frame, free) {
  frame.runs.forEach((run, i) => {
    const section = addRun(parent, i);
    if (run.request) add(section, "p", "", `${run.request}: `);
    if (run.why) add(section, "p", run.failed ? "failed" : "", run.why);
    const isLive = (name) => data.frames.at(-1).runs[i].blocks.some((block) => block.name === name);
    drawStrip(section, run.blocks, {
      words: STEP_WORDS,
      withRover: hasRover(i, run),
      clickOf: (block) => free && block.frees && isLive(block.name) && singly(() => keepingStrips(() => free(block.name))),
    });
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
    : data.sampled ? `A long run, shown as ${data.frames.length} evenly spaced snapshots.`
    : at === 0 && !isLast ? "Step with the arrow keys, the buttons or the slider." : "";
  byId("slider").value = at;
  byId("back").ariaDisabled = at === 0;
  byId("forward").ariaDisabled = isLast;
  for (const row of byId("tables").querySelectorAll("[data-step]"))
    row.classList.toggle("current", Number(row.dataset.step) === frame.step);
  box.replaceChildren();
  drawRuns(box, frame, editor.free);
  drawKey(box, "Click a block to free it.");
  drawTree(box, frame.runs[0].blocks, true);
  drawTimelines(box, frame);
  drawDumps(box, frame);
  if (hadFocus) byId("step").focus({ preventScroll: true });
}

// The text and the tables above the strips grow or shrink. The strips stay where they are on the screen.
function keepingStrips(change) {
  const { top, height } = byId("steps").getBoundingClientRect();
  change();
  byId("steps").style.minHeight = `${height}px`;
  if (top < window.innerHeight) window.scrollBy(0, byId("steps").getBoundingClientRect().top - top);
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
