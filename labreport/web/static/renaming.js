// Renames tables, diagrams, columns, constants, formulas, pumps, stages, valves and photos, each with what refers to it.

import { makeColumn } from "./columns.js";
import { h, idOf } from "./dom.js";
import { VERBATIM } from "./fields.js";
import { keyOf, splitUnit, titleOf } from "./keys.js";
import { typed } from "./live.js";
import {
  FLUID_NAMES, MEASUREMENTS, columnName, definedNames, holdersOf, knownQuantities, nameIn, ownTables, ownerAt, owners, quantityKey, tablesOf,
} from "./names.js";
import { rigKeys } from "./options.js";
import { carry, isFixed, namesInPiping } from "./references.js";
import { get, put, state } from "./state.js";
import { tell } from "./status.js";
import { say } from "./words.js";

/** @typedef {import("./references.js").Renaming} Renaming */

/** @param {Path} path Of a mapping whose entries have a caption. */
const isTitled = (path) => ["tables", "diagrams"].includes(String(path.at(-1)));

/** @param {Path} path Of a mapping whose keys formulas can read. */
const holdsQuantities = (path) => ["constants", "formulas"].includes(String(path.at(-1)));

/**
 * Return what the page calls an entry of the mapping at `path`.
 * @param {Path} path
 * @param {string} key
 */
export const entryTitle = (path, key) => (isTitled(path) ? titleOf(key, get([...path, key])) : key);

/**
 * Add an entry under the key for a typed name, and return that key; null if it is taken.
 * @param {Path} path
 * @param {string} title
 * @param {string} [unit]
 */
export function addNamedEntry(path, title, unit) {
  const key = keyFor(path, unit ? `${title} [${unit}]` : title);
  if (!isFree(path, key)) return refuse("form.taken", title);
  put([...path, key], isTitled(path) && key !== title ? { caption: title } : "");
  return key;
}

/**
 * Ask for an entry's new name, rename it, and return its new key; null if nothing has changed.
 * @param {Path} path
 * @param {string} old
 */
export function renameEntry(path, old) {
  const oldTitle = entryTitle(path, old);
  const title = askForName(oldTitle);
  if (!title) return null;
  const key = keyFor(path, title);
  if (key !== old && !isFree(path, key)) return refuse("form.taken", title);
  if (isTitled(path)) {
    const renaming = path.at(-1) === "tables" ? ofTable(old, key) : ofDiagram(old, key);
    if (isFixed(renaming)) return refuse("form.fixed_name", oldTitle);
    carry(renaming);
    const caption = get([...path, old, "caption"]);
    if (caption ? caption === oldTitle : key !== title) put([...path, old, "caption"], title);
  }
  if (path[0] === "pumps" && path.at(-1) === "speeds") carry(ofStage(old, key, get(path.slice(0, 2)).key));
  const [name, newName] = [nameIn(old), nameIn(key)];
  if (idOf(path) === "more/results" && name !== newName) {
    if (isFixed(ofResult(name, newName))) return refuse("form.fixed_name", name);
    carry(ofResult(name, newName));
  }
  // Whoever reads "flow" means the flow, whichever formula gives it.
  if (holdsQuantities(path) && name !== newName && !knownQuantities().has(name)) {
    if (!renameQuantity(name, newName, ownerAt(path))) return null;
    old = newName + old.slice(name.length);
  }
  put(path, withKeys(get(path), (other) => (other === old ? key : other)));
  return key;
}

/**
 * Ask for an own column's new name, rename it, and return whether that was done.
 * @param {Path} path Of its table.
 * @param {FormColumn} column
 * @param {string} label
 */
export function renameColumn(path, column, label) {
  const title = askForName(label);
  if (!title) return false;
  const name = quantityKey(splitUnit(title)[0]);
  if (name === columnName(column)) return false;
  if (knownQuantities().has(name)) return Boolean(refuse("form.taken", title));
  return renameQuantity(columnName(column), name, ownerAt(path));
}

/**
 * Let the text refer to a photo that takes another's place. A figure is named after its file.
 * @param {string} oldFile
 * @param {string} newFile
 */
