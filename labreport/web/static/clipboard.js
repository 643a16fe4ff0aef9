// Splits pasted text into cells. A comma between digits never separates, unless the text has decimal points.

/** Return the lines of cells. `width` is how many columns there is room for: a wider table lies on its side. */
export function cellsOf(text, width) {
  const lines = text.replace(/^[\r\n]+|\s+$/g, "").split(/\r\n|[\r\n]/).map((line) => split(line, text));
  const widest = Math.max(...lines.map((cells) => cells.length));
  const onItsSide = widest > width && lines.length <= width && lines.every((cells) => cells.length === widest);
  return onItsSide ? lines[0].map((_, column) => lines.map((cells) => cells[column])) : lines;
}

/** A header begins with a letter; a number with a unit does not. */
export function hasHeader(lines) {
  return lines.length > 1 && lines.flat().filter((cell) => /^["']?\p{L}/u.test(cell)).length > 1;
}

function split(line, text) {
  const separator = ["\t", ";"].find((sign) => text.includes(sign));
  if (separator) return line.split(separator).map((cell) => cell.trim());
  if (/\d\.\d/.test(text) && !/\d +\d/.test(text)) return line.split(",").map((cell) => cell.trim());
  return line.trim().split(/^\p{L}/u.test(line) ? /,? +/ : /,? +(?=[-−+.,]?\d)/);
}
