// After each change: save the draft, ask the server, and pass its answer on. One request is under way at a time.

import { ask } from "./api.js";
import { hush, tell, tellFailure } from "./status.js";
import { draft, save, state } from "./store.js";
import { say } from "./words.js";

const TYPING = 200; // ms of quiet before a request
const RETRY = 2000;
const PIXELS_A_MM = 4.2; // so that the diagram's letters are as large as the page's

const listeners = { draw: () => {}, show: () => {} };
let timer, running, version = 0;

/** `draw` builds the page anew; `show` puts an answer into it. */
export function connect(draw, show) {
  Object.assign(listeners, { draw, show });
  addEventListener("online", () => refresh());
}

/** A field has changed, and shows that already. */
export function typed() {
  state.edited = true;
  refresh(TYPING);
}

/** The form has changed in a way that the page must be built anew for. */
export function changed(focus) {
  state.edited = true;
  moved(focus);
}

export function moved(focus = document.activeElement?.id) {
  listeners.draw();
  document.getElementById(focus)?.focus();
  refresh();
}

export function refresh(delay = 0) {
  version++;
  clearTimeout(timer);
  if (!state.base) return;
  if (!save()) tell("storage", "error", say("unsaved"));
  document.body.dataset.state = "waiting";
  timer = setTimeout(send, delay);
}

async function send() {
  if (running || !state.base) return;
  running = true;
  const asked = version;
  const pixels = document.querySelector(".diagram")?.clientWidth || 600;
  const width = Math.min(Math.max(Math.round(pixels / PIXELS_A_MM), 70), 220);
  try {
    const answer = await ask("edit", { draft: draft(false), run: state.run, width }, 40);
    hush("edit");
    if (asked === version) {
      listeners.show(answer);
      document.body.dataset.state = "current";
    }
  } catch (failure) {
    document.body.dataset.state = "stale";
    tellFailure("edit", failure);
    if (failure.passing) timer = setTimeout(send, RETRY);
  } finally {
    running = false;
    if (asked !== version) send();
  }
}
