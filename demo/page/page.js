
// ---- The whole page ----

const firstShown = () => (editor.free || data.sampled ? data.frames.length - 1 : 0);

function redraw() {
  holdHeight(document.body);
  document.body.classList.toggle("quizzing", quiz !== null);
  byId("start-quiz").hidden = quiz !== null || rounds.length === 0;
  byId("quiz-note").textContent = rounds.length > 0 ? ""
    : `There is no quiz: ${data.sampled ? "the run is too long" : "no alloc has a choice of holes"}.`;
  byId("steps").style.minHeight = "";
  for (const id of ["tables", "frame", "questions"]) byId(id).replaceChildren();
  if (quiz) {
    drawQuiz();
  } else {
    drawTables(byId("tables"));
    drawStep();
  }
  document.body.style.minHeight = "";
  keepAddress();
}

// address.js says what a place is.
function show(newData, place = {}) {
  data = newData;
  rounds = findRounds();
  quiz = place.quiz && rounds.length > 0 ? makeQuiz(place.quiz) : null;
  const frame = data.frames.findIndex((each) => each.step === place.step);
  at = frame >= 0 ? frame : firstShown();
  document.body.classList.toggle("exercise", data.kind !== "heap");
  byId("given").hidden = byId("steps").hidden = false;
  byId("problem").textContent = data.problem;
  byId("rules").replaceChildren();
  drawRules(byId("rules"));
  byId("conclusion").textContent = endsInNote() ? "" : data.conclusion;
  if (endsInNote()) byId("steps").append(byId("answer"));
  byId("slider").max = data.frames.length - 1;
  redraw();
}

// On a narrow screen the steps are far down the page, and a link to one should show it.
function showLinkedStep() {
  if (placeInAddress().step !== undefined && byId("steps").getBoundingClientRect().top > window.innerHeight / 2)
    byId("steps").scrollIntoView();
}

function setBlocked(isBlocked) {
  byId("blocked").hidden = !isBlocked;
  byId("screen").hidden = isBlocked;
}

// Tables and trees turn by the width. A phone also changes the height, whenever it scrolls.
let drawnWidth = window.innerWidth;
window.onresize = () => {
  if (data && drawnWidth !== window.innerWidth) redraw();
  drawnWidth = window.innerWidth;
};

setBlocked(false);
if (data) {
  byId("title").textContent = document.title = `MyMalloc: ${data.title}`;
  window.onhashchange = () => {
    show(data, placeInAddress());
    showLinkedStep();
  };
  window.onhashchange();
}
