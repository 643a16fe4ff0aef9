// What joining one file would change: its differences with their choices, what is new, and what is the same.

import { columnLabel } from "./columns.js";
import { h, hint } from "./dom.js";
import { nameOf } from "./places.js";
import { digest } from "./run_settings.js";
import { draftFiles, isFilled } from "./state.js";
import { say } from "./words.js";

const STATUSES = ["different", "refused", "new", "only_own", "same"];
const LONG_TEXT = 200; // characters

/** @typedef {{form: any, photos: Record<string, string>}} Joined */
/** @typedef {(id: string, choice: string) => unknown} Choose */

/**
 * @param {JoinEntry[]} entries
 * @param {Joined} joined
 * @param {Choose} choose
 * @returns {Content}
 */
export function entryLines(entries, joined, choose) {
  return STATUSES.map((status) => {
    const listed = entries.filter((entry) => entry.status === status);
    const lines = listed.map((entry) => (entry.id ? question(entry, joined, choose) : line(entry, joined)));
    return listed.length > 0 && h("details", { class: `group join-${status}`, open: status !== "same" },
      h("summary", {}, `${say(`join.status.${status}`)} (${listed.length})`), lines);
  });
}

/**
 * @param {JoinEntry} entry
 * @param {Joined} joined
 */
function title({ path, other }, { form }) {
  if (path[0] !== "runs" || path.length > 2) return nameOf(path, form);
  const id = form.runs[path[1]]?.id ?? other.id;
  return id === other.id ? say("run.name", { id }) : say("join.renumbered", { id, other: other.id });
}

/**
 * @param {JoinEntry} entry
 * @param {Joined} joined
 */
function line(entry, joined) {
  const { status, path, own, other, reason } = entry;
  const isRun = path[0] === "runs" && path.length <= 2;
  let content = shown(status === "only_own" ? own : other, joined);
  if (isRun) content = other.readings && measurement(other, null, joined);
  if (path[0] === "runs" && ["pumps", "arrangement", "open"].includes(String(path[2])) && other) {
    content = digest({ pumps: {}, [path[2]]: other }, joined.form) || digest(joined.form.runs[path[1]], joined.form);
  }
  if (status === "refused" && !isRun && isFilled(own)) {
    content = [h("div", {}, `${say("join.own")}: `, shown(own, joined)), h("div", {}, `${say("join.other")}: `, content)];
  }
  const label = status === "same" ? title(entry, joined) : h("b", {}, title(entry, joined));
  return h("div", { class: "join-line" }, label, content && h("div", {}, content), hint(reason && say(`join.reason.${reason}`)));
}

/**
 * @param {JoinEntry} entry
 * @param {Joined} joined
 * @param {Choose} choose
 */
function question(entry, joined, choose) {
  const { id, path, own, other, options, choice } = entry;
  const isRun = path[0] === "runs" && path.length === 2;
  const show = isRun ? measurement : (/** @type {any} */ value, /** @type {any} */ rival) => shown(value, joined, rival);
  /** @type {Record<string, Content>} */
  const contents = { own: show(own, other, joined), other: show(other, own, joined), both: hint(say(isRun ? "join.both_runs" : "join.both_texts")) };
  const labels = options.map((option) => h("label", { class: `check join-${option}` },
    h("input", { type: "radio", name: id, value: option, checked: option === choice, onchange: () => choose(id, option) }),
    h("div", {}, h("b", {}, say(`join.keep.${option}`)), h("div", {}, contents[option]))));
  return h("fieldset", { class: "join-line" }, h("legend", {}, title(entry, joined)), h("div", { class: "join-options" }, labels));
}

/**
 * Return a measurement's setting and tables. Beside a rival it shows its rows, and otherwise counts them.
 * @param {any} run
 * @param {any} rival
 * @param {Joined} joined
 * @returns {Content}
 */
function measurement(run, rival, joined) {
  const [tables, rivals] = [tablesOf(run), rival && tablesOf(rival)];
  const parts = [...tables].map(([name, table]) => {
    const count = table.locked ? "…" : rowsOf(table).length;
    return h("div", {}, say("join.rows", { name, count }), rivals && grid(table, rivals.get(name)));
  });
  const about = [run.title, digest(run, joined.form), rival && run.remarks].filter(Boolean).join(" · ");
  return [h("div", {}, about), parts.length ? parts : hint(say("join.no_readings"))];
}

/**
 * Return a measurement's tables that have values, by their labels.
 * @param {any} run
 * @returns {Map<string, FormTable>}
 */
function tablesOf(run) {
  const further = Object.entries(run.more).map(([key, value]) => [["more", key], value?._table]);
  const all = [[["readings"], run.readings], [["points"], run.points], ...further];
  const filled = all.filter(([, table]) => table && isFilled({ _table: table }));
  return new Map(filled.map(([path, table]) => [nameOf(["runs", 0, ...path], { runs: [run] }).split(" › ").at(-1) ?? "", table]));
}

/** @param {FormTable} table */
const rowsOf = (table) => table.rows.filter((row) => row.cells.some(Boolean));

/**
 * Return a table in which the rows are marked that its rival lacks.
 * @param {FormTable} table
 * @param {FormTable} [rival]
 */
function grid(table, rival) {
  const textOf = (/** @type {FormTable["rows"][0]} */ row) => JSON.stringify([row.cells.filter(Boolean), row.excluded]).replaceAll(".", ",");
  const known = new Set(rival?.rows.map(textOf));
  const heads = table.columns.map((column) => h("th", { scope: "col" }, [columnLabel(column), column.unit].filter(Boolean).join(" in ")));
  const rows = rowsOf(table).map((row) => {
    const tag = rival && !known.has(textOf(row)) ? "mark" : "span";
    const cells = [...row.cells, ...(row.excluded === null ? [] : [`⊘ ${row.excluded}`])];
    return h("tr", {}, cells.map((text) => h("td", {}, h(tag, {}, text))));
  });
  return !table.locked && h("div", { class: "join-value" }, h("table", {}, h("tr", {}, heads), rows));
}

/**
 * @param {any} value
 * @param {Joined} joined
 * @param {any} [rival]
 * @returns {Content}
 */
function shown(value, joined, rival) {
  if (!value) return null;
  if (value._table) return grid(value._table, rival?._table);
  if (typeof value === "object") {
    const parts = Object.values(value).filter(isFilled).map((part) => shown(part, joined));
    return parts.map((part, place) => [place > 0 && "; ", part]);
  }
  const files = /\.(png|jpe?g|gif|webp|svg)$/i.test(value) ? { ...draftFiles(), ...joined.photos } : {};
  if (Object.hasOwn(files, value)) {
    const type = value.endsWith(".svg") ? "image/svg+xml" : "image/jpeg";
    return h("span", { class: "photo" }, h("img", { src: `data:${type};base64,${files[value]}`, alt: value }));
  }
  return value.length > LONG_TEXT || value.includes("\n") ? h("div", { class: "join-value" }, value) : value;
}
