// The messages at the foot of the window: a lost connection, a download under way, a refusal.

import { h, iconButton } from "./dom.js";
import { say } from "./words.js";

const BRIEF = 8000; // ms
const LASTING = ["storage", "connection", "edit"]; // told anew at every key or retry
const shown = new Map();
const closed = new Map(); // by topic, the text that the user has closed; it stays away while its cause lasts

/** Show a message in place of the last of its topic. */
export function tell(topic, kind, ...content) {
  const close = iconButton("×", say("close"), () => {
    hush(topic);
    if (LASTING.includes(topic)) closed.set(topic, line.textContent);
  });
  // A button leaves the focus in the cell, and so the notice where it is.
  const onmousedown = (event) => event.target.closest("button") && event.preventDefault();
  const line = h("div", { class: `notice is-${kind}`, "data-topic": topic, onmousedown }, h("div", {}, content), close);
  if ([shown.get(topic)?.textContent, closed.get(topic)].includes(line.textContent)) return;
  hush(topic);
  shown.set(topic, line);
  document.getElementById("status").append(line);
}

/** Show a message that needs no answer, and goes by itself. */
export function tellBriefly(topic, ...content) {
  hush(topic);
  tell(topic, "note", content);
  const line = shown.get(topic);
  setTimeout(() => shown.get(topic) === line && hush(topic), BRIEF);
}

export const isTold = (topic) => shown.has(topic);

export function hush(topic) {
  shown.get(topic)?.remove();
  shown.delete(topic);
  closed.delete(topic);
}

/** Let the page scroll past the notices, and keep the field that is being typed in above them. */
export function keepFieldInView() {
  const status = document.getElementById("status");
  new ResizeObserver(() => {
    document.documentElement.style.setProperty("--notices", `${status.offsetHeight}px`);
    const field = document.querySelector("main input:focus");
    const [box, top] = [field?.getBoundingClientRect(), status.getBoundingClientRect().top];
    if (box && box.bottom > top && box.top < innerHeight) scrollBy(0, box.bottom - top + 4);
  }).observe(status);
}

/** A lost connection is told once, whichever request meets it. */
export function tellFailure(topic, failure) {
  const messages = failure.messages ?? [say("failed", { fault: failure.message })];
  if (failure.offline) hush(topic);
  if (topic !== "edit") closed.delete("connection"); // the user has asked for something
  tell(failure.offline ? "connection" : topic, failure.passing ? "warning" : "error", messages.map((text) => h("p", {}, text)));
}
