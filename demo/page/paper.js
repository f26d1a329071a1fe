
// ---- Print: the problem, the tables, every step and the end. An open quiz prints no answer. ----

function drawRules(parent) {
  add(parent, "h2", "", "Rules");
  const list = add(parent, "ul");
  for (const rule of linesOf(data.rules)) add(list, "li", "", rule);
}

function drawSheet(paper, frame) {
  const sheet = add(paper, "section", "sheet");
  add(sheet, "h2", "", headingOf(frame));
  drawRuns(sheet, frame);
  drawTree(sheet, frame.runs[0].blocks, true);
}

function drawPaper(paper) {
  add(paper, "h1", "", data.heading ?? document.title);
  if (editor.hasError) add(paper, "p", "wrong", "The text has an error, so this is the last exercise that had none.");
  add(paper, "p", "lines", data.problem);
  drawRules(paper);
  if (quiz && !isQuizOver()) {
    drawSheet(paper, data.frames[0]);
    drawKey(paper);
    add(paper, "p", "", "The answer is left out while the quiz is open.");
    return;
  }
  add(paper, "h2", "", "The answer");
  drawTables(paper);
  for (const frame of data.frames) drawSheet(paper, frame);
  paper.querySelector(".sheet h2").after(drawKey(paper));
  const end = add(paper, "section", "sheet");
  add(end, "h2", "", "The end");
  add(end, "p", "lines", data.conclusion);
  drawTimelines(end);
  drawDumps(end, data.frames.at(-1));
}

window.onbeforeprint = () => {
  byId("paper").replaceChildren();
  if (data) drawPaper(byId("paper"));
};
window.onafterprint = () => byId("paper").replaceChildren();
