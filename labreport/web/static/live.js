// After each change: record and store it, ask the server, and pass its answer on.

import { ask } from "./api.js";
import { button, uncover } from "./dom.js";
import { rememberView, save } from "./drafts.js";
import { endStep, record, travel } from "./history.js";
import { shownTable } from "./own_tables.js";
import { draft, state } from "./state.js";
import { hush, tellBriefly, tellFailure } from "./status.js";
import { language, say } from "./words.js";

const TYPING = 200; // ms of quiet before a request
const RETRY = 2000;
const PIXELS_A_MM = 4.2; // so that the diagram's letters are as large as the page's

const listeners = { draw() {}, show() {}, edited() {} };
let timer, running, factsFor, version = 0;

/** `draw` builds the page anew, `show` puts an answer into it, and `edited` hears of every change. */
export function connect(callbacks) {
  Object.assign(listeners, callbacks);
  addEventListener("online", () => refresh());
  addEventListener("focusout", endStep);
}

/** A field has changed, and shows that already. */
export function typed() {
  commit(true);
  refresh(TYPING);
}

/** The form has changed in a way that the page must be built anew for. */
export function changed(focus) {
  commit(false);
  moved(focus);
}

/** Like `changed`, and offers to take the change back: on a phone the buttons for that may be out of view. */
export function changedUndoably(message, focus) {
  changed(focus);
  tellBriefly("undo", message, " ", button(say("undo"), () => step("undo"), { class: "link" }));
}

/** Build the page anew. The focus goes to the element of this id, or else stays where it is. */
export function moved(focus) {
  redraw(focus);
  rememberView();
  refresh();
}

/** `direction` is "undo" or "redo". The page goes to where the change was made. */
export function step(direction, takeFocus) {
  const done = state.base && travel(direction);
  if (!done) return;
  Object.assign(state, { tab: done.tab, table: done.table, run: Math.min(done.run, state.form.runs.length - 1) });
  hush("undo");
  save();
  listeners.edited();
  moved(takeFocus ? done.field : undefined);
  document.getElementById(done.field)?.scrollIntoView({ block: "nearest" });
}

function commit(isTyping) {
  if (!record(isTyping)) return;
  state.edited = true;
  hush("undo");
  save();
  listeners.edited();
}

function redraw(focus) {
  const { id, selectionStart, selectionEnd } = document.activeElement ?? {};
  const unsent = [...document.querySelectorAll("[data-unrecorded]")];
  listeners.draw();
  for (const old of unsent) Object.assign(document.getElementById(old.id) ?? {}, { value: old.value });
  const element = document.getElementById(focus ?? id);
  if (element && focus) uncover(element.matches("details") ? element.parentElement : element);
  element?.focus({ preventScroll: !focus });
  if (selectionStart == null || element?.selectionStart == null) return;
  if (focus) element.setSelectionRange(element.value.length, element.value.length);
  else element.setSelectionRange(selectionStart, selectionEnd);
}

function refresh(delay = 0) {
  version++;
  clearTimeout(timer);
  document.body.dataset.state = state.base ? "waiting" : "current";
  if (state.base) timer = setTimeout(send, delay);
}

/** Return all that the facts depend on. */
function rigOf({ fields, more, pumps, runs }) {
  const units = Object.entries(fields).filter(([key]) => key.startsWith("units."));
  return JSON.stringify([state.id, language(), more.rig, more.units, units, pumps, runs.map((run) => [run.open, run.more?.formulas])]);
}

/** One request is under way at a time, and an answer to an outdated one is not shown. */
async function send() {
  if (running || !state.base) return;
  running = true;
  const [asked, rig] = [version, rigOf(state.form)];
  const pixels = document.querySelector(".diagram")?.clientWidth || 600;
  const width = Math.min(Math.max(Math.round(pixels / PIXELS_A_MM), 70), 220);
  try {
    const facts = rig !== factsFor || state.facts === state.base.facts;
    const answer = await ask("edit", { draft: draft(false), run: Math.max(state.run, 0), table: shownTable(), width, facts }, 40);
    for (const topic of ["edit", "connection"]) hush(topic);
    if (asked !== version) return;
    if (answer.facts) takeFacts(answer.facts, rig);
    listeners.show(answer);
    document.body.dataset.state = "current";
  } catch (failure) {
    document.body.dataset.state = "stale";
    tellFailure("edit", failure);
    if (failure.passing) timer = setTimeout(send, RETRY);
  } finally {
    running = false;
    if (asked !== version) send();
  }
}

/** The page is built anew only where it shows something of what has changed. */
function takeFacts(facts, rig) {
  const shown = ({ units, rig_units, valves, piped, pumps, raw }) =>
    JSON.stringify([units, rig_units, state.tab === "runs" && [valves, piped, pumps, raw]]);
  const differs = shown(facts) !== shown(state.facts);
  [state.facts, factsFor] = [facts, rig];
  // Between pressing and releasing a button, a new page would swallow the click.
  if (differs && document.querySelector("#view :active")) addEventListener("click", () => setTimeout(redraw), { once: true });
  else if (differs) redraw();
}
