// Splits pasted text into cells. Tabs and semicolons are the clipboard's own borders. Without them, lines are
// split at spaces or commas only if they cannot be one column.

const GROUPED = String.raw`[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?|[1-9]\d{0,2}(?:[ .'’\u00a0\u2009\u202f]\d{3})+(?:[.,]\d*)?`;
const ONE_NUMBER = new RegExp(String.raw`^[-−+]? ?(?:${GROUPED}|\d*[.,]?\d+[.,]?)(?:e[-+]?\d+)?(?:\s*(?:1/|[\p{L}°%])[^\s,]*)?$`, "iu");
const NO_READING = /^(?:n\.?\/?a\.?|k\. ?a\.?|null|none|nan)$/i;
const TABBED_CELL = /(?:"((?:[^"]|"")*)"(?=[\t\n]|$)|([^\t\n]*))([\t\n]|$)/g;

/** Return the `lines` of cells, all of one length, and whether their borders are a guess. */
export function cellsOf(pasted) {
  const text = pasted.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  const lines = text.split("\n").map((line) => line.trim());
  if (text.includes("\t")) return padded(tabbed(text), false);
  if (lines.some((line) => /(?:^|\d)"?\s*;|;\s*"?[-−]?\d/.test(line))) {
    return padded(text.replace(/^\n+/, "").split("\n").map((line) => line.split(";").map(unquoted)), false);
  }
  if (isOneColumn(lines, text)) return padded(tabbed(text), false);
  return padded(text.trim().split("\n").map((line) => split(line, text)), true);
}

/** A header begins with a letter; a number with a unit does not, and "n/a" stands for a number. */
export const isWord = (cell) => /^["'[(]?\p{L}/u.test(cell) && !NO_READING.test(cell);

const unquoted = (cell) => cell.trim().replace(/^"(.*)"$/, "$1");

function padded(lines, isGuessed) {
  const widest = lines.reduce((most, cells) => Math.max(most, cells.length), 0);
  return { lines: lines.map((cells) => [...cells, ...Array(widest - cells.length).fill("")]), isGuessed };
}

/** A spreadsheet puts a cell in quotes if it holds a line break. */
function tabbed(text) {
  const lines = [[]];
  for (const [, quoted, plain, end] of text.matchAll(TABBED_CELL)) {
    lines.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).replace(/\n/g, " ").trim());
    if (!end) break;
    if (end === "\n") lines.push([]);
  }
  return lines;
}

function isOneColumn(lines, text) {
  const numeric = lines.filter((line) => /^[-−+.,]?\d/.test(line));
  if (!numeric.length) return !lines.some((line) => /\d[ ,]+[-−]?\d/.test(line)); // else a table on its side
  if (numeric.every((line) => ONE_NUMBER.test(line))) return true;
  return 2 * numeric.filter((line) => split(line, text).length > 1).length <= numeric.length;
}

function split(line, text) {
  if (/\d\.\d/.test(text) && !/\d +\d/.test(text)) return line.split(",").map((cell) => cell.trim());
  return line.trim().split(/^\p{L}/u.test(line) ? /,? +/ : /,? +(?=[-−+.,]?\d)/);
}
