
// ---- A buddy system's tree. The blocks are its leaves, in address order, and each knows its depth. ----

const TREE_WORDS = { chosen: "placed", freed: "freed", merged: "merged" };

function markNode(box, word) {
  box.classList.add("marked");
  add(box, "em", "", word);
}

function drawLeaf(node, block, parents, withMarks) {
  const leaf = add(node, "span", isHole(block) ? "leaf hole" : "leaf");
  add(leaf, "b", "", block.name ?? "free");
  add(leaf, "span", "", block.size);
  add(node, "small", "", `at ${block.at}`);
  if (!withMarks || !TREE_WORDS[block.mark]) return;
  markNode(leaf, TREE_WORDS[block.mark]);
  for (const parent of parents.slice(parents.length - (block.splits ?? 0))) markNode(parent, "split");
}

// A tree that is too wide turns, and grows to the right.
function drawTree(parent, blocks, withMarks) {
  if (!data.halves || isDense(blocks)) return;
  const leaves = [...blocks];
  const drawNode = (within, parents) => {
    const node = add(within, "div", "node");
    if (leaves[0].depth === parents.length) return drawLeaf(node, leaves.shift(), parents, withMarks);
    const path = [...parents, add(node, "span", "fork", data.halves[parents.length])];
    const halves = add(node, "div", "halves");
    drawNode(halves, path);
    return drawNode(halves, path);
  };
  const figure = add(parent, "figure", "buddy");
  add(figure, "figcaption", "", "The tree: two blocks under one parent are buddies, and only they can merge.");
  const tree = add(figure, "div", "tree");
  drawNode(tree, []);
  tree.style.setProperty("--depth", Math.max(...blocks.map((block) => block.depth)));
  tree.classList.toggle("turned", overflows(tree));
}

// ---- Memory over time ----

const jobsOf = (run) => data.frames.map((frame) => frame.runs[run].job).filter(Boolean);

// The blocks at the start, with their offsets.
function bandsOf(run) {
  let end = 0;
  return data.frames[0].runs[run].blocks.map((block) => ({ ...block, offset: (end += block.span) - block.span }));
}

// How far down each edge of these boxes lies, in em. It is to scale, but a name has room between any two.
function levelsOf(boxes) {
  const [HEIGHT, LEAST] = [12, 1.4];
  const edges = [...new Set(boxes.flatMap(({ offset, span }) => [offset, offset + span]))].sort((a, b) => a - b);
  let level = 0;
  return new Map(edges.map((edge, i) => [edge, (level += i && Math.max(LEAST, (HEIGHT * (edge - edges[i - 1])) / edges.at(-1)))]));
}

// An axis is {first, last}: the first arrival, and the last end.
function setTimes(element, from, to, { first, last }) {
  Object.assign(element.style, { left: percent(from - first, last - first || 1), width: percent(to - from, last - first || 1) });
}

// A time that would touch another is left out. The two ends are placed before the rest, so they stay.
function drawTimes(plot, jobs, axis) {
  const times = jobs.flatMap((job) => [job.loaded, job.ends]).sort((a, b) => a - b);
  const ticks = [...new Set([times.at(-1) ?? axis.first, axis.first, ...times])].map((time) => {
    const tick = add(plot, "span", "tick left", time);
    tick.style.left = percent(time - axis.first, axis.last - axis.first || 1);
    return tick;
  });
  const taken = [];
  ticks.map((tick) => tick.getBoundingClientRect()).forEach((box, i) => {
    if (taken.some(({ left, right }) => box.left < right + 4 && left < box.right + 4)) ticks[i].remove();
    else taken.push(box);
  });
}

// Under the picture each job has a row, which also names one that is too short to hold its name.
function drawJobRow(figure, job, axis) {
  const row = add(figure, "div", "job-row");
  add(row, "span", "", job.name);
  const track = add(row, "div");
  setTimes(add(track, "i", "waits"), job.arrives, job.starts, axis);
  setTimes(add(track, "i", "runs"), job.starts, job.ends, axis);
}

function drawTimeline(figure, run, axis, current) {
  const [bands, jobs] = [bandsOf(run), jobsOf(run)];
  const levels = levelsOf([...bands, ...jobs]);
  add(figure, "figcaption", "", `${titleOf(data.strategies[run])}: memory over time`);
  const plot = add(figure, "div", "plot");
  plot.style.height = `${Math.max(...levels.values())}em`;
  const addBox = (className, { offset, span }, text) => {
    const box = add(plot, "div", className, text);
    Object.assign(box.style, { top: `${levels.get(offset)}em`, height: `${levels.get(offset + span) - levels.get(offset)}em` });
    return box;
  };
  for (const band of bands) addBox(isHole(band) ? "band hole" : "band", band);
  for (const job of jobs) {
    const box = addBox(job === current ? "job current" : "job", job, job.name);
    box.title = `${job.name} arrives at ${job.arrives}, is loaded at ${job.loaded}, starts at ${job.starts} and ends at ${job.ends}`;
    setTimes(box, job.loaded, job.ends, axis);
    drawJobRow(figure, job, axis);
  }
  for (const box of [...plot.querySelectorAll(".job")].filter(overflows)) box.textContent = "";
  for (const [offset, level] of levels) {
    const first = [...bands, ...jobs].find((each) => each.offset === offset);
    if (first?.hole || first?.at) add(plot, "span", "tick top", first.at ?? placeOf(first)).style.top = `${level}em`;
  }
  drawTimes(plot, jobs, axis);
}

// All have the same scale of time. The jobs of frame `current` are marked.
function drawTimelines(parent, current) {
  const jobs = data.strategies.flatMap((_, run) => jobsOf(run));
  if (jobs.length === 0) return;
  const axis = { first: Math.min(...jobs.map((job) => job.arrives)), last: Math.max(...jobs.map((job) => job.ends)) };
  const timelines = add(parent, "div", "timelines");
  const figures = data.strategies.map((strategy) => add(timelines, "figure", strategy)); // first, as each has its share of the width
  figures.forEach((figure, run) => drawTimeline(figure, run, axis, current?.runs[run].job));
  add(parent, "p", "key", "Time runs to the right. Dashed: the job waits, for memory or for a processor. Small jobs are drawn taller than their share.");
}
