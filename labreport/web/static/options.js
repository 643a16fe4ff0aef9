// What a field can refer to in the draft: its measurements, tables and quantities.

import { titleOf } from "./keys.js";
import { knownQuantities, ownTables, owners, quantitiesOf } from "./names.js";
import { state } from "./state.js";
import { forms, say } from "./words.js";

/** Return the rig's keys, wherever they stand. */
export const rigKeys = () => state.base.rig_file?.keys ?? (state.form.more.rig || {});

/** Return pairs of value and text. The schema's description names the `source`. */
export function optionsOf(source) {
  const { runs } = state.form;
  switch (source) {
    case "measurements": return runs.map((run) => [run.id, say("run.name", run)]);
    case "tables": return Object.entries(ownTables()).map(([key, table]) => [key, titleOf(key, table)]);
    case "quantities": return [...new Map([...forms().quantities, ...ownQuantities()])];
    case "own_columns": return ownQuantities();
    default: return forms().options[source] ?? [];
  }
}

function ownQuantities() {
  const known = knownQuantities();
  return [...new Map(owners().flatMap(quantitiesOf))].filter(([name]) => !known.has(name));
}
