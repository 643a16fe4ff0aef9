// A measurement's suction test: its table, and below it the curve with NPSH3.

import { makeColumn } from "./columns.js";
import { drawing, fill, fold, h, hint, idOf } from "./dom.js";
import { columnName, nameIn, namesIn } from "./names.js";
import { rigKeys } from "./options.js";
import { runShape } from "./places.js";
import { get, isFilled, state } from "./state.js";
import { tableEditor } from "./table.js";
import { say } from "./words.js";

const FLOW = ["flow", "volume", "time"];
const INLET = ["p_in", "vacuum"];
const OUTLET = ["p_out", "dp", "head"];

/** @param {any} run */
export function suctionTest(run) {
  const shape = runShape().keys.suction_test;
  const path = ["runs", state.run, "more", "suction_test"];
  const usual = /** @type {FormColumn[]} */ (shape.columns);
  return fold(idOf(path), shape.label, isFilled(get(path)),
    hint(String(shape.hint)), tableEditor([...path, "_table"], firstColumns(run, usual)), h("div", { id: "suction-result" }));
}

/** @param {{diagram: string, figures: {label: string, values: string[]}[]} | null | undefined} view */
export function showSuctionTest(view) {
  const place = document.getElementById("suction-result");
  if (!place) return;
  const figures = view?.figures.map(({ label, values }) => [h("dt", {}, label), h("dd", {}, values.join("; "))]);
  fill(place, view && [drawing(view.diagram, say("run.suction_diagram")), h("dl", {}, figures)]);
}

/**
 * Return the columns to begin with. The flow and the gauges are read as in the measurement, also through formulas.
 * @param {any} run
 * @param {FormColumn[]} usual
 */
function firstColumns(run, usual) {
  const entries = Object.entries({ ...rigKeys().formulas, ...run.more?.formulas });
  const formulas = new Map(entries.map(([key, text]) => [nameIn(key), text]));
  const needed = new Set([...FLOW, ...INLET, "p_out", ...OUTLET.filter((name) => formulas.has(name))]);
  for (const name of needed) for (const read of namesIn([formulas.get(name) ?? ""])) needed.add(read);
  /** @type {FormColumn[]} */
  const typed = run.readings.columns;
  const columns = typed.filter((column) => needed.has(columnName(column).replace(/^time\d+$/, "time")));
  const has = (/** @type {string} */ name) => formulas.has(name) || columns.some((column) => column.name.startsWith(name));
  const groups = [FLOW, INLET, OUTLET];
  const lacking = usual.filter((_, place) => !groups[place].some(has));
  return [...columns, ...lacking.map(({ name, unit }) => makeColumn(name, unit, true))];
}
