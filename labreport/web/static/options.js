// What a field can refer to in the draft: its measurements, tables and quantities.

import { columnLabel, ownName } from "./columns.js";
import { state } from "./state.js";
import { forms, say } from "./words.js";

/** Return the rig's keys, wherever they stand. */
export const rigKeys = () => state.base.rig_file?.keys ?? (state.form.more.rig || {});

const ownTables = () => ({ ...rigKeys().tables, ...state.form.more.tables });

/** Return pairs of value and text. The schema's description names the `source`. */
export function optionsOf(source) {
  const { runs } = state.form;
  switch (source) {
    case "measurements": return runs.map((run) => [run.id, say("run.name", run)]);
    case "tables": return Object.keys(ownTables()).map((name) => [name, name]);
    case "quantities": return [...new Map([...forms().quantities, ...ownQuantities()])];
    case "own_columns": return ownQuantities();
    default: return forms().options[source] ?? [];
  }
}

function ownQuantities() {
  const { runs } = state.form;
  const tables = Object.values(ownTables());
  const columns = [...runs.map((run) => run.readings), ...tables.map((table) => table.readings?._table)].flatMap((table) => table?.columns ?? []);
  const formulas = [rigKeys(), ...runs.map((run) => run.more), ...tables].flatMap((holder) => Object.keys(holder?.formulas || {}));
  const known = new Set(forms().quantities.map(([name]) => name));
  return [...new Map([
    ...columns.filter((column) => !column.name).map((column) => [ownName(column), columnLabel(column)]),
    ...formulas.map((key) => key.split(" in ")[0]).map((name) => [name, name]),
  ])].filter(([name]) => !known.has(name));
}
