// The tab of the measurements: settings and tables on one side, diagram and findings on the other.

import { button, card, choices, drawing, dropping, fill, h, hint, iconButton, idOf, unfold } from "./dom.js";
import { group, input, labelled, quantity } from "./fields.js";
import { importFiles, targetAt } from "./importing.js";
import { changed, changedUndoably, moved, step } from "./live.js";
import { shownTable, tableCards, tableChips } from "./own_tables.js";
import { runShape } from "./places.js";
import { settings, usualSpeed } from "./run_settings.js";
import { field, recordFields } from "./schema_fields.js";
import { currentRun, isFilled, state } from "./state.js";
import { showSuctionTest, suctionTest } from "./suction_test.js";
import { nextCell, tableEditor, turnSign } from "./table.js";
import { hasExercise } from "./tasks.js";
import { say, setup } from "./words.js";

// These have a place of their own on this tab. Every other key of a measurement is built from the schema.
const PLACED = ["id", "title", "time", "remarks", "pumps", "arrangement", "open", "valves", "readings", "exclude", "system", "suction_test"];

const at = (...rest) => ["runs", state.run, ...rest];

export function runsTab() {
  const run = currentRun();
  if (shownTable() || !run) {
    const [cells, keys] = shownTable() ? tableCards(shownTable()) : [];
    return [chips(), h("div", { class: "run own-table" }, glance(), cells, resultCard(), keys)];
  }
  const take = (files) => !run.readings.locked && importFiles(files, targetAt(at("readings")));
  return [
    chips(),
    h("div", { class: "run", ...dropping(take) },
      h("section", { class: "settings card" }, settings(run)),
      glance(),
      h("section", { class: "readings card" }, table("readings")),
      resultCard(),
      h("section", { class: "points card" }, table("points"), system(run)),
      card(suctionTest(run)),
      card(notes(run))),
  ];
}

function resultCard() {
  return h("section", { class: "result card", "aria-label": say("run.result"), tabindex: 0 },
    h("figure", { class: "diagram" }), h("dl", { class: "figures" }), h("p", { id: "withheld", class: "hint", hidden: true }),
    h("ul", { id: "findings", class: "messages", "aria-live": "polite" }));
}

/** Without a view the measurement is too faulty to draw, and an old diagram would mislead. */
export function showView(view) {
  const part = (name) => document.querySelector(`.run .${name}`);
  if (!part("diagram")) return;
  const figures = view?.figures ?? [];
  const isOwn = Boolean(document.querySelector(".own-table"));
  const isBare = isOwn && view && !figures.length && !hasExercise();
  const lacking = view ? isBare && hint(say("own_table.no_results")) : hint(say(isOwn ? "own_table.no_view" : "run.no_view"));
  fill(part("diagram"), view?.diagram ? drawing(view.diagram, say(isOwn ? "own_table.diagram" : "run.diagram")) : lacking);
  fill(part("figures"), figures.map(({ label, values }) => [h("dt", {}, label), h("dd", {}, values.join("; "))]));
  fill(part("first-figure"), figures.length ? [figures[0].label, figures[0].values.map((text) => h("b", {}, text))] : !isOwn && say("table.readings_hint"));
  if (isOwn) return;
  fill(part("sketch"), view && drawing(view.sketch, say("run.diagram")));
  showSuctionTest(view?.suction);
  const open = Boolean(part("schematic").querySelector("details")?.open);
  const legend = view?.schematic.legend.map(([number, text]) => h("li", { value: number }, text));
  fill(part("schematic"), view && [drawing(view.schematic.svg, say("run.schematic")), h("figcaption", {}, h("p", {}, view.schematic.key),
    h("details", { open }, h("summary", {}, say("run.legend")), h("ol", {}, legend)))]);
}

/** On a phone this strip stays in view while a cell has the focus. Its buttons leave the focus where it is. */
function glance() {
  const keepFocus = (event) => event.preventDefault();
  const properties = { onpointerdown: keepFocus, onmousedown: keepFocus, tabindex: -1 };
  return h("div", { class: "glance" },
    h("div", { class: "sketch" }),
    h("div", { class: "glance-text", tabindex: 0, onmousedown: keepFocus }, h("p", { id: "cell-message" }), h("p", { class: "first-figure" })),
    h("div", { class: "glance-tools" },
      iconButton("±", say("table.sign"), turnSign, { ...properties, id: "sign" }),
      iconButton("↶", say("run.undo_entry"), () => step("undo", true), properties),
      iconButton("→", say("table.next"), nextCell, { ...properties, id: "next-cell" })));
}

