// A part of the page that shows the server's answer to the latest question.

import { fill, h } from "../dom.js";
import { messages } from "./parts.js";
import { messagesOf } from "./store.js";

/** Return an element, and what fills it anew. An answer that a later question has overtaken is dropped.
 * @template T
 * @param {string} id
 * @param {() => Promise<T>} question
 * @param {(answer: T) => Content} build
 * @returns {[HTMLElement, () => Promise<void>]} */
export function answerPane(id, question, build) {
  const pane = h("div", { id, class: "answer" });
  let latest = 0;

  async function show() {
    const number = (latest += 1);
    pane.setAttribute("aria-busy", "true");
    const content = await question().then(build, (error) => h("div", { role: "alert" }, messages(messagesOf(error), "error")));
    if (number !== latest) return;
    const focused = pane.contains(document.activeElement) && document.activeElement?.id;
    fill(pane, content);
    pane.removeAttribute("aria-busy");
    if (focused) document.getElementById(focused)?.focus();
  }

  show();
  return [pane, show];
}
