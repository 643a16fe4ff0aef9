// Makes the protocol's keys from the names that users type.

import { setup } from "./words.js";

const LONGEST_KEY = 40;

/**
 * Return one word that begins with a letter: "Scale reading" gives "Scale_reading".
 * @param {string} title
 */
export function keyOf(title) {
  const words = title.normalize("NFKC").match(/[\p{L}\d_]+/gu) ?? [];
  const key = words.join("_").replace(/^_+/, "");
  return (/^\p{L}/u.test(key) ? key : `x${key}`).slice(0, LONGEST_KEY);
}

/**
 * Return the name and the unit of "h in cm" or "h [cm]". "Loss in pipe" has no unit.
 * @param {string} text
 * @returns {[string, string]}
 */
export function splitUnit(text) {
  const bracketed = text.match(/^(.+?)\s*\[(.+)\]$/);
  if (bracketed) return [bracketed[1], bracketed[2].trim()];
  const [, name, after, inParentheses] = text.match(/^(.+?)(?: in (\S+)|\s*\((\S+)\))$/) ?? [];
  const unit = after ?? inParentheses ?? "";
  const isUnit = setup.units.flat().includes(unit) || /^\p{L}{1,3}$|[/·²³°%]/u.test(unit);
  return name && isUnit ? [name, unit] : [text, ""];
}

/**
 * Return what an own table or diagram is called: the caption that its key was made from, or else the key.
 * @param {string} key
 * @param {any} entry
 * @returns {string}
 */
export function titleOf(key, entry) {
  const caption = entry?.caption;
  return typeof caption === "string" && keyOf(caption) === key ? caption : key;
}

/**
 * Return an own column's name as the report prints it. After a symbol, as in "p_mid", follows a subscript.
 * @param {string} key
 */
export const spelledOut = (key) => (/^[^_]{3}/.test(key) ? key.replaceAll("_", " ") : key);
