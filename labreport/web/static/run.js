// The tab of the runs: settings and tables on one side, diagram and findings on the other.

import { button, drawing, fill, h, idOf } from "./dom.js";
import { NUMERIC, checkbox, group, input, labelled, select } from "./fields.js";
import { changed, moved } from "./live.js";
import { state } from "./store.js";
import { tableGroup } from "./table.js";
import { say } from "./words.js";

const current = () => state.form.runs[state.run];
const at = (...rest) => ["runs", state.run, ...rest];

export function runsTab(limits) {
  const run = current();
  const still = run.static !== null &&
    labelled(say("run.static"), input(run, "static", at("static"), { autocomplete: "off" }), say("run.static_hint"));
  return [
    chips(limits),
    h("div", { class: "run" },
      h("details", { class: "settings card", "data-name": "settings", open: true },
        h("summary", {}, say("run.settings", run)), pumps(run), valves(run), h("figure", { class: "schematic", onclick: clicked })),
      h("section", { class: "readings card" }, tableGroup("readings", limits)),
      h("section", { class: "result card", "aria-label": say("run.result") },
        h("figure", { class: "diagram" }), h("dl", { class: "figures" }),
        h("ul", { id: "findings", class: "messages", "aria-live": "polite" })),
      h("section", { class: "points card" }, tableGroup("points", limits, still)),
      h("section", { class: "notes card" }, notes(run))),
  ];
}

/** Without a view the run is too faulty to draw, and an old diagram would mislead. */
export function showView(view) {
  const [diagram, schematic, figures] = [".diagram", ".schematic", ".figures"].map((name) => document.querySelector(name));
  if (!diagram) return;
  fill(diagram, view ? drawing(view.diagram) : h("p", { class: "hint" }, say("run.no_view")));
  fill(figures, (view?.figures ?? []).map(({ label, values }) => [h("dt", {}, label), h("dd", {}, values.join("; "))]));
  const open = Boolean(schematic.querySelector("details")?.open);
  const legend = view?.schematic.legend.map(([number, text]) => h("li", { value: number }, text));
  fill(schematic, view && [drawing(view.schematic.svg), h("figcaption", {}, h("p", {}, view.schematic.key),
    h("details", { open }, h("summary", {}, say("run.legend")), h("ol", {}, legend)))]);
}

function chips(limits) {
  const { runs } = state.form;
  const choose = (place) => {
    state.run = place;
    moved();
  };
  const all = runs.map((run, place) => button(
    [run.id, h("span", { class: "badge", "data-run": place, role: "img" })], () => choose(place),
    { id: `run-${place}`, "aria-current": String(place === state.run), title: say("common.measurement", run) }));
  const more = runs.length < limits.runs && button(say("run.add"), add, { id: "add-run" });
  return h("nav", { class: "chips", "aria-label": say("tab.runs") }, all, more);
}

function add() {
  const { runs, pumps } = state.form;
  const empty = (name) => ({
    columns: structuredClone(current()[name].locked ? state.base.facts.columns[name] : current()[name].columns),
    rows: [], locked: false,
  });
  const id = Math.max(runs.length, ...runs.map((run) => (/^\d{1,6}$/.test(run.id) ? Number(run.id) : 0))) + 1;
  runs.push({
    origin: null, id: String(id), title: "", time: "", remarks: "", arrangement: "", open: null, static: "",
    pumps: Object.fromEntries(pumps.slice(0, 1).map(({ key }) => [key, usualSpeed(key)])),
    readings: empty("readings"), points: empty("points"), dropped: [],
  });
  state.run = runs.length - 1;
  changed(`run-${state.run}`);
}

const speedsOf = (key) => state.base.facts.pumps[key]?.speeds ?? [];
const usualSpeed = (key) => speedsOf(key).at(-1)?.text ?? "";

function pumps(run) {
  const rows = state.form.pumps.map(({ key, name }) => {
    const running = Object.hasOwn(run.pumps, key);
    const box = checkbox(name || key, idOf(at("running", key)), running, () => togglePump(key));
    return h("div", { class: "pump" }, box, running && speed(run, key, name));
  });
  const options = ["", "parallel", "series"].map((value) => [value,
    say(value ? `common.arrangement.${value}` : state.base.facts.piped ? "run.by_valves" : "run.choose")]);
  const several = Object.keys(run.pumps).length > 1;
  return group(say("run.pumps"), { id: idOf(at("pumps")) }, rows,
    several && labelled(say("run.arrangement"), select(run, "arrangement", at("arrangement"), options)));
}

function speed(run, key, name) {
  const unit = state.base.facts.pumps[key]?.unit ?? "1/min";
  const label = say("run.speed", { pump: name });
  const stages = speedsOf(key).map(({ text, stage }) => button(stage ? `${stage} (${text})` : text, () => {
    run.pumps[key] = text;
    changed();
  }, { id: idOf(at("stage", key, text)) }));
  return [
    input(run.pumps, key, at("pumps", key), { ...NUMERIC, "aria-label": label, placeholder: say("column.speed") }),
    unit === "1/min" && h("span", {}, "min⁻¹"), stages.length > 1 && h("span", { class: "stages" }, stages),
  ];
}

function togglePump(key) {
  const run = current();
  if (Object.hasOwn(run.pumps, key)) delete run.pumps[key];
  else run.pumps[key] = usualSpeed(key);
  if ((Object.keys(run.pumps).length > 1) === (run.arrangement === "single")) run.arrangement = "";
  changed();
}

function valves(run) {
  const boxes = state.base.facts.valves.map((name) =>
    checkbox(name, idOf(at("valve", name)), Boolean(run.open?.includes(name)), () => toggleValve(name)));
  return boxes.length > 0 && group(say("run.valves"), { id: idOf(at("open")) }, h("div", { class: "choices" }, boxes));
}

function toggleValve(name) {
  const run = current();
  const open = run.open ?? [];
  run.open = state.base.facts.valves.filter((valve) => open.includes(valve) !== (valve === name));
  changed();
}

function clicked(event) {
  const { valve, pump } = event.target.closest("[data-valve], [data-pump]")?.dataset ?? {};
  const key = state.form.pumps.find(({ name }) => name === pump)?.key;
  if (valve) toggleValve(valve);
  else if (key) togglePump(key);
}

function notes(run) {
  const remove = () => {
    if (!confirm(say("run.remove_sure", run))) return;
    state.form.runs.splice(state.run, 1);
    state.run = Math.min(state.run, state.form.runs.length - 1);
    changed(`run-${state.run}`);
  };
  return group(say("run.notes"), {},
    labelled(say("run.title"), input(run, "title", at("title"))),
    labelled(say("run.time"), input(run, "time", at("time"), { placeholder: "13:45" })),
    labelled(say("run.remarks"), input(run, "remarks", at("remarks"), { rows: 2 })),
    state.form.runs.length > 1 && button(say("run.remove"), remove, { id: "remove-run" }));
}
