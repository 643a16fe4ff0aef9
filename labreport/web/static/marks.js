// Errors and findings: each marks its fields, and is told once, beside them.

import { button, elementAt, fill, h, idOf } from "./dom.js";
import { changed, moved } from "./live.js";
import { state } from "./store.js";
import { say } from "./words.js";

const SEVERITIES = ["note", "warning", "error"];
const SIGNS = { warning: "!", error: "×" };

export function showMarks(marks) {
  for (const element of document.querySelectorAll("[data-mark]")) {
    for (const name of ["data-mark", "aria-invalid", "aria-describedby"]) element.removeAttribute(name);
  }
  const lists = new Map([...document.querySelectorAll(".messages")].map((list) => [list, []]));
  marks.forEach((mark, number) => {
    const elements = mark.paths.map(elementAt).filter(Boolean);
    const here = state.tab === "runs" && (mark.run === state.run || (mark.run === null && !mark.paths.length));
    const list = elements[0]?.closest(".group")?.querySelector(".messages") ?? (here && document.getElementById("findings"));
    if (list) lists.get(list).push(message(mark, `mark-${number}`));
    for (const element of elements) flag(element, mark, `mark-${number}`);
  });
  for (const [list, items] of lists) {
    // Unchanged messages stay, so that a screen reader does not repeat them.
    if (list.innerHTML !== items.map((item) => item.outerHTML).join("")) fill(list, items);
  }
  for (const badge of document.querySelectorAll(".badge")) showBadge(badge, marks);
}

/** Return a mark's message as a button that leads to its field. */
export function link(mark) {
  const run = mark.run === null ? "" : `${say("common.measurement", state.form.runs[mark.run])}: `;
  const go = () => {
    Object.assign(state, { tab: tabOf(mark), run: mark.run ?? state.run });
    moved(idOf(mark.paths[0] ?? []));
  };
  return h("p", {}, button(run + mark.message, go, { class: "link" }));
}

function flag(element, mark, id) {
  if (SEVERITIES.indexOf(mark.severity) <= SEVERITIES.indexOf(element.dataset.mark)) return;
  element.dataset.mark = mark.severity;
  element.setAttribute("aria-describedby", id);
  if (mark.severity !== "note") element.setAttribute("aria-invalid", "true");
  if (mark.blocks) element.closest("details")?.setAttribute("open", "");
}

/** What the forms do not show cannot be mended in them, so it can be removed. */
function message(mark, id) {
  const [, place, hidden, key] = mark.paths[0] ?? [];
  const drop = () => {
    state.form.runs[place].dropped.push(key);
    changed();
  };
  return h("li", { id, class: `is-${mark.severity}`, "data-code": mark.code },
    h("b", {}, `${say(`common.severity.${mark.severity}`)}: `), mark.message,
    hidden === "hidden" && [" ", button(say("drop", { key }), drop)]);
}

function showBadge(badge, marks) {
  const { tab, run } = badge.dataset;
  const own = marks.filter((mark) => (tab ? tabOf(mark) === tab : mark.run === Number(run)));
  const worst = ["error", "warning"].find((severity) => own.some((mark) => mark.severity === severity));
  badge.className = `badge is-${worst ?? "none"}`;
  badge.textContent = SIGNS[worst] ?? "";
  badge.setAttribute("aria-label", worst ? say(`common.severity.${worst}`) : "");
}

function tabOf(mark) {
  const [part, key] = mark.paths[0] ?? ["runs"];
  if (part !== "fields") return part === "pumps" ? "rig" : "runs";
  return /^(text|sources)/.test(key) ? "text" : /^(units|rig|fluid)/.test(key) ? "rig" : "cover";
}
