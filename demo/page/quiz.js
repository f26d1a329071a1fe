
// ---- The quiz. quiz.c lists a question's keys. A round is the questions that are asked together. ----
//
// `quiz` is {about, round, isChecked, guesses}, where `guesses` has the position of the block that was
// picked, by round and question. It is plain data, so that a reload and Undo can bring it back.

const NO_HOLE = -1;
const ANSWER_WORDS = { chosen: "goes here", fits: "fits", tied: "fits" };
let rounds = [];

function findRounds() {
  const questions = data.frames.flatMap((frame) =>
    frame.runs.flatMap((run, i) => (run.questions ?? []).map((question) => ({ ...question, run, i }))));
  const moments = [...new Set(questions.map((question) => question.when))].sort();
  return moments.map((when) => joinAlike(questions.filter((question) => question.when === when)));
}

// `kept` goes on if it is about these same questions.
function makeQuiz(kept) {
  const about = rounds.flat().map((question) => question.why).join();
  return kept?.about === about ? kept : { about, round: 0, isChecked: false, guesses: rounds.map(() => []) };
}

function choiceName({ blocks }, guess) {
  if (guess === NO_HOLE) return data.kind === "times" ? "it waits" : "none fits";
  const block = blocks[guess];
  if (!block.hole) return `${block.size} ${placeOf(block)}`;
  const parts = blocks.filter((other) => isHole(other) && other.hole === block.hole);
  return `${placeOf(block)}${parts.length > 1 ? `, part ${parts.indexOf(block) + 1}` : ""} (${block.size})`;
}

// What is wrong with a guess; "" if nothing is.
function mistakeIn(question, guess) {
  if (guess === NO_HOLE) return question.waits ? "" : "There is one that fits.";
  const chose = `You chose ${choiceName(question, guess)}`;
  return {
    chosen: "",
    small: `${chose}, which is too small.`,
    tied: `${chose}, which is as good by size. ${question.tie}`,
    fits: `${chose}. ${question.rule}`,
  }[question.blocks[guess].mark];
}

const mistakesIn = (round) => rounds[round].map((question, n) => mistakeIn(question, quiz.guesses[round][n]));
const scoreOf = (mistakes) => `${mistakes.filter((mistake) => !mistake).length} of ${mistakes.length}`;
const isQuizOver = () => quiz.isChecked && quiz.round === rounds.length - 1;

function drawChoices(section, question, n, onChoice) {
  const group = add(section, "div", "choices");
  Object.assign(group, { role: "radiogroup", ariaLabel: question.title });
  for (const guess of [...question.blocks.keys(), NO_HOLE]) {
    if (guess !== NO_HOLE && !isHole(question.blocks[guess])) continue;
    const label = add(group, "label");
    Object.assign(add(label, "input"), {
      type: "radio", name: `question-${n}`, id: `guess-${n}-${guess}`, onchange: () => onChoice(guess),
      checked: quiz.guesses[quiz.round][n] === guess, disabled: quiz.isChecked,
    });
    label.append(choiceName(question, guess));
    label.addEventListener("focusin", ({ target }) => target.matches(":focus-visible") && label.scrollIntoView({ block: "nearest" }));
  }
}

// The strip is the memory before the request, also once it is checked, so that the guess can be seen.
function drawQuestion(question, n) {
  const guesses = quiz.guesses[quiz.round];
  const section = addRun(byId("questions"), question.strategy, question.title);
  add(section, "p", "", linesOf(question.facts).join(" "));
  const strip = drawStrip(section, question.blocks, {
    words: quiz.isChecked && ANSWER_WORDS,
    withRover: question.strategy === "next",
    clickOf: (block, position) => !quiz.isChecked && isHole(block) && (() => byId(`guess-${n}-${position}`).click()),
  });
  const markGuess = () => [...strip.children].forEach((cell, i) => cell.classList.toggle("guessed", i === guesses[n]));
  markGuess();
  drawChoices(section, question, n, (guess) => {
    guesses[n] = guess;
    markGuess();
    keepAddress();
  });
  if (!quiz.isChecked) return;
  const mistake = mistakeIn(question, guesses[n]);
  add(section, "p", mistake ? "wrong" : "right", mistake ? `\u2717 Wrong. ${mistake} ` : "\u2713 Right. ");
  add(section, "p", "why", question.why);
}

function drawResult() {
  const result = byId("result");
  result.replaceChildren();
  byId("ending").hidden = !isQuizOver();
  byId("go-on").hidden = isQuizOver();
  byId("go-on").textContent = quiz.isChecked ? "Next question" : "Check";
  if (!quiz.isChecked) return;
  add(result, "span", "", `${scoreOf(mistakesIn(quiz.round))} right. `);
  mistakesIn(quiz.round).forEach((mistake, n) => // the strips show this; here it is read aloud
    add(result, "span", "unseen", `${rounds[quiz.round][n].title}: ${mistake ? `wrong. ${mistake}` : "right."} `));
  if (isQuizOver()) add(result, "b", "", `Score: ${scoreOf(rounds.flatMap((_, round) => mistakesIn(round)))}.`);
}

function drawQuiz() {
  const round = rounds[quiz.round];
  const box = byId("questions");
  byId("progress").textContent = `Question ${quiz.round + 1} of ${rounds.length}`;
  byId("request-asked").textContent = round[0].request;
  box.replaceChildren();
  round.forEach(drawQuestion);
  const others = data.strategies.filter((strategy) => !round.some((question) => question.strategies.includes(strategy)));
  if (others.length > 0) add(box, "p", "key", `There is nothing to choose here under ${others.map(titleOf).join(", ")}.`);
  drawKey(box, "Click a hole to choose it.");
  const isPlaced = quiz.isChecked && !round[0].waits;
  drawTree(box, isPlaced ? round[0].run.blocks : round[0].blocks, isPlaced);
  drawResult();
}

function focusQuestion(n) {
  const section = byId("questions").children[n];
  section.scrollIntoView({ block: "nearest" });
  section.querySelector("input").focus({ preventScroll: true });
}

function check() {
  const missing = rounds[quiz.round].findIndex((_, n) => (quiz.guesses[quiz.round][n] ?? null) === null);
  if (missing >= 0) {
    byId("result").textContent = `Choose an answer for ${rounds[quiz.round][missing].title} first.`;
    focusQuestion(missing);
    return;
  }
  quiz.isChecked = true;
  redraw();
  (byId("questions").querySelector(".wrong") ?? byId("questions").querySelector(".right")).parentNode.scrollIntoView({ block: "nearest" });
  byId("result").focus({ preventScroll: true }); // so that a second Enter does not skip the feedback
}

function askNext() {
  Object.assign(quiz, { round: quiz.round + 1, isChecked: false });
  redraw();
  focusQuestion(0);
}

// The problem and its rules are read first, so the choices may be off the screen. Tab goes to them.
function beginQuiz() {
  byId("questions").focus({ preventScroll: true });
  window.scrollTo(0, 0);
}

function setQuiz(newQuiz) {
  if (newQuiz && editor.hasError) {
    byId("quiz-note").textContent = "Mend the text first: it has an error, so the exercise on show is an older one.";
    return;
  }
  editor.remember?.();
  quiz = newQuiz;
  redraw();
  if (quiz) beginQuiz();
  else byId("start-quiz").focus();
}

byId("go-on").onclick = singly(() => (quiz.isChecked ? askNext() : check()));
byId("start-quiz").onclick = byId("again").onclick = singly(() => setQuiz(makeQuiz()));
byId("leave-quiz").onclick = byId("reveal").onclick = singly(() => setQuiz(null));
