
// ---- A memory as a strip of boxes. strip.c lists the keys of a block. ----

const isHole = (block) => block.name === undefined && !block.crowd;
const placeOf = (block) => (block.hole ? `${data.holeWord} ${block.hole}` : `at ${block.at}`);
const isDense = (blocks) => data.sampled || blocks.some((block) => block.crowd);
const spanOf = (blocks) => blocks.reduce((sum, block) => sum + block.span, 0);
const sizeWithWaste = (block) => block.size + (block.waste && data.kind !== "buddy" ? ` +${block.waste}` : "");

function describe(block) {
  const what = block.crowd ? `${block.crowd} blocks` : `${block.name ?? "Free"}: ${block.size}`;
  return what + (block.at ? ` at ${block.at}` : "") + (block.waste ? `, ${data.kind === "buddy" ? "of which" : "and"} ${block.waste} wasted` : "");
}

function drawBox(cell, block, onClick) {
  const kind = block.crowd ? "crowd" : isHole(block) ? "hole" : block.name ? "" : "separator";
  const box = add(cell, onClick ? "button" : "div", `block ${kind}`);
  box.title = describe(block);
  if (onClick) Object.assign(box, { onclick: onClick, tabIndex: -1 }); // the keyboard has other ways
  if (block.crowd) box.style.setProperty("--full", percent(block.span - block.unused, block.span));
  else if (data.header) add(box, "i", "header").style.width = percent(data.header, block.span);
  if (block.waste) add(box, "i", "waste").style.width = percent(block.unused, block.span);
  return box;
}

// A block is as wide as its share, or as its labels if that is more; a strip that is then too long
// goes on in the next line. `words` has a word for each mark to show, and `clickOf` may give a block
// an action. Returns the strip, which has a cell for each block.
function drawStrip(parent, blocks, { words, withRover, clickOf } = {}) {
  const dense = isDense(blocks);
  const isOnPaper = byId("paper").contains(parent);
  const scale = Math.max(...data.frames.at(-1).runs.map((run) => spanOf(run.blocks)));
  const strip = add(parent, "div", dense ? "strip dense" : "strip");
  const addCell = (span) => {
    const cell = add(strip, "div", "cell");
    cell.style.flexGrow = span / scale; // these add up to 1, so a block on a line of its own keeps its share
    return cell;
  };
  blocks.forEach((block, i) => {
    const cell = addCell(block.span);
    const box = drawBox(cell, block, !isOnPaper && clickOf?.(block, i));
    if (withRover && block.rover !== undefined) add(cell, "i", "rover").style.left = percent(block.rover, 1);
    if (words && block.mark) cell.classList.add(block.mark);
    if (dense) return;
    if (block.name !== "") {
      add(box, "b", "", block.name ?? "free");
      add(box, "span", "", sizeWithWaste(block));
    }
    cell.classList.toggle("apart", blocks[i - 1]?.hole !== block.hole);
    const label = add(cell, "div", "label");
    add(label, "span", "", block.at ?? placeOf(block));
    if (block.rank) add(label, "span", "rank", `#${block.rank}`);
    if (words?.[block.mark]) add(label, "em", "", words[block.mark]);
  });
  if (spanOf(blocks) < scale) addCell(scale - spanOf(blocks));
  return strip;
}

// How to read the strips in `parent`.
function drawKey(parent, hint = "") {
  const has = (query) => parent.querySelector(query);
  return add(parent, "p", "key", [
    "Hatched: free.",
    has(".strip:not(.dense) .header") && "Grey edge: a header.",
    has(".strip:not(.dense) .waste") && "Dotted, or after a +: wasted inside a block or partition.",
    has(".rover") && `\u25BC: the rover, where next fit starts for ${quiz && parent.id === "questions" ? "this" : "the next"} request.`,
    has(".dense") ? "Crowded blocks are drawn as one, by how full they are." : "Small blocks are drawn larger than their share.",
    has(".label") && data.frames[0].runs[0].blocks[0].at && `Under each block is its address${data.header && !["heap", "buddy"].includes(data.kind) ? ", which is after its header" : ""}.`,
    has(".rank") && "#1 is the first hole of the free list.",
    has("button.block") && hint,
  ].filter(Boolean).join(" "));
}
