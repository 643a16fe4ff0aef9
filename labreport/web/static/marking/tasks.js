// A group's tasks: what it has answered, and beside that its points and comments.

import { button, h, hint, iconButton } from "../dom.js";
import { storing } from "./fields.js";
import { follow, liveText } from "./live.js";
import { nameOf } from "./names.js";
import { choice, keyHint, labelled, shortTitle } from "./parts.js";
import { commentList, editCriterion } from "./rubric.js";
import { course, refuse, send, store } from "./store.js";
import { numeral, readPoints, say } from "./wording.js";
import { fromWork, prose } from "./work.js";

/** @typedef {() => Marking.Group} Current The group as it is stored now. */
/** @typedef {(text: string) => string} HideNames */

/** @param {Current} group
 * @param {Marking.Criterion} criterion
 * @param {HideNames} hideNames */
export function taskCard(group, criterion, hideNames) {
  const index = course().rubric.indexOf(criterion);
  const line = () => group().lines[index];
  const { question, status, message, automatic } = line();
  const needsReading = criterion.kind !== "value" || criterion.working || automatic === null;
  const edit = () => editCriterion(criterion);
  const heading = h(
    "h3",
    { id: `title-${index}` },
    criterion.is_task && h("span", { class: "task-id" }, criterion.id),
    question || (criterion.title !== criterion.id && criterion.title),
  );
  const answer = h(
    "div",
    { class: "answer" },
    h("div", { class: "with-tools" }, heading, criterion.kind === "added" && iconButton("✎", say("criterion.edit"), edit)),
    criterion.kind === "value" && status && values(line(), hideNames),
    hint(message),
    criterion.is_task && fromWork(group(), "prose", (work) => ownText(work, criterion, hideNames)),
  );
  const remark = remarkField(group, criterion.id, () => line().remark);
  const openRemark = () => {
    remark.hidden = false;
    remark.focus();
  };
  const remarkButton = button([keyHint("r"), say("task.remark")], openRemark, { class: "link", "data-key": "r" });
  const marks = h("div", { class: "marks" }, pointsField(group, line, criterion, index), commentList(group, criterion, remarkButton), remark);
  const card = h("section", { class: "card task", "aria-labelledby": heading.id, "data-stop": needsReading }, answer, marks);
  remark.hidden = true;
  return follow(card, () => {
    card.classList.toggle("is-open", line().points === null);
    if (line().remark) remark.hidden = false;
  });
}

/** @param {Current} group
 * @param {string} id The criterion's, or none for the whole work.
 * @param {() => string} read */
function remarkField(group, id, read) {
  return storing(h("textarea", { rows: 2, "aria-label": say("whole.remark"), placeholder: say("whole.remark") }), {
    read,
    write: (text, was) => send({ do: "remark", group: group().id, id, text, was }, `${nameOf(group())}: ${text}`),
    isSame: (one, other) => one === other,
  });
}

/** @param {Marking.Line} line
 * @param {HideNames} hideNames */
function values({ answer, solution, status }, hideNames) {
  /** @param {string} name
   * @param {Content} value */
  const pair = (name, value) => h("div", {}, h("dt", {}, say(`task.${name}`)), h("dd", {}, value || "–"));
  const verdict = h("span", { class: `state is-${status}` }, say(`task.status.${status}`));
  return h("dl", { class: "values" }, pair("answer", hideNames(answer)), pair("solution", solution), pair("verdict", verdict));
}

/** @param {Marking.Work} work
 * @param {Marking.Criterion} criterion
 * @param {HideNames} hideNames */
function ownText(work, { id, kind, section }, hideNames) {
  if (kind === "section") return prose(work.sections.find(({ key }) => key === section)?.text ?? [], hideNames);
  const { text = [], working = [] } = work.answers.find((answer) => answer.id === id) ?? {};
  return [kind === "question" && prose(text, hideNames), working.length > 0 && [h("h4", {}, say("task.working")), prose(working, hideNames)]];
}

/** @param {Current} group
 * @param {() => Marking.Line} line
 * @param {Marking.Criterion} criterion
 * @param {number} index */
function pointsField(group, line, criterion, index) {
  const most = numeral(criterion.points);
  const label = (/** @type {string} */ text) => `${nameOf(group())}, ${shortTitle(criterion)}: ${text || "–"}`;
  const field = h("input", {
    id: `points-${index}`, class: "points", inputmode: "decimal", autocomplete: "off", "data-most": most,
    "aria-label": say("points.label", { task: shortTitle(criterion), most }), "aria-describedby": `sum-${index}`,
    onfocus: () => field.select(),
  });
  storing(field, {
    read: () => numeral(line().given),
    write: (text) => send({ do: "points", group: group().id, id: criterion.id, number: readPoints(text) }, label(text)),
    isValid: (text) => (readPoints(text) ?? 0) <= criterion.points,
    reject: (text) => refuse(label(text), [say("points.invalid", { most })]),
    isSame: (one, other) => readPoints(one) === readPoints(other),
  });
  const outcome = () => {
    const { automatic, given, deduction, points } = line();
    if (deduction) return `− ${numeral(deduction)} = ${numeral(points)}`;
    if (automatic === null) return "";
    return given === null ? say("points.automatic") : say("points.overruled", { points: numeral(automatic) });
  };
  const row = h("div", { class: "score" }, field, h("span", {}, `/ ${most}`), liveText(outcome, { id: `sum-${index}`, class: "outcome" }));
  follow(row, () => {
    const { automatic, deduction } = line();
    field.placeholder = numeral(automatic ?? (deduction ? criterion.points : null));
  });
  return [row, h("p", { class: "invalid", role: "alert" }, say("points.invalid", { most }))];
}

/** Return the sections of the group's text that no task asks for.
 * @param {Marking.Group} group
 * @param {HideNames} hideNames */
export function otherSections(group, hideNames) {
  const isAskedFor = (/** @type {string} */ key) => course().rubric.some(({ section }) => section === key);
  return fromWork(group, "stack", ({ sections }) => sections.filter(({ key, is_own }) => is_own && !isAskedFor(key)).map(({ title, text }) => (
    h("section", { class: "card" }, h("h3", {}, hideNames(title)), h("div", { class: "prose" }, prose(text, hideNames)))
  )));
}

/** Return the comments on the whole work, the group's own, and its grade where the roster has a scale.
 * @param {Current} group
 * @param {() => void} goOn */
export function wholeCard(group, goOn) {
  const remark = Object.assign(remarkField(group, "", () => group().remark), { id: "remark" });
  const own = h("div", { class: "answer" }, h("h3", { id: "title-whole" }, say("whole.title"), " ", keyHint("w")), remark);
  const hasScale = course().scale.length > 0;
  const marks = h("div", { class: "marks" }, hasScale && gradeChoice(group), commentList(group, null));
  return [
    h("section", { class: "card task whole", "aria-labelledby": "title-whole", "data-stop": hasScale }, own, marks),
    h("div", { class: "actions" }, button(say("group.go_on"), goOn, { class: "primary", id: "go-on" }), hint(say("keys.brief"))),
  ];
}

/** @param {Current} group */
function gradeChoice(group) {
  const options = ["", ...course().scale].map((id) => ({ id, name: id }));
  const choose = (/** @type {string} */ text) => send({ do: "grade", group: group().id, text }, `${nameOf(group())}: ${text}`);
  const select = follow(choice({ id: "grade" }, options, group().grade, choose), (element) => {
    if (!store.pending.length) element.value = group().grade;
  });
  return labelled(say("grade"), select);
}
