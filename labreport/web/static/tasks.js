// The tab of the tasks. The server sets and judges them with each edit; the answers are part of the form.

import { button, card, filePicker, fill, fold, h, hint, iconButton, idOf } from "./dom.js";
import { VERBATIM, input, labelled } from "./fields.js";
import { changedUndoably } from "./live.js";
import { addPhoto } from "./photos.js";
import { draftFiles, get, isFilled, put, remove, state } from "./state.js";
import { givenValues, neededTable } from "./task_readings.js";
import { say, setup } from "./words.js";

/**
 * @typedef {object} Task As `jobs/tasks.py` sends it.
 * @property {string} id
 * @property {"value" | "question" | "section"} kind
 * @property {string} section
 * @property {string} title
 * @property {string} question
 * @property {string} hint
 * @property {boolean} needs_working
 * @property {number} words the least number
 * @property {string} unit one that would do
 * @property {keyof typeof SIGNS} status
 * @property {string} status_text
 * @property {string} message
 * @property {string} planned how the plan wants the measurement made, while it is missing
 * @property {import("./task_readings.js").NeededTable[]} tables
 *
 * @typedef {{progress: string[], withheld: string, tasks: Task[]}} Exercise
 */

const ANSWERS = ["more", "answers"];
const SIGNS = { right: "✓", wrong: "✗", follow_through: "→", open: "○", by_hand: "✎" };

/** The last tasks that the server has sent. They stay while the draft is too faulty to be judged. */
const latest = { draft: /** @type {string | null} */ (null), exercise: /** @type {Exercise | null} */ (null), isJudged: true };
/** What the cards on the screen were built from. */
let built = "";

export const hasExercise = () => Boolean(state.base && (setup.exercise || isFilled(state.form.more?.exercise)));

const currentExercise = () => (latest.draft === state.id ? latest.exercise : null);

export function tasksTab() {
  built = "";
  return h("div", { class: "tasks" },
    h("div", { class: "stack overview" },
      card(h("h2", {}, say("tab.tasks")), h("p", { id: "progress" }), h("ol", { id: "task-list" })),
      card(fold("given-values", say("tasks.given"), true, givenValues()))),
    h("div", { class: "stack", id: "task-cards" }, cards()));
}

/**
 * Show how the tasks stand. The fields stay as they are unless the tasks themselves have changed.
 * @param {Exercise | null} [news] from the server; null if it could not judge the draft
 */
export function showTasks(news) {
  if (news !== undefined) Object.assign(latest, { exercise: news ?? currentExercise(), draft: state.id, isJudged: news !== null });
  const exercise = currentExercise();
  const note = document.getElementById("withheld");
  if (note) Object.assign(note, { textContent: exercise?.withheld ?? "", hidden: !exercise?.withheld });
  const holder = document.getElementById("task-cards");
  if (!holder) return;
  if (built !== outline()) {
    const focus = document.activeElement?.id ?? "";
    fill(holder, cards());
    document.getElementById(focus)?.focus({ preventScroll: true });
  }
  const isFaulty = latest.draft === state.id && !latest.isJudged;
  const progress = exercise ? [...exercise.progress, exercise.withheld].join(" ") : say("tasks.waiting");
  setText("progress", isFaulty ? say("tasks.faulty") : progress);
  exercise?.tasks.forEach(showVerdict);
}

/** Return all that the cards are built from and that an answer of the server may change. */
function outline() {
  return JSON.stringify(currentExercise()?.tasks.map(({ id, title, question, tables, hint: text }) => [id, title, question, tables, text]));
}

function cards() {
  built = outline();
  const tasks = currentExercise()?.tasks;
  if (!tasks) return [];
  const spare = Object.keys(get(ANSWERS) || {}).filter((id) => isFilled(get([...ANSWERS, id])) && !tasks.some((task) => task.id === id));
  return [...tasks.map(taskCard), ...spare.map(spareCard)];
}

/**
 * @param {Task} task
 * @param {number} place
 */
function taskCard(task, place) {
  const path = [...ANSWERS, task.id];
  const ids = { title: `task-${place}`, question: `task-${place}-question`, verdict: `task-${place}-verdict` };
  const answer = answerField(task, { "aria-labelledby": `task-${place}-label ${ids.title}` });
  answer.querySelector("label")?.setAttribute("id", `task-${place}-label`);
  const hasWorking = task.kind === "value" || task.needs_working || isFilled(get([...path, "working"]));
  return h("section", { class: "card task", id: idOf(path), role: "group", "aria-labelledby": ids.title, "aria-describedby": ids.question },
    h("h2", { id: ids.title, tabindex: -1 }, task.title),
    h("p", { id: ids.question, class: "question" }, task.question),
    task.tables.map((table, number) => neededTable(table, `task-${place}-table-${number}`)),
    task.hint && fold(`task-${place}-hint`, say("tasks.hint"), false, h("p", { class: "question" }, task.hint)),
    answer,
    h("p", { id: ids.verdict, class: "verdict", "aria-live": "polite", "aria-atomic": "true" }),
    hasWorking && working(task, [...path, "working"]));
}

