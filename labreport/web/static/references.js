// Where one part of a draft refers to another by name. Every renaming goes through `carry`.

import { idOf } from "./dom.js";
import { ownerAt, withNames } from "./names.js";
import { state } from "./state.js";
import { setup } from "./words.js";

/** @typedef {"formula" | "axis" | "table" | "piping" | "arrangement" | "valve" | "speed" | "value"} Site A kind of place that holds names. */
/** @typedef {(name: string, owner: string, path: Path) => string} Change */
/** @typedef {Partial<Record<Site, Change>>} Renaming What becomes of a name, in each kind of place. */

/** @type {[Site, RegExp][]} By their ids. Any other text may hold placeholders, each of which names a value. */
const SITES = [
  ["formula", /\/formulas\/[^/]+$/],
  ["formula", /^more\/results\/[^/]+$/],
  ["formula", /^more\/diagrams\/[^/]+\/lines\/[^/]+$/],
  ["axis", /^more\/tables\/[^/]+\/group_by$/],
  ["axis", /^more\/diagrams\/[^/]+\/(x|y2?\/\d+)$/],
  ["table", /^more\/diagrams\/[^/]+\/table(\/\d+)?$/],
  ["piping", /^more\/rig\/piping\/\d+$/],
  ["arrangement", /^runs\/\d+\/arrangement$/],
  ["valve", /^runs\/\d+\/open\/\d+$/],
  ["speed", /^runs\/\d+\/pumps\/[^/]+$/],
  ["value", /^more\/exercise\/tasks\/[^/]+\/value$/],
];
const PLACEHOLDER = /(\{\{\s*)([^{}\n]*?)(\s*\}\})/g;
const ARROW = /(\s*(?:-{0,2}>|=>|→|\n)\s*)/;
const IN_CIRCUIT = /[^\s()+|∥‖](?:[^()+|∥‖]*[^\s()+|∥‖])?/g; // a pump's name in a formula

/**
 * Change every reference in the draft.
 * @param {Renaming} renaming
 */
export const carry = (renaming) => rewrite(state.form, [], renaming);

/**
 * Tell whether the rig file or the lab's exercise refers to what would be renamed. The page cannot change those.
 * @param {Renaming} renaming
 */
export function isFixed(renaming) {
  const fixed = { more: { rig: state.base.rig_file?.keys, exercise: setup.exercise } };
  const copy = structuredClone(fixed);
  rewrite(copy, [], renaming);
  return JSON.stringify(copy) !== JSON.stringify(fixed);
}

/** @returns {string[]} The pumps, valves and junctions that the piping names. */
export function namesInPiping() {
  const lines = [state.form.more.rig?.piping || []].flat();
  return lines.flatMap((line) => String(line).trim().split(ARROW).filter((_, place) => place % 2 === 0));
}

/**
 * @param {any} holder
 * @param {Path} path
 * @param {Renaming} renaming
 */
function rewrite(holder, path, renaming) {
  for (const [key, value] of Object.entries(holder ?? {})) {
    if (typeof value === "string") holder[key] = rewritten(value, [...path, key], renaming);
    else if (typeof value === "object" && !Array.isArray(value?.cells)) rewrite(value, [...path, key], renaming);
  }
}

/**
 * @param {string} text
 * @param {Path} path
 * @param {Renaming} renaming
 */
function rewritten(text, path, renaming) {
  const id = idOf(path);
  const site = SITES.find(([, pattern]) => pattern.test(id))?.[0];
  const rule = renaming[site ?? "value"];
  if (!rule) return text;
  const change = (/** @type {string} */ name) => rule(name, ownerAt(path), path);
  switch (site) {
    case undefined: return text.replace(PLACEHOLDER, (_, open, name, close) => open + change(name) + close);
    case "formula": return withNames(text, change);
    case "piping": return text.trim().split(ARROW).map((part, place) => (place % 2 ? part : change(part))).join("");
    case "arrangement": return /[+|∥‖]/.test(text) ? text.replace(IN_CIRCUIT, change) : text;
    default: return change(text);
  }
}
