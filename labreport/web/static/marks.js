// Errors and findings: each marks its fields, and is told once, beside them.

import { button, elementAt, fill, h, idOf, uncover } from "./dom.js";
import { changed, moved } from "./live.js";
import { shownTable } from "./own_tables.js";
import { nameOf, tabOf } from "./places.js";
import { state } from "./state.js";
import { hush, isTold, tell } from "./status.js";
import { say } from "./words.js";

const SEVERITIES = ["note", "warning", "error"];
const SIGNS = { warning: "!", error: "×" };
const MOST_MISTAKES = 5;

// The answer to an edit brings most marks. Those of formulas and references in the text come with the preview.
const latest = { edit: [], text: [] };

export const hasTextMarks = () => latest.text.length > 0;

export function forgetMarks() {
  Object.assign(latest, { edit: [], text: [] });
  hush("mistakes");
}

/** Show the marks, with `news` in place of the last of their kind. */
export function showMarks(news = {}) {
  Object.assign(latest, news);
  const marks = currentMarks();
  for (const element of document.querySelectorAll("[data-mark]")) {
    for (const name of ["data-mark", "aria-invalid", "aria-describedby"]) element.removeAttribute(name);
  }
  const lists = new Map([...document.querySelectorAll(".messages")].map((list) => [list, []]));
  marks.forEach((mark, number) => {
    const elements = mark.paths.map(elementAt).filter(Boolean);
    const list = elements[0] ? listBeside(elements[0]) : isGeneral(mark) && document.getElementById("findings");
    if (list) lists.set(list, [...(lists.get(list) ?? []), message(mark, `mark-${number}`, !elements[0])]);
    for (const element of elements) flag(element, mark, `mark-${number}`);
  });
  for (const [list, items] of lists) {
    // Unchanged messages stay, so that a screen reader does not repeat them.
    if (list.innerHTML !== items.map((item) => item.outerHTML).join("")) fill(list, items);
  }
  for (const badge of document.querySelectorAll(".badge")) showBadge(badge, marks);
  showCellMessage();
  if (isTold("mistakes")) tellMistakes();
}

/** List what keeps the report from being made. The list follows the edits, and goes with the last mistake. */
export function tellMistakes() {
  const mistakes = currentMarks().filter((mark) => mark.blocks).slice(0, MOST_MISTAKES);
  const lines = mistakes.map(({ paths: [path], message: text }) => h("p", {}, path && [link(path), ": "], text));
  if (mistakes.length) tell("mistakes", "error", h("p", {}, say("declined.mistakes")), lines);
  else hush("mistakes");
}

/** Put the message of the cell that has the focus, or else the gravest of the tables, where a phone shows it. */
export function showCellMessage() {
  const place = document.getElementById("cell-message");
  if (!place) return;
  const inTables = currentMarks().filter(({ run, paths: [path], severity }) =>
    severity !== "note" && (shownTable() ? tableOf(path) === shownTable() : run === state.run && (["readings", "points"].includes(path?.[2]) || path?.includes("_table"))));
  const mark = inTables.find(({ paths }) => paths.some((path) => idOf(path) === document.activeElement.id)) ?? inTables[0];
  place.className = mark ? `is-${mark.severity}` : "";
  place.parentElement.dataset.doubt = Boolean(mark);
  place.textContent = mark?.message ?? "";
}

function currentMarks() {
  const byPlace = new Map([...latest.edit, ...latest.text].map((mark) => [`${mark.paths[0]} ${mark.run} ${mark.message}`, mark]));
  return [...byPlace.values()].filter((mark) => mark.run === null || mark.run < state.form.runs.length);
}

/** Below the diagram stand this measurement's findings, the protocol's, and what keeps it from being drawn. */
function isGeneral({ run, paths: [path], blocks }) {
  if (shownTable()) return run === null && (!path || (blocks && (tabOf(path) === "rig" || path[1] === "results")));
  return run === state.run || (run === null && (!path || (blocks && tabOf(path) === "rig")));
}

function listBeside(element) {
  const table = element.closest(".table") ?? element.querySelector(":scope > .table");
  const holder = table?.querySelector(".beneath") ?? element.closest(".field, .group, .card");
  return holder.querySelector(":scope > .messages") ?? holder.appendChild(h("ul", { class: "messages" }));
}

const tableOf = ([part, key, name] = []) => (part === "more" && key === "tables" ? name : null);

function link(path) {
  const go = () => {
    Object.assign(state, { tab: tabOf(path), run: path[0] === "runs" ? path[1] : state.run, table: tableOf(path) });
    moved();
    const element = elementAt(path);
    if (!element) return;
    uncover(element);
    (element.matches("input, select, textarea") ? element : element.querySelector("input:not([hidden]), select, textarea, summary"))?.focus();
    element.scrollIntoView({ block: "center" });
  };
  return button(nameOf(path), go, { class: "link" });
}

function flag(element, mark, id) {
  if (SEVERITIES.indexOf(mark.severity) <= SEVERITIES.indexOf(element.dataset.mark)) return;
  element.dataset.mark = mark.severity;
  element.setAttribute("aria-describedby", id);
  if (mark.severity !== "note" && element.matches("input, select, textarea")) element.setAttribute("aria-invalid", "true");
  if (mark.severity === "error") uncover(element);
}

/** A message names its field, unless it stands right below it, and leads to the fields that its advice names. */
function message(mark, id, isFarAway) {
  const [path] = mark.paths;
  const [, place, hidden, key] = path ?? [];
  const drop = () => {
    state.form.runs[place].dropped.push(key);
    changed();
  };
  const isCell = typeof path?.at(-1) === "number" && typeof path.at(-2) === "number" && mark.blocks;
  return h("li", { id, class: `is-${mark.severity}`, "data-code": mark.code },
    h("b", {}, `${say(`common.severity.${mark.severity}`)}: `),
    path && (isFarAway || isCell) && [link(path), ": "], mark.message,
    (mark.targets ?? []).map((target) => [" → ", link(target)]),
    mark.pointer && h("pre", {}, mark.pointer),
    hidden === "hidden" && [" ", button(say("drop", { key }), drop)]);
}

function showBadge(badge, marks) {
  const { tab, run, table } = badge.dataset;
  const own = marks.filter((mark) => (tab ? tabOf(mark.paths[0]) === tab : table ? tableOf(mark.paths[0]) === table : mark.run === Number(run)));
  const worst = ["error", "warning"].find((severity) => own.some((mark) => mark.severity === severity));
  const text = worst && say(`common.severity.${worst}`);
  fill(badge, worst && h("span", { class: `is-${worst}`, role: "img", "aria-label": text, title: text }, SIGNS[worst]));
}
