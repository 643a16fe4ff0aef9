// Writes the draft as a protocol, for Save when the server is gone. It holds the same values as the server's,
// which also keeps the comments and the layout of the file that was opened.

import { draftFiles, state } from "./state.js";
import { say, setup } from "./words.js";
import { zipped } from "./zip.js";

/** YAML that is written as it is. */
class Verbatim {
  constructor(text) {
    this.text = text;
  }
}

const NAMING = /\.(ya?ml|md|markdown|txt)$/i; // the files that can name others
const LINE_LISTS = ["report.authors", "sources"];
const bytesOf = (data) => Uint8Array.from(atob(data), (character) => character.charCodeAt(0));

/** Return the file's `name`, its `data` and `notices`. With other files, such as photos, it is a ZIP file. */
export function protocolFile() {
  const { main, text_files: textFiles } = state.base;
  const files = new Map(Object.entries(draftFiles()).map(([path, data]) => [path, bytesOf(data)]));
  const encode = (text) => new TextEncoder().encode(`${text}\n`);
  const textOf = (path) => new TextDecoder().decode(files.get(path));
  const isNamed = (path) => [...files.keys()].some((other) => NAMING.test(other) && textOf(other).includes(path.split("/").at(-1)));
  const [hadComments, named] = [/(^|\s)#/.test(textOf(main)), [...files.keys()].filter(isNamed)];
  files.set(main, encode(yaml(pruned(protocol()), 0).trimStart()));
  for (const [key, path] of Object.entries(textFiles)) files.set(path, encode(tidy(state.form.fields[key] ?? "")));
  for (const path of named) if (path !== main && !isNamed(path)) files.delete(path);
  const notices = [say("download.offline"), hadComments && say("download.no_comments")].filter(Boolean);
  if (files.size === 1) return { name: `${stem()}.yaml`, data: new Blob([files.get(main)]), notices };
  // A rig file may lie above the protocol, which then goes as many folders down.
  const ups = (path) => path.split("/").filter((step) => step === "..").length;
  const depth = Math.max(...[...files.keys()].map(ups));
  const placed = [...files].map(([path, data]) => ["protocol/".repeat(depth - ups(path)) + path.slice(3 * ups(path)), data]);
  return { name: `${stem()}.zip`, data: zipped(placed), notices };
}

function stem() {
  const { "report.group": group, "report.authors": authors } = state.form.fields;
  const named = /^(\d[\d./-]*[A-Za-z]?|[\p{L}\p{N}])$/u.test(group.trim()) ? `${say("field.report.group")} ${group}` : group;
  const words = [named, authors, state.base.main.replace(/\.\w+$/, "")].map((text) => text.match(/[\p{L}\p{N}]+/gu)).find(Boolean);
  return (words ?? ["protocol"]).join("-").slice(0, 60);
}

function protocol() {
  const { fields, more, pumps, runs } = state.form;
  const { rig_file: rigFile, text_files: textFiles } = state.base;
  const root = { format: "1", language: "", ...structuredClone(more) };
  for (const [key, text] of Object.entries(fields)) {
    const [outer, inner] = key.split(/\.(.*)/s);
    const prose = outer === "text" && tidy(text) && block(tidy(text));
    const value = textFiles[key] ?? (prose || (LINE_LISTS.includes(key) ? text.split("\n") : text));
    root[outer] = inner ? { ...root[outer], [inner]: value } : value;
  }
  if (setup.exercise) root.exercise = setup.exercise;
  if (setup.exercise || root.answers) root.answers = pruned(root.answers) ?? new Verbatim("");
  const names = pumpNames(pumps);
  const entries = pumps.map(({ key, make, type, same_as: twin, more: rest }) =>
    [names.get(key), pruned({ make, type, same_as: names.get(twin), ...rest }) ?? new Verbatim("")]);
  root.rig = rigFile?.path ?? { ...root.rig, pumps: Object.fromEntries(entries) };
  for (const own of Object.values(root.tables || {})) {
    const cells = own.readings?._table;
    if (cells) Object.assign(own, { readings: table(cells, true), exclude: own.exclude || exclusions(cells) });
  }
  return { ...root, measurements: runs.map((run) => measurement(run, names)) };
}

/** While a pump's name is empty or taken, its key stands in. */
function pumpNames(pumps) {
  const names = new Map();
  for (const { key, name } of pumps) {
    const isTaken = (text) => [...names.values()].includes(text);
    let free = tidy(name) && !isTaken(tidy(name)) ? tidy(name) : key;
    while (isTaken(free)) free += "′";
    names.set(key, free);
  }
  return names;
}

function measurement(run, names) {
  const speeds = Object.entries(run.pumps).filter(([key]) => names.has(key)).map(([key, speed]) => [names.get(key), tidy(speed)]);
  const { id, title, time, remarks, arrangement } = run;
  const written = {
    id, title, time, remarks, arrangement,
    pumps: speeds.some(([, speed]) => speed) ? Object.fromEntries(speeds.map(([name, speed]) => [name, speed || "?"])) : speeds.map(([name]) => name),
    open: run.open && new Verbatim(`[${run.open.map(quoted).join(", ")}]`),
    readings: table(run.readings, true), exclude: exclusions(run.readings), ...run.more,
  };
  written.system = { points: table(run.points, true), static: run.static, ...run.more?.system };
  return written;
}

function exclusions({ rows }) {
  return Object.fromEntries(rows.flatMap((row, place) =>
    (row.excluded !== null && row.cells.some(Boolean) ? [[place + 1, new Verbatim(quoted(row.excluded))]] : [])));
}

/** A table has one row a line, where a cell is never split. One without rows may keep its headers. */
function table({ columns, rows, locked, kept }, keepsHeaders) {
  if (locked) return new Verbatim(state.base.kept[kept] ?? "");
  const filled = rows.slice(0, rows.findLastIndex((row) => row.cells.some(tidy)) + 1);
  if (!filled.length) return keepsHeaders ? Object.fromEntries(columns.map(({ header }) => [header, new Verbatim("[]")])) : null;
  const used = [...columns.keys()].filter((place) => !columns[place].name || filled.some((row) => tidy(row.cells[place] ?? "")));
  const cell = (row, place) => `${quoted(columns[place].header)}: ${quoted(tidy(row.cells[place] ?? "") || "-")}`;
  return filled.map((row) => new Verbatim(`{${used.map((place) => cell(row, place)).join(", ")}}`));
}

/** Return a value without what is empty; null if nothing is left. Constants stay, to be filled in later. */
function pruned(value, holder) {
  if (!value || value instanceof Verbatim) return value || null;
  if (typeof value === "string") return tidy(value) || null;
  if (value._table) return pruned(table(value._table, false));
  const entries = Object.entries(value).map(([key, inner]) => [key, pruned(inner, key) ?? (holder === "constants" && new Verbatim(""))]).filter(([, inner]) => inner);
  return entries.length ? (Array.isArray(value) ? entries.map(([, inner]) => inner) : Object.fromEntries(entries)) : null;
}

/** Return what follows the colon or the dash. */
function yaml(value, depth) {
  const indent = "  ".repeat(depth);
  if (value instanceof Verbatim) return value.text && ` ${value.text.replaceAll("\n", `\n${indent}`)}`;
  if (typeof value === "string") return ` ${quoted(value)}`;
  if (Array.isArray(value)) return value.map((item) => `\n${indent}-${yaml(item, depth + 1).replace(/^\n */, " ")}`).join("");
  return Object.entries(value).map(([key, inner]) => `\n${indent}${quoted(key)}:${yaml(inner, depth + 1)}`).join("");
}

/** Below its key, a text is never taken for the name of a file. */
const block = (text) => new Verbatim(`|\n${text}`);

function quoted(text) {
  return /^[\p{L}\p{N}][\p{L}\p{N}_ ./]*$/u.test(text) && !/ $|^null$/.test(text) ? text : JSON.stringify(tidy(text));
}

/** Drop what a paste may bring along and no protocol may hold. */
function tidy(text) {
  return text.replace(/\p{Surrogate}/gu, "").replace(/\r\n|[\r\v\f\x85\u2028\u2029]/g, "\n").replace(/[\0-\b\x0e-\x1f\x7f-\x9f\ufdd0-\ufdef\ufffe\uffff]/g, "").trim();
}
