// The page's sentences and numbers, in its language.

import { language, say as sayAnything } from "../words.js";

/** Return an entry of `marking_page`. One with the subkeys `one` and `other` is chosen by `count`.
 * @param {string} key
 * @param {Record<string, string | number>} [values] */
export function say(key, values = {}) {
  const form = values.count === 1 ? ".one" : ".other";
  const entry = "marking_page." + key;
  const text = sayAnything(entry, values);
  return text === entry ? sayAnything(entry + form, values) : text;
}

/** @param {number | null} value */
export function numeral(value) {
  return value?.toLocaleString(language(), { maximumFractionDigits: 3, useGrouping: false }) ?? "";
}

/** Return an ISO date, or the day of an ISO time, in the page's language. Anything else stays as it is.
 * @param {string} text */
export function day(text) {
  const date = new Date(`${text.slice(0, 10)}T12:00`);
  return Number.isNaN(date.getTime()) ? text : date.toLocaleDateString(language(), { dateStyle: "medium" });
}

/** Read points with either decimal mark. Nothing typed is null, and anything else NaN.
 * @param {string} text */
export function readPoints(text) {
  const typed = text.trim().replace(",", ".");
  if (!typed) return null;
  return /^(\d+\.?\d*|\.\d+)$/.test(typed) ? Number(typed) : NaN;
}
