
// ---- A buddy system's tree. The blocks are its leaves, in address order, and each knows its depth. ----

const TREE_WORDS = { chosen: "placed", freed: "freed", merged: "merged" };

function markNode(box, word) {
  box.classList.add("marked");
  add(box, "em", "", word);
}

function drawLeaf(node, block, parents, withMarks) {
  const leaf = add(node, "span", isHole(block) ? "leaf hole" : "leaf");
  add(leaf, "b", "", block.name ?? "free");
  add(leaf, "span", "", data.halves[block.depth]);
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

// Lays these values along `length`, to scale; but neighbours are at least `least` apart, so that a
// small job has room for its name. Returns each value's place, in order, and the length it came to.
function stretch(values, length, least) {
  const edges = [...new Set(values)].sort((a, b) => a - b);
  const places = new Map([[edges[0], 0]]);
  let end = 0;
  for (let i = 1; i < edges.length; i++)
    places.set(edges[i], (end += Math.max(least, (length * (edges[i] - edges[i - 1])) / edges.at(-1))));
  return { places, end: end || length };
}

const spread = (axis, from, to) =>
  [percent(axis.places.get(from), axis.end), percent(axis.places.get(to) - axis.places.get(from), axis.end)];

// A tick that is nearer than `gap` to the one before it is left out.
function drawAxis(plot, side, axis, gap, textOf) {
  let last = -Infinity;
  for (const [value, place] of axis.places) {
    if (textOf(value) === undefined || place - last < gap) continue;
    add(plot, "span", `tick ${side}`, textOf(value)).style[side] = percent(place, axis.end);
    last = place;
  }
}

const jobsOf = (run) => data.frames.map((frame) => frame.runs[run].job).filter(Boolean);

// The blocks at the start, with their offsets.
function bandsOf(run) {
  let end = 0;
  return data.frames[0].runs[run].blocks.map((block) => ({ ...block, offset: (end += block.span) - block.span }));
}

function drawTimeline(parent, run, time, current) {
  const [PLOT_HEIGHT, LINE_HEIGHT] = [12, 1.4]; // em
  const [bands, jobs] = [bandsOf(run), jobsOf(run)];
  const address = stretch([...bands, ...jobs].flatMap(({ offset, span }) => [offset, offset + span]), PLOT_HEIGHT, LINE_HEIGHT);
  const figure = add(parent, "figure", data.strategies[run]);
  add(figure, "figcaption", "", `${titleOf(data.strategies[run])}: memory over time`);
  const plot = add(figure, "div", "plot");
  plot.style.height = `${address.end}em`;
  const addBox = (className, { offset, span }, text) => {
    const box = add(plot, "div", className, text);
    [box.style.top, box.style.height] = spread(address, offset, offset + span);
    return box;
  };
  for (const band of bands) addBox(isHole(band) ? "band hole" : "band", band);
  for (const job of jobs) {
    const box = addBox(job === current ? "job current" : "job", job, job.name);
    box.title = `${job.name} arrives at ${job.arrives}, is loaded at ${job.loaded} and ends at ${job.ends}`;
    [box.style.left, box.style.width] = spread(time, job.loaded, job.ends);
    if (job.loaded === job.ends) box.style.width = ""; // as wide as its name
    if (job.arrives === job.loaded) continue;
    const row = add(figure, "div", "waits");
    add(row, "span", "", `${job.name} waits`);
    const line = add(add(row, "div"), "i");
    [line.style.left, line.style.width] = spread(time, job.arrives, job.loaded);
  }
  const labelAt = (offset) => [...bands, ...jobs].filter((each) => each.offset === offset)
    .map((each) => (each.hole ? placeOf(each) : each.at))[0];
  const own = [0, ...jobs.flatMap((job) => [job.loaded, job.ends])];
  const digits = Math.max(...own.map((moment) => String(moment).length));
  drawAxis(plot, "top", address, 0, labelAt);
  drawAxis(plot, "left", time, (time.end * (digits + 1)) / 36, (moment) => (own.includes(moment) ? moment : undefined));
}

// All share one axis of time. The jobs of frame `current` are marked.
function drawTimelines(parent, current) {
  const PLOT_LETTERS = 34; // that fit across the narrowest plot
  const jobs = data.strategies.flatMap((_, run) => jobsOf(run));
  if (jobs.length === 0) return;
  const moments = [0, ...jobs.flatMap((job) => [job.arrives, job.loaded, job.ends])];
  const time = stretch(moments, PLOT_LETTERS, Math.max(...jobs.map((job) => job.name.length)) + 1);
  const timelines = add(parent, "div", "timelines");
  data.strategies.forEach((_, run) => drawTimeline(timelines, run, time, current?.runs[run].job));
  add(parent, "p", "key", "Time runs to the right. Small or short jobs are drawn larger than their share.");
}
