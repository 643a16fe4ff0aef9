// The readings and the given values that a task needs, as they were typed.

import { columnLabel, unitOf } from "./columns.js";
import { button, h, hint, idOf } from "./dom.js";
import { bareUnit } from "./fields.js";
import { titleOf } from "./keys.js";
import { moved } from "./live.js";
import { pumpShape, rigShape, runShape } from "./places.js";
import { fixedFields } from "./schema_fields.js";
import { get, isFilled, state } from "./state.js";
import { forms, say } from "./words.js";

const AIR = /luft\b|\baire?\b/i;

/** @typedef {{path: Path, row: number | null}} NeededTable A table of the form, and the one row that counts. */

const BARE_NUMBER = /^[-−+]?[\d.,]+$/;

/**
 * Return a table under its measurement's name, with a way to where it is typed.
 * @param {NeededTable} needed
 * @param {string} id of the link
 */
export function neededTable({ path, row }, id) {
  const place = path[0] === "runs" ? Number(path[1]) : null;
  const run = place === null ? null : state.form.runs[place];
  if (run === undefined) return null; // it was deleted since the tasks were judged
  const [key, own] = [String(path.at(-3)), run ? null : get(path.slice(0, -2))];
  const name = run ? tableName(path) : titleOf(key, own);
  const go = () => {
    Object.assign(state, { tab: path[1] === "rig" ? "rig" : "runs", run: place ?? state.run, table: run ? null : key });
    moved(idOf([...path, (row ?? 1) - 1, 0]));
  };
  const title = run ? `${say("run.name", run)} › ${name}` : name;
  return h("div", { class: "needed" },
    h("p", {}, button(title, go, { id, class: "link" }), run && h("small", {}, speeds(run))),
    rowsOf(path, row, title),
    own && fixed(/** @type {Shape} */ (forms().protocol.keys.tables.others), { constants: own.constants }),
    run && fixed(runShape().keys.system, { static: path[2] === "points" && staticPart(run) }),
    run && fixed(runShape(), { constants: run.more?.constants, formulas: run.more?.formulas }));
}

/** Return what the protocol states beside the readings. All of it is listed, lest the choice give a formula away. */
export function givenValues() {
  const { fields, more, pumps } = state.form;
  const rig = state.base.rig_file?.keys ?? more.rig ?? {};
  const { fluid, test } = forms().protocol.keys;
  const inRig = ["more", "rig"];
  const gauges = Object.entries(rig.instruments || {}).map(([name, gauge]) => [name, gaugeValues(name, gauge)]);
  const ownPumps = state.base.rig_file ? rig.pumps : Object.fromEntries(pumps.map((/** @type {any} */ one) => [one.name, one.more]));
  const pumpValues = Object.entries(ownPumps || {}).map(([name, { impeller, motor_efficiency, motor_power }]) =>
    [name, withUnits(pumpShape(), { impeller, motor_efficiency, motor_power }, inRig)]);
  return [
    h("p", {}, say("tasks.gravity"), " ", !more.fluid?.density && !AIR.test(more.fluid?.name ?? "") && say("tasks.water")),
    fixed(forms().protocol, {
      fluid: withUnits(fluid, { temperature: fields["fluid.temperature"], ...more.fluid }),
      test: withUnits(test, { barometer: more.test?.barometer, system_pressure: fields["test.system_pressure"] }),
    }),
    fixed(rigShape(), {
      taps: withUnits(rigShape().keys.taps, rig.taps || {}, inRig),
      pumps: Object.fromEntries(pumpValues),
      constants: rig.constants,
      formulas: rig.formulas,
      instruments: Object.fromEntries(gauges),
    }),
  ].filter(Boolean);
}

/**
 * Return what an instrument's uncertainty follows from.
 * @param {string} name
 * @param {{accuracy?: unknown, resolution?: unknown, range?: unknown}} gauge
 */
function gaugeValues(name, { accuracy, resolution, range }) {
  const ends = /** @type {Shape | undefined} */ (rigShape().keys.instruments.keys[name]?.keys.range.item);
  const isBare = Array.isArray(range) && range.every((end) => BARE_NUMBER.test(end));
  if (!ends || !isBare) return { accuracy, resolution, range };
  return { accuracy, resolution, range: `${range.join(" … ")} ${bareUnit(ends, ["more", "rig"])}` };
}

