// Undo and redo. A step is the stretch of the form's JSON that changed, so that any change can be taken back,
// and a long history is still small enough to be stored with the draft.

import { state } from "./state.js";

const MOST_STEPS = 1000;
const MOST_CHARACTERS = 400_000;
const PAUSE = 3000; // ms; after it, typing on makes a new step

let recorded = ""; // the form after the last step
let open = null; // the last step, while further keys may join it
let isTypingOver = false; // typing 1 over 12 looks like deleting the 2

addEventListener("beforeinput", (event) => (isTypingOver = event.inputType.startsWith("insert")));

export function resetHistory() {
  [recorded, open] = [JSON.stringify(state.form), null];
}

export function endStep() {
  open = null;
}

/** Record what has changed in the form, and return whether anything has. Keys in one field make one step. */
export function record(isTyping) {
  const now = JSON.stringify(state.form);
  if (now === recorded) return false;
  const { before, after } = difference(recorded, now);
  const kind = !before ? "insert" : !after && !isTypingOver ? "delete" : "replace";
  const field = document.activeElement?.id;
  // Typing never joins a step whose text it removes, so every value that stood in a field can be had back.
  const continues = kind === "insert" ? open?.kind !== "delete" : kind === "delete" && open?.kind === "delete";
  const joins = isTyping && open && open.field === field && Date.now() - open.time < PAUSE && continues;
  const from = joins ? open.from : recorded;
  if (joins) state.undo.pop();
  state.undo.push({ ...difference(from, now), tab: state.tab, run: state.run, table: state.table, field });
  [recorded, state.redo] = [now, []];
  open = isTyping ? { from, field, kind, time: Date.now() } : null;
  trim();
  return true;
}

/** Take back a step ("undo") or make it again ("redo"), and return it; null if there is none. */
export function travel(direction) {
  const step = state[direction].pop();
  if (!step) return null;
  const [old, wanted] = direction === "undo" ? [step.after, step.before] : [step.before, step.after];
  state.form = JSON.parse(recorded.slice(0, step.at) + wanted + recorded.slice(step.at + old.length));
  state[direction === "undo" ? "redo" : "undo"].push(step);
  resetHistory();
  return step;
}

function difference(old, now) {
  const shorter = Math.min(old.length, now.length);
  let [at, tail] = [0, 0];
  while (at < shorter && old[at] === now[at]) at++;
  while (tail < shorter - at && old[old.length - 1 - tail] === now[now.length - 1 - tail]) tail++;
  return { at, before: old.slice(at, old.length - tail), after: now.slice(at, now.length - tail) };
}

function trim() {
  const size = () => state.undo.reduce((sum, step) => sum + step.before.length + step.after.length, 0);
  while (state.undo.length > MOST_STEPS || (state.undo.length > 1 && size() > MOST_CHARACTERS)) state.undo.shift();
}