function table(name) {
  return group(say(`table.${name}`), { id: idOf(at(name)) },
    h("p", { class: `hint ${name}-hint` }, say(`table.${name}_hint`)), tableEditor(at(name)));
}

function system(run) {
  const shape = runShape().keys.system;
  const { static: still } = shape.keys;
  const single = still.options.find((option) => option.kind === "quantity");
  // Most often the static part is a difference in height.
  const control = run.static !== null && quantity({ ...single, signed: true }, at("static"), still.label, "m");
  return [
    control && labelled(still.label, control, still.hint),
    recordFields(shape, at("more", "system"), { without: ["points", ...(control ? ["static"] : [])] }),
  ];
}

function chips() {
  const { runs } = state.form;
  const choose = (place) => {
    Object.assign(state, { run: place, table: null });
    moved();
  };
  const all = runs.map((run, place) => button(
    [run.id, h("span", { class: "badge", "data-run": place })], () => choose(place),
    { id: `run-${place}`, "aria-current": String(place === state.run && !shownTable()), title: say("run.name", run) }));
  const more = runs.length < setup.limits.runs &&
    button(["+", h("span", {}, ` ${say("run.add")}`)], add, { id: "add-run", "aria-label": `+ ${say("run.add")}` });
  const listed = runs.length ? [...all, more, ...tableChips()] : [...tableChips(), more];
  return choices(say("tab.runs"), "chips", listed.filter(Boolean));
}

function freeRunId() {
  const { runs } = state.form;
  return String(Math.max(runs.length, ...runs.map((run) => (/^\d{1,6}$/.test(run.id) ? Number(run.id) : 0))) + 1);
}

function add() {
  addRun();
  changed(`run-${state.run}`);
}

/** A new measurement has the columns and the own formulas of the one on the screen. */
export function addRun() {
  const { runs, pumps } = state.form;
  const model = currentRun() ?? { readings: { locked: true }, points: { locked: true } };
  const empty = (name) => ({
    columns: structuredClone(model[name].locked ? state.facts.columns[name] : model[name].columns), rows: [], locked: false,
  });
  const inherited = Object.entries(model.more ?? {}).filter(([key]) => ["constants", "formulas"].includes(key));
  runs.push({
    origin: null, id: freeRunId(), title: "", time: "", remarks: "", arrangement: "", open: null, static: "",
    pumps: Object.fromEntries(pumps.slice(0, 1).map(({ key }) => [key, usualSpeed(key)])),
    readings: empty("readings"), points: empty("points"), dropped: [], more: structuredClone(Object.fromEntries(inherited)),
  });
  Object.assign(state, { run: runs.length - 1, table: null });
  if (pumps.length > 1 || state.facts.valves.length) unfold(idOf(at("settings")));
}

function notes(run) {
  const shape = runShape();
  // An exercise checks hand results on its own tab.
  const elsewhere = hasExercise() && !run.more?.claimed ? [...PLACED, "claimed"] : PLACED;
  const drop = () => {
    state.form.runs.splice(state.run, 1);
    // The pump that an empty draft begins with goes with the last measurement.
    const isDescribed = ({ make, type, more }) => isFilled([make, type, more]);
    if (!state.form.runs.length && !state.form.more.rig?.piping) state.form.pumps = state.form.pumps.filter(isDescribed);
    changedUndoably(say("form.removed", { name: say("run.name", run) }), "add-run");
  };
  return group(say("run.notes"), {},
    ["title", "time"].map((key) => field(shape.keys[key], at(key))),
    labelled(shape.keys.remarks.label, input(at("remarks"), { rows: 2 })),
    recordFields(shape, at("more"), { without: elsewhere }),
    (state.form.runs.length > 1 || Object.keys(state.form.more.tables || {}).length > 0) &&
      h("p", {}, button(say("run.remove"), drop, { id: "remove-run" })));
}
