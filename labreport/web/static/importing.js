// Takes a pasted text or a file into a table. A `target` is the table, `edit` (which returns it for a change),
// its `path`, and for a paste the `row` and `column`.

import { ask, base64 } from "./api.js";
import { cellsOf, isWord } from "./clipboard.js";
import { addColumn, columnKey, dropColumn, hasValues, knownColumn, makeColumn, ownName, unitOf, unitsFor, withUnit } from "./columns.js";
import { showImportDialog } from "./import_dialog.js";
import { changed } from "./live.js";
import { get } from "./state.js";
import { hush, tell, tellFailure } from "./status.js";
import { say, setup } from "./words.js";

const LARGEST_FILE = 20e6;

/** Return false for a single value, which the browser pastes itself. */
export function importText(text, target) {
  const { lines, isGuessed } = cellsOf(text);
  if (lines.flat().length < 2) return false;
  const start = lines.findIndex((cells) => cells.some(Boolean));
  const isHeading = (cells) => cells.some(isWord) && !cells.some((cell) => /^[-−+.,]?\d[\d.,]*$/.test(cell));
  if (lines.some((cells) => isHeading(cells) || isWord(cells[0]))) {
    // Without the server, the first line still serves as the headers.
    const split = isHeading(lines[start]) ? { columns: lines[start].map(headedColumn), rows: lines.slice(start + 1) } : unheaded(lines, target);
    tablesIn(new Blob([text]), "", isGuessed ? [] : lines).catch(() => [split]).then((tables) => showImportDialog(tables, target));
  } else if (!lines.flat().some(isWord) && fitsEmptyCells(lines, target)) {
    const picks = lines[0].map((_, offset) => target.table.columns[target.column + offset]);
    writeRows(target, picks, lines, target.row);
    changed();
  } else {
    showImportDialog([unheaded(lines, target)], target);
  }
  return true;
}

/** Return the target of a table that the form has. */
export const targetAt = (path) => ({ table: get(path), edit: () => get(path), path });

/** Each file gets its own preview. */
export async function importFiles(files, target) {
  let isFurther = false;
  for (const file of files) isFurther = (await importFile(file, { ...target, name: file.name, isFurther })) || isFurther;
}

/** Return whether the file was taken in. */
async function importFile(file, target) {
  const topic = `import ${file.name}`;
  if (file.size > LARGEST_FILE) return tell(topic, "error", say("declined.size", { megabytes: LARGEST_FILE / 1e6 }));
  try {
    tell(topic, "note", say("import.wait", { name: file.name }));
    const tables = await tablesIn(file, file.name);
    hush(topic);
    return await showImportDialog(tables, target);
  } catch (failure) {
    tellFailure(topic, Object.assign(failure, !failure.offline && failure.messages && { messages: [file.name, ...failure.messages] }));
  }
}

async function tablesIn(blob, name, cells = []) {
  return (await ask("tables", { name, data: await base64(blob), cells })).tables;
}

const plainColumn = () => ({ header: "", name: "", unit: "" });

function headedColumn(header) {
  const typed = header.match(/[[(](.*)[\])]$|(?: in | \/ )(\S+)$/)?.slice(1).find(Boolean);
  return { header, name: "", unit: typed ?? "" };
}

export function turned(rows) {
  return { columns: rows.map(() => plainColumn()), rows: rows[0].map((_, place) => rows.map((cells) => cells[place])) };
}

const isCounter = (rows) => rows.length > 1 && rows.every((cells, place) => Number(cells[0]) === place + 1);

/** Numbers lie on their side if they are too wide, have a line for each column, and do not count their lines. */
function unheaded(rows, { table, column }) {
  const room = table.columns.length - column;
  if (rows[0].length > room && rows.length === room && !isCounter(rows)) return turned(rows);
  return { columns: rows[0].map(() => plainColumn()), rows };
}

/** Plain numbers need no preview where they fill one column, or all, and overwrite nothing. */
function fitsEmptyCells(lines, { table, row, column }) {
  const width = lines[0].length;
  const isEmpty = (offset) => !table.rows[row + offset]?.cells.slice(column, column + width).some(Boolean);
  const fits = width === 1 || (column === 0 && width === table.columns.length && !isCounter(lines));
  return fits && row + lines.length <= setup.limits.rows && lines.every((_, offset) => isEmpty(offset));
}

/** Return for each column of `source` the column that it probably is, with its unit; null to leave it out. */
export function guessColumns({ columns, rows }, { table, path, column: start = 0 }) {
  if (!columns.some((column) => column.header)) {
    const skipped = columns.length > table.columns.length - start && isCounter(rows) ? 1 : 0;
    return columns.map((_, place) => (place < skipped ? null : table.columns[start + place - skipped] ?? null));
  }
  const taken = new Set();
  const take = (column, unit) => {
    if (!column || taken.has(columnKey(column))) return null;
    taken.add(columnKey(column));
    const present = table.columns.find((one) => columnKey(one) === columnKey(column));
    return withUnit(column, unit || unitOf(present ?? column, path));
  };
  const picks = columns.map((column) => {
    const own = table.columns.find((one) => !knownColumn(one) && ownName(one).toLowerCase() === ownName(column).toLowerCase());
    return take(own ?? (column.name && makeColumn(column.name, "", true)), column.unit);
  });
  if (columns.length === 1 && !picks[0] && !columns[0].unit) return [table.columns[start] ?? null];
  // A header such as "Pressure (bar)" is taken for the one free column that can have its unit.
  return picks.map((pick, place) => {
    const { unit } = columns[place];
    const free = table.columns.filter((one) => !taken.has(columnKey(one)) && unitsFor(one).includes(unit));
    const rivals = columns.filter((other, at) => !picks[at] && free.some((one) => unitsFor(one).includes(other.unit)));
    return pick ?? (free.length === 1 && rivals.length === 1 ? take(free[0], unit) : null);
  });
}

/** Write rows from `firstRow` on. Where a column has values in another unit, each new cell names its own. */
export function writeRows({ edit, path }, picks, rows, firstRow) {
  const table = edit();
  const filled = rows.findLastIndex((cells) => cells.some(Boolean)) + 1;
  while (table.rows.length < firstRow + filled) table.rows.push({ cells: table.columns.map(() => ""), excluded: null });
  picks.forEach((pick, from) => {
    if (!pick) return;
    const isPick = (column) => columnKey(column) === columnKey(pick);
    if (!table.columns.some(isPick)) addColumn(table, { ...pick });
    const place = table.columns.findIndex(isPick);
    const unit = unitOf(pick, path);
    const written = table.rows.slice(firstRow, firstRow + rows.length);
    for (const row of written) row.cells[place] = "";
    if (!hasValues(table, place) && unit !== unitOf(table.columns[place], path)) table.columns[place] = { ...pick };
    const suffix = unit === unitOf(table.columns[place], path) ? "" : ` ${unit}`;
    written.forEach((row, offset) => {
      const text = rows[offset][from];
      row.cells[place] = /\d$/.test(text) ? text + suffix : text;
    });
  });
}

/** A table that came with its own columns has no use for the empty ones that were there. */
export function dropEmptyColumns(table) {
  for (let place = table.columns.length - 1; place >= 0; place--) if (!hasValues(table, place)) dropColumn(table, place);
}
