// Ready-made formulas for the usual meters, offered by name. The server lists them.

import { addColumn, columnKey, dropColumn, hasValues, knownColumn } from "./columns.js";
import { h, idOf, unfold } from "./dom.js";
import { dropdown } from "./fields.js";
import { changedUndoably } from "./live.js";
import { columnName, definedNames, holdersOf, nameIn, namesIn, owners } from "./names.js";
import { rigKeys } from "./options.js";
import { get, isFilled, put, remove, state } from "./state.js";
import { forms, say } from "./words.js";

/** Return the list of recipes for the formulas at `path`. */
export function recipeChoice(path) {
  const [{ recipes }, text] = [forms(), say("recipe.choose")];
  const options = [["", text], ...recipes.map(({ key, title }) => [key, title])];
  const choose = (key) => apply(recipes.find((recipe) => recipe.key === key), path);
  return h("p", {}, dropdown("", options, choose, { id: `${idOf(path)}:recipe`, "aria-label": text }));
}

/** Return what a recipe in use says of one of its constants: a hint, and an example to show in the empty field. */
export function constantHint(path, name) {
  if (path.at(-1) !== "constants") return {};
  const formulas = Object.values(get([...path.slice(0, -1), "formulas"]) || {});
  const used = forms().recipes.filter((recipe) => Object.values(recipe.formulas).some((text) => formulas.includes(text)));
  const constant = used.map((recipe) => recipe.constants[name]).find(Boolean);
  return constant ? { hint: say("recipe.constant", constant), example: constant.unit } : {};
}

function apply(recipe, path) {
  const constants = [...path.slice(0, -1), "constants"];
  const supplied = [recipe.supplies, ...Object.keys(recipe.formulas).map(nameIn), recipe.supplies === "flow" && "volume"];
  const present = Object.entries(get(path) || {});
  put(path, Object.fromEntries(present.filter(([key]) => !supplied.includes(nameIn(key)))));
  const spare = spareNames(present.filter(([key, text]) => supplied.includes(nameIn(key)) && text !== recipe.formulas[key]), path);
  put(path, { ...get(path), ...recipe.formulas });
  // A constant of the same name belongs to another instrument, so its value goes too.
  for (const key of Object.keys(get(constants) || {})) if (spare.includes(nameIn(key))) remove([...constants, key]);
  for (const name of Object.keys(recipe.constants)) put([...constants, name], get([...constants, name]) ?? "");
  const tables = path[1] === "rig" ? ["more", "rig", "tables"] : ["more", "tables"];
  for (const name of spare.filter((name) => name.includes("."))) {
    const table = [...tables, name.split(".")[0]];
    if (!isFilled(get(table))) remove(table);
  }
  for (const [name, table] of Object.entries(recipe.tables)) {
    put([...tables, name], get([...tables, name]) ?? structuredClone(table));
    for (const shown of [tables, [...tables, name], [...tables, name, "readings"]]) unfold(idOf(shown));
  }
  for (const table of tablesUnder(path, recipe)) {
    const isSpare = (column) => spare.includes(columnName(column)) && (!knownColumn(column) || column.name === "time");
    const goes = table.columns.map((column, place) => (supplied.includes(column.name) || isSpare(column)) && !hasValues(table, place));
    for (let place = goes.length - 1; place >= 0; place--) if (goes[place]) dropColumn(table, place);
    const start = goes.includes(true) ? goes.indexOf(true) : table.columns.length;
    const missing = recipe.columns.filter((column) => !table.columns.some((present) => columnKey(present) === columnKey(column)));
    missing.forEach((column, offset) => addColumn(table, { ...column }, start + offset));
  }
  const remaining = [...owners().flatMap(definedNames), ...Object.keys(forms().columns)];
  for (const name of spare) if (!remaining.includes(name)) remove(["more", "rig", "instruments", name]);
  for (const shown of [path, constants]) unfold(idOf(shown));
  const [first] = Object.keys(recipe.constants);
  if (path[1] === "rig" && (first || Object.keys(recipe.tables).length)) state.tab = "rig";
  changedUndoably(say("recipe.added", recipe), first && idOf([...constants, first]));
}

/** Return the names that only the `replaced` formulas have read. */
function spareNames(replaced, path) {
  const holders = path[1] === "rig" ? owners().flatMap(holdersOf) : [rigKeys(), get(path.slice(0, -1))];
  const stillRead = namesIn(holders.flatMap((holder) => Object.values(holder.formulas || {})));
  const read = namesIn(replaced.map(([key, text]) => (nameIn(key) === "volume" ? `${text} / time` : text)));
  return read.filter((name) => !stillRead.includes(name));
}

/** Return the tables that formulas at `path` are computed for. System points need flow and pressure only. */
function tablesUnder(path, recipe) {
  if (path.at(-3) === "tables") {
    const at = [...path.slice(0, -1), "readings", "_table"];
    put(at, get(at) ?? { columns: [], rows: [], locked: false });
    return [get(at)];
  }
  const runs = path[0] === "runs" ? [state.form.runs[path[1]]] : state.form.runs;
  const tables = runs.flatMap((run) => (recipe.essential ? [run.readings, run.points, run.more?.suction_test?._table] : [run.readings]));
  return tables.filter((table) => table && !table.locked);
}
