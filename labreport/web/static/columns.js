// A table's columns: their names and units, and the choice among them. The server lists the known ones.

import { fold, h, hint, iconButton, idOf } from "./dom.js";
import { adder, bareUnit, checkbox, dropdown, unitOptions } from "./fields.js";
import { spelledOut, splitUnit } from "./keys.js";
import { changed, changedUndoably } from "./live.js";
import { quantityKey } from "./names.js";
import { recipeChoice } from "./recipes.js";
import { renameColumn } from "./renaming.js";
import { state } from "./state.js";
import { tell, tellBriefly } from "./status.js";
import { forms, say, setup } from "./words.js";

/** Return a column's header without its unit, which is how a formula names it. */
export function ownName({ header, unit }) {
  const at = unit ? header.lastIndexOf(unit) : -1;
  return at > 0 ? header.slice(0, at).replace(/(?:\s+in\s+|\s*[/([]\s*)$/, "").trim() : header;
}

/** A column that a formula reads under its own header is nothing else: `h in cm` at a weir is not the head. */
const isRaw = (column) => state.facts.raw?.includes(ownName(column));

/** Return the server's description of a known column; `time2` is a time. */
export const knownColumn = (column) => (isRaw(column) ? null : forms().columns[column.name.replace(/\d+$/, "")]);

/** Return what tells a column from the others of its table. */
export const columnKey = (column) => (knownColumn(column) ? column.name : `own:${ownName(column)}`);

export function columnLabel(column) {
  const known = knownColumn(column);
  return known ? `${known.label} ${column.name.match(/\d*$/)[0]}`.trim() : spelledOut(ownName(column));
}

export const unitOf = (column, path) => column.unit || (knownColumn(column) ? bareUnit(knownColumn(column), path) : "");

/** Return a column of this name and unit. Only a known one has a `name`. */
export function makeColumn(name, unit, isKnown) {
  return { header: unit ? `${name} in ${unit}` : name, name: isKnown ? name : "", unit };
}

export function withUnit(column, unit) {
  const isKnown = Boolean(knownColumn(column));
  return makeColumn(isKnown ? column.name : ownName(column), unit, isKnown);
}

/** Return the units to choose from. An own column gets those of its unit's kind. */
export function unitsFor(column) {
  return knownColumn(column)?.units ?? setup.units.find((kind) => kind.includes(column.unit)) ?? setup.units.flat();
}

export const hasValues = (table, place) => table.rows.some((row) => row.cells[place]);

export function addColumn(table, column, place = table.columns.length) {
  table.columns.splice(place, 0, column);
  for (const row of table.rows) row.cells.splice(place, 0, "");
}

export function dropColumn(table, place) {
  table.columns.splice(place, 1);
  for (const row of table.rows) row.cells.splice(place, 1);
}

/** Return a column's heading. `edit` returns the table to change. */
export function heading(table, edit, path, place) {
  const column = table.columns[place];
  const label = columnLabel(column);
  const choose = (unit) => {
    const before = unitsByKey(table, path);
    edit().columns[place] = withUnit(column, unit);
    followReadings(path, before);
    changed();
    if (hasValues(table, place)) tellBriefly("undo", say("table.not_converted", { name: label, unit }));
  };
  const properties = { id: `${idOf(path)}:unit${place}`, "aria-label": say("unit_of", { name: label }) };
  return h("th", { scope: "col" }, h("span", {}, label), dropdown(unitOf(column, path), unitOptions(unitsFor(column)), choose, properties));
}

export const unitsByKey = (table, path) => new Map(table.columns.map((column) => [columnKey(column), unitOf(column, path)]));
export const isReadings = ([part, , name]) => part === "runs" && name === "readings";

const isEmpty = (table) => !table.locked && !table.rows.some((row) => row.cells.some(Boolean));

/** Return the unit that the readings have for a column. Two gauges take that of the pressure rise. */
function unitIn(units, column) {
  const lent = ["p_in", "p_out"].includes(column.name) && units.get("dp");
  return units.get(columnKey(column)) ?? (lent && unitsFor(column).includes(lent) ? lent : undefined);
}

/** Return the columns for a measurement's table that is still to be typed. */
export function inReadingsUnits(columns, path) {
  if (path[0] !== "runs") return columns;
  const units = unitsByKey(state.form.runs[path[1]].readings, path);
  return columns.map((column) => withUnit(column, unitIn(units, column) ?? column.unit));
}

/** The same gauges are read for a measurement's empty tables, and for measurements that are still empty. */
export function followReadings(path, before) {
  if (!isReadings(path)) return;
  const run = state.form.runs[path[1]];
  const now = unitsByKey(run.readings, path);
  const gauges = run.readings.columns.filter((column) => knownColumn(column)?.essential || isRaw(column));
  if (isEmpty(run.points) && gauges.length > 1 && gauges.some((column) => !before.has(columnKey(column)))) {
    Object.assign(run.points, { columns: structuredClone(gauges), rows: [] });
  }
  for (const one of state.form.runs) {
    const tables = [one.readings, one.points, ...Object.values(one.more ?? {}).map((value) => value?._table)].filter(Boolean);
    if (one !== run && !tables.every(isEmpty)) continue;
    for (const table of tables.filter((table) => table !== run.readings && isEmpty(table))) {
      table.columns = table.columns.map((column) => {
        const [was, unit] = [unitIn(before, column), unitIn(now, column)];
        const follows = unit && unit !== was && (one === run || unitOf(column, path) === was);
        return follows ? withUnit(column, unit) : column;
      });
    }
  }
}

/** System points are read on the same gauges, so while there are none, their table follows the readings'. */
function keepPointsAlike([part, run, name], column, isWanted) {
  const points = part === "runs" && name === "readings" && knownColumn(column)?.essential && state.form.runs[run].points;
  if (!points || points.locked || points.columns.some((_, place) => hasValues(points, place))) return;
  const place = points.columns.findIndex((present) => columnKey(present) === columnKey(column));
  if (isWanted && place < 0) addColumn(points, { ...column });
  if (!isWanted && place >= 0) dropColumn(points, place);
}

export function columnChoice(table, edit, path) {
  const id = `${idOf(path)}:columns`;
  const placeOf = (column) => table.columns.findIndex((present) => columnKey(present) === columnKey(column));
  const add = (column) => {
    if (table.columns.length >= setup.limits.columns) return tell("undo", "warning", say("table.too_wide"));
    if (placeOf(column) >= 0) return tell("undo", "warning", say("form.taken", { name: columnLabel(column) }));
    addColumn(edit(), { ...column });
    keepPointsAlike(path, column, true);
    changed();
  };
  const drop = (column) => {
    const hadValues = hasValues(table, placeOf(column));
    dropColumn(edit(), placeOf(column));
    keepPointsAlike(path, column, false);
    if (hadValues) changedUndoably(say("form.removed", { name: columnLabel(column) }));
    else changed();
  };
  const all = new Map([...state.facts.columns.offered, ...table.columns].map((column) => [columnKey(column), column]));
  const boxes = [...all].map(([key, column]) => {
    const [label, isThere, boxId] = [columnLabel(column), placeOf(column) >= 0, `${id}/${encodeURIComponent(key)}`];
    const box = checkbox(label, boxId, isThere, (wanted) => (wanted ? add : drop)(column));
    if (!isThere || knownColumn(column)) return box;
    const rename = () => edit() && renameColumn(path, column, label) && changed();
    return h("span", { class: "own-column" }, box, iconButton("✎", say("form.rename", { name: label }), rename, { id: `${boxId}:rename` }));
  });
  const parts = [
    { label: say("table.own_name"), options: (state.facts.raw ?? []).map((name) => [name, name]) },
    { label: say("form.unit"), options: unitOptions(setup.units.flat()) },
  ];
  const addOwn = (typed, unit) => {
    const [title, typedUnit] = unit ? [typed, unit] : splitUnit(typed);
    const name = quantityKey(title);
    add(makeColumn(name, typedUnit, Object.hasOwn(forms().columns, name)));
  };
  return fold(id, say("table.columns"), !table.columns.length,
    h("div", { class: "choices" }, boxes),
    path[0] === "runs" && path[2] === "readings" && !state.base.rig_file && [hint(say("recipe.hint")), recipeChoice(["more", "rig", "formulas"])],
    hint(say("table.own_hint")), adder(id, say("form.add"), parts, addOwn));
}
