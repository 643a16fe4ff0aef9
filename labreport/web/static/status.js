// The lines below the header: a lost connection, a download under way, a refusal.

import { button, h } from "./dom.js";
import { say } from "./words.js";

const shown = new Map();

/** Show a message in place of the last of its topic. */
export function tell(topic, kind, ...content) {
  const close = button("×", () => hush(topic), { class: "icon", "aria-label": say("close") });
  const line = h("div", { class: `notice is-${kind}`, "data-topic": topic }, h("div", {}, content), close);
  if (shown.get(topic)?.textContent === line.textContent) return;
  hush(topic);
  shown.set(topic, line);
  document.getElementById("status").append(line);
}

export function hush(topic) {
  shown.get(topic)?.remove();
  shown.delete(topic);
}

export function tellFailure(topic, failure, ...more) {
  const messages = failure.messages ?? [say("failed", { fault: failure.message })];
  tell(topic, failure.passing ? "warning" : "error", messages.map((text) => h("p", {}, text)), more);
}