/**
 * A section is the same text as on the tab of the text.
 * @param {Task} task
 * @param {Properties} properties
 */
function answerField(task, properties) {
  const path = task.kind === "section" ? ["fields", `text.${task.section}`] : [...ANSWERS, task.id, "value"];
  if (task.kind !== "value") {
    const least = task.words > 1 && say("tasks.least_words", { least: task.words });
    return labelled(say("tasks.text"), input(path, { rows: task.kind === "section" ? 9 : 4, ...properties }), least);
  }
  // No keypad for numbers: it has no letters for the unit.
  return labelled(say("tasks.answer"), input(path, { ...VERBATIM, ...properties }));
}

/**
 * Return the working: its text, which is the list's first entry, and then its photos.
 * @param {Task} task
 * @param {Path} path
 */
function working(task, path) {
  const id = idOf(path);
  /** @param {File[]} files */
  const take = async (files) => {
    for (const file of files) await addPhoto(file, (name) => put([...path, Math.max(get(path)?.length ?? 0, 1)], name));
  };
  /** @type {string[]} */
  const [, ...photos] = get(path) || [];
  const title = say(task.needs_working ? "tasks.working_required" : "tasks.working");
  return fold(id, title, task.needs_working || isFilled(get(path)),
    labelled(say("tasks.working_text"), input([...path, 0], { ...VERBATIM, rows: 3 }), say("tasks.working_hint")),
    h("ul", { class: "task-photos" }, photos.map((name, place) => photo(name, [...path, place + 1], `${id}:file-button`))),
    h("p", { class: "choices" },
      filePicker(say("photo.take"), `${id}:camera`, take, { accept: "image/*", capture: "environment" }),
      filePicker(say("photo.choose"), `${id}:file`, take, { accept: "image/*", multiple: true })));
}

/**
 * @param {string} name
 * @param {Path} path
 * @param {string} nextFocus once it is removed
 */
function photo(name, path, nextFocus) {
  const data = draftFiles()[name];
  const type = name.endsWith(".svg") ? "image/svg+xml" : "image/jpeg"; // browsers tell the others by their content
  const drop = () => {
    remove(path);
    changedUndoably(say("form.removed", { name }), nextFocus);
  };
  return h("li", {}, data ? h("img", { src: `data:${type};base64,${data}`, alt: say("tasks.photo", { name }) }) : name,
    iconButton("×", say("form.remove", { name }), drop));
}

/**
 * Return an answer whose task the plan no longer has. Only the student may throw it away.
 * @param {string} id
 */
function spareCard(id) {
  const path = [...ANSWERS, id];
  const drop = () => {
    remove(path);
    changedUndoably(say("form.removed", { name: id }), "task-0");
  };
  const { value, working: parts = [] } = get(path);
  return h("section", { class: "card task", id: idOf(path) },
    h("h2", {}, say("tasks.spare", { id })), hint(say("tasks.spare_hint")),
    h("p", { class: "question" }, [value, ...parts].filter(Boolean).join("\n")),
    h("p", {}, button(say("tasks.spare_remove"), drop)));
}

/**
 * Put a task's verdict below its answer, and into the list of all tasks.
 * @param {Task} task
 * @param {number} place
 */
function showVerdict(task, place) {
  const [verdict, list] = [document.getElementById(`task-${place}-verdict`), document.getElementById("task-list")];
  if (!verdict || !list) return;
  const status = latest.isJudged ? task.status : "open";
  const isUntouched = status === "open" && task.unit && !isFilled(get([...ANSWERS, task.id]));
  const message = isUntouched ? say("tasks.unit", { unit: task.unit }) : `${task.message} ${task.planned}`.trim();
  setText(verdict.id, latest.isJudged ? message : say("tasks.faulty"));
  Object.assign(verdict.dataset, { status, sign: SIGNS[status] });
  const go = () => document.getElementById(`task-${place}`)?.focus();
  const entry = list.children[place] ?? list.appendChild(h("li", {},
    button(task.id, go, { id: `task-${place}-link`, class: "link" }), h("span", { id: `task-${place}-status` })));
  entry.setAttribute("data-status", status);
  setText(`task-${place}-status`, latest.isJudged ? task.status_text : "");
}

/**
 * An unchanged text stays, so that a screen reader does not repeat it.
 * @param {string} id
 * @param {string} text
 */
function setText(id, text) {
  const element = document.getElementById(id);
  if (element && element.textContent !== text) element.textContent = text;
}
