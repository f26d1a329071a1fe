// The page's scripts are joined into one. They draw the data that data.c wrote, and decide no
// placement. This one has what they share.
"use strict";
const byId = (id) => document.getElementById(id);
const percent = (part, whole) => (100 * part) / whole + "%";
const linesOf = (text) => text.split("\n").filter(Boolean);
const overflows = (box) => box.scrollWidth > box.clientWidth;

let data = JSON.parse(byId("data").textContent);
let at = 0; // the frame on show
let quiz = null; // quiz.js says what it holds
const editor = {}; // where there is one, it adds `free`, `remember` and `hasError`

const titleOf = (strategy) => (strategy === "buddy" ? "buddy system" : `${strategy} fit`);

// Text goes in as text, never as markup.
function add(parent, tag, className = "", text = "") {
  const element = parent.appendChild(document.createElement(tag));
  element.className = className;
  element.textContent = text;
  return element;
}

// A page that gets shorter scrolls, even if that is only while it is half drawn.
function holdHeight(element) {
  element.style.minHeight = `${element.getBoundingClientRect().height}px`;
}

// A click that redraws the page puts something else under the finger, where the second half of a
// double click or tap would land. So that half is dropped. A key's click has no `detail`.
let lastRedraw;

const singly = (action) => (event) => {
  lastRedraw = event.detail > 0 ? event : undefined;
  action();
};

document.addEventListener("click", (event) => {
  const isSecondHalf = lastRedraw && event.detail > 0 && event.timeStamp - lastRedraw.timeStamp < 500 &&
    Math.hypot(event.clientX - lastRedraw.clientX, event.clientY - lastRedraw.clientY) < 30;
  if (!isSecondHalf) return;
  event.preventDefault();
  event.stopPropagation();
}, true);
