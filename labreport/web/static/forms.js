// The tabs of the cover, the rig and the text.

import { ask } from "./api.js";
import { button, fill, h, idOf } from "./dom.js";
import { NUMERIC, group, input, labelled, select } from "./fields.js";
import { changed } from "./live.js";
import { draft, state } from "./store.js";
import { say } from "./words.js";

const COVER = ["title", "institution", "course", "term", "exercise", "group", "authors", "supervisor", "place", "date"];
const TEST = ["date", "start", "end", "place", "system_pressure", "remarks"];
const TEXTS = ["discussion", "summary", "task", "setup", "procedure", "theory"];
const LINES = { "report.authors": 3, "test.remarks": 3, "text.discussion": 12, sources: 3 };

let lastText = idOf(["fields", "text.discussion"]);
const onfocus = (event) => (lastText = event.target.id);
const card = (...content) => h("section", { class: "card form" }, content);

function field(key, hint, properties = {}) {
  const rows = LINES[key] ?? (key.startsWith("text.") && 3);
  return labelled(say(`field.${key}`), input(state.form.fields, key, ["fields", key], { rows, ...properties }), hint);
}

export function coverTab() {
  const hint = (key) => ({ authors: "lines", date: "date", system_pressure: "pressure" })[key];
  const fields = (area, keys) => keys.map((key) => field(`${area}.${key}`, hint(key) && say(`hint.${hint(key)}`)));
  const languages = [["de", "Deutsch"], ["en", "English"]];
  return h("div", { class: "pair" },
    card(group(say("tab.cover"), {},
      labelled(say("field.language"), select(state.form.fields, "language", ["fields", "language"], languages)),
      fields("report", COVER))),
    card(group(say("rig.test"), {}, fields("test", TEST))));
}

export function textTab() {
  return card(
    h("p", { class: "hint" }, say("hint.text")),
    h("p", { class: "hint" }, h("code", {}, "{{ 1.operating_point.flow }}   {{ figure.single }}   $\\Delta p$   [@1]")),
    placeholders(),
    TEXTS.map((key) => group("", {}, field(`text.${key}`, key === "discussion" && say("hint.discussion"), { onfocus }))),
    group("", {}, field("sources", say("hint.lines"))));
}

/** The list is fetched when it is opened. Choosing an entry puts it where one last typed. */
function placeholders() {
  const list = h("div", { class: "placeholders" });
  const insert = (name) => {
    const area = document.getElementById(lastText);
    area.setRangeText(name, area.selectionStart, area.selectionEnd, "end");
    area.dispatchEvent(new Event("input"));
    area.focus();
  };
  const ontoggle = async (event) => {
    if (!event.target.open) return;
    try {
      const entries = await ask("placeholders", { draft: draft(false) });
      fill(list, entries.map(([name, text]) => h("div", {}, button(name, () => insert(name), { class: "link" }), ` ${text}`)));
    } catch (failure) {
      fill(list, h("p", {}, failure.message));
    }
  };
  return h("details", { id: "placeholders", ontoggle }, h("summary", {}, say("placeholders")), list);
}

export function rigTab(limits) {
  const { facts } = state.base;
  return h("div", { class: "pair" },
    card(group(say("tab.rig"), {},
      field("rig.name", null, { disabled: facts.rig_is_a_file }),
      field("fluid.temperature", null, NUMERIC),
      ["flow", "dp", "head"].filter((name) => state.base.opened.fields[`units.${name}`]).map(unit))),
    card(facts.pumps_are_fixed ? fixedPumps() : ownPumps(limits)));
}

function unit(name) {
  const { unit_choices: choices, units_are_fixed: disabled } = state.base.facts;
  const key = `units.${name}`;
  const control = select(state.form.fields, key, ["fields", key], choices[name].map((text) => [text, text]), { disabled });
  return labelled(say("rig.unit", { column: say(`column.${name}`) }), control, say(disabled ? "hint.fixed" : "hint.unit"));
}

function fixedPumps() {
  const items = Object.entries(state.base.facts.pumps).map(([name, { about, speeds, unit }]) => {
    const texts = speeds.map(({ text }) => (unit === "1/min" ? `${text}\u00a0min⁻¹` : text));
    return h("li", {}, h("b", {}, name), ` ${[about, ...texts].filter(Boolean).join(", ")}`);
  });
  return group(say("run.pumps"), {}, h("ul", {}, items), h("p", { class: "hint" }, say("hint.fixed")));
}

function ownPumps(limits) {
  const { pumps } = state.form;
  const add = () => {
    const taken = [...pumps, ...state.base.opened.pumps].flatMap(({ key, name }) => [key, name]);
    let number = 1;
    while (taken.includes(`P${number}`)) number++;
    pumps.push({ key: `P${number}`, name: `P${number}`, make: "", type: "", same_as: "" });
    changed(idOf(["pumps", pumps.length - 1, "name"]));
  };
  return [pumps.map(ownPump), pumps.length < limits.pumps && button(say("rig.add"), add, { id: "add-pump" })];
}

function ownPump(pump, place) {
  const { pumps, runs } = state.form;
  const others = pumps.filter((other) => other !== pump).map(({ key, name }) => [key, name]);
  const remove = () => {
    if (runs.some((run) => Object.hasOwn(run.pumps, pump.key)) && !confirm(say("rig.remove_sure", pump))) return;
    pumps.splice(place, 1);
    for (const run of runs) delete run.pumps[pump.key];
    for (const other of pumps) if (other.same_as === pump.key) other.same_as = "";
    changed("add-pump");
  };
  return group(say("rig.pump", { number: place + 1 }), {},
    ["name", "make", "type"].map((key) => labelled(say(`rig.${key}`), input(pump, key, ["pumps", place, key]))),
    others.length > 0 && [
      labelled(say("rig.same_as"), select(pump, "same_as", ["pumps", place, "same_as"], [["", "–"], ...others])),
      button(say("rig.remove"), remove),
    ]);
}
