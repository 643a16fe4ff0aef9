// A measurement's pumps, speeds and valves.

import { button, fold, h, idOf, onPhone } from "./dom.js";
import { NUMERIC, checkbox, dropdown, group, input, labelled } from "./fields.js";
import { changed } from "./live.js";
import { currentRun, state } from "./state.js";
import { say } from "./words.js";

const at = (...rest) => ["runs", state.run, ...rest];
const speedsOf = (key) => state.facts.pumps[key]?.speeds ?? [];
const speedUnit = (key) => ((state.facts.pumps[key]?.unit ?? "1/min") === "1/min" ? "min⁻¹" : "");

const hasFormula = (run) => !["", "single", "parallel", "series"].includes(run.arrangement);

export const usualSpeed = (key) => speedsOf(key).at(-1)?.text ?? "";

/** On a phone they are folded into one line, so that the readings begin on the first screen. */
export function settings(run) {
  const line = h("span", { class: "digest" }, digest(run));
  const content = h("div", { class: "switching", oninput: () => (line.textContent = digest(run)) },
    h("div", {}, pumps(run), valves(run)), h("figure", { class: "schematic", onclick: clicked }));
  const hasChoices = state.form.pumps.length > 1 || state.facts.valves.length > 0;
  return fold(idOf(at("settings")), [say("run.settings"), " ", line], hasChoices && !onPhone() && !run.readings.rows.length, content);
}

export function digest(run, form = state.form) {
  const running = form.pumps.filter(({ key }) => Object.hasOwn(run.pumps, key)).map(({ key, name }) => {
    const speed = run.pumps[key];
    return [name, speed, /\d$/.test(speed) && speedUnit(key)].filter(Boolean).join("\u00a0");
  });
  const arrangement = running.length > 1 && run.arrangement &&
    (hasFormula(run) ? run.arrangement : say(`common.arrangement.${run.arrangement}`));
  return [running.join(", "), arrangement, run.open?.length && say("run.open", { valves: run.open.join(", ") })].filter(Boolean).join(" · ");
}

function pumps(run) {
  const rows = state.form.pumps.map(({ key, name }) => {
    const running = Object.hasOwn(run.pumps, key);
    const box = checkbox(name || key, idOf(at("running", key)), running, () => togglePump(key));
    return h("div", { class: "pump" }, box, running && speed(run, key, name));
  });
  const several = Object.keys(run.pumps).length > 1;
  return group(say("run.pumps"), { id: idOf(at("pumps")) }, rows, several && arrangement(run));
}

function arrangement(run) {
  const names = state.form.pumps.filter(({ key }) => Object.hasOwn(run.pumps, key)).map(({ key, name }) => name || key);
  const kinds = ["", "parallel", "series", ...(names.length > 2 || hasFormula(run) ? ["mixed"] : [])];
  const options = kinds.map((value) => [value,
    say(value ? `common.arrangement.${value}` : state.facts.piped ? "run.by_valves" : "run.choose")]);
  const choose = (value) => {
    run.arrangement = value === "mixed" ? [`(${names[0]} || ${names[1]})`, ...names.slice(2)].join(" + ") : value;
    changed();
  };
  const id = idOf(at(hasFormula(run) ? "arrangement_kind" : "arrangement"));
  const kind = labelled(say("run.arrangement"), dropdown(hasFormula(run) ? "mixed" : run.arrangement, options, choose, { id }));
  const formula = input(at("arrangement"), { spellcheck: false, autocapitalize: "off" });
  return [kind, hasFormula(run) && labelled(say("run.circuit"), formula, say("run.circuit_hint"))];
}

function speed(run, key, name) {
  const stages = speedsOf(key).map(({ text, stage }) => button(stage ? `${stage} (${text})` : text, () => {
    run.pumps[key] = text;
    changed();
  }, { id: idOf(at("stage", key, text)) }));
  return [
    input(at("pumps", key), { ...NUMERIC, "aria-label": say("run.speed", { pump: name }), placeholder: say("run.speed_short") }),
    h("span", {}, speedUnit(key)), stages.length > 1 && h("span", { class: "stages" }, stages),
  ];
}

function togglePump(key) {
  const run = currentRun();
  if (Object.hasOwn(run.pumps, key)) {
    run.formerSpeeds = { ...run.formerSpeeds, [key]: run.pumps[key] };
    delete run.pumps[key];
  } else {
    run.pumps[key] = run.formerSpeeds?.[key] ?? usualSpeed(key);
  }
  const several = Object.keys(run.pumps).length > 1;
  if (run.arrangement !== "single" && run.arrangement && !several) run.formerArrangement = run.arrangement;
  if (several === (run.arrangement === "single")) run.arrangement = "";
  if (several && !run.arrangement) run.arrangement = run.formerArrangement ?? "";
  changed();
}

function valves(run) {
  const boxes = state.facts.valves.map((name) =>
    checkbox(name, idOf(at("valve", name)), Boolean(run.open?.includes(name)), () => toggleValve(name)));
  return boxes.length > 0 && group(say("run.valves"), { id: idOf(at("open")) }, h("div", { class: "choices" }, boxes));
}

function toggleValve(name) {
  const run = currentRun();
  const open = run.open ?? [];
  run.open = state.facts.valves.filter((valve) => open.includes(valve) !== (valve === name));
  changed();
}

function clicked(event) {
  const { valve, pump } = event.target.closest("[data-valve], [data-pump]")?.dataset ?? {};
  const key = state.form.pumps.find(({ name }) => name === pump)?.key;
  if (valve) toggleValve(valve);
  else if (key) togglePump(key);
}
