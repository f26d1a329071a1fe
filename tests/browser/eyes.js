
// What a reader would find wrong with the page's looks. Each check throws at the first fault.
/* exported checkSteps, checkAxes, checkFreeing, checkPaper */
function need(isTrue, fault) {
  if (!isTrue) throw new Error(fault);
}

function isOnScreen(element) {
  const { top, bottom, left, width } = element.getBoundingClientRect();
  return top >= 0 && bottom <= window.innerHeight + 1 &&
    element.contains(document.elementFromPoint(left + width / 2, (top + bottom) / 2));
}

function checkNothingCut(root, right = document.documentElement.clientWidth) {
  for (const element of all("*:not(.unseen)", root).filter(isShown)) {
    const box = element.getBoundingClientRect();
    need(box.left >= 0 && box.right <= right + 1, `"${element.textContent.slice(0, 30)}" is past the edge`);
  }
  for (const element of all(".table, .tree, pre, .block > *", root))
    need(element.scrollWidth <= element.clientWidth + 1, `"${element.textContent.slice(0, 30)}" is cut`);
  for (const job of all(".job", root))
    need(job.scrollWidth <= job.clientWidth && job.scrollHeight <= job.clientHeight + 1, `${job.textContent} has no room`);
}

// From the foot of the page, which is where a shorter step would scroll it.
function checkSteps() {
  for (const button of [one("#back"), one("#forward")]) {
    window.scrollTo(0, document.body.scrollHeight);
    if (!isOnScreen(button)) button.scrollIntoView();
    const place = () => JSON.stringify(button.getBoundingClientRect());
    const first = place();
    while (button.ariaDisabled !== "true") {
      button.click();
      need(place() === first, `${button.textContent} moved at ${texts("#step")}`);
      checkNothingCut(one("main"));
    }
  }
}

// Each axis of time runs from the first arrival, and has the time at which its last job ends.
function checkAxes() {
  const times = (root, pattern) => all(".job", root).map((job) => Number(pattern.exec(job.title)[1]));
  for (const figure of all("#frame .timelines figure:has(.job)")) {
    const ticks = all(".tick.left", figure);
    need(ticks.some((tick) => Number(tick.textContent) === Math.max(...times(figure, /ends at (.*)/))), "the last time is missing");
    need(ticks.every((tick) => parseFloat(tick.style.left) > 0 || Number(tick.textContent) === Math.min(...times(one("#frame"), /arrives at ([^,]*)/))),
      "the axis does not start at the first arrival");
    const waiting = times(figure, /starts at (\S*)/).map((start, i) => start > times(figure, /arrives at ([^,]*)/)[i]);
    need(all(".waits", figure).every((dashes, i) => parseFloat(dashes.style.width) > 0 === waiting[i]), "a wait is not dashed");
  }
}

// The strips stay where they are when a block is freed, and when that is undone beside them.
function checkFreeing() {
  const block = all("#frame button.block").at(-1);
  if (!block) return;
  block.scrollIntoView({ block: "center" });
  const top = () => one("#steps").getBoundingClientRect().top;
  const first = top();
  for (const button of [block, one("#undo-here")]) {
    const before = one("#text").value;
    need(isOnScreen(button), `${button.textContent} is off the screen`);
    button.click();
    need(one("#text").value !== before && Math.abs(top() - first) < 2, `${button.textContent} moved the strips`);
  }
}

// `wanted` are texts that must be printed, in this order.
function checkPaper(wanted) {
  window.dispatchEvent(new Event("beforeprint"));
  const paper = one("#paper");
  checkNothingCut(paper, paper.getBoundingClientRect().right);
  let rest = paper.textContent.replace(/\s+/g, " ");
  need(!/click|arrow|button|slider/i.test(rest), "the paper has a hint for the screen");
  for (const words of wanted) {
    need(rest.includes(words), `"${words}" is not printed`);
    rest = rest.slice(rest.indexOf(words) + words.length);
  }
  window.dispatchEvent(new Event("afterprint"));
}
