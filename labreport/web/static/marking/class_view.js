// The whole class in one table.

import { button, fold, h } from "../dom.js";
import { live } from "./live.js";
import { fileName, groups, nameOf, studentName } from "./names.js";
import { isMarked, messages, progressOf, shortTitle, statusBadge, total } from "./parts.js";
import { addressOf, go, wishes } from "./place.js";
import { editCriterion } from "./rubric.js";
import { course, store } from "./store.js";
import { numeral, say } from "./wording.js";
import { workOf } from "./work.js";

export function classView() {
  return [progressOf("reading"), live(h("div"), () => store.state.stamp, () => [messages(course().obstacles, "error"), summary(), table(), unowned()])];
}

function summary() {
  const all = groups();
  const done = all.filter(isMarked).length;
  const changed = all.filter((group) => group.changed).length;
  const next = all.find((group) => !isMarked(group) || group.changed);
  workOf(next ?? all[0]); // so that the first group shows at once too
  const { length: missing } = course().missing;
  const facts = [missing && say("class.missing", { count: missing }), changed && say("class.changed", { count: changed })];
  const first = { class: "primary", id: "continue", "data-first": true };
  return h(
    "div",
    { class: "summary" },
    h("div", {}, h("h2", { id: "tally" }, say("class.tally", { done, count: all.length })), h("p", { class: "hint" }, facts.filter(Boolean).join(" "))),
    h("progress", { max: all.length, value: done, "aria-labelledby": "tally" }),
    button(say("criterion.add"), () => editCriterion(), { id: "add-criterion" }),
    next
      ? button(say(done ? "class.continue" : "class.begin"), () => go({ view: "group", group: next.id, task: "" }), first)
      : button(say("class.finish"), () => go({ view: "results" }), first),
  );
}

function table() {
  const { rubric, scale, missing } = course();
  const heads = ["group", "status", "findings"].map((name) => h("th", { scope: "col" }, say(`class.column.${name}`)));
  const head = h(
    "tr",
    {},
    heads,
    rubric.map(taskHead),
    h("th", { scope: "col", class: "number" }, say("class.column.points")),
    scale.length > 0 && h("th", { scope: "col" }, say("grade")),
  );
  const absent = missing.map(({ name }, index) => h(
    "tr",
    { class: "missing" },
    h("th", { scope: "row" }, studentName(name, index)),
    h("td", { colspan: head.cells.length - 1 }, h("span", { class: "state" }, say("class.nothing"))),
  ));
  const cells = h("table", { id: "class", "aria-labelledby": "tally" }, h("thead", {}, head), h("tbody", {}, groups().map(row), absent));
  return h("div", { class: "card sheet" }, cells);
}

/** @param {Marking.Criterion} criterion
 * @param {number} index */
function taskHead(criterion, index) {
  const all = groups();
  const next = all.find((group) => group.lines[index].points === null) ?? all[0];
  const href = addressOf({ view: "group", group: next.id, task: criterion.id });
  const title = say("class.through", { task: shortTitle(criterion) });
  const link = h("a", { href, title, "aria-label": title, id: `through-${index}` }, shortTitle(criterion));
  return h("th", { scope: "col", class: "number" }, link, h("small", {}, numeral(criterion.points)));
}

/** @param {Marking.Group} group */
function row(group) {
  const href = addressOf({ view: "group", group: group.id, task: "" });
  const own = new Set([...group.suspicions, ...group.findings.filter(({ common }) => !common)].map(({ code }) => code));
  const shared = new Set(group.findings.map(({ code }) => code).filter((code) => !own.has(code)));
  const students = !wishes.hidden && group.students.join(", ");
  return h(
    "tr",
    {},
    h("th", { scope: "row" }, h("a", { href, id: `open-${group.id}` }, nameOf(group)), students !== group.name && h("small", {}, students)),
    h("td", {}, statusBadge(group), group.changed && h("span", { class: "state is-warning" }, say("class.is_changed"))),
    h("td", { class: "codes" }, [...own].map((code) => [h("span", {}, code), " "]), [...shared].map((code) => (
      [h("span", { class: "faint", title: say("group.common") }, `(${code})`), " "]
    ))),
    group.lines.map(({ points, given, deduction }) => {
      const isByHand = given !== null || deduction > 0;
      return h("td", { class: isByHand ? "number" : "number faint" }, points === null ? "–" : numeral(points));
    }),
    h("td", { class: "number sum" }, group.points === null ? h("span", { class: "faint" }, say("open")) : total(group)),
    course().scale.length > 0 && h("td", {}, group.grade || "–"),
  );
}

function unowned() {
  const files = course().unowned;
  const list = h("ul", {}, files.map((name, index) => h("li", {}, fileName(name, index))));
  return files.length > 0 && fold("unowned", say("class.unowned", { count: files.length }), false, list);
}
