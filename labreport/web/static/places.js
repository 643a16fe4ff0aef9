// Paths in the form: which key of the protocol a path stands for, what it is called, and on which tab it lies.

import { columnLabel } from "./columns.js";
import { titleOf } from "./keys.js";
import { OUTLINE_KEYS, sectionTitle } from "./outline.js";
import { state } from "./state.js";
import { forms, say } from "./words.js";

/** The protocol's keys on each tab. Any other is on the tab of the evaluation. */
export const TAB_KEYS = {
  runs: ["measurements", "tables"], rig: ["rig", "fluid", "units"], cover: ["language", "report", "test"], text: ["text", "sources"],
  tasks: ["exercise", "answers"],
};
const RUN_KEYS = { points: ["system", "points"], static: ["system", "static"] };

/** Return the path of a key of the mapping at `path`. Some keys have a place of their own in the form. */
export function childPath(path, key) {
  const dotted = [...path.slice(1), key].join(".");
  if (path[0] === "more" && Object.hasOwn(state.form.fields, dotted)) return ["fields", dotted];
  const isOwn = path[0] === "pumps" && path.length === 3 && ["make", "type", "same_as"].includes(key);
  return isOwn ? [...path.slice(0, 2), key] : [...path, key];
}

/** Of a field that can be written in several ways, return the way that a value has. */
export function fitting(shape, value) {
  if (shape.kind !== "either") return shape;
  const kind = Array.isArray(value) ? "list" : typeof value === "object" ? "record" : null;
  const fits = (option) => (kind ? option.kind === kind : !["list", "record"].includes(option.kind));
  return (value && shape.options.find(fits)) || shape.options[0];
}

export const runShape = () => forms().protocol.keys.measurements.item;
export const rigShape = () => fitting(forms().protocol.keys.rig, {});
export const pumpShape = () => fitting(rigShape().keys.pumps, {}).others;

export function tabOf([part, key, inner] = ["runs"]) {
  if (key === "report" && OUTLINE_KEYS.includes(inner)) return "text";
  if (part === "runs" || part === "pumps") return part === "runs" ? "runs" : "rig";
  return Object.keys(TAB_KEYS).find((tab) => TAB_KEYS[tab].includes(key.split(".")[0])) ?? "evaluation";
}

/** Return a field's name in words, such as "Measurement 2 › Readings › Flow, row 3". */
export function nameOf(path, form = state.form) {
  const [part, place, key, ...rest] = path;
  if (part === "fields" && place.startsWith("text.")) return `${say("tab.text")} › ${sectionTitle(place.slice("text.".length), form)}`;
  if (part === "fields") return labels(forms().protocol, place.split("."), form.more).join(" › ");
  if (part === "more" && place === "answers") return [say("tab.tasks"), key, rest[0] === "working" && say("join.working")].filter(Boolean).join(" › ");
  if (part === "more") return labels(forms().protocol, path.slice(1), form.more).join(" › ");
  const owner = form[part][place];
  if (!owner) return `${say("tab.rig")} › ${say("run.pumps")}`;
  const title = part === "runs" ? say("run.name", owner) : say("rig.pump", { number: owner.name });
  if (["readings", "points"].includes(key)) return [title, say(`table.${key}`), ...cell(owner[key], rest)].join(" › ");
  const steps = ["more", "hidden"].includes(key) ? rest : RUN_KEYS[key] ?? (key && key !== "name" ? [key] : []);
  return [title, ...labels(part === "runs" ? runShape() : pumpShape(), steps, owner.more)].join(" › ");
}

function labels(declared, [step, ...rest], value) {
  if (step === undefined) return [];
  if (step === "_table") return cell(value?._table, rest);
  const shape = fitting(declared ?? {}, typeof step === "number" ? [] : {});
  const inner = typeof step === "number" ? shape.item : Object.hasOwn(shape.keys ?? {}, step) ? shape.keys[step] : shape.others;
  const label = typeof step === "number" ? `${shape.entry ?? say("form.entry")} ${step + 1}` : inner?.label ?? titleOf(step, value?.[step]);
  return [label, ...labels(inner, rest, value?.[step])];
}

function cell(table, [row, column]) {
  if (row === undefined) return [];
  const heading = table?.columns[column];
  return [heading ? say("table.cell", { column: columnLabel(heading), row: row + 1 }) : `${say("table.row")} ${row + 1}`];
}
