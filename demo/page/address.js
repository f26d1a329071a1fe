
// ---- The address: #e=EXERCISE&step=N or #e=EXERCISE&quiz=1, where either part may be missing ----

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

// Not at once, as browsers limit how often it may change. The quiz so far outlives a reload there.
function keepAddress() {
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => history.replaceState(quiz, "", linkTo(exerciseInAddress, data && at !== firstShown())), 250);
}
