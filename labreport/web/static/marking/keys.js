// The keyboard. A field for points takes only numbers, so letters are free there.

import { h } from "../dom.js";
import { storeTyping } from "./fields.js";
import { toggleDocuments, turn } from "./group_view.js";
import { openDialog } from "./parts.js";
import { go, wish, wishes } from "./place.js";
import { COMMENT_KEYS } from "./rubric.js";
import { say } from "./wording.js";

const HELP = [
  ["0–9", "number"], ["Enter", "on"], ["+", "full"], ["a–i", "comment"], ["n", "add"], ["↑ ↓", "tasks"], ["j k", "groups"],
  ["r", "remark"], ["w", "whole"], ["Esc", "leave"], ["p", "documents"], ["v", "hide"], ["u", "class"], ["?", "help"],
];

/** @type {Record<string, () => unknown>} */
const EVERYWHERE = {
  "?": showKeys,
  u: () => go({ view: "class" }),
  v: () => wish({ hidden: !wishes.hidden }),
};

/** @type {Record<string, () => unknown>} */
const IN_GROUP = {
  j: () => turn(1),
  k: () => turn(-1),
  p: toggleDocuments,
  w: () => document.getElementById("remark")?.focus(),
  "+": giveAllPoints,
  ...Object.fromEntries([...COMMENT_KEYS, "n", "r"].map((key) => [key, () => find(`[data-key="${key}"]`, currentCard())?.click()])),
};

/** @type {Record<string, () => unknown>} */
const IN_TASK = {
  Enter: goOn,
  ArrowDown: () => focusCard(cards()[cards().indexOf(currentCard()) + 1]),
  ArrowUp: () => focusCard(cards()[cards().indexOf(currentCard()) - 1]),
};

export function showKeys() {
  const rows = HELP.map(([keys, name]) => (
    h("tr", {}, h("th", { scope: "row" }, keys.split(" ").map((key) => h("kbd", {}, key))), h("td", {}, say(`keys.${name}`)))
  ));
  openDialog(say("keys.title"), () => h("table", { class: "keys" }, rows));
}

/** @param {string} selector
 * @param {ParentNode} [within]
 * @returns {HTMLInputElement | null} */
const find = (selector, within = document) => within.querySelector(selector);
const cards = () => [...document.querySelectorAll(".task")];

/** The task that had the focus last. The page marks it, and shows its keys. */
const currentCard = () => find(".task.is-current") ?? cards()[0];

/** @param {Element | undefined} card */
function focusCard(card) {
  if (!card) return;
  find(".points, #grade, .comments input, .add", card)?.focus({ preventScroll: true });
  card.scrollIntoView({ block: "nearest" });
}

/** Go to the next task that is marked by hand, and after the last to the next group. */
function goOn() {
  if (find("[aria-invalid=true]", currentCard())) return;
  storeTyping();
  const later = cards().slice(cards().indexOf(currentCard()) + 1);
  const next = later.find((card) => card.matches("[data-stop]"));
  if (next) focusCard(next);
  else turn(1);
}

function giveAllPoints() {
  const field = find(".points", currentCard());
  if (!field) return;
  field.value = field.dataset.most ?? "";
  field.dispatchEvent(new Event("input"));
  goOn();
}

/** @param {KeyboardEvent} event */
function actionFor({ key, target, ctrlKey, metaKey, altKey, isComposing }) {
  if (!(target instanceof HTMLElement) || altKey || isComposing || find("dialog[open]")) return null;
  if (target.matches("textarea")) {
    if (key === "Escape") return () => focusCard(currentCard());
    return key === "Enter" && (ctrlKey || metaKey) ? goOn : null;
  }
  if (ctrlKey || metaKey || target.matches(".view-archive input")) return null;
  if (target.matches("select")) return key === "Enter" && target.id === "grade" ? goOn : null;
  if (!find(".task")) return EVERYWHERE[key];
  const isInTask = target.matches(key === "Enter" ? ".task input" : ".task *");
  return EVERYWHERE[key] ?? IN_GROUP[key] ?? (isInTask ? IN_TASK[key] : null);
}

export function listenToKeys() {
  addEventListener("keydown", (event) => {
    const action = actionFor(event);
    if (!action) return;
    event.preventDefault();
    if (!event.repeat || event.key.startsWith("Arrow")) action();
  });
  const markCurrent = () => {
    const card = document.activeElement?.closest(".task");
    for (const one of card ? cards() : []) one.classList.toggle("is-current", one === card);
  };
  addEventListener("focusin", markCurrent);
  markCurrent();
}
