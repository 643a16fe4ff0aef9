// Splits pasted text into cells. A comma between digits never separates, unless the text has decimal points.

/** Return the lines of cells, all of one length. */
export function cellsOf(text) {
  const lines = text.replace(/^[\r\n]+|\s+$/g, "").split(/\r\n|[\r\n]/).map((line) => split(line, text));
  const widest = Math.max(...lines.map((cells) => cells.length));
  return lines.map((cells) => [...cells, ...Array(widest - cells.length).fill("")]);
}

/** A header begins with a letter; a number with a unit does not. */
export const isWord = (cell) => /^["']?\p{L}/u.test(cell);

function split(line, text) {
  const separator = ["\t", ";"].find((sign) => text.includes(sign));
  if (separator) return line.split(separator).map((cell) => cell.trim());
  if (/\d\.\d/.test(text) && !/\d +\d/.test(text)) return line.split(",").map((cell) => cell.trim());
  return line.trim().split(/^\p{L}/u.test(line) ? /,? +/ : /,? +(?=[-−+.,]?\d)/);
}
