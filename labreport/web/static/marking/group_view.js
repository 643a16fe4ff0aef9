// One group's screen: its tasks, its findings and curves, and its report.

import { button, h, hint, iconButton } from "../dom.js";
import { documentsPane } from "./documents.js";
import { storedCheckbox } from "./fields.js";
import { follow, live, liveText } from "./live.js";
import { groups, nameHider, nameOf } from "./names.js";
import { choice, isMarked, keyHint, shortTitle, statusBadge, total } from "./parts.js";
import { addressOf, go, place, wish, wishes } from "./place.js";
import { correctGroup } from "./regrouping.js";
import { course, send, store } from "./store.js";
import { otherSections, taskCard, wholeCard } from "./tasks.js";
import { say } from "./wording.js";
import { diagram, fromWork, workOf } from "./work.js";

/** @type {string[]} The hand-ins that were on the screen last, by which a corrected group is found again. */
let lastHandIns = [];

export function shownGroup() {
  const all = groups();
  const named = all.find(({ id }) => id === place().group);
  const corrected = all.find((group) => group.hand_ins.some(({ key }) => lastHandIns.includes(key)));
  return named ?? corrected ?? all.find((group) => !isMarked(group)) ?? all[0];
}

/** @param {number} step */
function neighbour(step) {
  const all = groups();
  return all[all.indexOf(shownGroup()) + step];
}

/** Go to the next or the previous group; past the last, to the class.
 * @param {number} step */
export function turn(step) {
  const next = neighbour(step);
  if (next) go({ group: next.id });
  else if (step > 0) go({ view: "class" });
}

/** Without tasks it is the report that is marked, so it is open at first. */
const wantsDocuments = () => wishes.documents ?? !course().rubric.some((criterion) => criterion.is_task);

export const toggleDocuments = () => wish({ documents: !wantsDocuments() });

export function groupView() {
  let last = shownGroup();
  const { id } = last;
  const { stamp, rubric } = course();
  // Its fields are stored as they go, when the group may be gone already.
  const group = () => {
    const now = store.state.class;
    if (now?.stamp === stamp && now.rubric.length === rubric.length) last = now.groups.find((one) => one.id === id) ?? last;
    return last;
  };
  lastHandIns = last.hand_ins.map(({ key }) => key);
  history.replaceState(null, "", addressOf({ group: id }));
  const hideNames = nameHider(last);
  const only = rubric.find((criterion) => criterion.id === place().task);
  const cards = (only ? [only] : rubric).map((criterion) => taskCard(group, criterion, hideNames));
  const first = cards.find((card) => card.matches("[data-stop]")) ?? cards[0];
  first.querySelector(".points")?.setAttribute("data-first", "");
  const hasTasks = rubric.some((criterion) => criterion.is_task);
  const text = !only?.is_task && otherSections(last, hideNames);
  const tasks = h("div", { class: "stack tasks" }, changeNotice(group), cards, hasTasks && text, wholeCard(group, () => turn(1)), !hasTasks && text);
  const evidence = h("div", { class: "stack evidence" }, findings(group, hideNames), curves(last));
  const isOpen = () => wantsDocuments() || !group().readable;
  const documents = live(h("section", { class: "card documents", "aria-label": say("documents.title") }), isOpen, (open) => open && documentsPane(group));
  const panes = h("div", { class: "panes" }, tasks, documents, evidence);
  fetchAhead(last);
  // The text above the first task comes a moment later, and must not push that out of sight.
  const showFocus = () => setTimeout(() => first.contains(document.activeElement) && first.scrollIntoView({ block: "nearest" }));
  workOf(last).then(showFocus, showFocus);
  return [bar(group, only?.id ?? ""), follow(panes, () => panes.classList.toggle("with-documents", isOpen()))];
}

/** @param {Marking.Group} shown */
async function fetchAhead(shown) {
  const ahead = [shown, neighbour(1), neighbour(2), neighbour(-1)].filter(Boolean);
  for (const group of ahead) {
    if (place().group === shown.id && store.state.class) await workOf(group).catch(() => null);
  }
}

