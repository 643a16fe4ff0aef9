// Starts the page, and builds its frame: header, tabs and the tab in view.

import { ask } from "./api.js";
import { button, choices, dropping, fill, h, iconButton, idOf } from "./dom.js";
import { download, downloadButton, saveSurely } from "./downloads.js";
import { nameAtPlace } from "./draft_places.js";
import { isKept, onOtherTab, resumeLast } from "./drafts.js";
import { dropdown } from "./fields.js";
import { filesTab, openFiles, start } from "./files.js";
import { coverTab, evaluationTab, rigTab, showRigSchematic } from "./form_tabs.js";
import { askForLastingStorage, showUnsaved, startKeeping } from "./keeping.js";
import { connect, moved, step } from "./live.js";
import { showCellMessage, showMarks } from "./marks.js";
import { isWithoutPumps, shownCells, shownTable } from "./own_tables.js";
import { updatePreview } from "./preview.js";
import { runsTab, showView } from "./run.js";
import { currentRun, state } from "./state.js";
import { keepFieldInView, tell } from "./status.js";
import { recall, remember } from "./storage.js";
import { hasExercise, showTasks, tasksTab } from "./tasks.js";
import { textTab } from "./text_tab.js";
import { language, say, setup, speak } from "./words.js";

const LANGUAGE = "labreport.language";
const GIVEN = "labreport.given";
const TABS = { runs: runsTab, tasks: tasksTab, rig: rigTab, evaluation: evaluationTab, cover: coverTab, text: textTab, files: filesTab };

let last = null; // the latest view, and the measurement that it shows

const title = () => say(state.base && isWithoutPumps() ? "own_table.title" : "title");
const shownId = () => (shownTable() ? `table ${shownTable()}` : currentRun()?.id);

function draw() {
  const view = document.getElementById("view");
  const scrolled = [...view.querySelectorAll(".scroll, .chips")].map((element) => element.scrollLeft);
  if (state.base) state.run = Math.max(Math.min(state.run, state.form.runs.length - 1), 0);
  if (state.base && state.tab === "tasks" && !hasExercise()) state.tab = "runs";
  document.title = [state.base && state.name, title()].filter(Boolean).join(" – ");
  fill(document.getElementById("top"), header());
  fill(view, (state.base ? TABS[state.tab] : filesTab)());
  showUnsaved();
  if (!state.base) return;
  view.querySelectorAll(".scroll, .chips").forEach((element, place) => (element.scrollLeft = scrolled[place] ?? 0));
  enableHistory();
  // Until the next answer, the last one keeps the page from jumping.
  if (last?.draft === state.id && last.run === shownId()) showView(last.view);
  showRigSchematic();
  showTasks();
  showMarks();
}

function show({ view, marks, exercise }) {
  last = { view, draft: state.id, run: shownId() };
  showView(view);
  showRigSchematic();
  showTasks(exercise);
  showMarks({ edit: marks });
  updatePreview();
}

function header() {
  const change = (code) => {
    speak(code);
    remember(LANGUAGE, code);
    moved();
  };
  const languages = Object.entries(setup.languages);
  const tabs = Object.keys(TABS).filter((tab) => tab !== "tasks" || hasExercise()).map((tab) => button(
    [say(`tab.${tab}`), h("span", { class: "badge", "data-tab": tab })],
    () => {
      state.tab = tab;
      moved();
    },
    { id: `tab-${tab}`, "aria-current": String(tab === state.tab) }));
  const toReadings = () => {
    Object.assign(state, { tab: "runs", table: null });
    moved(idOf([...shownCells(), 0, 0]));
  };
  return [
    state.base && button(say("skip"), toReadings, { class: "skip" }),
    h("div", { class: "bar" },
      h("h1", { class: state.base && "wide-only" }, title(), state.base && h("span", {}, state.name)),
      state.base && [["undo", "↶"], ["redo", "↷"]].map(([way, sign]) => iconButton(sign, say(way), () => step(way), { id: way })),
      h("div", { class: "language" }, h("span", { "aria-hidden": "true" }, language().toUpperCase()),
        dropdown(language(), languages, change, { id: "language", "aria-label": say("language") })),
      state.base && ["protocol", "pdf"].map(downloadButton)),
    state.base && choices(say("tabs"), "tabs", tabs),
  ];
}

function edited() {
  enableHistory();
  showUnsaved();
  askForLastingStorage();
}

function enableHistory() {
  for (const way of ["undo", "redo"]) document.getElementById(way).disabled = !state[way].length;
}

function shortcut(event) {
  if (!state.base || !(event.ctrlKey || event.metaKey) || event.altKey || event.target.closest("dialog")) return;
  const key = event.key.toLowerCase();
  const isOwn = event.target.matches("[data-unrecorded]") && event.target.value;
  if (key === "s") download("protocol");
  else if ((key === "z" || key === "y") && !isOwn) step(key === "y" || event.shiftKey ? "redo" : "undo", true);
  else return;
  event.preventDefault();
}

function listen() {
  addEventListener("keydown", shortcut);
  addEventListener("beforeinput", (event) => {
    const way = { historyUndo: "undo", historyRedo: "redo" }[event.inputType];
    if (!way || event.target.closest("dialog, [data-unrecorded]")) return;
    event.preventDefault();
    step(way, true);
  });
  addEventListener("focusin", showCellMessage);
  addEventListener("beforeunload", (event) => state.edited && !isKept() && event.preventDefault());
  // A file that is dropped beside its place must not take the browser away from the page.
  for (const [name, listener] of Object.entries(dropping(openFiles))) addEventListener(name.slice(2), listener);
  // Where the keypad covers the page instead of shrinking it, what sticks to the top must follow the visible part.
  const follow = () => document.documentElement.style.setProperty("--visible-top", `${visualViewport.offsetTop}px`);
  for (const name of ["scroll", "resize"]) window.visualViewport?.addEventListener(name, follow);
  onOtherTab(() => moved());
  keepFieldInView();
}

async function boot() {
  Object.assign(setup, await ask("setup"));
  speak(recall(LANGUAGE), setup.given?.language, ...navigator.languages);
  connect({ draw, show, edited });
  const resumed = await resumeLast();
  const isNew = setup.given && recall(nameAtPlace(GIVEN)) !== setup.given.digest;
  if (setup.given && (!resumed || (isNew && !state.edited))) await start("given");
  else if (isNew) tell("given", "note", h("p", {}, say("files.new_given")), button(say("files.given"), () => start("given")));
  if (setup.given) remember(nameAtPlace(GIVEN), setup.given.digest);
  moved();
  listen();
  startKeeping(saveSurely);
}

boot().catch((error) => {
  fill(document.getElementById("view"), h("p", {}, setup.words ? say("unreachable") : "labreport …"));
  setTimeout(() => location.reload(), 5000);
  throw error;
});