export function carryToPhoto(oldFile, newFile) {
  const [old, name] = [oldFile, newFile].map((file) => file.replace(/^.*\/|\.[^./]*$/g, ""));
  carry({ value: (value) => (value === `figure.${old}` ? `figure.${name}` : value) });
}

/**
 * Return the field for the name of a pump or valve. Only a name that is free goes into the form.
 * @param {Path} path
 */
export function partNameField(path) {
  let first = ""; // the name when the field got the focus
  let isPiped = false; // a part that the piping lacks may take a name that is waiting there
  const field = h("input", { ...VERBATIM, id: idOf(path), value: get(path) ?? "" });
  const isFreeName = (/** @type {string} */ name) => {
    const pumps = state.form.pumps.map((/** @type {{name: string}} */ pump) => pump.name);
    const taken = ["in", "out", ...pumps, ...[rigKeys().valves || []].flat(), ...(isPiped ? namesInPiping() : [])];
    return name && !/[>→]/.test(name) && (isSame(name, get(path) ?? "") || !taken.some((other) => isSame(String(other), name)));
  };
  const rename = (/** @type {string} */ name) => {
    const old = get(path);
    if (old) carry(ofPart(old, name, path[0] === "pumps", isPiped));
    put(path, name);
    typed();
  };
  field.addEventListener("focus", () => {
    first = get(path) ?? "";
    isPiped = namesInPiping().some((name) => isSame(name, first));
  });
  field.addEventListener("input", () => isFreeName(field.value.trim()) && rename(field.value.trim()));
  field.addEventListener("blur", () => {
    const name = field.value.trim();
    if (isFreeName(name) || name === first) return;
    if (name) refuse("form.taken", name);
    if (first) rename(first);
    field.value = get(path) ?? "";
  });
  return field;
}

/**
 * @param {string} old
 * @param {string} name
 * @param {string} home The owner of the name. The measurements' names also hold in a table that has none of its own.
 */
function renameQuantity(old, name, home) {
  const others = owners().filter((owner) => owner !== home && definedNames(owner).includes(old));
  const scope = home === MEASUREMENTS ? owners().filter((owner) => !others.includes(owner)) : [home];
  if ([...FLUID_NAMES, ...scope.flatMap(definedNames)].includes(name)) return Boolean(refuse("form.taken", name));
  const renaming = ofQuantity(old, name, scope);
  const { constants, formulas, instruments } = state.base.rig_file?.keys ?? {};
  const inRigFile = Object.keys({ ...instruments, ...(home === MEASUREMENTS && { ...constants, ...formulas }) }).map(nameIn);
  if (isFixed(renaming) || inRigFile.includes(old)) return Boolean(refuse("form.fixed_name", old));
  carry(renaming);
  for (const table of tablesOf(home)) {
    table.columns = table.columns.map((column) => (columnName(column) === old ? makeColumn(name, column.unit, false) : column));
  }
  const renamed = (/** @type {string} */ key) => (nameIn(key) === old ? name + key.slice(old.length) : key);
  for (const holder of holdersOf(home)) {
    for (const kind of ["constants", "formulas"]) if (holder[kind]) holder[kind] = withKeys(holder[kind], renamed);
  }
  const gauges = get(["more", "rig", "instruments"]);
  if (gauges?.[old]) {
    gauges[name] = structuredClone(gauges[old]);
    if (!others.length) delete gauges[old];
  }
  return true;
}

/**
 * @param {string} old
 * @param {string} name
 * @param {string[]} scope
 * @returns {Renaming}
 */
function ofQuantity(old, name, scope) {
  /** @type {(found: string, owner: string) => string} */
  const inFormula = (found, owner) => {
    const [table, column] = found.split(".");
    if (column) return column === old && scope.includes(table) ? `${table}.${name}` : found;
    return found === old && scope.includes(owner) ? name : found;
  };
  const value = (/** @type {string} */ found) => {
    const [root, table] = found.split(".");
    if (root === "equation") return replaced(found, /^equation\.own-/, old, name);
    if (root === "tables") return scope.includes(table) ? replaced(found, /\.readings\.\d+\./, old, name) : found;
    return scope.includes(MEASUREMENTS) ? replaced(found, /\.columns\./, old, name) : found;
  };
  return { formula: inFormula, axis: inFormula, value };
}

