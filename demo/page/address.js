
// ---- The page's URL ends in #e=EXERCISE&step=N or #e=EXERCISE&quiz=1. Either part may be missing. ----

// A link that was cut out of a sentence may end in a full stop or a bracket.
const PLACE_IN_ADDRESS = /(?:^#|&)(step|quiz)=(\d+)[^&]*$/;
let exerciseInAddress = ""; // "e=..."
let addressTimer;

// A place is {step}, or {quiz}: the quiz so far, or true for a new one.
const placeNow = () => ({ step: data?.frames[at].step, quiz: structuredClone(quiz) });

function placeInAddress() {
  const [, key, number] = PLACE_IN_ADDRESS.exec(location.hash) ?? [];
  return key === "step" ? { step: Number(number) } : { quiz: (key === "quiz" || data?.predict) && (history.state ?? true) };
}

function linkTo(exercise, withStep) {
  const place = quiz ? "quiz=1" : data && withStep ? `step=${data.frames[at].step}` : "";
  const hash = [exercise, place].filter(Boolean).join("&");
  return location.href.split("#")[0] + (hash && `#${hash}`);
}

// The browser keeps these for this tab until it is closed. Where it allows no storage, nothing is kept.
function store(name, value) {
  try {
    window.sessionStorage.setItem(`${location.pathname} ${name}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

function stored(name) {
  try {
    return JSON.parse(window.sessionStorage.getItem(`${location.pathname} ${name}`));
  } catch {
    return null;
  }
}

function leaveAddress() {
  clearTimeout(addressTimer);
  store("address", null);
}

function writeAddress({ state, link }) {
  leaveAddress();
  history.replaceState(state, "", link);
}

// Browsers limit how often the address may change, so it is written after a pause. Until then it
// is stored, in case the page is reloaded. The quiz so far is kept as the address's state.
function keepAddress() {
  const next = { from: location.href, state: quiz, link: linkTo(exerciseInAddress, data && at !== firstShown()) };
  store("address", next);
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => writeAddress(next), 250);
}

if (stored("address")?.from === location.href) writeAddress(stored("address"));
