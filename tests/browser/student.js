
// A student who takes the quiz from what is on the screen, and knows no rule that it does not state.
/* exported takeQuiz */
const met = { questions: 0, ties: 0, waits: 0, waitsAgain: 0, heldUp: 0, parts: 0, lists: 0, named: 0, tooLarge: 0 };

function bytesIn(size) {
  const [, number, unit] = /^([\d.]+)([BKMGT]?)$/.exec(size);
  return number * 1024 ** "BKMGT".indexOf(unit || "B");
}

// The size of the smallest hole that takes the request, as holes' sizes are shown.
function bytesNeeded(asked, problem) {
  const stated = (pattern, otherwise) => bytesIn(pattern.exec(problem)?.[1] ?? otherwise);
  const [header, align] = [stated(/a header of (\w+)/, "0"), stated(/a multiple of (\w+)/, "0")];
  const bytes = bytesIn(/asks for ([\d.]*\d\w?)/.exec(asked)[1]);
  const block = align ? Math.ceil((bytes + header) / align) * align : bytes + header;
  return /which is part of the size/.test(problem) ? block : block - header;
}

// In the order in which that strategy meets them.
function holesOf(section, strategy) {
  const cells = all(".cell", section);
  const labels = all(".choices label", section);
  const holes = cells.filter((cell) => cell.querySelector(".hole")).map((cell, i) => ({
    label: labels[i],
    bytes: bytesIn(cell.querySelector(".hole span").textContent),
    position: cells.indexOf(cell),
    rank: Number(cell.querySelector(".rank")?.textContent.slice(1) ?? i),
  }));
  if (strategy !== "next") return holes.sort((a, b) => a.rank - b.rank);
  const rover = section.querySelector(".rover");
  const start = cells.indexOf(rover.parentNode) + (rover.style.left === "100%");
  return [...holes.filter((hole) => hole.position >= start), ...holes.filter((hole) => hole.position < start)];
}

function answer(section, asked, problem) {
  const strategy = /by (\w+) fit/.exec(asked)?.[1] ?? section.querySelector("h3").textContent.split(" ")[0];
  const rule = new RegExp(`${strategy} \\w+ takes the (\\w+)`, "i").exec(problem)[1];
  const isHeldUp = /waits ahead of it/.test(section.innerText) && /job holds up/.test(problem);
  const fitting = holesOf(section, strategy).filter((hole) => hole.bytes >= bytesNeeded(asked, problem));
  const bytes = { smallest: Math.min, largest: Math.max }[rule]?.(...fitting.map((hole) => hole.bytes));
  const equals = bytes === undefined ? fitting.slice(0, 1) : fitting.filter((hole) => hole.bytes === bytes);
  const choices = all(".choices label", section);
  const names = choices.map((label) => label.textContent);
  need(new Set(names).size === names.length, `two choices are alike: ${names}`);
  const hole = isHeldUp ? undefined : equals.at(/A tie goes to the/.test(problem) ? 0 : -1);
  (hole?.label ?? choices.at(-1)).click();
  need(section.querySelectorAll(".guessed").length === (hole ? 1 : 0), "the choice is not marked");
  met.questions++;
  met.ties += equals.length > 1;
  met.waits += !hole && names.at(-1) === "it waits";
  met.waitsAgain += !hole && /from the queue/.test(asked);
  met.heldUp += isHeldUp && fitting.length > 0;
  met.parts += /, part /.test(names);
  met.named += /by \w+ fit/.test(asked);
  met.lists += /Free list, front first/.test(section.innerText);
}

// With times, the clock never goes back, and no job is seen in memory before it is asked about.
function checkTimeOrder(asked, sections, before) {
  const [, time, job] = /^Time ([\d.]+): (\S+)/.exec(asked) ?? [];
  if (!time) return;
  need(Number(time) >= before.time, `time ${time} comes after ${before.time}`);
  before.time = Number(time);
  for (const section of sections) {
    const title = section.querySelector("h3").textContent;
    for (const name of all(".block b", section)) before.shown.add(`${title} ${name.textContent}`);
    need(!before.shown.has(`${title} ${job}`), `${job} was shown before it was asked`);
  }
}

// No request that names its strategy is asked twice of one memory.
function checkAskedOnce(asked, sections) {
  const memories = sections.map((section) => all(".strip, p", section).map((part) => part.textContent) + section.querySelector(".rover")?.getBoundingClientRect().left);
  need(!/by \w+ fit/.test(asked) || new Set(memories).size === memories.length, `this is asked twice: ${asked}`);
}

function takeQuiz() {
  const problem = one("#given").innerText;
  if (/ asks for 99\b/.test(problem) && /job holds up/.test(problem)) // it fits nowhere
    met.tooLarge += !need(/larger than any \w+ at the start fails at once, and holds up nobody/.test(problem), "a rule is not stated");
  const before = { time: 0, shown: new Set() };
  need(isOnScreen(one("#request-asked")), "the first request is off the screen");
  for (;;) {
    const [asked, sections] = [one("#request-asked").innerText, all("#questions .run")];
    need(!/goes here|chosen|examined|at the end/i.test(one("#questions").innerText + texts("#answer, #steps")), "an answer shows");
    checkTimeOrder(asked, sections, before);
    checkAskedOnce(asked, sections);
    for (const section of sections) {
      section.scrollIntoView({ block: "nearest" });
      need(isOnScreen(one("#request-asked")) && isOnScreen(one("#go-on")), "the request or Check is off the screen");
      answer(section, asked, problem);
    }
    click("#go-on");
    need(texts("#questions .wrong, #questions .failed").length === 0, `${asked} ${texts("#questions .wrong")}`);
    need(!/wait/.test(texts("#questions .run:has(.chosen) .why")), `a job that is loaded is said to wait: ${asked}`);
    need(document.activeElement.tagName !== "BUTTON", "a second Enter would skip the feedback");
    checkNothingCut(one("main"));
    if (!isShown(one("#go-on"))) break;
    click("#go-on");
  }
  need(/^Score: (\d+) of \1\.$/.test(texts("#result b")) && isOnScreen(one("#result b")), "the full score is not on the screen");
}
