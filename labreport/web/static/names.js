// The names that formulas and diagrams can use. A name's owner is an own table, or else the measurements with the rig.

import { columnLabel, knownColumn, makeColumn, ownName } from "./columns.js";
import { keyOf, spelledOut, titleOf } from "./keys.js";
import { rigKeys } from "./options.js";
import { state } from "./state.js";
import { forms, say } from "./words.js";

export const MEASUREMENTS = ""; // as an owner
export const FLUID_NAMES = ["rho", "g", "nu", "mu", "p_vapour", "p_atm", "pi"];
const WORKED_OUT = [
  "flow", "dp", "head", "speed", "hydraulic_power", "shaft_power", "electrical_power", "pump_efficiency", "overall_efficiency", "npsh",
];
// A unit in brackets, a number with its unit, or a name, which is a function's if a bracket follows.
const TOKEN = /\[[^\]]*\]|[\d.,]*\d(?:[eE][-+−]?\d+)?\s*(?:\p{L}+(?:[·/]m(?![\p{L}\d_]))?)?|(\p{L}[\p{L}\d_₀-₉]*(?:\.\p{L}[\p{L}\d_₀-₉]*)?)(\s*\()?/gu;

/**
 * Return a formula with each name replaced by what `change` makes of it. Units and functions stay.
 * @param {string} formula
 * @param {(name: string) => string} change
 */
export function withNames(formula, change) {
  return formula.replace(TOKEN, (token, typed, bracket) => {
    if (!typed || bracket) return token;
    const name = typed.normalize("NFKC");
    const wanted = change(name);
    return wanted === name ? token : wanted;
  });
}

/**
 * Return the names that formulas read.
 * @param {unknown[]} formulas
 */
export function namesIn(formulas) {
  const tokens = formulas.flatMap((formula) => [...String(formula).matchAll(TOKEN)]);
  return tokens.filter(([, name, bracket]) => name && !bracket).map(([, name]) => name.normalize("NFKC"));
}

/**
 * Return the name in a constant's or formula's key, such as "loss in m".
 * @param {string} key
 */
export const nameIn = (key) => key.split(/ in |\s*[[(/]/)[0].normalize("NFKC");

/** @param {FormColumn} column */
export const columnName = (column) => (knownColumn(column) ? column.name : keyOf(ownName(column)));

/** @returns {Record<string, any>} */
export const ownTables = () => ({ ...rigKeys().tables, ...state.form.more.tables });

export const owners = () => [MEASUREMENTS, ...Object.keys(ownTables())];

/**
 * Return the owner of the names that hold at a place in the form.
 * @param {Path} path
 * @returns {string}
 */
export function ownerAt([part, key, name, inner]) {
  if (part !== "more") return MEASUREMENTS;
  if (key === "tables") return String(name);
  if (key === "rig" && name === "tables") return String(inner);
  return (key === "diagrams" && [state.form.more.diagrams[name]?.table].flat()[0]) || MEASUREMENTS;
}

/**
 * @param {string} owner
 * @returns {FormTable[]}
 */
export function tablesOf(owner) {
  if (owner !== MEASUREMENTS) return [ownTables()[owner]?.readings?._table].filter(Boolean);
  /** @type {any[]} */
  const runs = state.form.runs;
  return runs.flatMap((run) => [run.readings, run.points, run.more?.suction_test?._table]).filter(Boolean);
}

/**
 * Return what holds an owner's constants and formulas.
 * @param {string} owner
 * @returns {any[]}
 */
export function holdersOf(owner) {
  if (owner !== MEASUREMENTS) return [ownTables()[owner]].filter(Boolean);
  return [rigKeys(), ...state.form.runs.map((/** @type {any} */ run) => run.more)].filter(Boolean);
}

/**
 * @param {string} owner
 * @param {"constants" | "formulas"} kind
 */
const keysOf = (owner, kind) => holdersOf(owner).flatMap((holder) => Object.keys(holder[kind] || {})).map(nameIn);

/** @param {string} owner */
const columnsOf = (owner) => tablesOf(owner).flatMap((table) => table.columns);

/**
 * Return the names of an owner's columns, formulas and constants.
 * @param {string} owner
 */
export function definedNames(owner) {
  return [...columnsOf(owner).map(columnName), ...keysOf(owner, "formulas"), ...keysOf(owner, "constants")];
}

/** @returns {Map<string, string>} The labels of the quantities that labreport knows, by their names. */
export const knownQuantities = () => new Map(forms().quantities);

/**
 * Return the key for a typed name. The page's label of a known quantity stands for that quantity.
 * @param {string} typed
 */
export function quantityKey(typed) {
  const known = [...knownQuantities()].find(([, label]) => label === typed);
  return known ? known[0] : keyOf(typed);
}

/**
 * Return what has a value in each of an owner's rows, as pairs of name and label.
 * @param {string} owner
 * @returns {[string, string][]}
 */
export function quantitiesOf(owner) {
  const known = knownQuantities();
  const computed = keysOf(owner, "formulas");
  if (owner === MEASUREMENTS && state.form.runs.length) {
    const taps = rigKeys().taps || {};
    computed.unshift(...WORKED_OUT);
    if (definedNames(owner).includes("vacuum")) computed.push("p_in");
    if (taps.inlet_diameter) computed.push("v_in");
    if (taps.outlet_diameter) computed.push("v_out");
  }
  const labels = new Map(columnsOf(owner).map((column) => [columnName(column), columnLabel(column)]));
  for (const name of computed) labels.set(name, known.get(name) ?? spelledOut(name));
  return [...labels];
}

/**
 * Return all that a formula of an owner can read, as pairs of name and label.
 * @param {string} owner
 * @returns {[string, string][]}
 */
export function formulaNames(owner) {
  const labels = new Map(quantitiesOf(owner));
  for (const name of keysOf(owner, "constants")) labels.set(name, name);
  for (const name of Object.keys(rigKeys().constants || {}).map(nameIn)) labels.set(name, name);
  for (const name of Object.keys(state.form.more.results || {}).map(nameIn)) labels.set(name, labels.get(name) ?? name);
  for (const name of FLUID_NAMES) labels.set(name, labels.get(name) ?? say(`formula.name.${name}`));
  for (const [key, table] of Object.entries(ownTables())) {
    if (key === owner) continue;
    for (const [name, label] of quantitiesOf(key)) labels.set(`${key}.${name}`, `${titleOf(key, table)} › ${label}`);
  }
  return [...labels];
}

/**
 * Head the column of this name with the name itself. A file may have called it "Scale reading", which nothing can refer to.
 * @param {string} name
 */
export function giveColumnItsKey(name) {
  for (const table of owners().flatMap(tablesOf)) {
    table.columns.forEach((column, place) => {
      const isMeant = !knownColumn(column) && columnName(column) === name && ownName(column) !== name;
      if (isMeant) table.columns[place] = makeColumn(name, column.unit, false);
    });
  }
}
