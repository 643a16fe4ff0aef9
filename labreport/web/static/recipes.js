// Ready-made formulas for the usual meters, offered by name. The server lists them.

import { addColumn, columnKey, dropColumn, hasValues } from "./columns.js";
import { h, idOf, unfold } from "./dom.js";
import { dropdown } from "./fields.js";
import { changedUndoably } from "./live.js";
import { get, put, state } from "./state.js";
import { forms, say } from "./words.js";

const nameIn = (key) => key.split(" in ")[0];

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
  const supplied = [recipe.supplies, ...Object.keys(recipe.formulas).map(nameIn)];
  const others = Object.entries(get(path) || {}).filter(([key]) => !supplied.includes(nameIn(key)));
  put(path, { ...Object.fromEntries(others), ...recipe.formulas });
  for (const name of Object.keys(recipe.constants)) put([...constants, name], get([...constants, name]) ?? "");
  const tables = path[1] === "rig" ? ["more", "rig", "tables"] : ["more", "tables"];
  for (const [name, table] of Object.entries(recipe.tables)) {
    put([...tables, name], get([...tables, name]) ?? structuredClone(table));
    for (const shown of [tables, [...tables, name], [...tables, name, "readings"]]) unfold(idOf(shown));
  }
  for (const table of tablesUnder(path, recipe)) {
    const start = table.columns.findIndex((column, place) => supplied.includes(column.name) && !hasValues(table, place));
    const missing = recipe.columns.filter((column) => !table.columns.some((present) => columnKey(present) === columnKey(column)));
    missing.forEach((column, offset) => addColumn(table, { ...column }, start < 0 ? undefined : start + offset));
    for (let place = table.columns.length - 1; place >= 0; place--) {
      if (supplied.includes(table.columns[place].name) && !hasValues(table, place)) dropColumn(table, place);
    }
  }
  for (const shown of [path, constants]) unfold(idOf(shown));
  const [first] = Object.keys(recipe.constants);
  if (path[1] === "rig" && (first || Object.keys(recipe.tables).length)) state.tab = "rig";
  changedUndoably(say("recipe.added", recipe), first && idOf([...constants, first]));
}

/** Return the tables that formulas at `path` are computed for. System points need flow and pressure only. */
function tablesUnder(path, recipe) {
  if (path.at(-3) === "tables") {
    const at = [...path.slice(0, -1), "readings", "_table"];
    put(at, get(at) ?? { columns: [], rows: [], locked: false });
    return [get(at)];
  }
  const runs = path[0] === "runs" ? [state.form.runs[path[1]]] : state.form.runs;
  return runs.flatMap((run) => (recipe.essential ? [run.readings, run.points] : [run.readings])).filter((table) => !table.locked);
}