/** @param {Path} path */
function tableName(path) {
  return path[2] === "more" ? runShape().keys[path[3]].label : say(`table.${path[2]}`);
}

/** @param {{pumps: Record<string, string>}} run */
function speeds(run) {
  /** @type {{key: string, name: string}[]} */
  const pumps = state.form.pumps;
  return pumps.filter(({ key }) => key in run.pumps).map(({ key, name }) => {
    const speed = run.pumps[key];
    const unit = BARE_NUMBER.test(speed) ? state.facts.pumps[key]?.unit ?? "" : "";
    return [name, speed, unit.replace("1/min", "min⁻¹")].filter(Boolean).join("\u00a0");
  }).join(", ");
}

/** @param {{static: string | null, more?: any}} run */
function staticPart(run) {
  const unit = BARE_NUMBER.test(run.static ?? "") ? state.facts.units.dp ?? state.facts.units.head ?? "" : "";
  return run.static ? `${run.static} ${unit}` : run.more?.system?.static;
}

/**
 * Return the typed rows with their numbers: all of them, or one, which then stands as a list to fit a phone.
 * @param {Path} path
 * @param {number | null} only
 * @param {string} title
 */
function rowsOf(path, only, title) {
  /** @type {FormTable | undefined} */
  const table = get(path);
  if (table?.locked) return hint(say("table.locked"));
  const numbered = (table?.rows ?? []).map((row, place) => ({ ...row, number: place + 1 }));
  const rows = numbered.filter(({ cells, number }) => cells.some(Boolean) && (only ?? number) === number);
  if (!table || !rows.length) return hint(only ? say("tasks.no_row", { number: only }) : say("tasks.no_rows"));
  const columns = table.columns
    .map((column, place) => ({ place, label: columnLabel(column), unit: unitOf(column, path) }))
    .filter(({ place }) => rows.some(({ cells }) => cells[place]));
  /** @param {typeof rows[0]} row */
  const rowName = ({ number, excluded }) => (typeof excluded === "string" ? say("tasks.excluded", { number }) : String(number));
  if (only) {
    const lines = columns.map(({ place, label, unit }) => {
      const text = rows[0].cells[place];
      return [label, BARE_NUMBER.test(text.trim()) ? `${text} ${unit}` : text];
    });
    return h("dl", { class: "fixed" }, [[say("table.row"), rowName(rows[0])], ...lines].map(([label, text]) =>
      h("div", { class: "line" }, h("dt", {}, label), h("dd", {}, text))));
  }
  const heads = columns.map(({ label, unit }) => h("th", { scope: "col" }, label, unit && h("small", {}, unit)));
  const body = rows.map((row) => h("tr", {},
    h("th", { scope: "row" }, rowName(row)), columns.map(({ place }) => h("td", {}, row.cells[place]))));
  return h("div", { class: "scroll", tabindex: 0, role: "group", "aria-label": title },
    h("table", {}, h("thead", {}, h("tr", {}, h("th", { scope: "col" }, say("table.row")), heads)), h("tbody", {}, body)));
}

/**
 * Return a record's values, each bare number with the unit that it is taken to have.
 * @param {Shape} shape
 * @param {Record<string, unknown>} values
 * @param {Path} [path] where the record stands
 */
function withUnits(shape, values, path) {
  return Object.fromEntries(Object.entries(values).map(([key, value]) => {
    const isBare = typeof value === "string" && BARE_NUMBER.test(value) && shape.keys[key]?.kind === "quantity";
    return [key, isBare ? `${value} ${bareUnit(shape.keys[key], path)}` : value];
  }));
}

/**
 * Return the values that are filled in, under their labels; null if none is.
 * @param {Shape} shape
 * @param {Record<string, unknown>} values
 */
function fixed(shape, values) {
  return isFilled(values) ? fixedFields(shape, filledPart(values)) : null;
}

/**
 * @param {unknown} value
 * @returns {unknown}
 */
function filledPart(value) {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).filter(([, inner]) => isFilled(inner)).map(([key, inner]) => [key, filledPart(inner)]));
}