/**
 * @param {string} old
 * @param {string} key
 * @returns {Renaming}
 */
function ofTable(old, key) {
  return {
    formula: (name) => (name.startsWith(`${old}.`) ? key + name.slice(old.length) : name),
    table: (name) => (isSame(name, old) ? key : name),
    value: (name) => replaced(name, /^tables?\./, old, key),
  };
}

/**
 * @param {string} old
 * @param {string} key
 * @returns {Renaming}
 */
const ofDiagram = (old, key) => ({ value: (name) => replaced(name, /^(figure\.|table\.fit-)/, old, key) });

/**
 * @param {string} old
 * @param {string} name
 * @returns {Renaming}
 */
function ofResult(old, name) {
  const value = (/** @type {string} */ found) => replaced(found, /^results\./, old, name);
  // In a table, a column hides a result of its name.
  return { formula: (found, owner) => (found === old && !definedNames(owner).includes(old) ? name : value(found)), value };
}

/**
 * @param {string} old
 * @param {string} name
 * @param {boolean} isPump
 * @param {boolean} isPiped
 * @returns {Renaming}
 */
function ofPart(old, name, isPump, isPiped) {
  const change = (/** @type {string} */ found) => (isSame(found, old) ? name : found);
  const piping = isPiped ? change : undefined;
  return isPump ? { piping, arrangement: change, value: (found) => replaced(found, /\.pumps\./, old, name) } : { piping, valve: change };
}

/**
 * @param {string} old
 * @param {string} name
 * @param {string} pump Its key. The pumps that are identical to it have its stages.
 * @returns {Renaming}
 */
function ofStage(old, name, pump) {
  /** @type {{key: string, same_as: string, more: any}[]} */
  const pumps = state.form.pumps;
  const keys = pumps.filter((one) => one.key === pump || (one.same_as === pump && !one.more.speeds)).map((one) => one.key);
  return { speed: (found, _, path) => (isSame(found, old) && keys.includes(String(path.at(-1))) ? name : found) };
}

/**
 * Return a dotted name with another step in place of `old`, where that follows `before`.
 * @param {string} dotted
 * @param {RegExp} before
 * @param {string} old
 * @param {string} name
 */
function replaced(dotted, before, old, name) {
  const found = before.exec(dotted);
  const start = found ? found.index + found[0].length : -1;
  if (!found || !`${dotted}.`.startsWith(`${old}.`, start)) return dotted;
  return dotted.slice(0, start) + name + dotted.slice(start + old.length);
}

/**
 * @param {Path} path
 * @param {string} title
 */
function keyFor(path, title) {
  if (isTitled(path)) return keyOf(title);
  if (path.at(-1) === "instruments") return quantityKey(title);
  if (!holdsQuantities(path) && path.at(-1) !== "results") return title;
  const [name, unit] = splitUnit(title);
  const key = path.at(-1) === "formulas" ? quantityKey(name) : keyOf(name);
  return unit ? `${key} in ${unit}` : key;
}

/**
 * @param {Path} path
 * @param {string} key
 */
function isFree(path, key) {
  const isTable = path.at(-1) === "tables" && Object.hasOwn(ownTables(), key);
  return !isTable && !key.startsWith("_") && get([...path, key]) === undefined;
}

/**
 * Compare names as the loader does.
 * @param {string} first
 * @param {string} second
 */
function isSame(first, second) {
  const [one, other] = [first, second].map((name) => name.toLowerCase().replace(/[\s_-]+/g, ""));
  return one === other;
}

/**
 * Return a mapping with other keys, in the same order.
 * @param {object} mapping
 * @param {(key: string) => string} change
 */
const withKeys = (mapping, change) => Object.fromEntries(Object.entries(mapping).map(([key, value]) => [change(key), value]));

/** @param {string} old */
function askForName(old) {
  const title = prompt(say("form.new_name"), old)?.trim();
  return title === old ? "" : title;
}

/**
 * @param {string} key
 * @param {string} name
 */
function refuse(key, name) {
  tell("undo", "warning", say(key, { name }));
  return null;
}