/** @param {() => Marking.Group} group
 * @param {string} task */
function bar(group, task) {
  const all = groups();
  const shown = group();
  const position = all.indexOf(shown);
  const names = all.map((one) => ({ id: one.id, name: nameOf(one) + (isMarked(one) && one !== shown ? " ✓" : "") }));
  const tasks = course().rubric.map((one) => ({ id: one.id, name: say("group.only", { task: shortTitle(one) }) }));
  const toggle = button([keyHint("p"), say("documents.title")], toggleDocuments, { id: "documents", disabled: !shown.readable });
  return h(
    "div",
    { class: "group-bar" },
    h("h2", { class: "unseen" }, nameOf(shown)),
    iconButton("‹", say("group.previous"), () => turn(-1), { id: "previous", disabled: position === 0 }),
    choice({ id: "group", "aria-label": say("class.column.group") }, names, shown.id, (id) => go({ group: id })),
    iconButton("›", say("group.next"), () => turn(1), { id: "next" }),
    h("div", { class: "who" }, h("small", {}, say("group.position", { number: position + 1, all: all.length })), !wishes.hidden && h("span", {}, shown.students.join(", "))),
    follow(liveText(() => total(group()), { id: "total", role: "status" }), (element) => element.classList.toggle("faint", group().points === null)),
    choice({ id: "task", "aria-label": say("group.tasks") }, [{ id: "", name: say("group.all") }, ...tasks], task, (id) => go({ task: id })),
    follow(toggle, () => toggle.setAttribute("aria-pressed", String(wantsDocuments() || !shown.readable))),
    button(say("correct.open"), () => correctGroup(group()), { id: "correct" }),
  );
}

/** @param {() => Marking.Group} group */
function changeNotice(group) {
  const accept = () => send({ do: "accept_files", group: group().id }, `${nameOf(group())}: ${say("group.accept")}`);
  return live(h("div"), () => group().changed, (changed) => changed && (
    h("div", { class: "notice is-warning" }, h("p", {}, say("group.changed")), button(say("group.accept"), accept, { id: "accept" }))
  ));
}

/** @param {() => Marking.Group} group
 * @param {(text: string) => string} hideNames */
function findings(group, hideNames) {
  /** @param {Marking.Suspicion} suspicion */
  const suspicionItem = ({ id, code, text }) => {
    const isPassed = () => group().suspicions.some((one) => one.id === id && one.passed);
    const pass = (/** @type {boolean} */ on) => send({ do: "pass_on", group: group().id, id, on }, `${nameOf(group())}: ${say("group.pass_on")}`);
    const box = h("label", { class: "check" }, storedCheckbox({ class: "pass-on" }, isPassed, pass), say("group.pass_on"));
    return h("li", { class: "is-warning" }, h("small", {}, `${say("group.private")} · ${code}`), hideNames(text), box);
  };
  /** @param {Marking.Finding} finding */
  const findingItem = ({ code, severity, place, text, common }) => {
    const details = [hideNames(place), code, common && say("group.common")].filter(Boolean).join(" · ");
    return h("li", { class: common ? "is-note" : `is-${severity}` }, h("small", {}, details), hideNames(text));
  };
  const items = [...group().suspicions.map(suspicionItem), ...group().findings.map(findingItem)];
  return h(
    "section",
    { class: "card", id: "findings" },
    h("h3", {}, say("class.column.findings"), statusBadge(group())),
    items.length ? h("ul", { class: "messages" }, items) : hint(say("group.no_findings")),
  );
}

/** @param {Marking.Group} group */
function curves(group) {
  const charts = fromWork(group, "charts", (work) => (work.charts.length ? work.charts.map(diagram) : hint(say("group.no_curves"))));
  return group.readable && h("section", { class: "card", id: "curves" }, h("h3", {}, say("group.curves")), charts);
}
