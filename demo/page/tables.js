
// ---- The answer's tables. tables.c lists their keys. ----

const withArrows = (text) => text.replaceAll(" -> ", " \u2192 ");

// Calls `drawRow(cells, i)` for each row that has text, and tells the element its step.
function eachRow({ rows, start }, drawRow) {
  rows.forEach((cells, i) => {
    const row = cells.some(Boolean) && drawRow(cells.map(withArrows), i);
    if (!row) return;
    row.classList.toggle("after-gap", i > 1 && !rows[i - 1].some(Boolean));
    if (i > 0 && i - start <= data.steps) row.dataset.step = i - start;
  });
}

function drawGrid(box, table) {
  const grid = add(box, "table");
  eachRow(table, (cells, i) => {
    const row = add(grid, "tr");
    cells.forEach((text, j) => add(row, text && (i === 0 || j === 0) ? "th" : "td", "", text));
    return row;
  });
}

// Rows become columns. That would break the steps' order, so it is for other tables.
function drawTurned(box, { rows }) {
  drawGrid(box, { rows: rows[0].map((_, column) => rows.map((cells) => cells[column])) });
}

// Each row is a paragraph, in which each value has its column's heading. This fits any width.
function drawStacked(box, table) {
  const [corner, ...headings] = table.rows[0];
  if (corner) add(box, "h3", "", corner);
  eachRow(table, ([label, ...values], i) => {
    if (i === 0) return null;
    const row = add(box, "div", table.drawn ? "stack drawn buddy" : "stack");
    add(row, "b", "", label);
    values.forEach((value, j) => {
      if (!value) return;
      const pair = add(row, "span");
      add(pair, "small", "", table.drawn && !/^\d/.test(value) ? "" : `${headings[j]} `);
      pair.append(value);
    });
    const step = i - table.start;
    if (table.drawn) drawStrip(row, data.frames[step].runs[0].blocks, { clickOf: clickToFree(0, `[data-step="${step}"]`) });
    return row;
  });
}

function drawEnds(box, { ends }) {
  for (const { title, run } of ends)
    drawStrip(addRun(box, data.strategies[run], title), data.frames.at(-1).runs[run].blocks, { clickOf: clickToFree(run, ".table .run") });
}

// Each table takes the first form that fits, so `parent` must be laid out.
function drawTables(parent) {
  for (const table of data.tables) {
    if (table.caption) add(parent, "p", "key", withArrows(table.caption));
    const box = add(parent, "div", "table");
    const forms = table.ends ? [drawEnds] : table.drawn ? [drawStacked]
      : table.start === undefined ? [drawGrid, drawTurned, drawStacked] : [drawGrid, drawStacked];
    for (const drawForm of forms) {
      box.replaceChildren();
      drawForm(box, table);
      if (!overflows(box)) break;
    }
  }
}
