// The messages at the foot of the window: a lost connection, a download under way, a refusal.

import { h, iconButton } from "./dom.js";
import { say } from "./words.js";

const BRIEF = 8000; // ms
const shown = new Map();

/** Show a message in place of the last of its topic. */
export function tell(topic, kind, ...content) {
  const close = iconButton("×", say("close"), () => hush(topic));
  const line = h("div", { class: `notice is-${kind}`, "data-topic": topic }, h("div", {}, content), close);
  if (shown.get(topic)?.textContent === line.textContent) return;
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
}

/** A lost connection is told once, whichever request meets it. */
export function tellFailure(topic, failure) {
  const messages = failure.messages ?? [say("failed", { fault: failure.message })];
  if (failure.offline) hush(topic);
  tell(failure.offline ? "connection" : topic, failure.passing ? "warning" : "error", messages.map((text) => h("p", {}, text)));
}
